#pragma once

#include <algorithm>
#include <map>

#include "search/backlog.h"
#include "search/queue.h"

namespace leveret {

// Inputs that allocate far more than is usual for the target. Memory that is never touched is free on the fast
// build, but a sanitizer marks all of it, and one such input can take as long as thousands of others. So they wait
// for a stage's turn, and often a leaner input has brought the same coverage by then.
class LargeAllocations {
 public:
  struct Find {
    Bytes input;
    uint32_t allocated_kib = 0;
    std::optional<Parent> parent;
    uint32_t rivals = 0;  // of a slow find: the inputs that have reached its feature
  };

  explicit LargeAllocations(bool rationed) : rationed_(rationed) {}

  void set_usual(uint64_t kib) {
    limit_kib_ = std::max(tuning::kLeastLargeAllocationKib, tuning::kLargeAllocationFactor * kib);
  }
  bool includes(const Outcome& outcome) const { return rationed_ && outcome.allocated_kib() > limit_kib_; }
  bool outgrows(const Outcome& outcome, const Parent& parent) const {
    return includes(outcome) && outcome.allocated_kib() > parent.allocated_kib;
  }

  // Keeps the leanest input for each new feature.
  void add_find(Feature feature, Bytes input, uint32_t kib, const Parent* parent) {
    const auto known = finds_.find(feature);
    if (known == finds_.end() || kib < known->second.allocated_kib)
      finds_[feature] = {std::move(input), kib, parent ? std::optional(*parent) : std::nullopt};
    if (finds_.size() > tuning::kMostLargeFinds) finds_.erase(std::max_element(finds_.begin(), finds_.end(), leaner));
  }

  // One that a sanitizer build has been given up on.
  void add_slow_find(Feature feature, Bytes input, const Parent* parent) {
    add_find(feature, std::move(input), tuning::kSlowFindKib, parent);
    if (const auto waiting = finds_.find(feature); waiting != finds_.end())
      waiting->second.rivals = std::max(waiting->second.rivals, 1U);
  }

  // Another input may reach a slow find's feature quickly. Giving up takes time too, so they are tried ever more
  // seldom.
  bool is_worth_trying(Feature feature) {
    const auto waiting = finds_.find(feature);
    if (waiting == finds_.end() || waiting->second.rivals == 0) return true;
    const uint32_t rivals = ++waiting->second.rivals;
    return (rivals & (rivals - 1)) == 0;
  }

  std::optional<uint32_t> leanest_find_kib() const {
    if (finds_.empty()) return std::nullopt;
    return std::min_element(finds_.begin(), finds_.end(), leaner)->second.allocated_kib;
  }

  Find take_leanest_find() {
    return std::move(finds_.extract(std::min_element(finds_.begin(), finds_.end(), leaner)).mapped());
  }

  // Those without new coverage, which a sanitizer build would have sampled.
  Backlog samples{tuning::kSampleBacklogInputs};

 private:
  using Finds = std::map<Feature, Find>;

  static bool leaner(const Finds::value_type& one, const Finds::value_type& other) {
    return one.second.allocated_kib < other.second.allocated_kib;
  }

  bool rationed_;
  uint64_t limit_kib_ = tuning::kLeastLargeAllocationKib;
  Finds finds_;
};

}  // namespace leveret
