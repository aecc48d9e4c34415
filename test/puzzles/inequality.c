// needs: compares
// runs: 20000
#include "puzzle.h"

PUZZLE(4) {
  const volatile uint32_t value = little(data, 4);
  REQUIRE(value > 0x5a5a1233);
  return value < 0x5a5a1235;
}
