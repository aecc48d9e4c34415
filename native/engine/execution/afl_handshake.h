#pragma once

#include <functional>
#include <vector>

#include "basics.h"

namespace leveret {

// What an AFL++ fork server says of its program.
struct AflOffer {
  size_t map_size = 1 << 16;
  bool shared_input = false;
  std::vector<Bytes> tokens;
};

struct AflChannel {
  std::function<void(void* into, size_t size)> read;  // throws when it cannot
  std::function<void(uint32_t word)> write;
};

// Both generations: that of AFL and of AFL++ before 4.20, and the versioned one since. Throws Error.
AflOffer shake_hands(const AflChannel& server);

}  // namespace leveret
