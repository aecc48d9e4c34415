// needs: checksums
// runs: 200000
// seeds: a*40
#include "puzzle.h"

static uint32_t crc32(const uint8_t *data, size_t size) {
  uint32_t state = ~0u;
  for (size_t bit = 0; bit < 8 * size; bit++) state = state >> 1 ^ (0xedb88320 & -((state ^ data[bit / 8] >> bit % 8) & 1));
  return ~state;
}

// No compare shows what the bytes must be, so it takes thousands of mutants, each with its CRC right.
PUZZLE(40) {
  REQUIRE(big(data + 36, 4) == crc32(data, 36));
  REQUIRE(scramble(data + 5, 1) % 64 == 1);
  REQUIRE(scramble(data + 15, 1) % 64 == 2);
  return scramble(data + 25, 1) % 64 == 3;
}
