#pragma once

#include <cctype>

#include "basics.h"

namespace leveret {

// A hash of what a block and the byte on each side look like, with all digits alike and all letters alike.
// A target tends to treat blocks of one shape in one way.
inline uint64_t shape_of(ByteView input, size_t at, size_t length) {
  uint64_t shape = at == 0;
  for (const char symbol : input.substr(at - (at > 0), length + 1 + (at > 0))) {
    const auto byte = static_cast<uint8_t>(symbol);
    shape = mix(shape, isdigit(byte) ? '0' : isalpha(byte) ? 'a' : byte);
  }
  return shape;
}

}  // namespace leveret
