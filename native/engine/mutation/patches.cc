#include "mutation/patches.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "integers.h"
#include "mutation/encodings.h"
#include "mutation/fitted_fields.h"
#include "mutation/numerals.h"
#include "mutation/shifted_fields.h"
#include "tuning.h"

namespace leveret {
namespace {

char lower(char byte) { return byte >= 'A' && byte <= 'Z' ? static_cast<char>(byte + 32) : byte; }

Bytes lower_case(ByteView text) {
  Bytes result(text);
  std::transform(result.begin(), result.end(), result.begin(), lower);
  return result;
}

// Whether `value`, `size` bytes wide, is a narrower integer extended with zeros or with its sign.
bool fits(uint64_t value, size_t size, size_t width) {
  return truncate_integer(value, width) == value || truncate_integer(sign_extend(value, width), size) == value;
}

// The nearest first. Inputs are read forwards, so a place before the focus counts as further away.
std::vector<size_t> places_near(ByteView text, ByteView operand, size_t focus, size_t most) {
  std::vector<size_t> places;
  const auto before = [&](size_t at) { return at == 0 ? ByteView::npos : text.rfind(operand, at - 1); };
  size_t ahead = text.find(operand, focus), behind = before(focus);
  while (places.size() < most && (ahead != ByteView::npos || behind != ByteView::npos)) {
    if (behind == ByteView::npos || (ahead != ByteView::npos && ahead - focus <= 2 * (focus - behind))) {
      places.push_back(ahead);
      ahead = text.find(operand, ahead + 1);
    } else {
      places.push_back(behind);
      behind = before(behind);
    }
  }
  return places;
}

class PatchFinder {
 public:
  PatchFinder(ByteView input, const PatchSearch& search) : input_(input), search_(search) {}

  void add_needle(const Bytes& needle) {
    for (const size_t at : {size_t{0}, input_.size() / 2, input_.size()}) {
      propose(1, at, 0, needle);
      propose(1, at, std::min(needle.size(), input_.size() - at), needle);
    }
  }

  void add_bytes(const Bytes& found, const Bytes& wanted) {
    const auto write = [&](double odds, size_t at, size_t length) { write_string(odds, at, length, wanted, 1); };
    if (visit_places(input_, found, 1, [&](double odds, size_t at) { write(odds, at, found.size()); })) return;
    // The target may have padded its copy with zeros, or changed its case.
    const Bytes text = lower_case(found.substr(0, found.find_last_not_of('\0') + 1));
    visit_places(folded(), text, 1, [&](double odds, size_t at) { write(odds, at, text.size()); });
    if (text.size() > 1 && search_.decodes) write_wide(text, wanted);
    if (!text.empty()) return;
    for (const size_t at : {size_t{0}, std::min(search_.focus, input_.size()), input_.size()})
      propose(1, at, 0, wanted);
    // In a record of fixed size, an empty string is a field of zeros.
    visit_places(input_, Bytes(1, '\0'), 1, [&](double odds, size_t at) {
      propose(odds, at, std::min(wanted.size(), input_.size() - at), wanted);
    });
  }

  // The hooks do not say whether the compare was for equality or for order, so both neighbours are tried.
  void add_integer(const Compare& compare) {
    const size_t size = compare.left.size();
    const uint64_t found = value_of(compare.right);
    const bool constant = compare.kind == LEVERET_CONSTANT_LEFT;
    for (const auto& [relation, step] : {std::pair{kEqual, 0}, {kAbove, 1}, {kBelow, -1}}) {
      const uint64_t wanted = truncate_integer(value_of(compare.left) + step, size);
      if (!(search_.relations & relation) || wanted == found) continue;
      const double odds = step != 0 && (search_.relations & kEqual) ? tuning::kNeighbourOdds : 1;
      const bool is_held = write_binary(odds, found, wanted, size);
      if (!is_held && size >= ShiftedField::kWidth) write_shifted(odds, found, wanted);
      if (!is_held && search_.decodes) write_varints(odds, found, wanted, size);
      if (size > 1 && (constant || found > 0xff)) write_text(odds, found, wanted, size);
      if (size >= 4 && constant) write_length(odds, found, wanted);
    }
  }

  Patches take() { return std::move(patches_); }

 private:
  ByteView folded() {
    if (folded_.size() != input_.size()) folded_ = lower_case(input_);
    return folded_;
  }

