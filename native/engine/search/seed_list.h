#pragma once

#include <algorithm>
#include <mutex>
#include <numeric>
#include <utility>

#include "execution/batch.h"
#include "random.h"
#include "search/settings.h"

namespace leveret {

// A postponed seed has passed on the searched build alone. To the outside it is unreached.
enum class SeedFate : uint8_t { kUnreached, kPassed, kFaulted, kPostponed };

// The inputs that a run starts from, and what became of each. Any thread may call anything here.
class SeedList {
 public:
  struct Handout {
    Batch batch;
    std::vector<size_t> indexes;
    std::vector<bool> studied;
  };

  // Within a rank small seeds go first: a later one is kept only if it adds something.
  explicit SeedList(std::vector<Seed> seeds)
      : seeds_(std::move(seeds)), fates_(seeds_.size()), waiting_(seeds_.size()) {
    std::iota(waiting_.rbegin(), waiting_.rend(), 0);
    std::stable_sort(waiting_.begin(), waiting_.end(), [&](size_t one, size_t other) {
      const Seed &left = seeds_[one], &right = seeds_[other];
      return std::pair(left.rank, left.data.size()) > std::pair(right.rank, right.data.size());
    });
  }

  void add(Bytes data) {
    const std::lock_guard lock(mutex_);
    waiting_.push_back(seeds_.size());
    seeds_.push_back({std::move(data), true});
    fates_.push_back(SeedFate::kUnreached);
  }

  Handout take(size_t max_length) {
    Handout handout;
    const std::lock_guard lock(mutex_);
    for (; !waiting_.empty() && handout.batch.size() < tuning::kSeedsPerBatch && !handout.batch.full();
         waiting_.pop_back()) {
      hand_out(waiting_.back(), max_length, handout);
    }
    return handout;
  }

  // Any one, so that runs which are too short for them all get to each in the end.
  Handout take_postponed(size_t max_length, Random& random) {
    Handout handout;
    const std::lock_guard lock(mutex_);
    if (postponed_.empty()) return handout;
    std::swap(postponed_[random.below(postponed_.size())], postponed_.back());
    hand_out(postponed_.back(), max_length, handout);
    postponed_.pop_back();
    return handout;
  }

  // The fates are those of the first of the seeds. The others wait again.
  void settle(const std::vector<size_t>& indexes, const std::vector<SeedFate>& fates) {
    const std::lock_guard lock(mutex_);
    waiting_.insert(waiting_.end(), indexes.rbegin(), indexes.rend() - static_cast<ptrdiff_t>(fates.size()));
    for (size_t at = 0; at < fates.size(); at++) {
      if (fates[at] == SeedFate::kPostponed) {
        postponed_.push_back(indexes[at]);
      } else {
        fates_[indexes[at]] = fates[at];
      }
    }
  }

  bool empty() const {
    const std::lock_guard lock(mutex_);
    return seeds_.empty();
  }

  size_t waiting() const {
    const std::lock_guard lock(mutex_);
    return waiting_.size();
  }

  size_t postponed() const {
    const std::lock_guard lock(mutex_);
    return postponed_.size();
  }

  std::vector<SeedFate> fates() const {
    const std::lock_guard lock(mutex_);
    return fates_;
  }

 private:
  void hand_out(size_t index, size_t max_length, Handout& handout) const {
    const Seed& seed = seeds_[handout.indexes.emplace_back(index)];
    handout.batch.add(ByteView(seed.data).substr(0, max_length));
    handout.studied.push_back(seed.studied);
  }

  mutable std::mutex mutex_;
  std::vector<Seed> seeds_;
  std::vector<SeedFate> fates_;
  std::vector<size_t> waiting_;  // the next one last
  std::vector<size_t> postponed_;
};

}  // namespace leveret
