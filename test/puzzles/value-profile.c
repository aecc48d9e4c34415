// needs: value-profile
// runs: 500000
#include "puzzle.h"

static volatile uint64_t key = 0x6b1d52e897c3a4f5;

PUZZLE(8) { return (little(data, 8) ^ key) == 0x1122334455667788; }
