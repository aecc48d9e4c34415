#pragma once

#include <vector>

#include "execution/process.h"

namespace leveret {

// What an AFL++ fork server says of its program.
struct AflOffer {
  size_t map_size = 1 << 16;
  bool shared_input = false;
  std::vector<Bytes> tokens;
};

// Both generations: that of AFL and of AFL++ before 4.20, and the versioned one since. Throws Error.
AflOffer shake_hands(Process& server, const Deadline& deadline);

}  // namespace leveret
