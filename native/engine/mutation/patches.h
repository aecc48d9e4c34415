// Input-to-state: where one side of a compare lies in the input, write the other side there.
#pragma once

#include <vector>

#include "execution/outcome.h"

namespace leveret {

struct Patch {
  size_t offset;
  size_t removed;
  Bytes inserted;
  uint64_t goal;  // the same for every attempt to get one value to one site

  Bytes applied_to(ByteView input) const { return Bytes(input).replace(offset, removed, inserted); }
};

struct Patches {
  std::vector<Patch> list;
  bool ambiguous = false;  // an operand lies in too many places to try them all
};

// No two patches give the same input, and none makes it longer than `max_length`.
Patches find_patches(ByteView input, const std::vector<Compare>& compares, size_t max_length);

// The sites at which the input holds a value that the target also computed: checksums that are right.
std::vector<uint32_t> find_checksum_sites(ByteView input, const std::vector<Compare>& compares);

}  // namespace leveret
