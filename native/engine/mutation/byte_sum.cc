#include "mutation/byte_sum.h"

#include "tuning.h"

namespace leveret {

uint32_t byte_sum_of(const char* input, const StoredChecksum& sum) {
  uint32_t total = sum.bias;
  for (size_t at = sum.start; at < sum.end; at++)
    total += at - sum.field < sum.width ? 0 : static_cast<uint8_t>(input[at]);
  return total;
}

// Many spans have any one sum, so only a few are tried: all before the field, all behind it, and the records that it
// may lie in. Of two records that differ only by zeros the shorter is taken, and a later find can correct that.
std::optional<StoredChecksum> explain_as_byte_sum(ByteView input, uint32_t value, StoredChecksum sum) {
  sum.formula = StoredChecksum::Formula::kByteSum;
  std::vector<std::pair<size_t, size_t>> spans = {{0, sum.field}, {sum.field + sum.width, input.size()}};
  for (size_t size = tuning::kShortestSummedRecord; size <= tuning::kLongestChecksumSpan; size *= 2)
    spans.emplace_back(sum.field / size * size, sum.field / size * size + size);
  for (const auto& [start, end] : spans) {
    if (end > input.size() || end - start > tuning::kLongestChecksumSpan) continue;
    sum.start = start;
    sum.end = end;
    const uint32_t bias = value - byte_sum_of(input.data(), sum);
    // A field of text counts as spaces while its record is summed.
    const size_t most_spaces = sum.base != 0 && start <= sum.field && sum.field < end ? tuning::kWidestNumeral : 0;
    if (bias % ' ' != 0 || bias / ' ' > most_spaces) continue;
    sum.bias = bias;
    return sum;
  }
  return std::nullopt;
}

}  // namespace leveret
