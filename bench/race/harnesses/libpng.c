/* Reads a small picture through the simplified interface, and again with its palette reduced. */
#include <png.h>
#include <stdlib.h>

#include "memory_file.h"

enum { SIDE = 128, COLOURS = 4, PADDING = 64 };

static void on_read(png_structp png, png_bytep to, size_t count) {
  if (read_memory(png_get_io_ptr(png), to, count) < count) png_error(png, "");
}
static void on_error(png_structp png, const char *message) { png_longjmp(png, 1); }
static void on_warning(png_structp png, const char *message) {}

static void read_simply(const uint8_t *data, size_t size, png_uint_32 format) {
  png_image image = {.version = PNG_IMAGE_VERSION};
  if (png_image_begin_read_from_memory(&image, data, size) && image.width <= SIDE && image.height <= SIDE) {
    image.format = format;
    const png_int_32 stride = PNG_IMAGE_ROW_STRIDE(image) + PADDING;
    void *pixels = calloc(1, PNG_IMAGE_BUFFER_SIZE(image, stride));
    png_image_finish_read(&image, NULL, pixels, stride, NULL);
    free(pixels);
  }
  png_image_free(&image);
}

static void read_quantised(const uint8_t *data, size_t size) {
  struct memory_file file = {data, size, 0};
  png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, NULL, on_error, on_warning);
  png_infop info = png_create_info_struct(png);
  if (!setjmp(png_jmpbuf(png))) {
    png_set_read_fn(png, &file, on_read);
    png_set_user_limits(png, SIDE, SIDE);
    png_read_info(png, info);
    png_colorp palette;
    int count;
    if (png_get_PLTE(png, info, &palette, &count)) {
      png_set_quantize(png, palette, count, COLOURS, NULL, 0);
      png_byte row[8 * SIDE];
      png_read_row(png, row, NULL);
    }
  }
  png_destroy_read_struct(&png, &info, NULL);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  read_simply(data, size, PNG_FORMAT_RGB);
  read_quantised(data, size);
  return 0;
}
