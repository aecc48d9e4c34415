// needs: compares
// runs: 20000
// builds: every
#include "puzzle.h"

PUZZLE(4) {
  switch ((uint32_t)little(data, 4)) {
    case 0x11aa22bb: progress++; break;
    case 0x33cc44dd: progress--; break;
    case 0x55ee66ff: return 1;
    case 0x77118822: progress ^= 1; break;
  }
  return 0;
}
