#include "mutation/stored_crc.h"

#include <algorithm>
#include <array>
#include <optional>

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

uint64_t right_value(const StoredCrc& crc, const char* input) {
  uint32_t state = kCrcStart;
  for (size_t at = crc.start; at < crc.end; at++) state = crc_step(state, input[at]);
  return truncate_integer(~state, crc.width);
}

size_t first_byte(const StoredCrc& crc) { return std::min(crc.start, crc.field); }
size_t last_end(const StoredCrc& crc) { return std::max(crc.end, crc.field + crc.width); }

// The covered bytes start soon after the field, or end at it, or end with the input. Half a CRC would match by chance
// if it had so many tries.
std::optional<StoredCrc> find_covered(ByteView input, uint32_t value, StoredCrc crc) {
  const size_t behind = crc.field + crc.width;
  for (crc.start = behind; crc.start <= behind + (crc.width == 4 ? tuning::kLongestCrcGap : 0); crc.start++) {
    uint32_t state = kCrcStart;
    for (crc.end = crc.start; crc.end < std::min(input.size(), crc.start + tuning::kLongestCrcSpan);) {
      state = crc_step(state, input[crc.end++]);
      if (truncate_integer(~state, crc.width) == value) return crc;
    }
  }
  if (crc.width != 4) return std::nullopt;
  for (const auto& [least, end] : {std::pair{size_t{0}, crc.field}, {behind, input.size()}}) {
    uint32_t state = ~value;
    for (crc.start = crc.end = end; crc.start > least && end - crc.start < tuning::kLongestCrcSpan;) {
      state = undo_crc_step(state, input[--crc.start]);
      if (state == kCrcStart) return crc;
    }
  }
  return std::nullopt;
}

}  // namespace

StoredCrcs locate_crcs(ByteView input, const std::vector<Compare>& checksums) {
  StoredCrcs crcs;
  for (const Compare& checksum : checksums) {
    const auto value = static_cast<uint32_t>(load_integer(checksum.left.data(), checksum.left.size(), Order::kLittle));
    const size_t width = value > 0xffff ? 4 : 2;
    for (const Order order : kOrders) {
      const size_t field = input.find(encode_integer(value, width, order));
      const auto is_known = [&](const StoredCrc& other) { return other.field == field; };
      if (field == ByteView::npos || std::any_of(crcs.begin(), crcs.end(), is_known)) continue;
      if (const std::optional<StoredCrc> crc = find_covered(input, value, {field, width, order, 0, 0}))
        crcs.push_back(*crc);
    }
  }
  return crcs;
}

StoredCrcs inherit_crcs(const StoredCrcs& crcs, size_t old_size, ByteView input) {
  StoredCrcs inherited;
  for (const StoredCrc& crc : crcs) {
    for (const size_t shift : {size_t{0}, input.size() - old_size}) {
      if (shift != 0 && first_byte(crc) + input.size() < old_size) continue;
      const StoredCrc moved{crc.field + shift, crc.width, crc.order, crc.start + shift, crc.end + shift};
      if (last_end(moved) > input.size()) continue;
      if (load_integer(&input[moved.field], crc.width, crc.order) != right_value(moved, input.data())) continue;
      inherited.push_back(moved);
      break;
    }
  }
  return inherited;
}

// Backwards, because a CRC that covers another is looked at before it.
void update_crcs(const StoredCrcs& crcs, ByteView parent, char* mutant, size_t size) {
  const ByteView changed(mutant, size);
  for (auto crc = crcs.rbegin(); crc != crcs.rend(); ++crc) {
    if (last_end(*crc) > size) continue;
    const auto is_same = [&](size_t start, size_t end) {
      return changed.substr(start, end - start) == parent.substr(start, end - start);
    };
    if (is_same(crc->start, crc->end) || (size != parent.size() && !is_same(0, first_byte(*crc)))) continue;
    store_integer(mutant + crc->field, crc->width, crc->order, right_value(*crc, mutant));
  }
}

}  // namespace leveret
