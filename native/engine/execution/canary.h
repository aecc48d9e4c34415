// An input can spoil a persistent child for all that follow it: it sets a limit, leaves an error flag up, or uses up
// the descriptors. Nothing crashes, and nothing is tested any more. So an input that is known to go far, the canary,
// runs again now and then. When it stops short here and not in a fresh child, the child is replaced.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "execution/executor.h"

namespace leveret {

class CanaryWatch {
 public:
  explicit CanaryWatch(Executor& executor, bool repeatable = false) : executor_(executor), repeatable_(repeatable) {}

  // With `options.unspoiled`, or soon after a spoiled child, what may have run in one is run again. Otherwise it is
  // lost.
  Results run(Batch& batch, const RunOptions& options);

  uint64_t take_spoiled_count() { return std::exchange(spoiled_count_, 0); }
  // A canary has passed before, so these are the doing of the inputs in their histories.
  std::vector<std::pair<Bytes, Fault>> take_faults() { return std::exchange(faults_, {}); }

 private:
  struct Canary {
    Bytes input;
    uint32_t edges = 0;
    Nanos cost = 0;
  };

  Results run_unspoiled(Batch& batch, RunOptions options);
  Results run_counted(Batch& batch, const RunOptions& options);
  bool replace_if_spoiled(const Batch& batch, const Results& results, const RunOptions& options);
  Canary sighting(const Batch& batch, const Results& results, size_t index) const;
  std::optional<Canary> richest(const Batch& batch, const Results& results) const;
  std::optional<Canary> probe(const Bytes& input, Nanos timeout);
  std::optional<Canary> stops_short(const Canary& known, Nanos timeout);
  bool go_further_when_fresh(const std::vector<Canary>& suspects);

  Executor& executor_;
  const bool repeatable_;
  std::optional<Canary> canary_;
  double interval_ = tuning::kCanaryInterval;  // in runs of the canary
  double longest_interval_ = tuning::kCanaryInterval;
  Nanos unchecked_ = 0;
  Nanos total_cost_ = 0;
  uint64_t executions_ = 0;
  bool doubts_newcomers_ = true;
  uint64_t spoiled_count_ = 0;
  std::vector<std::pair<Bytes, Fault>> faults_;
};

}  // namespace leveret
