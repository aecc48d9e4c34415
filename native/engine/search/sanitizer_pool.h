#pragma once

#include <deque>
#include <map>
#include <optional>
#include <vector>

#include "search/large_allocations.h"
#include "search/runner.h"

namespace leveret {

// An input that the search gave up on, to be tried again with more time.
struct SlowInput {
  CrashCandidate candidate;
  std::optional<size_t> seed;
};

// Sends inputs to the sanitizer builds, and passes faults on for triage.
class SanitizerPool {
 public:
  enum class Rigour : uint8_t {
    kSeeds,     // as the next, and none in a spoiled child, since they may not run again
    kEvery,     // inputs that will be saved: all of them run, under the full timeout
    kSuspects,  // inputs that may explain a crash: all but the slow, which would hold the search up for seconds
    kSample     // as many as fit in a batch's time
  };

  SanitizerPool(State& state, Runner& runner);

  // Looks at what the searched build did with a batch.
  void review(const Batch& batch, const Results& results, Rigour rigour);
  // Runs the batch on every sanitizer build. Says for each input that ran on all whether it passed.
  // One that takes longer than `give_up_after` counts as not run, and triage sees whether it hangs.
  std::vector<bool> examine(Batch& batch, Rigour rigour, Nanos give_up_after = kNever);
  bool passes(ByteView input);
  // Runs as much as is affordable of a batch that the searched build has run.
  void sample(const Batch& batch, const Results& searched);
  // Passes on the faults among the results.
  void report_faults(size_t build, const Batch& batch, const Results& results);

  Backlog new_paths{tuning::kBacklogInputs};
  Backlog leak_suspects{tuning::kBacklogInputs};
  Backlog sampled_leak_suspects{tuning::kSampleBacklogInputs};
  std::deque<SlowInput> slow_inputs;
  LargeAllocations large_allocations;

 private:
  void look_for_corruption(const Batch& batch, size_t index, uint32_t site);
  void follow_fault(const Batch& batch, const Results& results, size_t index);
  bool fails_on_a_sanitizer(Batch batch);
  void note_kept_memory(const Batch& batch, const Results& results, Rigour rigour);
  bool wants_familiar(const Fault& fault) const;
  bool is_new_path(uint32_t edge_set_hash);

  State& state_;
  Runner& runner_;
  std::vector<bool> examined_paths_;
  size_t examined_path_count_ = 0;
  std::deque<Batch> recent_batches_;
  std::map<uint32_t, uint32_t> unexplained_by_site_;
};

}  // namespace leveret
