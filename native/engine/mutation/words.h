// The words and numbers of text.
#pragma once

#include <algorithm>
#include <optional>

#include "basics.h"
#include "tuning.h"

namespace leveret {

inline bool is_digit(char byte) { return byte >= '0' && byte <= '9'; }
inline bool is_letter(char byte) { return (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z'; }
inline bool is_text(char byte) { return (byte >= ' ' && byte <= '~') || byte == '\n' || byte == '\t'; }
inline bool is_word(char byte) { return is_digit(byte) || byte == '_' || is_letter(byte); }

struct Span {
  size_t offset;
  size_t length;
};

// The run of bytes like the one at `at`, or that byte alone.
inline Span span_around(ByteView text, size_t at, bool (*belongs)(char)) {
  size_t start = at, end = at + 1;
  if (belongs(text[at])) {
    while (start > 0 && at - start < tuning::kLongestWord && belongs(text[start - 1])) start--;
    while (end < text.size() && end - at < tuning::kLongestWord && belongs(text[end])) end++;
  }
  return {start, end - start};
}

// The first run of digits that has one within `reach` bytes of `from`.
inline std::optional<Span> number_after(ByteView text, size_t from, size_t reach = 256) {
  const ByteView searched = text.substr(0, from + reach);
  const size_t digit = std::find_if(searched.begin() + from, searched.end(), is_digit) - searched.begin();
  if (digit == searched.size()) return std::nullopt;
  return span_around(text, digit, is_digit);
}

}  // namespace leveret
