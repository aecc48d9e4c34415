/* The compare functions of libc, for builds in which no sanitizer intercepts them and calls our hooks.
 * They are weak, so a program that defines its own keeps it. */
#include <ctype.h>

#include "feedback.h"

static int order_bytes(const uint8_t *left, const uint8_t *right, size_t size) {
  for (size_t at = 0; at < size; at++) {
    if (left[at] != right[at]) return left[at] - right[at];
  }
  return 0;
}

static int order_strings(const char *left, const char *right, size_t limit, int fold_case) {
  for (size_t at = 0; at < limit; at++) {
    const int one = (uint8_t)left[at], other = (uint8_t)right[at];
    const int order = fold_case ? tolower(one) - tolower(other) : one - other;
    if (order || !one) return order;
  }
  return 0;
}

static char *find_string(const char *text, const char *needle, int fold_case) {
  size_t length = 0;
  while (needle[length]) length++;
  for (;; text++) {
    if (order_strings(text, needle, length, fold_case) == 0) return (char *)text;
    if (!*text) return NULL;
  }
}

LEVERET_WEAK int memcmp(const void *left, const void *right, size_t size) {
  leveret_compare_bytes(LEVERET_CALLER(), left, right, size);
  return order_bytes(left, right, size);
}

LEVERET_WEAK int bcmp(const void *left, const void *right, size_t size) __attribute__((alias("memcmp")));

LEVERET_WEAK int strcmp(const char *left, const char *right) {
  leveret_compare_strings(LEVERET_CALLER(), left, right, SIZE_MAX);
  return order_strings(left, right, SIZE_MAX, 0);
}

LEVERET_WEAK int strncmp(const char *left, const char *right, size_t limit) {
  leveret_compare_strings(LEVERET_CALLER(), left, right, limit);
  return order_strings(left, right, limit, 0);
}

LEVERET_WEAK int strcasecmp(const char *left, const char *right) {
  leveret_compare_strings(LEVERET_CALLER(), left, right, SIZE_MAX);
  return order_strings(left, right, SIZE_MAX, 1);
}

LEVERET_WEAK int strncasecmp(const char *left, const char *right, size_t limit) {
  leveret_compare_strings(LEVERET_CALLER(), left, right, limit);
  return order_strings(left, right, limit, 1);
}

LEVERET_WEAK char *strstr(const char *text, const char *needle) {
  leveret_search_bytes(LEVERET_CALLER(), needle, SIZE_MAX);
  return find_string(text, needle, 0);
}

LEVERET_WEAK char *strcasestr(const char *text, const char *needle) {
  leveret_search_bytes(LEVERET_CALLER(), needle, SIZE_MAX);
  return find_string(text, needle, 1);
}

LEVERET_WEAK void *memmem(const void *text, size_t text_size, const void *needle, size_t needle_size) {
  leveret_search_bytes(LEVERET_CALLER(), needle, needle_size);
  for (size_t at = 0; at + needle_size <= text_size; at++) {
    if (order_bytes((const uint8_t *)text + at, needle, needle_size) == 0) return (uint8_t *)text + at;
  }
  return NULL;
}
