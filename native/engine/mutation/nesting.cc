#include "mutation/nesting.h"

#include "tuning.h"

namespace leveret {
namespace {

constexpr ByteView kOpeningBrackets = "([{", kClosingBrackets = ")]}";

Bytes closing_for(ByteView opening) {
  Bytes closing;
  for (const char byte : opening) {
    if (const size_t kind = kOpeningBrackets.find(byte); kind != ByteView::npos) {
      closing.insert(0, 1, kClosingBrackets[kind]);
    } else if (!closing.empty() && closing[0] == byte) {
      closing.erase(0, 1);
    }
  }
  return closing;
}

// Just past the bracket that closes the first one from `at` on, or else the end.
size_t end_of_group(ByteView input, size_t at) {
  for (size_t depth = 0; at < input.size(); at++) {
    if (kOpeningBrackets.find(input[at]) != ByteView::npos) depth++;
    if (kClosingBrackets.find(input[at]) != ByteView::npos && depth > 0 && --depth == 0) return at + 1;
  }
  return input.size();
}

}  // namespace

Bytes Nesting::deepen(ByteView input, size_t levels) const {
  Bytes nested(input.substr(0, offset));
  nested.reserve(input.size() + levels * size());
  for (size_t level = 0; level < levels; level++) nested += opening;
  nested += input.substr(offset, closing_offset - offset);
  for (size_t level = 0; level < levels; level++) nested += closing;
  return nested += input.substr(closing_offset);
}

std::vector<Nesting> find_nestings(ByteView input, size_t at) {
  const ByteView ahead = input.substr(at, tuning::kLongestLevel);
  const bool is_tag = ahead[0] == '<', is_bracket = kOpeningBrackets.find(ahead[0]) != ByteView::npos;
  const size_t next_like_it = ahead.find(ahead[0], 1), tag_end = ahead.find('>');
  std::vector<Nesting> nestings;
  for (size_t length = 1; length <= ahead.size(); length++) {
    const ByteView opening = ahead.substr(0, length);
    const bool is_repeated = input.substr(at + length, length) == opening;
    const bool opens = (is_bracket && length == 1) || (is_tag && length == tag_end + 1) ||
                       ((is_bracket || is_tag) && length == next_like_it);
    if (!is_repeated && !opens) continue;
    const Bytes closing = closing_for(opening);
    nestings.push_back({at, Bytes(opening), closing.empty() ? at : end_of_group(input, at), closing});
    // Its multiples repeat too, and say nothing more.
    if (is_repeated) break;
  }
  return nestings;
}

}  // namespace leveret
