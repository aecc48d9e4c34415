// needs: compares
// without: binary-strings
// runs: 60000
// builds: every
#include <strings.h>

#include "puzzle.h"

PUZZLE(16) {
  char text[256] = "";
  memcpy(text, data, size < 255 ? size : 255);
  REQUIRE(memcmp(data, "\x89HARE", 5) == 0);
  REQUIRE(strncmp(text + 5, "form", 4) == 0);
  REQUIRE(strncasecmp(text + 9, "Kind", 4) == 0);
  REQUIRE(strstr(text + 13, "needle;"));
  const char *rest = strchr(text + 13, ';') + 1;
  return size % 2 ? strcmp(rest, "the end") == 0 : strcasecmp(rest, "Fin") == 0;
}
