// needs: havoc
// without: compares,sanitizer-havoc,splice,value-profile
// runs: 20000
// seeds: abcdefgh
#include "puzzle.h"

// No other stage that is left repeats a block.
PUZZLE(16) { return scramble(data, 4) == scramble(data + size - 4, 4) && data[0] != data[1]; }
