// Integers that an input holds as text.
#pragma once

#include <charconv>

#include "mutation/patch.h"

namespace leveret {

constexpr int kNumeralBases[] = {8, 10, 16};

template <typename Integer>
Bytes spell(Integer value, int base) {
  char text[24];
  return {text, std::to_chars(text, text + sizeof text, value, base).ptr};
}

// Writes `numeral` over the `length` digits at `at`, in a field of fixed width: zeros before them, or blanks behind,
// make up the difference. Nothing if the digits have no such padding, or too little.
std::optional<Patch> overwrite_numeral(ByteView input, size_t at, size_t length, ByteView numeral);

}  // namespace leveret
