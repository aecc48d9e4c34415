#include "mutation/fitted_fields.h"

#include <algorithm>

#include "random.h"
#include "tuning.h"

namespace leveret {

std::optional<Patch> lower_with_neighbours(ByteView input, const LoweredField& field, uint64_t variant) {
  const auto [offset, width, order, wanted] = field;
  const uint64_t old_value = load_integer(&input[offset], width, order);
  const size_t start = offset - width * std::min(offset / width, tuning::kFittedNeighbours);
  const size_t end = offset + width * std::min((input.size() - offset) / width, tuning::kFittedNeighbours + 1);
  Bytes fields(input.substr(start, end - start));
  Random random(mix(variant, offset));
  bool has_neighbour = false;
  for (size_t at = 0; at < fields.size(); at += width) {
    const uint64_t value = load_integer(&fields[at], width, order);
    if (start + at == offset || value <= wanted || value > old_value) continue;
    has_neighbour = true;
    // An empty part, one at the very end, or one anywhere.
    const uint64_t guesses[] = {0, wanted, wanted, random.below(wanted + 1)};
    store_integer(&fields[at], width, order,
                  random.pick(guesses) / tuning::kFittedAlignment * tuning::kFittedAlignment);
  }
  store_integer(&fields[offset - start], width, order, wanted);
  return has_neighbour ? std::optional(Patch{start, fields.size(), fields}) : std::nullopt;
}

}  // namespace leveret
