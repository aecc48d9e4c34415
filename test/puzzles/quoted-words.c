// needs: binary-strings
// runs: 100000
#include "puzzle.h"

// As in a generated scanner, the keyword stands in the program only as a part of a message.
PUZZLE(10) {
  REQUIRE(scramble(data, 10) == 0x2171d5e1);
  return fprintf(stderr, "the keyword 'portcullis' needs %zu more bytes\n", size) != 0;
}
