#pragma once

#include "basics.h"

namespace leveret {

inline uint32_t adler32_of(ByteView bytes) {
  constexpr uint64_t kModulus = 65521;
  uint64_t sum = 1, sum_of_sums = 0;
  for (const char byte : bytes) sum_of_sums += sum += static_cast<uint8_t>(byte);
  return static_cast<uint32_t>(sum_of_sums % kModulus << 16 | sum % kModulus);
}

}  // namespace leveret
