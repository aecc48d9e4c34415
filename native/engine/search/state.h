#pragma once

#include <atomic>
#include <map>
#include <mutex>

#include "mutation/dictionary.h"
#include "search/corpus.h"
#include "search/fault_log.h"
#include "search/seed_list.h"

namespace leveret {

struct StageTally {
  uint64_t executions = 0;
  uint64_t finds = 0;
  Nanos time = 0;
};

class StageTallies {
 public:
  void add(const char* stage, const StageTally& step) {
    const std::lock_guard lock(mutex_);
    StageTally& tally = tallies_[stage];
    tally = {tally.executions + step.executions, tally.finds + step.finds, tally.time + step.time};
  }

  std::map<std::string, StageTally> by_name() const {
    const std::lock_guard lock(mutex_);
    return tallies_;
  }

 private:
  mutable std::mutex mutex_;
  std::map<std::string, StageTally> tallies_;
};

// What the workers of one target share. Each part guards itself. A find is every worker's at once, because there
// is one corpus.
struct State {
  State(Settings from, std::vector<Seed> first_seeds)
      : settings(std::move(from)),
        dictionary(settings.given_tokens, settings.binary_strings),
        corpus(settings.line_weights),
        seeds(std::move(first_seeds)) {}

  // Takes up to `wanted` executions from the budget.
  size_t claim_executions(size_t wanted) {
    uint64_t claimed = claimed_executions;
    size_t granted = 0;
    do granted = std::min<uint64_t>(wanted, settings.execution_limit - claimed);
    while (!claimed_executions.compare_exchange_weak(claimed, claimed + granted));
    return granted;
  }

  bool has_budget() const { return claimed_executions < settings.execution_limit; }

  uint64_t barren_executions() const {
    const uint64_t at_last_edge = executions_at_last_edge;
    return executions - at_last_edge;
  }

  bool finds_quickly() const { return barren_executions() < tuning::kQuickFindExecutions; }

  bool on_plateau() const {
    const uint64_t barren = barren_executions();
    return barren >= tuning::kPlateauExecutions &&
           static_cast<double>(barren) >= tuning::kPlateauFraction * static_cast<double>(executions);
  }

  const Settings settings;
  const Nanos started = now();
  Deadline deadline;
  Dictionary dictionary;
  Corpus corpus;
  SeedList seeds;
  FaultLog faults;
  StageTallies tallies;

  // Of seeds and mutants on the searched build. Runs that only check a result are not counted.
  std::atomic<uint64_t> executions{0};
  std::atomic<uint64_t> claimed_executions{0};
  std::atomic<uint64_t> sanitizer_executions{0};
  std::atomic<uint64_t> executions_at_last_edge{0};
  std::atomic<uint64_t> mutator_failures{0};
  std::atomic<uint64_t> spoiled_children{0};
  std::atomic<Nanos> last_find{0};

  // How often the workers have been ended and made anew.
  uint64_t generation = 0;
};

}  // namespace leveret
