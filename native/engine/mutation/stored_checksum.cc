#include "mutation/stored_checksum.h"

#include <algorithm>

#include "mutation/adler32.h"
#include "mutation/byte_sum.h"
#include "mutation/crc32.h"
#include "mutation/numerals.h"

namespace leveret {
namespace {

uint32_t compute(const StoredChecksum& checksum, const char* input) {
  if (checksum.formula == StoredChecksum::Formula::kByteSum) return byte_sum_of(input, checksum);
  const ByteView covered(input + checksum.start, checksum.end - checksum.start);
  return checksum.formula == StoredChecksum::Formula::kCrc32 ? crc32_of(covered) : adler32_of(covered);
}

Bytes right_field(const StoredChecksum& checksum, const char* input) {
  const uint32_t value = compute(checksum, input);
  if (checksum.base == 0) return encode_integer(value, checksum.width, checksum.order);
  const Bytes numeral = Bytes(checksum.width, '0') + spell(value, checksum.base);
  return numeral.substr(numeral.size() - checksum.width);
}

size_t first_byte(const StoredChecksum& checksum) { return std::min(checksum.start, checksum.field); }
size_t last_end(const StoredChecksum& checksum) { return std::max(checksum.end, checksum.field + checksum.width); }

std::vector<StoredChecksum> fields_holding(ByteView input, uint32_t value) {
  std::vector<StoredChecksum> fields;
  const size_t width = value > 0xffff ? 4 : 2;
  for (const Order order : kOrders) {
    const size_t field = input.find(encode_integer(value, width, order));
    if (field != ByteView::npos) fields.push_back({field, width, order});
  }
  for (const int base : kNumeralBases) {
    const Bytes numeral = spell(value, base);
    const size_t field = input.find(numeral);
    if (field == ByteView::npos) continue;
    // A zero before it leaves room for a larger value, unless that belongs to another field.
    for (const size_t zeros : {1, 2, 0}) {
      if (zeros <= field && input.substr(field - zeros, zeros) == Bytes(zeros, '0'))
        fields.push_back({field - zeros, zeros + numeral.size(), Order::kBig, base});
    }
  }
  return fields;
}

}  // namespace

StoredChecksums locate_checksums(ByteView input, const std::vector<Compare>& checksums) {
  StoredChecksums located;
  for (const Compare& checksum : checksums) {
    const auto value = static_cast<uint32_t>(load_integer(checksum.left.data(), checksum.left.size(), Order::kLittle));
    for (const StoredChecksum& place : fields_holding(input, value)) {
      const auto is_known = [&](const StoredChecksum& other) {
        return other.field + other.width == place.field + place.width;
      };
      if (std::any_of(located.begin(), located.end(), is_known)) continue;
      std::optional<StoredChecksum> found = place.base == 0 ? explain_as_crc32(input, value, place) : std::nullopt;
      if (!found) found = explain_as_byte_sum(input, value, place);
      if (found) located.push_back(*found);
    }
  }
  return located;
}

StoredChecksums inherit_checksums(const StoredChecksums& checksums, size_t old_size, ByteView input) {
  StoredChecksums inherited;
  for (const StoredChecksum& checksum : checksums) {
    for (const size_t shift : {size_t{0}, input.size() - old_size}) {
      if (shift != 0 && first_byte(checksum) + input.size() < old_size) continue;
      StoredChecksum moved = checksum;
      moved.field += shift;
      moved.start += shift;
      moved.end += shift;
      if (last_end(moved) > input.size()) continue;
      if (input.substr(moved.field, moved.width) != right_field(moved, input.data())) continue;
      inherited.push_back(moved);
      break;
    }
  }
  return inherited;
}

// Backwards, because a checksum that covers another is looked at before it.
void update_checksums(const StoredChecksums& checksums, ByteView parent, char* mutant, size_t size) {
  const ByteView changed(mutant, size);
  for (auto checksum = checksums.rbegin(); checksum != checksums.rend(); ++checksum) {
    if (last_end(*checksum) > size) continue;
    const auto is_same = [&](size_t start, size_t end) {
      return changed.substr(start, end - start) == parent.substr(start, end - start);
    };
    if (is_same(checksum->start, checksum->end) || (size != parent.size() && !is_same(0, first_byte(*checksum))))
      continue;
    right_field(*checksum, mutant).copy(mutant + checksum->field, checksum->width);
  }
}

void rewrite_checksums(const StoredChecksums& checksums, Bytes& input) {
  for (auto checksum = checksums.rbegin(); checksum != checksums.rend(); ++checksum) {
    if (last_end(*checksum) <= input.size())
      input.replace(checksum->field, checksum->width, right_field(*checksum, input.data()));
  }
}

}  // namespace leveret
