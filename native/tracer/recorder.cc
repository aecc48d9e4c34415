#include "recorder.h"

#include <algorithm>
#include <cstring>

namespace leveret::tracer {
namespace {

// A loop must not take all the time, but one call may try a whole table of keywords.
constexpr int kIntegersPerSite = 4;
constexpr int kStringsPerSite = 32;

Bytes read_operand(const CompareSite& site, const Operand& operand, const Registers& registers, Memory& memory) {
  std::array<uint64_t, sizeof registers / sizeof(uint64_t)> values{};
  std::memcpy(values.data(), &registers, sizeof registers);
  const auto value_of = [&](int64_t place) { return place < 0 ? 0 : values.at(place); };
  const uint64_t value = value_of(operand.base) + value_of(operand.index) * operand.scale + operand.displacement;
  if (!operand.in_memory) return {reinterpret_cast<const char*>(&value), std::min<size_t>(site.size, sizeof value)};
  const bool is_bounded = site.kind == Comparison::kBytes || site.kind == Comparison::kBoundedStrings;
  const Bytes bytes =
      memory.read(value, std::min<uint64_t>(is_bounded ? registers.rdx : site.size, LEVERET_MAX_OPERAND));
  const bool is_text = site.kind != Comparison::kIntegers && site.kind != Comparison::kBytes;
  return is_text ? bytes.substr(0, bytes.find('\0')) : bytes;
}

leveret_compare_kind kind_of(const CompareSite& site) {
  const Operand& left = site.operands[0];
  if (site.kind == Comparison::kSearch) return LEVERET_NEEDLE_LEFT;
  if (site.kind != Comparison::kIntegers) return LEVERET_BYTES;
  return left.base < 0 && !left.in_memory ? LEVERET_CONSTANT_LEFT : LEVERET_INTEGERS;
}

}  // namespace

void Recorder::begin_run() {
  for (uint32_t index = 0; index < shared_.hit_count; index++) was_hit_[shared_.hits[index]] = false;
  shared_.hit_count = shared_.compare_count = 0;
  visits_.clear();
}

void Recorder::record_block(const Module& module, size_t index) {
  const size_t block = module.first_block + index;
  if (was_hit_[block]) return;
  was_hit_[block] = true;
  shared_.hits[shared_.hit_count++] = static_cast<uint32_t>(block);
  shared_.traps++;
}

bool Recorder::record_compare(const Module& module, size_t index, const Registers& registers, Memory& memory) {
  if (shared_.compare_count == LEVERET_MAX_COMPARES) return false;
  shared_.traps++;
  const CompareSite& site = module.compares[index];
  const bool of_integers = site.kind == Comparison::kIntegers;
  const Bytes left = read_operand(site, site.operands[0], registers, memory);
  const Bytes right = site.kind == Comparison::kSearch ? "" : read_operand(site, site.operands[1], registers, memory);
  if (of_integers && left.size() != right.size()) return false;
  leveret_compare& entry = shared_.compares[shared_.compare_count++];
  entry.site = static_cast<uint32_t>(mix(module.first_block, index));
  entry.kind = kind_of(site);
  entry.left_size = static_cast<uint8_t>(left.copy(reinterpret_cast<char*>(entry.left), sizeof entry.left));
  entry.right_size = static_cast<uint8_t>(right.copy(reinterpret_cast<char*>(entry.right), sizeof entry.right));
  return ++visits_[&site] < (of_integers ? kIntegersPerSite : kStringsPerSite);
}

}  // namespace leveret::tracer
