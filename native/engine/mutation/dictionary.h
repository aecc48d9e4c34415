#pragma once

#include <atomic>
#include <mutex>
#include <unordered_set>
#include <vector>

#include "execution/outcome.h"
#include "mutation/lessons.h"
#include "random.h"
#include "tuning.h"

namespace leveret {

// A list that only grows, so that havoc reads it without a lock. One writer at a time.
template <typename Item>
class GrowingList {
 public:
  explicit GrowingList(size_t capacity) : items_(capacity) {}

  size_t size() const { return size_.load(std::memory_order_acquire); }
  bool full() const { return size() == items_.size(); }
  const Item& operator[](size_t index) const { return items_[index]; }
  std::vector<Item> to_vector() const { return {items_.begin(), items_.begin() + size()}; }

  void add(Item item) {
    items_[size()] = std::move(item);
    size_.fetch_add(1, std::memory_order_release);
  }

 private:
  std::vector<Item> items_;
  std::atomic<size_t> size_{0};
};

struct OperandPair {
  Bytes found;
  Bytes wanted;
};

// Tokens for the mutators: the user's, those learned from the target, and the strings of its binary.
class Dictionary {
 public:
  Dictionary(std::vector<Bytes> given, std::vector<Bytes> binary_strings);

  void learn(ByteView token);
  void learn(const Lessons& earlier);
  // Keeps the constants of a traced run as tokens, and the operands that came from `input` as pairs.
  void learn(const std::vector<Compare>& compares, ByteView input);
  // For an input that is encoded, and in which no operand can be found.
  void learn_constants(const std::vector<Compare>& compares);
  // Keeps the difference between the two, if it is small.
  void learn_edit(ByteView parent, ByteView child);
  void learn_yields(Yields yields);

  Lessons lessons() const;
  Yields yields() const;

  // Empty when there is no token.
  ByteView pick(Random& random) const;
  const std::vector<Bytes>& given() const { return given_; }
  const GrowingList<Bytes>& learned() const { return learned_; }
  const GrowingList<OperandPair>& pairs() const { return pairs_; }
  const GrowingList<Edit>& edits() const { return edits_; }

 private:
  void add_edit(Edit edit);
  void learn_pair(const Compare& compare, ByteView found, ByteView wanted);
  void learn_integers(const Compare& compare, ByteView input);

  const std::vector<Bytes> given_;
  const std::vector<Bytes> binary_strings_;
  GrowingList<Bytes> learned_{tuning::kMostLearnedTokens};
  GrowingList<OperandPair> pairs_{tuning::kMostOperandPairs};
  GrowingList<Edit> edits_{tuning::kMostEdits};
  Yields yields_;
  mutable std::mutex mutex_;
  std::unordered_set<uint64_t> known_;
  std::vector<uint8_t> lessons_by_site_ = std::vector<uint8_t>(LEVERET_VALUE_SLOTS);
};

}  // namespace leveret
