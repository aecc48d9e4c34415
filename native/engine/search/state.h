#pragma once

#include <atomic>
#include <map>
#include <mutex>

#include "mutation/dictionary.h"
#include "search/fault_log.h"
#include "search/queue.h"
#include "search/settings.h"

namespace leveret {

enum class SeedFate : uint8_t { kUnreached, kPassed, kFaulted };

struct StageTally {
  uint64_t executions = 0;
  uint64_t finds = 0;
  Nanos time = 0;
};

// What the workers of one target share. A find is every worker's at once, because there is one queue.
struct State {
  State(Settings from, std::vector<Seed> first_seeds)
      : settings(std::move(from)),
        dictionary(settings.given_tokens, settings.binary_strings),
        queue(settings.line_weights),
        seeds(std::move(first_seeds)),
        seed_fates(seeds.size()) {}

  // Takes up to `wanted` executions from the budget.
  size_t claim_executions(size_t wanted) {
    uint64_t claimed = claimed_executions;
    size_t granted = 0;
    do granted = std::min<uint64_t>(wanted, settings.execution_limit - claimed);
    while (!claimed_executions.compare_exchange_weak(claimed, claimed + granted));
    return granted;
  }

  bool has_budget() const { return claimed_executions < settings.execution_limit; }

  bool on_plateau() const {
    const uint64_t barren = executions - std::min<uint64_t>(executions, executions_at_last_edge);
    return barren >= tuning::kPlateauExecutions &&
           static_cast<double>(barren) >= tuning::kPlateauFraction * static_cast<double>(executions);
  }

  const Settings settings;
  const Nanos started = now();
  Deadline deadline;
  Dictionary dictionary;
  FaultLog faults;

  // Of seeds and mutants on the searched build. Runs that only check a result are not counted.
  std::atomic<uint64_t> executions{0};
  std::atomic<uint64_t> claimed_executions{0};
  std::atomic<uint64_t> sanitizer_executions{0};
  std::atomic<uint64_t> executions_at_last_edge{0};
  std::atomic<uint64_t> mutator_failures{0};

  // How often the workers have been ended and made anew.
  uint64_t generation = 0;

  std::mutex mutex;  // for all below
  Queue queue;
  CoverageMap coverage;
  std::vector<Seed> seeds;
  std::vector<SeedFate> seed_fates;
  std::vector<size_t> waiting_seeds;  // the next one last
  std::map<std::string, StageTally> tallies;
  std::vector<Bytes> unstable_samples;
  Nanos last_find = 0;
};

}  // namespace leveret
