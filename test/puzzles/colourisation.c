// needs: colourisation
// without: havoc,splice,value-profile,sanitizer-havoc,trim
// runs: 3000
// seeds: A*300
#include "puzzle.h"

PUZZLE(300) { return little(data + 141, 4) == 0x1badd00d; }
