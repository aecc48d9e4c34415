/* The input as a file, for the libraries that read through callbacks. */
#include <stdint.h>
#include <stdio.h>
#include <string.h>

struct memory_file {
  const uint8_t *data;
  uint64_t size, at;
};

static uint64_t read_memory(struct memory_file *file, void *to, uint64_t count) {
  if (file->at >= file->size) return 0;
  if (count > file->size - file->at) count = file->size - file->at;
  memcpy(to, file->data + file->at, count);
  file->at += count;
  return count;
}

static uint64_t seek_memory(struct memory_file *file, int64_t offset, int whence) {
  return file->at = (whence == SEEK_SET ? 0 : whence == SEEK_CUR ? file->at : file->size) + (uint64_t)offset;
}
