#include "mutation/crc32.h"

#include <algorithm>
#include <array>

#include "tuning.h"

namespace leveret {
namespace {

constexpr uint32_t kCrcStart = 0xffffffff;

struct CrcTables {
  std::array<uint32_t, 256> remainders{};
  std::array<uint8_t, 256> by_high_byte{};

  constexpr CrcTables() {
    for (uint32_t byte = 0; byte < 256; byte++) {
      uint32_t remainder = byte;
      for (int bit = 0; bit < 8; bit++) remainder = remainder >> 1 ^ (remainder & 1 ? 0xedb88320 : 0);
      remainders[byte] = remainder;
      by_high_byte[remainder >> 24] = static_cast<uint8_t>(byte);
    }
  }
};

constexpr CrcTables kCrcTables;

uint32_t crc_step(uint32_t state, char byte) {
  return state >> 8 ^ kCrcTables.remainders[static_cast<uint8_t>(state ^ byte)];
}

uint32_t undo_crc_step(uint32_t state, char byte) {
  const uint8_t index = kCrcTables.by_high_byte[state >> 24];
  return (state ^ kCrcTables.remainders[index]) << 8 | static_cast<uint8_t>(index ^ byte);
}

}  // namespace

uint32_t crc32_of(ByteView bytes) {
  uint32_t state = kCrcStart;
  for (const char byte : bytes) state = crc_step(state, byte);
  return ~state;
}

// The covered bytes start soon after the field, or end at it, or end with the input. Half a CRC would match by chance
// if it had so many tries.
std::optional<StoredChecksum> explain_as_crc32(ByteView input, uint32_t value, StoredChecksum crc) {
  const size_t behind = crc.field + crc.width;
  for (crc.start = behind; crc.start <= behind + (crc.width == 4 ? tuning::kLongestCrcGap : 0); crc.start++) {
    uint32_t state = kCrcStart;
    for (crc.end = crc.start; crc.end < std::min(input.size(), crc.start + tuning::kLongestChecksumSpan);) {
      state = crc_step(state, input[crc.end++]);
      if (truncate_integer(~state, crc.width) == value) return crc;
    }
  }
  if (crc.width != 4) return std::nullopt;
  for (const auto& [least, end] : {std::pair{size_t{0}, crc.field}, {behind, input.size()}}) {
    uint32_t state = ~value;
    for (crc.start = crc.end = end; crc.start > least && end - crc.start < tuning::kLongestChecksumSpan;) {
      state = undo_crc_step(state, input[--crc.start]);
      if (state == kCrcStart) return crc;
    }
  }
  return std::nullopt;
}

}  // namespace leveret
