/* Opens a sound in any format, and reads its first frames. */
#include <sndfile.h>

#include "memory_file.h"

static sf_count_t on_size(void *file) { return ((struct memory_file *)file)->size; }
static sf_count_t on_seek(sf_count_t offset, int whence, void *file) { return seek_memory(file, offset, whence); }
static sf_count_t on_read(void *to, sf_count_t count, void *file) { return read_memory(file, to, count); }
static sf_count_t on_tell(void *file) { return ((struct memory_file *)file)->at; }

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  struct memory_file file = {data, size, 0};
  SF_VIRTUAL_IO callbacks = {on_size, on_seek, on_read, NULL, on_tell};
  SF_INFO info = {0};
  SNDFILE *sound = sf_open_virtual(&callbacks, SFM_READ, &info, &file);
  if (!sound) return 0;
  float samples[1024];
  sf_readf_float(sound, samples, 1024 / info.channels);
  sf_seek(sound, info.frames / 2, SEEK_SET);
  sf_readf_float(sound, samples, 1024 / info.channels);
  sf_close(sound);
  return 0;
}