  bool is_within_reach(double odds) {
    if (odds >= search_.most_odds) patches_.next_odds = std::min(odds, patches_.next_odds.value_or(odds));
    return odds < search_.most_odds;
  }

  void propose(double odds, size_t offset, size_t removed, ByteView inserted) {
    if (input_.size() - removed + inserted.size() > search_.max_length || !is_within_reach(odds)) return;
    if (odds < search_.least_odds) return;
    Patch patch = Patch::smallest(input_, offset, removed, inserted);
    const bool is_known = std::find(patches_.list.begin(), patches_.list.end(), patch) != patches_.list.end();
    if (!is_known && (patch.removed > 0 || !patch.inserted.empty())) patches_.list.push_back(std::move(patch));
  }

  template <typename Place, typename Visit>
  void visit_ranked(const std::vector<Place>& places, double odds, Visit visit) {
    odds *= std::log2(1.0 + static_cast<double>(std::min(places.size(), tuning::kAmbiguousPlaces)));
    for (size_t rank = 1; rank <= places.size() && is_within_reach(odds * static_cast<double>(rank)); rank++)
      visit(odds * static_cast<double>(rank), places[rank - 1]);
  }

  // Returns how many places it has counted.
  template <typename Visit>
  size_t visit_places(ByteView text, ByteView operand, double odds, Visit visit) {
    if (operand.empty()) return 0;
    const size_t most =
        std::clamp(static_cast<size_t>(search_.most_odds), tuning::kAmbiguousPlaces, tuning::kMostPlaces);
    const std::vector<size_t> places = places_near(text, operand, search_.focus, most);
    patches_.ambiguous |= places.size() >= tuning::kAmbiguousPlaces;
    visit_ranked(places, odds, visit);
    return places.size();
  }

  size_t replace(double odds, ByteView text, const Bytes& from, const Bytes& to) {
    return visit_places(text, from, odds, [&](double own_odds, size_t at) { propose(own_odds, at, from.size(), to); });
  }

  void replace_together(double odds, const Bytes& from, const Bytes& to) {
    const std::optional<Patch> patch = is_within_reach(odds) ? replace_everywhere(input_, from, to) : std::nullopt;
    if (patch) propose(odds, patch->offset, patch->removed, patch->inserted);
  }

  void lower_together(double odds, const LoweredField& field) {
    for (size_t variant = 1; variant <= tuning::kMostFittedVariants; variant++) {
      const double own_odds = odds * tuning::kFittedOdds * static_cast<double>(variant);
      if (own_odds < search_.least_odds) continue;
      const std::optional<Patch> patch = lower_with_neighbours(input_, field, variant);
      if (!patch || !is_within_reach(own_odds)) return;
      propose(own_odds, patch->offset, patch->removed, patch->inserted);
    }
  }

  // In the other string's place, or over it as in a field of fixed size, with and without the zeros that end it.
  void write_string(double odds, size_t at, size_t length, const Bytes& wanted, size_t zeros) {
    propose(odds, at, length, wanted);
    if (length == wanted.size()) return;
    const size_t after = input_.size() - at;
    propose(odds, at, std::min(wanted.size(), after), wanted);
    propose(odds, at, std::min(wanted.size() + zeros, after), wanted + Bytes(zeros, '\0'));
  }

  void write_wide(const Bytes& folded_text, const Bytes& wanted) {
    const Bytes from = widen(folded_text);
    visit_places(folded(), from, 1,
                 [&](double odds, size_t at) { write_string(odds, at, from.size(), widen(wanted), 3); });
  }

  // A varint of one byte is any byte, so it counts only where no other is like it.
  void replace_varint(double odds, const Bytes& from, const Bytes& to) {
    if (from.size() > 1) {
      replace(odds, input_, from, to);
    } else if (const size_t at = input_.find(from); at != ByteView::npos && at == input_.rfind(from)) {
      propose(odds * tuning::kShortVarintOdds, at, 1, to);
    }
  }

  void write_varints(double odds, uint64_t found, uint64_t wanted, size_t size) {
    if (size == 1) return;
    replace_varint(odds, encode_leb128(found), encode_leb128(wanted));
    replace_varint(odds, encode_vlq(found), encode_vlq(wanted));
    if (found == 0) return;
    const auto signed_varint = [&](uint64_t value) { return encode_leb128(zigzag(sign_extend(value, size))); };
    replace_varint(odds * tuning::kZigzagOdds, signed_varint(found), signed_varint(wanted));
  }

