#include "mutation/patches.h"

#include <algorithm>
#include <charconv>
#include <unordered_map>
#include <unordered_set>

#include "integers.h"
#include "tuning.h"

namespace leveret {
namespace {

char lower(char byte) { return byte >= 'A' && byte <= 'Z' ? static_cast<char>(byte + 32) : byte; }

Bytes lower_case(ByteView text) {
  Bytes result(text);
  std::transform(result.begin(), result.end(), result.begin(), lower);
  return result;
}

template <typename Integer>
Bytes spell(Integer value, int base) {
  char text[24];
  return {text, std::to_chars(text, text + sizeof text, value, base).ptr};
}

// Whether `value`, `size` bytes wide, is a narrower integer extended with zeros or with its sign.
bool fits(uint64_t value, size_t size, size_t width) {
  return truncate_integer(value, width) == value || truncate_integer(sign_extend(value, width), size) == value;
}

class PatchFinder {
 public:
  PatchFinder(ByteView input, size_t max_length) : input_(input), folded_(lower_case(input)), max_length_(max_length) {}

  void add(const Compare& compare) {
    if (compare.kind == LEVERET_NEEDLE_LEFT) {
      goal_ = mix(compare.site, hash_bytes(compare.left));
      for (const size_t at : {size_t{0}, input_.size() / 2, input_.size()}) {
        propose(at, 0, compare.left);
        propose(at, std::min(compare.left.size(), input_.size() - at), compare.left);
      }
      return;
    }
    const auto solve = compare.is_integer() ? &PatchFinder::solve_integer : &PatchFinder::solve_bytes;
    (this->*solve)(compare, compare.right, compare.left);
    if (compare.kind != LEVERET_CONSTANT_LEFT) (this->*solve)(compare, compare.left, compare.right);
  }

  Patches take() { return std::move(patches_); }

 private:
  void propose(size_t offset, size_t removed, ByteView inserted) {
    if (input_.size() - removed + inserted.size() > max_length_) return;
    // Without what stays the same, equal edits of different widths are recognised as equal.
    while (removed > 0 && !inserted.empty() && input_[offset] == inserted.front()) {
      offset++;
      removed--;
      inserted.remove_prefix(1);
    }
    while (removed > 0 && !inserted.empty() && input_[offset + removed - 1] == inserted.back()) {
      removed--;
      inserted.remove_suffix(1);
    }
    if (removed == 0 && inserted.empty()) return;
    if (proposed_.insert(mix(mix(offset, removed), hash_bytes(inserted))).second) {
      patches_.list.push_back({offset, removed, Bytes(inserted), goal_});
    }
  }

  // The first and the last few, when there are many.
  const std::vector<size_t>& places_of(const Bytes& operand, bool fold_case = false) {
    const auto [entry, is_new] = places_.try_emplace(mix(hash_bytes(operand), fold_case));
    std::vector<size_t>& places = entry->second;
    if (!is_new) return places;
    const ByteView text = fold_case ? folded_ : input_;
    size_t at = text.find(operand);
    for (; at != ByteView::npos && places.size() < tuning::kPlacesPerOperand; at = text.find(operand, at + 1)) {
      places.push_back(at);
    }
    if (at == ByteView::npos) return places;
    patches_.ambiguous = true;
    places.push_back(text.rfind(operand));
    return places;
  }

  void solve_bytes(const Compare& compare, const Bytes& found, const Bytes& wanted) {
    if (found == wanted) return;
    goal_ = mix(compare.site, hash_bytes(wanted));
    // The target may have padded its copy with zeros, or changed its case.
    const Bytes text = found.substr(0, found.find_last_not_of('\0') + 1);
    const std::vector<size_t>* places = found.empty() ? nullptr : &places_of(found);
    size_t length = found.size();
    if ((!places || places->empty()) && !text.empty()) {
      places = &places_of(lower_case(text), true);
      length = text.size();
    }
    if (!places || (places->empty() && text.empty())) {
      propose(0, 0, wanted);
      propose(input_.size(), 0, wanted);
      return;
    }
    for (const size_t at : *places) {
      propose(at, length, wanted);
      if (length == wanted.size()) continue;
      const size_t after = input_.size() - at;
      propose(at, std::min(wanted.size(), after), wanted);
      propose(at, std::min(wanted.size() + 1, after), wanted + '\0');
    }
  }

