// needs: the tokens
// runs: 20000
// tokens: "in a dictionary"
#include "puzzle.h"

PUZZLE(17) { return scramble(data + 2, 15) == 0xd1e5f5f3; }
