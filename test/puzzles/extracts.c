// needs: extracts
// without: compares,value-profile,donors,splice,focus,binary-strings,flip-tokens,deep-stacks
// runs: 3000
// seeds: aaa a*300 a*150KEYa*150
#include "puzzle.h"

// The seed's path needs its length, so trimming leaves it long. Its one new edge needs three bytes.
PUZZLE(1) {
  if (size >= 290) progress++;
  const int has_key = memmem(data, size, "KEY", 3) != NULL;
  if (has_key) progress--;
  return has_key & (size <= 6);
}
