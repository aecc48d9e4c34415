// needs: lookups
// runs: 20000
// seeds: Ta00Ka00
// without: value-profile
#include "puzzle.h"

enum { ROWS = 60 };

static volatile uint32_t tags[ROWS], kinds[ROWS];

// A part has a tag, and must be of the kind that its row names. Every row takes the same path.
PUZZLE(8) {
  for (uint32_t row = 0; row < ROWS; row++) {
    const uint32_t number = ('a' + row * 7 % 26) << 16 | ('0' + row / 10) << 8 | ('0' + row % 10);
    tags[row] = 'T' << 24 | number;
    kinds[row] = 'K' << 24 | (row > 0 ? number ^ 0x200000 : number);
  }
  uint32_t row = 0;
  while (row < ROWS && tags[row] != big(data, 4)) row++;
  REQUIRE(row < ROWS && kinds[row] == big(data + 4, 4));
  static volatile uint8_t opens[ROWS] = {[53] = 1};
  return opens[row];
}
