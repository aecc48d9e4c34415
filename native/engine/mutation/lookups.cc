#include "mutation/lookups.h"

#include <algorithm>

#include "integers.h"

namespace leveret {
namespace {

constexpr size_t kTagWidth = 4;

bool holds(ByteView input, uint64_t value) {
  return truncate_integer(value, kTagWidth) == value &&
         std::any_of(std::begin(kOrders), std::end(kOrders), [&](Order order) {
           return input.find(encode_integer(value, kTagWidth, order)) != ByteView::npos;
         });
}

// The input holds a row's key only where it is the one that is looked up.
bool is_row(ByteView input, uint64_t row, uint64_t key) {
  return leveret_is_tag(row) && holds(input, key) && (row == key || !holds(input, row));
}

}  // namespace

void mark_tags_as_constant(ByteView input, std::vector<Compare>& compares) {
  for (Compare& compare : compares) {
    if (compare.kind != LEVERET_INTEGERS) continue;
    const uint64_t left = value_of(compare.left), right = value_of(compare.right);
    if (is_row(input, left, right)) {
      compare.kind = LEVERET_CONSTANT_LEFT;
    } else if (is_row(input, right, left)) {
      compare = {compare.site, LEVERET_CONSTANT_LEFT, compare.right, compare.left};
    }
  }
}

bool is_lookup(const Compare& compare) {
  return compare.kind == LEVERET_BYTES ||
         (compare.kind == LEVERET_CONSTANT_LEFT && leveret_is_tag(value_of(compare.left)));
}

}  // namespace leveret
