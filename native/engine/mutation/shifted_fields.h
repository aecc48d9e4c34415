// A size or an offset is seldom compared as it was read: a position or a header's length is added to it first, or taken
// from it. The operand is then nowhere in the input, but a field that is close to it is.
#pragma once

#include <vector>

#include "integers.h"

namespace leveret {

struct ShiftedField {
  // Too many fields of 16 bits are close to any operand.
  static constexpr size_t kWidth = 4;

  size_t offset = 0;
  Order order = Order::kLittle;
  int32_t shift = 0;  // what the target adds to it

  Bytes encode_for(uint64_t operand) const { return encode_integer(operand - shift, kWidth, order); }
};

// The closest first.
std::vector<ShiftedField> find_shifted_fields(ByteView input, uint32_t operand);

}  // namespace leveret
