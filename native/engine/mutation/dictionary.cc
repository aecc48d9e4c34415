#include "mutation/dictionary.h"

#include "integers.h"
#include "tuning.h"

namespace leveret {
namespace {

// The fewest of 1, 2, 4 or 8 bytes that hold the value.
size_t natural_width(uint64_t value, size_t width) {
  while (width > 1 && truncate_integer(value, width / 2) == value) width /= 2;
  return width;
}

}  // namespace

Dictionary::Dictionary(std::vector<Bytes> given, std::vector<Bytes> binary_strings)
    : given_(std::move(given)), binary_strings_(std::move(binary_strings)) {}

void Dictionary::learn(ByteView token) {
  const std::lock_guard lock(mutex_);
  if (!token.empty() && !learned_.full() && known_.insert(hash_bytes(token)).second) learned_.add(Bytes(token));
}

void Dictionary::learn(const Lessons& earlier) {
  for (const Bytes& token : earlier.tokens) learn(token);
  for (const Edit& edit : earlier.edits) add_edit(edit);
  learn_yields(earlier.yields);
}

void Dictionary::learn_yields(Yields yields) {
  const std::lock_guard lock(mutex_);
  yields.merge(yields_);
  yields_ = std::move(yields);
}

Yields Dictionary::yields() const {
  const std::lock_guard lock(mutex_);
  return yields_;
}

Lessons Dictionary::lessons() const { return {learned_.to_vector(), edits_.to_vector(), yields()}; }

void Dictionary::learn_pair(const Compare& compare, ByteView found, ByteView wanted) {
  const std::lock_guard lock(mutex_);
  uint8_t& lessons = lessons_by_site_[compare.site % LEVERET_VALUE_SLOTS];
  if (wanted.empty() || lessons >= tuning::kLessonsPerSite || pairs_.full()) return;
  if (!known_.insert(mix(compare.site, hash_bytes(wanted))).second) return;
  lessons++;
  pairs_.add({Bytes(found), Bytes(wanted)});
  if (!learned_.full() && known_.insert(hash_bytes(wanted)).second) learned_.add(Bytes(wanted));
}

void Dictionary::learn_integers(const Compare& compare, ByteView input) {
  const size_t size = compare.left.size();
  const uint64_t constant = value_of(compare.left);
  const uint64_t value = value_of(compare.right);
  const size_t width = std::max(natural_width(constant, size), natural_width(value, size));
  for (const Order order : kOrders) {
    const Bytes found = encode_integer(value, width, order);
    if (value == 0 || input.find(found) == ByteView::npos) continue;
    learn_pair(compare, found, encode_integer(constant, width, order));
  }
}

void Dictionary::learn(const std::vector<Compare>& compares, ByteView input) {
  for (const Compare& compare : compares) {
    if (compare.left == compare.right) continue;
    if (compare.kind == LEVERET_NEEDLE_LEFT) {
      learn_pair(compare, "", compare.left);
    } else if (compare.kind == LEVERET_CONSTANT_LEFT) {
      learn_integers(compare, input);
    } else if (compare.kind == LEVERET_BYTES) {
      const bool has_left = input.find(compare.left) != ByteView::npos;
      const bool has_right = input.find(compare.right) != ByteView::npos;
      if (has_left && !has_right) learn_pair(compare, compare.left, compare.right);
      if (has_right && !has_left) learn_pair(compare, compare.right, compare.left);
    }
  }
}

void Dictionary::learn_constants(const std::vector<Compare>& compares) {
  for (const Compare& compare : compares) {
    if (compare.left == compare.right || compare.kind == LEVERET_INTEGERS) continue;
    const size_t size = compare.left.size();
    const size_t width = compare.is_integer() ? natural_width(value_of(compare.left), size) : size;
    learn_pair(compare, "", ByteView(compare.left).substr(0, width));
    if (compare.kind == LEVERET_BYTES) learn_pair(compare, "", compare.right);
  }
}

// A stored edit may be damaged, and the mutators rely on its context lying before it.
void Dictionary::add_edit(Edit edit) {
  const Patch& patch = edit.patch;
  if (std::max(patch.removed, patch.inserted.size()) > tuning::kLongestEdit) return;
  if (edit.context.size() > std::min(patch.offset, tuning::kEditContext)) return;
  const std::lock_guard lock(mutex_);
  if (!edits_.full() && known_.insert(patch.hash()).second) edits_.add(std::move(edit));
}

void Dictionary::learn_edit(ByteView parent, ByteView child) {
  Patch patch = Patch::smallest(parent, 0, parent.size(), child);
  const size_t length = std::min(patch.offset, tuning::kEditContext);
  add_edit({Bytes(parent.substr(patch.offset - length, length)), std::move(patch)});
}

ByteView Dictionary::pick(Random& random) const {
  const size_t learned = learned_.size();
  if (!given_.empty() && (random.one_in(2) || (learned == 0 && binary_strings_.empty()))) return random.pick(given_);
  if (!binary_strings_.empty() && (learned == 0 || random.one_in(3))) return random.pick(binary_strings_);
  return learned > 0 ? learned_[random.below(learned)] : ByteView();
}

}  // namespace leveret
