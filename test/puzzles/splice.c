// needs: splice
// without: havoc,sanitizer-havoc,compares,deterministic,keywords,trim,value-profile
// runs: 20000
// seeds: the\x20head............... ...............\x20a\x20tail.
#include "puzzle.h"

// No other stage that is left joins two inputs.
PUZZLE(23) {
  const int head = scramble(data, 8) == 0xe76c68bd, tail = scramble(data + 15, 8) == 0xde88e7;
  if (head) progress++;
  if (tail) progress--;
  return head & tail;
}
