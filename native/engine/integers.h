// Integers as they lie in an input: any width up to eight bytes, in either byte order.
#pragma once

#include <cstddef>
#include <cstdint>

#include "basics.h"

namespace leveret {

enum class Order : uint8_t { kLittle, kBig };
constexpr Order kOrders[] = {Order::kLittle, Order::kBig};

inline uint64_t load_integer(const char* bytes, size_t width, Order order) {
  uint64_t value = 0;
  for (size_t at = 0; at < width; at++) {
    value = value << 8 | static_cast<uint8_t>(bytes[order == Order::kBig ? at : width - 1 - at]);
  }
  return value;
}

// A compare's operand, of up to eight bytes.
inline uint64_t value_of(ByteView operand) { return load_integer(operand.data(), operand.size(), Order::kLittle); }

inline void store_integer(char* bytes, size_t width, Order order, uint64_t value) {
  for (size_t at = 0; at < width; at++, value >>= 8) {
    bytes[order == Order::kBig ? width - 1 - at : at] = static_cast<char>(value);
  }
}

inline Bytes encode_integer(uint64_t value, size_t width, Order order) {
  Bytes bytes(width, 0);
  store_integer(bytes.data(), width, order, value);
  return bytes;
}

inline uint64_t truncate_integer(uint64_t value, size_t width) {
  return width >= 8 ? value : value & ((uint64_t{1} << (8 * width)) - 1);
}

inline int64_t sign_extend(uint64_t value, size_t width) {
  const size_t unused = (64 - 8 * width) % 64;
  return static_cast<int64_t>(value << unused) >> unused;
}

// AFL's boundary values. The first 9 fit a byte and the first 19 fit two.
constexpr int64_t kInteresting[] = {-128,  -1,        0,         1,          16,         32,       64,    100,
                                    127,   -32768,    -129,      128,        255,        256,      512,   1000,
                                    1024,  4096,      32767,     INT32_MIN,  -100663046, -32769,   32768, 65535,
                                    65536, 100663045, INT32_MAX, UINT32_MAX, INT64_MIN,  INT64_MAX};

constexpr size_t interesting_count(size_t width) { return width == 1 ? 9 : width == 2 ? 19 : width == 4 ? 27 : 30; }

constexpr int kLargestStep = 35;

}  // namespace leveret
