// needs: keywords
// runs: 1000000
// seeds: top{one=1,two=2,three=3,four=4,five=5,six=6,seven=7,eight=8,nine=9,ten=10}
#include "puzzle.h"

#define FOUR(stem) stem "a", stem "bb", stem "ccc", stem "dddd"
#define SIXTEEN(stem) FOUR(stem "e"), FOUR(stem "f"), FOUR(stem "g"), FOUR(stem "h")
#define MANY(stem) SIXTEEN(stem "i"), SIXTEEN(stem "j"), SIXTEEN(stem "k"), SIXTEEN(stem "l")
static const char *volatile keys[] = {MANY("mesh"), MANY("skin"), MANY("node")};

// Three fields in a row must each have their own key, which is looked up by its hash.
PUZZLE(16) {
  const uint8_t *at = data, *end = data + size;
  for (int field = 0; field < 3; field++) {
    while (at < end && *at != ',') at++;
    const uint8_t *name = ++at;
    while (at < end && *at != '=') at++;
    if (at >= end) return 0;
    const char *key = keys[17 + 70 * field];
    if (scramble(name, at - name) != scramble(key, strlen(key))) return 0;
    if (field == 0) progress++;
    if (field == 1) progress--;
  }
  return 1;
}
