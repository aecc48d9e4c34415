// needs: checksums
// without: learned-tokens
// runs: 40000
// builds: every
#include "puzzle.h"

PUZZLE(12) {
  REQUIRE(little(data, 4) == scramble(data + 4, 8));
  return big(data + 6, 4) == 0xfeedc0de;
}
