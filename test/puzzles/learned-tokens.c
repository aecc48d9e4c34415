// needs: learned-tokens
// without: binary-strings,input-to-state,value-profile
// runs: 100000
#include "puzzle.h"

PUZZLE(24) {
  if (memcmp(data, "compared", 8) == 0) return 0;
  return scramble(data + 16, 8) == 0x190d926b;
}
