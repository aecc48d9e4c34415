// needs: compares
// without: growth
// runs: 20000
#include "puzzle.h"

PUZZLE(10240) { return memcmp(data + 10200, "far", 3) == 0; }
