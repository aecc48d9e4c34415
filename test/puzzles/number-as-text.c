// needs: compares
// runs: 20000
// seeds: n=17
#include "puzzle.h"

PUZZLE(3) {
  char text[32] = "";
  memcpy(text, data, size < 31 ? size : 31);
  return strtol(text + 2, NULL, 10) == -918273645;
}
