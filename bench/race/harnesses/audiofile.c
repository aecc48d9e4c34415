/* Opens a sound in any format, and reads its first frames as 8-bit mono. */
#include <af_vfs.h>
#include <audiofile.h>

#include "memory_file.h"

enum { FRAMES = 512, MOST_CHANNELS = 16 };

static ssize_t on_read(AFvirtualfile *file, void *to, size_t count) { return read_memory(file->closure, to, count); }
static AFfileoffset on_size(AFvirtualfile *file) { return ((struct memory_file *)file->closure)->size; }
static AFfileoffset on_tell(AFvirtualfile *file) { return ((struct memory_file *)file->closure)->at; }
static AFfileoffset on_seek(AFvirtualfile *file, AFfileoffset offset, int is_relative) {
  return seek_memory(file->closure, offset, is_relative ? SEEK_CUR : SEEK_SET);
}
static void on_destroy(AFvirtualfile *file) {}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  afSetErrorHandler(NULL);
  struct memory_file memory = {data, size, 0};
  AFvirtualfile *file = af_virtual_file_new();
  *file = (AFvirtualfile){on_read, on_size, NULL, on_destroy, on_seek, on_tell, &memory};
  AFfilehandle sound = afOpenVirtualFile(file, "r", NULL);
  if (!sound) return 0;
  const int channels = afGetChannels(sound, AF_DEFAULT_TRACK);
  if (channels > 0 && channels <= MOST_CHANNELS) {
    afSetVirtualSampleFormat(sound, AF_DEFAULT_TRACK, AF_SAMPFMT_TWOSCOMP, 8);
    afSetVirtualChannels(sound, AF_DEFAULT_TRACK, 1);
    char frames[FRAMES];
    afReadFrames(sound, AF_DEFAULT_TRACK, frames, FRAMES);
  }
  afCloseFile(sound);
  return 0;
}
