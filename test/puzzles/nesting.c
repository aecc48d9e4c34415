// needs: nesting
// runs: 20000
// seeds: {:{:1}}
// builds: all
#include "puzzle.h"

// Recursion without a limit, whose frames are too small for any input that havoc makes to fill the stack.
__attribute__((noinline)) static const uint8_t *value(const uint8_t *at, const uint8_t *end) {
  if (end - at < 2 || at[0] != '{' || at[1] != ':') return at + 1;
  volatile char name[48] = {0};
  at = value(at + 2, end);
  progress += name[progress & 31];
  return at < end && *at == '}' ? at + 1 : end;
}

PUZZLE(1) { return value(data, data + size) == NULL; }