  // Returns whether the input holds the operand.
  bool write_binary(double odds, uint64_t found, uint64_t wanted, size_t size) {
    bool is_narrowest = true, is_held = false;
    for (size_t width = 1; width <= size; width++) {
      if (!fits(found, size, width) || !fits(wanted, size, width)) continue;
      // An odd width is worth trying only as the narrowest that fits.
      if (!std::exchange(is_narrowest, false) && (width & (width - 1)) != 0) continue;
      for (const Order order : kOrders) {
        const Bytes from = encode_integer(found, width, order), to = encode_integer(wanted, width, order);
        const size_t places = replace(odds, input_, from, to);
        is_held |= places > 0;
        if (places > 1 && places <= tuning::kMostAgreeingPlaces && found != 0)
          replace_together(odds * tuning::kAgreementOdds, from, to);
        if (places == 1 && width > 1 && found > input_.size() && wanted <= input_.size() && wanted > 0)
          lower_together(odds, {input_.find(from), width, order, wanted});
        // Readers return zero or -1 past the end.
        if (found == 0 || sign_extend(found, size) == -1) propose(odds * tuning::kPastEndOdds, input_.size(), 0, to);
        if (width == 1) break;
      }
    }
    return is_held;
  }

  void write_shifted(double odds, uint64_t found, uint64_t wanted) {
    odds *= tuning::kShiftedOdds;
    if (!is_within_reach(odds)) return;
    const std::vector<ShiftedField> fields = find_shifted_fields(input_, static_cast<uint32_t>(found));
    visit_ranked(fields, odds, [&](double own_odds, const ShiftedField& field) {
      propose(own_odds, field.offset, ShiftedField::kWidth, field.encode_for(wanted));
    });
  }

  void replace_numeral(double odds, ByteView text, const Bytes& from, const Bytes& to) {
    visit_places(text, from, odds, [&](double own_odds, size_t at) {
      if (const std::optional<Patch> padded = overwrite_numeral(input_, at, from.size(), to))
        propose(own_odds, padded->offset, padded->removed, padded->inserted);
      propose(own_odds, at, from.size(), to);
    });
  }

  void write_text(double odds, uint64_t found, uint64_t wanted, size_t size) {
    replace_numeral(odds, input_, spell(sign_extend(found, size), 10), spell(sign_extend(wanted, size), 10));
    if (sign_extend(found, size) < 0 || sign_extend(wanted, size) < 0)
      replace_numeral(odds, input_, spell(found, 10), spell(wanted, 10));
    if (wanted > 0xff) replace_numeral(odds, folded(), spell(found, 16), spell(wanted, 16));
    if (found >= tuning::kLeastOctalOperand) replace_numeral(odds, input_, spell(found, 8), spell(wanted, 8));
  }

  // The operand may be the input's length, or that less a header.
  void write_length(double odds, uint64_t found, uint64_t wanted) {
    if (found > input_.size() || input_.size() - found > tuning::kLongestHeader || wanted > search_.max_length) return;
    if (wanted < found) return propose(odds, input_.size() - (found - wanted), found - wanted, "");
    // A long input is slow for as long as it is a parent.
    odds *= 1 + static_cast<double>(wanted - found) / tuning::kPaddingPerOdds;
    if ((found != input_.size() && found < 2) || !is_within_reach(odds)) return;
    // Distinct bytes, so that the compares which they go on to meet can be placed.
    Bytes padding(wanted - found, 0);
    for (size_t at = 0; at < padding.size(); at++) padding[at] = static_cast<char>('!' + mix(at, found) % 94);
    propose(odds, input_.size(), 0, padding);
  }

  const ByteView input_;
  const PatchSearch& search_;
  Bytes folded_;
  Patches patches_;
};

}  // namespace

Relation relation_of(const Compare& compare) {
  if (compare.left == compare.right) return kEqual;
  if (!compare.is_integer()) return kAbove;
  return sign_extend(value_of(compare.right) - value_of(compare.left), compare.left.size()) < 0 ? kBelow : kAbove;
}

Patches find_patches(ByteView input, const Compare& compare, const PatchSearch& search) {
  PatchFinder finder(input, search);
  if (compare.is_integer()) {
    finder.add_integer(compare);
  } else if (compare.kind == LEVERET_NEEDLE_LEFT) {
    finder.add_needle(compare.left);
  } else {
    finder.add_bytes(compare.right, compare.left);
  }
  return finder.take();
}

}  // namespace leveret
