// needs: focus
// without: compares,deterministic,keywords,trim,value-profile
// runs: 200000
// seeds: a*4000
#include "puzzle.h"

#define STEP(at) REQUIRE(scramble(field + (at), 1) % 8 == (at))

// Wherever the first other byte lies in a long input, the six behind it must be right, one after another.
PUZZLE(4000) {
  const uint8_t *field = data;
  while (field < data + size - 8 && *field == 'a') field++;
  REQUIRE(field > data + 1000 && field < data + 3000);
  STEP(1);
  STEP(2);
  STEP(3);
  STEP(4);
  STEP(5);
  STEP(6);
  return 1;
}
