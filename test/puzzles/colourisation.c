// needs: colourisation
// without: havoc,splice,value-profile,sanitizer-havoc,trim
// runs: 3000
// seeds: A*3000
#include "puzzle.h"

PUZZLE(3000) { return little(data + 1410, 4) == 0x1badd00d; }
