// One change at one place of an input.
#pragma once

#include <optional>

#include "basics.h"

namespace leveret {

struct Patch {
  size_t offset = 0;
  size_t removed = 0;
  Bytes inserted;

  // Without the bytes at either end that stay the same, so that equal changes are equal patches.
  static Patch smallest(ByteView input, size_t offset, size_t removed, ByteView inserted);

  Bytes applied_to(ByteView input) const { return Bytes(input).replace(offset, removed, inserted); }
  uint64_t hash() const { return mix(mix(offset, removed), hash_bytes(inserted)); }
  bool operator==(const Patch& other) const {
    return offset == other.offset && removed == other.removed && inserted == other.inserted;
  }
};

// For a value that stands in a few places. Both are equally long.
std::optional<Patch> replace_everywhere(ByteView input, ByteView from, ByteView to);

}  // namespace leveret
