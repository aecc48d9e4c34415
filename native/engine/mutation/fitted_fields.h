// A header's sizes and offsets are checked against each other before the largest is checked against the input. So
// lowering that one alone fails an earlier check, and its neighbours must come down with it.
#pragma once

#include "integers.h"
#include "mutation/patch.h"

namespace leveret {

struct LoweredField {
  size_t offset;
  size_t width;
  Order order;
  uint64_t wanted;
};

// Each variant is another guess at the neighbours. Nothing if none of them lies between the old value and the new.
std::optional<Patch> lower_with_neighbours(ByteView input, const LoweredField& field, uint64_t variant);

}  // namespace leveret
