#include "mutation/numerals.h"

#include <algorithm>

namespace leveret {

std::optional<Patch> overwrite_numeral(ByteView input, size_t at, size_t length, ByteView numeral) {
  const auto is_blank = [&](size_t place) { return place < input.size() && (input[place] == ' ' || !input[place]); };
  const bool has_zeros = at > 0 && input[at - 1] == '0';
  if (numeral.size() <= length) {
    if (!has_zeros && !is_blank(at + length)) return std::nullopt;
    return Patch{at, length, Bytes(length - numeral.size(), '0').append(numeral)};
  }
  size_t start = at, end = at + length;
  while (end - start < numeral.size() && start > 0 && input[start - 1] == '0') start--;
  // One blank stays, to end the number.
  while (end - start < numeral.size() && is_blank(end) && is_blank(end + 1)) end++;
  if (end - start < numeral.size()) return std::nullopt;
  return Patch{start, numeral.size(), Bytes(numeral)};
}

}  // namespace leveret
