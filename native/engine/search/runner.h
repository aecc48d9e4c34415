#pragma once

#include <map>
#include <memory>
#include <optional>
#include <vector>

#include "execution/canary.h"
#include "mutation/external_mutator.h"
#include "search/state.h"

namespace leveret {

// One worker's processes: an executor for each build, and the custom mutators. It also keeps the worker's
// clock, which in a repeatable run advances by modelled costs.
class Runner {
 public:
  Runner(State& state, uint32_t mutator_seed);

  Results run(size_t build, Batch& batch, const RunOptions& options);
  // In a child of its own, which has run nothing unchecked, so that the right input is blamed.
  Results check_for_leaks(Batch& batch);
  // Of the lines that are aimed at.
  std::vector<uint32_t> reached_lines(ByteView input);
  // The input as the target gets it, after the custom mutators' post_process.
  Bytes as_executed(ByteView input);

  Executor& executor(size_t build) { return *executors_[build]; }
  const std::vector<size_t>& sanitizer_builds() const { return sanitizer_builds_; }
  std::optional<size_t> leak_build() const { return leak_build_; }
  std::vector<ExternalMutator>& mutators() { return mutators_; }

  Nanos clock() const { return state_.settings.repeatable ? modelled_time_ : now(); }
  Nanos cost_of(const Outcome& outcome, size_t input_size) const;
  // What an execution costs beyond the time that the runtime measures.
  Nanos overhead() const;

 private:
  struct WarmUp {
    size_t inputs = 0;
    Nanos slowest = 0;

    void measure(const Results& results);
    Nanos shortest_timeout() const { return inputs < tuning::kWarmUpInputs ? kNever : 2 * slowest; }
  };

  CanaryWatch& watch_on(Executor& executor);
  Results run_on(Executor& executor, Batch& batch, RunOptions options);

  State& state_;
  std::vector<std::unique_ptr<Executor>> executors_;
  std::unique_ptr<Executor> leak_checker_;
  std::unique_ptr<Executor> line_watcher_;
  std::vector<size_t> sanitizer_builds_;
  std::optional<size_t> leak_build_;
  std::vector<ExternalMutator> mutators_;
  std::map<const Executor*, WarmUp> warm_ups_;
  std::map<const Executor*, CanaryWatch> watches_;
  bool post_processes_ = false;
  size_t build_ups_ = 0;
  Nanos modelled_time_ = 0;
};

}  // namespace leveret
