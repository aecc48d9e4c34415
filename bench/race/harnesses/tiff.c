/* Reads each directory, its lines, and its picture. */
#include <stdlib.h>
#include <tiffio.h>

#include "memory_file.h"

enum { SIDE = 64, MOST_BYTES = 1 << 18, MOST_DIRECTORIES = 4 };

static tmsize_t on_read(thandle_t file, void *to, tmsize_t count) { return read_memory(file, to, count); }
static tmsize_t on_write(thandle_t file, void *from, tmsize_t count) { return -1; }
static toff_t on_seek(thandle_t file, toff_t offset, int whence) { return seek_memory(file, offset, whence); }
static int on_close(thandle_t file) { return 0; }
static toff_t on_size(thandle_t file) { return ((struct memory_file *)file)->size; }

static void read_directory(TIFF *tiff) {
  static FILE *nowhere;
  if (!nowhere) nowhere = fopen("/dev/null", "w");
  uint32_t width = 0, height = 0;
  TIFFGetField(tiff, TIFFTAG_IMAGEWIDTH, &width);
  TIFFGetField(tiff, TIFFTAG_IMAGELENGTH, &height);
  const uint64_t piece = TIFFIsTiled(tiff) ? TIFFTileSize64(tiff) : TIFFStripSize64(tiff);
  if ((uint64_t)width * height > MOST_BYTES / 4 || piece == 0 || piece > MOST_BYTES) return;
  TIFFPrintDirectory(tiff, nowhere, 0);
  const uint64_t line_size = TIFFScanlineSize64(tiff);
  if (!TIFFIsTiled(tiff) && line_size > 0 && line_size <= MOST_BYTES) {
    void *line = malloc(line_size);
    for (uint32_t row = 0; row < height && row < SIDE; row++) TIFFReadScanline(tiff, line, row, 0);
    free(line);
  }
  static uint32_t raster[SIDE * SIDE];
  TIFFReadRGBAImage(tiff, width < SIDE ? width : SIDE, height < SIDE ? height : SIDE, raster, 0);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  TIFFSetErrorHandler(NULL);
  TIFFSetWarningHandler(NULL);
  struct memory_file file = {data, size, 0};
  TIFFOpenOptions *options = TIFFOpenOptionsAlloc();
  TIFFOpenOptionsSetMaxSingleMemAlloc(options, 16 << 20);
  TIFF *tiff = TIFFClientOpenExt("input", "rm", &file, on_read, on_write, on_seek, on_close, on_size, 0, 0, options);
  TIFFOpenOptionsFree(options);
  if (!tiff) return 0;
  int count = 0;
  do read_directory(tiff);
  while (++count < MOST_DIRECTORIES && TIFFReadDirectory(tiff));
  TIFFClose(tiff);
  return 0;
}
