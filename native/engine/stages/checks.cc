// Second looks at inputs that the searched build passed: on the sanitizer builds, and for leaks.
#include "search/worker.h"
#include "stages/stage.h"

namespace leveret {
namespace {

class NewPathStage final : public Stage {
 public:
  explicit NewPathStage(Worker& worker) : worker_(worker) {}

  double demand() override { return worker_.sanitizers.new_paths.empty() ? 0 : worker_.sanitizer_factor(); }

  void step() override {
    Backlog& backlog = worker_.sanitizers.new_paths;
    Batch batch;
    while (!backlog.empty() && batch.size() < tuning::kNewPathsPerStep && !batch.full()) batch.add(backlog.take());
    const size_t examined = worker_.sanitizers.examine(batch, SanitizerPool::Rigour::kSample).size();
    for (size_t index = examined; index < batch.size(); index++) backlog.add(batch[index]);
  }

 private:
  Worker& worker_;
};

class HitCountStage final : public Stage {
 public:
  explicit HitCountStage(Worker& worker) : worker_(worker) {}

  double demand() override {
    if (worker_.hit_count_finds.empty()) return 0;
    return worker_.finds_quickly() ? 1 : tuning::kHitCountShareAfterwards / tuning::kHitCountShare;
  }

  void step() override { worker_.admit_waiting_hit_counts(); }

 private:
  Worker& worker_;
};

// A leak check stops the world for milliseconds, so only inputs that kept memory get one, and those that
// are in the corpus go first.
class LeakStage final : public Stage {
 public:
  explicit LeakStage(Worker& worker) : worker_(worker) {}

  double demand() override {
    const bool waiting = !worker_.sanitizers.leak_suspects.empty() || !worker_.sanitizers.sampled_leak_suspects.empty();
    // What is left when the budget ends is checked within reason.
    const bool overtime = !worker_.state.has_budget() && ++overtime_steps_ > tuning::kMostLateLeakChecks;
    return waiting && !overtime ? 1 : 0;
  }

  void step() override {
    SanitizerPool& sanitizers = worker_.sanitizers;
    const bool sampled =
        sanitizers.leak_suspects.empty() || (!sanitizers.sampled_leak_suspects.empty() && ++steps_ % 4 == 0);
    Batch batch((sampled ? sanitizers.sampled_leak_suspects : sanitizers.leak_suspects).take());
    sanitizers.report_faults(worker_.runner.leak_build().value_or(0), batch, worker_.runner.check_for_leaks(batch));
  }

 private:
  Worker& worker_;
  size_t steps_ = 0;
  size_t overtime_steps_ = 0;
};

}  // namespace

Stages new_path_stage(Worker& worker) { return just<NewPathStage>(worker); }
Stages hit_count_stage(Worker& worker) { return just<HitCountStage>(worker); }
Stages leak_stage(Worker& worker) { return just<LeakStage>(worker); }

}  // namespace leveret
