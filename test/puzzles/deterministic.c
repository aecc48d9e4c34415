// needs: deterministic
// without: trim,value-profile
// runs: 300000
// seeds: \xf0\xff\xffz*27
#include "puzzle.h"

// Only one sum, with its carries, at one offset.
PUZZLE(30) { return scramble(data, size) == 0x289727f7; }
