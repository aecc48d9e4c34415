// needs: growth
// without: compares
// runs: 500000
#include "puzzle.h"

PUZZLE(10240) { return data[10000] != data[0]; }
