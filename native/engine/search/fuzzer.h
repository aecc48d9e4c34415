#pragma once

#include <exception>
#include <memory>

#include "search/stage_scheduler.h"

namespace leveret {

struct Statistics {
  uint64_t executions = 0;
  uint64_t barren_executions = 0;  // since the last new edge
  uint64_t sanitizer_executions = 0;
  uint64_t faults = 0;
  uint64_t mutator_failures = 0;
  uint64_t spoiled_children = 0;
  size_t edges = 0;
  size_t unstable_edges = 0;
  size_t entries = 0;
  size_t favoured = 0;
  size_t waiting_seeds = 0;
  size_t changed_lines_reached = 0;
  Nanos since_last_find = -1;
  std::map<std::string, StageTally> stages;
};

struct Harvest {
  std::vector<KeptInput> inputs;  // every feature of the queue, in few inputs
  std::vector<SeedFate> seed_fates;
  Lessons lessons;
};

// Fuzzes one target, in as many stretches as the caller likes. `run`, `finish` and
// `locate_unstable_edges` take turns; everything else may be called from any thread at any time.
class Fuzzer {
 public:
  Fuzzer(Settings settings, std::vector<Seed> seeds);

  // Returns true when there is nothing more to do: the executions are spent, or the replay is complete.
  // Past `duration` no new work starts, and past `limit` an execution is interrupted.
  bool run(Nanos duration, Nanos limit);
  // Ends this and every later run at once.
  void cancel() { state_.deadline.cancel(); }
  // Passes on what is still waiting for a second look, and ends the target's processes until the next run.
  void finish();

  Statistics statistics();
  std::vector<CrashCandidate> take_candidates() { return state_.faults.take(); }
  Harvest harvest();
  void add_seeds(std::vector<Bytes> seeds);
  std::vector<Location> locate_unstable_edges(Nanos limit);

 private:
  struct Job {
    Job(State& state, size_t number) : worker(state, number), stages(worker) {}
    Worker worker;
    StageScheduler stages;
  };

  bool work(size_t number, Nanos pause_at);
  void return_free_memory();

  State state_;
  std::vector<std::unique_ptr<Job>> jobs_;
  std::atomic<size_t> busy_jobs_{0};
  Nanos next_return_at_ = 0;
};

}  // namespace leveret
