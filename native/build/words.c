/* Lists, strings and whole files. */
#include <fcntl.h>
#include <fnmatch.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "launcher.h"

static void *resized(void *memory, size_t size) {
  void *moved = realloc(memory, size);
  if (!moved) abort();
  return moved;
}

void words_add(struct words *list, const char *word) {
  list->at = resized(list->at, (list->count + 2) * sizeof *list->at);
  list->at[list->count++] = (char *)word;
  list->at[list->count] = NULL;
}

void words_add_all(struct words *list, struct words more) {
  for (size_t index = 0; index < more.count; index++) words_add(list, more.at[index]);
}

static int compare_words(const void *one, const void *other) {
  return strcmp(*(char *const *)one, *(char *const *)other);
}

void words_sort_unique(struct words *list) {
  if (list->count == 0) return;
  qsort(list->at, list->count, sizeof *list->at, compare_words);
  size_t kept = 1;
  for (size_t index = 1; index < list->count; index++)
    if (strcmp(list->at[index], list->at[kept - 1]) != 0) list->at[kept++] = list->at[index];
  list->at[list->count = kept] = NULL;
}

void bytes_add(struct bytes *buffer, const void *data, size_t size) {
  buffer->data = resized(buffer->data, buffer->size + size + 1);
  memcpy(buffer->data + buffer->size, data, size);
  buffer->data[buffer->size += size] = 0;
}

char *format(const char *pattern, ...) {
  char *text;
  va_list values;
  va_start(values, pattern);
  if (vasprintf(&text, pattern, values) < 0) abort();
  va_end(values);
  return text;
}

char *replace_all(const char *text, const char *old, const char *with) {
  struct bytes result = {0};
  for (const char *found; (found = strstr(text, old)); text = found + strlen(old)) {
    bytes_add(&result, text, (size_t)(found - text));
    bytes_add(&result, with, strlen(with));
  }
  bytes_add(&result, text, strlen(text));
  return result.data;
}

int starts_with(const char *text, const char *start) { return strncmp(text, start, strlen(start)) == 0; }

int matches_any(const char *word, const char *patterns) {
  while (*patterns) {
    char pattern[64];
    const size_t length = strcspn(patterns, " ");
    snprintf(pattern, sizeof pattern, "%.*s", (int)length, patterns);
    if (fnmatch(pattern, word, 0) == 0) return 1;
    patterns += length + (patterns[length] != 0);
  }
  return 0;
}

int read_file(const char *path, struct bytes *content) {
  static char chunk[1 << 18];
  const int file = open(path, O_RDONLY | O_CLOEXEC);
  if (file < 0) return 0;
  content->size = 0;
  bytes_add(content, "", 0);
  ssize_t count;
  while ((count = read(file, chunk, sizeof chunk)) > 0) bytes_add(content, chunk, (size_t)count);
  close(file);
  return count == 0;
}

int write_file(const char *path, struct bytes content) {
  FILE *file = fopen(path, "we");
  if (!file) return 0;
  const int whole = fwrite(content.data, 1, content.size, file) == content.size;
  return fclose(file) == 0 && whole;
}
