// needs: encodings
// without: value-profile
// runs: 20000
// seeds: abcdefghijklmnopqrstuvwxyz0123456789
#include "puzzle.h"

PUZZLE(24) {
  uint64_t value = 0;
  for (size_t at = 0; at < 9; at++) {
    value |= (uint64_t)(data[5 + at] & 0x7f) << 7 * at;
    if (data[5 + at] < 0x80) break;
  }
  return value == 987654321012;
}
