// needs: compares
// runs: 20000
// seeds: abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789
// builds: every
#include "puzzle.h"

PUZZLE(60) {
  char text[41] = "", name[9], sign[2], letter;
  int number, width, height;
  memcpy(text, data + 20, 40);
  return sscanf(text, "v%c.%02d%x:%8[^;];%1[+-]Y%%%*d%d", &letter, &number, &width, name, sign, &height) == 6;
}
