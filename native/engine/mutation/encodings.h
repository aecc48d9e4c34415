// Other ways in which an input holds what the target compares.
#pragma once

#include "basics.h"

namespace leveret {

// Seven bits in each byte, and the eighth says that more follow. LEB128 has the lowest first.
inline Bytes encode_leb128(uint64_t value) {
  Bytes bytes;
  for (; value >= 0x80; value >>= 7) bytes += static_cast<char>(value | 0x80);
  return bytes + static_cast<char>(value);
}

inline Bytes encode_vlq(uint64_t value) {
  Bytes bytes(1, static_cast<char>(value & 0x7f));
  while ((value >>= 7) != 0) bytes.insert(bytes.begin(), static_cast<char>(value | 0x80));
  return bytes;
}

// The sign is in the lowest bit.
inline uint64_t zigzag(int64_t value) { return static_cast<uint64_t>(value) << 1 ^ (value < 0 ? UINT64_MAX : 0); }

// Latin-1 as UTF-16, without the zero at its one end that tells the byte order.
inline Bytes widen(ByteView text) {
  Bytes wide(text.empty() ? 0 : 2 * text.size() - 1, 0);
  for (size_t at = 0; at < text.size(); at++) wide[2 * at] = text[at];
  return wide;
}

}  // namespace leveret
