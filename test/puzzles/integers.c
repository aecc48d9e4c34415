// needs: compares
// runs: 40000
// builds: every
#include "puzzle.h"

PUZZLE(30) {
  REQUIRE(data[0] == 0xc3);
  REQUIRE(little(data + 1, 2) == 0x9a17);
  REQUIRE(big(data + 3, 3) == 0xe1b2c4);
  REQUIRE(little(data + 6, 4) == 0x5ee0d1a7);
  REQUIRE(big(data + 10, 4) == 0xc0ffee42);
  REQUIRE(little(data + 14, 8) == 0x8877665544332211);
  return big(data + 22, 8) == 0x0123456789abcdef;
}
