#include "mutation/checksums.h"

#include <algorithm>

#include "integers.h"
#include "mutation/numerals.h"
#include "mutation/patches.h"
#include "tuning.h"

namespace leveret {
namespace {

Bytes significant_bytes(const Bytes& operand) { return operand.substr(0, operand.find_last_not_of('\0') + 1); }

bool holds_either_way(ByteView input, const Bytes& value) {
  return input.find(value) != ByteView::npos || input.find(Bytes(value.rbegin(), value.rend())) != ByteView::npos;
}

bool holds_as_text(ByteView input, const Compare& compare) {
  const auto holds = [&](int base) { return input.find(spell(value_of(compare.left), base)) != ByteView::npos; };
  return compare.is_integer() && std::any_of(std::begin(kNumeralBases), std::end(kNumeralBases), holds);
}

// Unlike a count or an offset, a checksum seldom has a zero high byte or few distinct ones.
bool looks_random(const Compare& compare, const Bytes& value) {
  if (value.size() < 2 || value.find_first_not_of(value[0]) == Bytes::npos) return false;
  return compare.is_integer() ||
         !std::all_of(value.begin(), value.end(), [](char byte) { return byte >= ' ' && byte <= '~'; });
}

}  // namespace

std::vector<Compare> find_checksums(ByteView input, const std::vector<Compare>& compares) {
  std::vector<Compare> checksums;
  for (const Compare& compare : compares) {
    const bool computed = compare.kind == LEVERET_INTEGERS || compare.kind == LEVERET_BYTES;
    if (!computed || compare.left != compare.right) continue;
    const Bytes value = significant_bytes(compare.left);
    if (!looks_random(compare, value) || !(holds_either_way(input, value) || holds_as_text(input, compare))) continue;
    // A search for a key fails before it succeeds.
    const auto first = std::find_if(compares.begin(), compares.end(),
                                    [&](const Compare& other) { return other.site == compare.site; });
    if (first->left == first->right) checksums.push_back(compare);
  }
  return checksums;
}

std::optional<Patch> mend_checksum(ByteView mutant, const Compare& checksum, const Compare& compare) {
  const Bytes& stored = checksum.left;
  if (compare.site != checksum.site || (compare.left == stored) == (compare.right == stored)) return std::nullopt;
  const Bytes& computed = compare.left == stored ? compare.right : compare.left;
  if (holds_either_way(mutant, significant_bytes(computed))) return std::nullopt;
  const PatchSearch search{kEqual, 0, mutant.size(), 0, tuning::kAgreementOdds};
  const std::vector<Patch> fixes = find_patches(mutant, {compare.site, compare.kind, computed, stored}, search).list;
  return fixes.empty() ? std::nullopt : std::optional(fixes.front());
}

}  // namespace leveret
