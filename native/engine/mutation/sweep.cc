#include "mutation/sweep.h"

#include "integers.h"
#include "tuning.h"

namespace leveret {
namespace {

// Names an edit by where the result first differs and by what stands there, whichever way it was made.
uint64_t name_edit(ByteView input, size_t offset, size_t removed, ByteView inserted) {
  if (removed == 0) return hash_bytes(Bytes(input).insert(offset, inserted));
  size_t first = 0, end = inserted.size();
  while (first < end && input[offset + first] == inserted[first]) first++;
  while (first < end && input[offset + end - 1] == inserted[end - 1]) end--;
  return first == end ? 0 : mix(offset + first, hash_bytes(inserted.substr(first, end - first)));
}

}  // namespace

Sweep::Sweep(Bytes input, const Dictionary& dictionary, size_t max_length)
    : input_(std::move(input)), swept_length_(std::min(input_.size(), tuning::kLongestSweep)), max_length_(max_length) {
  const std::vector<Bytes>& given = dictionary.given();
  // Each input gets a different part of a large dictionary.
  const size_t first = hash_bytes(input_) % (given.size() + 1);
  for (size_t index = 0; index < std::min(given.size(), tuning::kMostSweptTokens); index++)
    tokens_.push_back(given[(first + index) % given.size()]);
  const size_t learned = dictionary.learned().size();
  for (size_t index = learned - std::min(learned, tuning::kMostSweptLearnedTokens); index < learned; index++) {
    tokens_.push_back(dictionary.learned()[index]);
  }
  tried_.insert(0);
}

bool Sweep::add_byte_flips(Batch& batch, size_t count) {
  for (size_t at = flip_paths_.size(); at < swept_length_ && batch.size() < count && !batch.full(); at++) {
    const char flipped = static_cast<char>(~input_[at]);
    tried_.insert(name_edit(input_, at, 1, {&flipped, 1}));
    batch.add_edited(input_, at, 1, {&flipped, 1});
  }
  return !batch.empty();
}

std::vector<Bytes> Sweep::finish_flips(uint32_t original_path) {
  std::vector<Bytes> keywords;
  for (size_t at = 0, run_start = 0; at < swept_length_; at++) {
    effective_.push_back(swept_length_ <= tuning::kSweptWhole || flip_paths_[at] != original_path);
    if (at + 1 < swept_length_ && flip_paths_[at + 1] == flip_paths_[at]) continue;
    const Bytes run = input_.substr(run_start, at + 1 - run_start);
    const bool varied = run.find_first_not_of(run[0]) != Bytes::npos;
    if (flip_paths_[at] != original_path && varied && run.size() >= tuning::kShortestKeyword &&
        run.size() <= tuning::kLongestKeyword) {
      keywords.push_back(run);
    }
    run_start = at + 1;
  }
  return keywords;
}

void Sweep::try_edit(Batch& batch, size_t removed, ByteView inserted) {
  if (offset_ + removed > input_.size() || input_.size() - removed + inserted.size() > max_length_) return;
  if (tried_.insert(name_edit(input_, offset_, removed, inserted)).second)
    batch.add_edited(input_, offset_, removed, inserted);
}

template <typename Change>
void Sweep::for_each_field(Batch& batch, Change change) {
  for (size_t width = 1; width <= 4 && offset_ + width <= input_.size(); width *= 2) {
    for (const Order order : kOrders) {
      change(load_integer(&input_[offset_], width, order), width,
             [&](uint64_t value) { try_edit(batch, width, encode_integer(value, width, order)); });
    }
  }
}

void Sweep::flip_bits(Batch& batch) {
  const size_t width = std::min<size_t>(2, input_.size() - offset_);
  const uint64_t value = load_integer(&input_[offset_], width, Order::kLittle);
  for (const uint64_t bits : {1, 3, 15}) {
    for (int shift = 0; shift < 8; shift++)
      try_edit(batch, width, encode_integer(value ^ bits << shift, width, Order::kLittle));
  }
}

void Sweep::flip_words(Batch& batch) {
  for_each_field(batch, [](uint64_t value, size_t, auto store) { store(~value); });
}

void Sweep::add_and_subtract(Batch& batch) {
  for_each_field(batch, [](uint64_t value, size_t, auto store) {
    for (int step = -kLargestStep; step <= kLargestStep; step++) store(value + step);
  });
}

void Sweep::set_interesting(Batch& batch) {
  for_each_field(batch, [](uint64_t, size_t width, auto store) {
    for (size_t index = 0; index < interesting_count(width); index++) store(kInteresting[index]);
  });
}

void Sweep::overwrite_tokens(Batch& batch) {
  for (const Bytes& token : tokens_) try_edit(batch, token.size(), token);
}

void Sweep::insert_tokens(Batch& batch) {
  for (const Bytes& token : tokens_) try_edit(batch, 0, token);
}

bool Sweep::add_mutations(Batch& batch, size_t count) {
  static constexpr void (Sweep::*kPasses[])(Batch&) = {&Sweep::flip_bits,        &Sweep::flip_words,
                                                       &Sweep::add_and_subtract, &Sweep::set_interesting,
                                                       &Sweep::overwrite_tokens, &Sweep::insert_tokens};
  // One offset of one pass adds at most a few hundred inputs, for which there must be room.
  count = std::min<size_t>(count, LEVERET_MAX_ITEMS / 2);
  while (pass_ < std::size(kPasses) && batch.size() < count && !batch.full()) {
    const bool inserts = kPasses[pass_] == &Sweep::insert_tokens;
    if (offset_ < swept_length_ ? effective_[offset_] : inserts) (this->*kPasses[pass_])(batch);
    if (++offset_ <= swept_length_) continue;
    offset_ = 0;
    pass_++;
  }
  return !batch.empty();
}

}  // namespace leveret