  void solve_integer(const Compare& compare, const Bytes& found_bytes, const Bytes& wanted_bytes) {
    const size_t size = found_bytes.size();
    const uint64_t found = load_integer(found_bytes.data(), size, Order::kLittle);
    const uint64_t wanted = load_integer(wanted_bytes.data(), size, Order::kLittle);
    const bool constant = compare.kind == LEVERET_CONSTANT_LEFT;
    if (found == wanted && !constant) return;
    // The hooks do not say whether the compare was for equality or for order, so both neighbours are tried.
    for (const int step : {0, 1, -1}) {
      const uint64_t value = truncate_integer(wanted + step, size);
      goal_ = mix(compare.site, constant ? value : step);
      if (value == found) continue;
      write_binary(found, value, size);
      if (constant || found > 0xff) write_text(found, value, size);
      if (constant && size >= 4) write_length(found, value);
    }
  }

  void write_binary(uint64_t found, uint64_t wanted, size_t size) {
    size_t widths_tried = 0;
    for (size_t width = 1; width <= size && widths_tried < 2; width++) {
      if (!fits(found, size, width) || !fits(wanted, size, width)) continue;
      // An odd width is worth trying only as the narrowest that fits.
      if (widths_tried > 0 && (width & (width - 1)) != 0) continue;
      widths_tried++;
      for (const Order order : kOrders) {
        const Bytes replacement = encode_integer(wanted, width, order);
        for (const size_t at : places_of(encode_integer(found, width, order))) propose(at, width, replacement);
        // Readers return zero or -1 past the end.
        if (found == 0 || sign_extend(found, size) == -1) propose(input_.size(), 0, replacement);
        if (width == 1) break;
      }
    }
  }

  void write_text(uint64_t found, uint64_t wanted, size_t size) {
    const auto replace_all = [&](const Bytes& from, const Bytes& to) {
      for (const size_t at : places_of(from, true)) propose(at, from.size(), to);
    };
    if (size == 1) return;
    replace_all(spell(sign_extend(found, size), 10), spell(sign_extend(wanted, size), 10));
    if (sign_extend(found, size) < 0 || sign_extend(wanted, size) < 0) replace_all(spell(found, 10), spell(wanted, 10));
    if (wanted > 0xff) replace_all(spell(found, 16), spell(wanted, 16));
  }

  // The operand may be the input's length, or that less a header.
  void write_length(uint64_t found, uint64_t wanted) {
    if (found > input_.size() || input_.size() - found > tuning::kLongestHeader || wanted > max_length_) return;
    if (wanted < found) return propose(input_.size() - (found - wanted), found - wanted, "");
    if (found != input_.size() && found < 2) return;
    // Distinct bytes, so that the compares which they go on to meet can be placed.
    Bytes padding(wanted - found, 0);
    for (size_t at = 0; at < padding.size(); at++) padding[at] = static_cast<char>('!' + mix(at, found) % 94);
    padding_bytes_ += padding.size();
    if (padding_bytes_ <= 4 * max_length_) propose(input_.size(), 0, padding);
  }

  ByteView input_;
  Bytes folded_;
  size_t max_length_;
  size_t padding_bytes_ = 0;
  uint64_t goal_ = 0;
  Patches patches_;
  std::unordered_set<uint64_t> proposed_;
  std::unordered_map<uint64_t, std::vector<size_t>> places_;
};

// Unlike a count or an offset, a checksum seldom has a zero high byte or few distinct ones.
bool looks_random(const Compare& compare, ByteView input) {
  const Bytes value = compare.left.substr(0, compare.left.find_last_not_of('\0') + 1);
  if (value.size() < 2 || value.find_first_not_of(value[0]) == Bytes::npos) return false;
  if (compare.kind == LEVERET_BYTES &&
      std::all_of(value.begin(), value.end(), [](char byte) { return byte >= ' ' && byte <= '~'; })) {
    return false;
  }
  return input.find(value) != ByteView::npos || input.find(Bytes(value.rbegin(), value.rend())) != ByteView::npos;
}

}  // namespace

Patches find_patches(ByteView input, const std::vector<Compare>& compares, size_t max_length) {
  PatchFinder finder(input, max_length);
  for (const Compare& compare : compares) finder.add(compare);
  return finder.take();
}

std::vector<uint32_t> find_checksum_sites(ByteView input, const std::vector<Compare>& compares) {
  std::vector<uint32_t> sites;
  for (const Compare& compare : compares) {
    const bool computed = compare.kind == LEVERET_INTEGERS || compare.kind == LEVERET_BYTES;
    if (computed && compare.left == compare.right && looks_random(compare, input)) sites.push_back(compare.site);
  }
  std::sort(sites.begin(), sites.end());
  sites.erase(std::unique(sites.begin(), sites.end()), sites.end());
  return sites;
}

}  // namespace leveret
