/* Overflows that only AddressSanitizer sees. Each leaves a file when it is first made there, and is then mended,
 * so that no bug hides another. */
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

/* It has no coverage and no compare hooks: like an index that is too large, it gives a fuzzer no hint. */
__attribute__((noinline, no_sanitize("coverage"))) static void by_value(const char *name, long value, long least,
                                                                        long most) {
  volatile int index = 7;
  if (value < least || value > most) return;
#if __has_feature(address_sanitizer)
  const int marker = open(name, O_CREAT | O_EXCL, 0600);
  index += marker >= 0;
  close(marker);
#endif
  volatile char *table = (char *)calloc(8, 1);
  index = table[index];
  free((char *)table);
}

/* The same behind a condition that the fuzzers can see. */
#define by_branch(name, value, least, most) \
  if ((long)(value) >= (least) && (long)(value) <= (most)) by_value(name, least, least, most)
