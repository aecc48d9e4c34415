// needs: binary-strings
// runs: 100000
#include "puzzle.h"

PUZZLE(10) { return scramble(data, 10) == scramble("only-hashed", 10); }
