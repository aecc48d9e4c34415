#include "mutation/shifted_fields.h"

#include <algorithm>
#include <cstdlib>

#include "tuning.h"

namespace leveret {
namespace {

uint64_t magnitude(int32_t value) { return std::abs(int64_t{value}); }

}  // namespace

std::vector<ShiftedField> find_shifted_fields(ByteView input, uint32_t operand) {
  using namespace tuning;
  const uint64_t size = magnitude(static_cast<int32_t>(operand));
  if (size < kLeastShiftedOperand) return {};
  const uint64_t longest = std::min(input.size() + kLongestShift, size / kOperandPerShift);
  std::vector<ShiftedField> fields;
  for (size_t at = 0; at + ShiftedField::kWidth <= input.size(); at++) {
    for (const Order order : kOrders) {
      const auto shift = static_cast<int32_t>(operand - load_integer(input.data() + at, ShiftedField::kWidth, order));
      if (magnitude(shift) <= longest) fields.push_back({at, order, shift});
    }
  }
  std::stable_sort(fields.begin(), fields.end(), [](const ShiftedField& one, const ShiftedField& other) {
    return magnitude(one.shift) < magnitude(other.shift);
  });
  fields.resize(std::min(fields.size(), kAmbiguousPlaces));
  return fields;
}

}  // namespace leveret
