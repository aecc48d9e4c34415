#include "records.h"

#include <stdlib.h>
#include <string.h>

enum { NUMBER = 'i', NAME = 'n', LONGEST_NAME = 8 };

static int is_valid_name(const uint8_t *bytes, size_t length) {
  if (length > LONGEST_NAME) return 0;
  char *name = calloc(1, LONGEST_NAME);
  if (!name) return 0;
  memcpy(name, bytes, length);
  name[length] = '\0'; /* The bug: a name of the longest length leaves no room for this. */
  const int valid = strlen(name) == length;
  free(name);
  return valid;
}

int count_records(const uint8_t *data, size_t size) {
  if (size < 4 || memcmp(data, "RCRD", 4) != 0) return -1;
  int count = 0;
  for (size_t at = 4; at < size; count++) {
    if (size - at < 2 || size - at - 2 < data[at + 1]) return -1;
    const uint8_t kind = data[at], length = data[at + 1];
    if (kind == NUMBER && length != 4) return -1;
    if (kind == NAME && !is_valid_name(data + at + 2, length)) return -1;
    at += 2u + length;
  }
  return count;
}
