// needs: checksums
// runs: 200000
// seeds: 005232a*26
#include "puzzle.h"

// The sum is in octal, and counts its own field as spaces.
PUZZLE(32) {
  uint32_t stored = 0, sum = 0;
  for (size_t at = 0; at < 6; at++) {
    REQUIRE(data[at] >= '0' && data[at] <= '7');
    stored = 8 * stored + data[at] - '0';
  }
  for (size_t at = 0; at < 32; at++) sum += at < 6 ? ' ' : data[at];
  REQUIRE(stored == sum);
  REQUIRE(scramble(data + 10, 1) % 16 == 1);
  REQUIRE(scramble(data + 15, 1) % 16 == 2);
  return scramble(data + 25, 1) % 16 == 3;
}
