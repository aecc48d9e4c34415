// needs: payloads
// without: packing
// runs: 50000
// seeds: \x0f\x00\x00\x00\x78\x9c\xcb\x4b\xcc\x4d\xd5\xa3\x00\x00\x00\xae\xf9\x0c\x6aend
// link: -lz
#include "puzzle.h"
#include <zlib.h>

// The seed's stream holds "name" and 60 dots.
PUZZLE(8) {
  const uint64_t length = little(data, 4);
  REQUIRE(scramble(&length, 8) == scramble(&(uint64_t){size - 7}, 8));
  uint8_t payload[256];
  uLongf payload_size = sizeof payload;
  REQUIRE(uncompress(payload, &payload_size, data + 4, length) == Z_OK && payload_size >= 64);
  REQUIRE(little(payload + 20, 4) == 0x71e4c09b);
  return payload_size > 80;
}
