// needs: input-to-state
// without: learned-tokens,value-profile
// runs: 5000
#include "puzzle.h"

PUZZLE(12) { return little(data + 4, 8) == 0x3141592653589793; }
