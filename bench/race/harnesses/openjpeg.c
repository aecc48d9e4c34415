/* Decodes a small picture, as a JP2 file or as a bare code stream. */
#include <openjpeg.h>

#include "memory_file.h"

enum { SIDE = 256, MOST_COMPONENTS = 8 };

static OPJ_SIZE_T on_read(void *to, OPJ_SIZE_T count, void *file) {
  const uint64_t got = read_memory(file, to, count);
  return got > 0 ? got : (OPJ_SIZE_T)-1;
}
static OPJ_BOOL on_seek(OPJ_OFF_T offset, void *file) { return seek_memory(file, offset, SEEK_SET), OPJ_TRUE; }
static OPJ_OFF_T on_skip(OPJ_OFF_T count, void *file) { return seek_memory(file, count, SEEK_CUR), count; }

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  struct memory_file file = {data, size, 0};
  opj_codec_t *codec = opj_create_decompress(size > 0 && data[0] == 0xff ? OPJ_CODEC_J2K : OPJ_CODEC_JP2);
  opj_dparameters_t parameters;
  opj_set_default_decoder_parameters(&parameters);
  opj_setup_decoder(codec, &parameters);
  opj_stream_t *stream = opj_stream_create(1024, OPJ_TRUE);
  opj_stream_set_read_function(stream, on_read);
  opj_stream_set_seek_function(stream, on_seek);
  opj_stream_set_skip_function(stream, on_skip);
  opj_stream_set_user_data(stream, &file, NULL);
  opj_stream_set_user_data_length(stream, size);
  opj_image_t *image = NULL;
  if (opj_read_header(stream, codec, &image) && image->x1 - image->x0 <= SIDE && image->y1 - image->y0 <= SIDE &&
      image->numcomps <= MOST_COMPONENTS && opj_decode(codec, stream, image)) {
    opj_end_decompress(codec, stream);
  }
  opj_image_destroy(image);
  opj_stream_destroy(stream);
  opj_destroy_codec(codec);
  return 0;
}
