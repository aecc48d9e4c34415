// needs: packing
// runs: 50000
// seeds: abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789
// link: -lz
#include "puzzle.h"
#include <zlib.h>

PUZZLE(40) {
  REQUIRE(little(data + 8, 2) == 0x7a15);
  uint8_t payload[256];
  uLongf payload_size = sizeof payload;
  REQUIRE(uncompress(payload, &payload_size, data + 16, size - 16) == Z_OK && payload_size >= 8);
  return little(payload + 4, 4) == 0x71e4c09b;
}
