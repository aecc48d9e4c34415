// needs: compares
// runs: 30000
// seeds: zyxwabcdefghijklmnopqrst.*40
#include "puzzle.h"

// Each part must lie behind the header and within the total, and only then is the total compared with the input.
PUZZLE(24) {
  const uint64_t total = big(data, 4);
  int all_fit = 1;
  for (int part = 1; part < 6; part++) {
    const uint64_t offset = big(data + 4 * part, 4);
    all_fit &= (offset >= 24) & (offset <= total) & (offset % 4 == 0);
  }
  REQUIRE(all_fit);
  return total <= size;
}
