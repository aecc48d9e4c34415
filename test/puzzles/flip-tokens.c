// needs: flip-tokens
// without: donors,trim,value-profile
// runs: 400000
// seeds: -KEYWORDS- another-input
#include "puzzle.h"

// The word of one input is needed in the other.
PUZZLE(10) {
  if (scramble(data + 1, 8) == 0x25bb5063) puts("");
  REQUIRE(size >= 13 && scramble(data, 5) == 0x110062ff);
  return scramble(data + 5, 8) == 0x25bb5063;
}
