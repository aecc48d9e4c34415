#pragma once

#include <algorithm>
#include <map>
#include <mutex>
#include <utility>
#include <vector>

#include "feedback/fault_filter.h"
#include "tuning.h"

namespace leveret {

// A fault that is passed on for triage. Only a replay in a fresh process makes it a finding.
struct CrashCandidate {
  Bytes input;
  size_t build = 0;
  Fault fault;
};

// The faults of all workers.
class FaultLog {
 public:
  // An input that loses several blocks goes by the one that is lost least often, so that no other leak hides it.
  Fault at_rarest_leak(Fault fault) {
    if (fault.leak_sites.empty()) return fault;
    const std::lock_guard lock(mutex_);
    for (const uint32_t site : fault.leak_sites) leaks_[site]++;
    fault.site = *std::min_element(fault.leak_sites.begin(), fault.leak_sites.end(),
                                   [&](uint32_t one, uint32_t other) { return leaks_[one] < leaks_[other]; });
    return fault;
  }

  // Builds number their edges differently, and a hang's trace says nothing of a crash's.
  FaultFilter::Verdict filter(size_t build, const Fault& fault, const Features& features) {
    const std::lock_guard lock(mutex_);
    count_++;
    return filters_[{build, fault.status}].add(fault.site, features);
  }

  void pass_on(CrashCandidate candidate, FaultFilter::Verdict verdict) {
    const std::lock_guard lock(mutex_);
    if (verdict == FaultFilter::Verdict::kSeen &&
        ++familiar_[{candidate.build, candidate.fault.site}] > tuning::kMostPendingFamiliarCrashes) {
      return;
    }
    if (verdict == FaultFilter::Verdict::kSeen) candidate.fault.history.reset();
    // A new site gets in even when a frequent bug has filled the list.
    const size_t limit = tuning::kMostPendingFaults * (verdict == FaultFilter::Verdict::kNewSite ? 4 : 1);
    if (candidates_.size() >= limit) return;
    candidates_.push_back(std::move(candidate));
    has_news_ |= verdict != FaultFilter::Verdict::kSeen;
  }

  std::vector<CrashCandidate> take() {
    const std::lock_guard lock(mutex_);
    familiar_.clear();
    has_news_ = false;
    return std::exchange(candidates_, {});
  }

  // Familiar crashes do not count: they are no reason to pause.
  bool has_candidates() const {
    const std::lock_guard lock(mutex_);
    return has_news_;
  }

  uint64_t count() const {
    const std::lock_guard lock(mutex_);
    return count_;
  }

 private:
  mutable std::mutex mutex_;
  std::map<std::pair<size_t, Status>, FaultFilter> filters_;
  std::vector<CrashCandidate> candidates_;
  std::map<std::pair<size_t, uint32_t>, size_t> familiar_;  // how many of them, by build and site
  std::map<uint32_t, uint64_t> leaks_;                      // how often each site has leaked
  bool has_news_ = false;
  uint64_t count_ = 0;
};

}  // namespace leveret
