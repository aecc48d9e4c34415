// needs: records
// runs: 50000
// seeds: FILE\x00\x00\x00\x1cPART\x00\x00\x00\x0aname\x00\x00\x00\x02xylast\x00\x00\x00\x02xy
#include "puzzle.h"

static int holds(const uint8_t *record, uint32_t length) {
  const uint32_t stored = big(record + 4, 4);
  return scramble(&stored, 4) == scramble(&length, 4);
}

// Three lengths must agree, and the name must be longer than the seed's.
PUZZLE(36) {
  REQUIRE(holds(data, size - 8) & holds(data + 8, size - 26) & holds(data + 16, size - 34) & holds(data + size - 10, 2));
  return size > 44;
}
