// needs: donors
// without: deterministic,edits,trim,value-profile
// runs: 100000
// seeds: the\x20head............... ...............\x20a\x20tail.
#include "puzzle.h"

PUZZLE(23) {
  const int head = scramble(data, 8) == 0xe76c68bd, tail = scramble(data + 15, 8) == 0xde88e7;
  if (head) progress++;
  if (tail) progress--;
  return head & tail;
}
