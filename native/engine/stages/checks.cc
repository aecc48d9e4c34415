// Second looks at inputs that the searched build passed: on the sanitizer builds, and for leaks.
#include "stages/stage.h"

namespace leveret {
namespace {

class NewPathStage final : public Stage {
 public:
  explicit NewPathStage(Worker& owner) : Stage(owner, "new paths", Role::kChecks) {}

  double share() override { return worker.judge.new_paths.empty() ? 0 : tuning::kNewPathShare; }

  void step() override {
    constexpr size_t kInputsPerStep = 128;
    Backlog& backlog = worker.judge.new_paths;
    Batch batch;
    while (!backlog.empty() && batch.size() < kInputsPerStep && !batch.full()) batch.add(backlog.take());
    const size_t examined = worker.judge.examine(batch, Judge::Rigour::kSample).size();
    for (size_t index = examined; index < batch.size(); index++) backlog.add(batch[index]);
  }
};

// A leak check stops the world for milliseconds, so only inputs that kept memory get one, and those that
// are in the corpus go first.
class LeakStage final : public Stage {
 public:
  explicit LeakStage(Worker& owner) : Stage(owner, "leaks", Role::kChecks) {}

  double share() override {
    const bool waiting = !worker.judge.leak_suspects.empty() || !worker.judge.sampled_leak_suspects.empty();
    // What is left when the budget ends is checked within reason.
    const bool overtime = !worker.state.has_budget() && ++overtime_steps_ > kMostOvertimeSteps;
    return waiting && !overtime ? tuning::kLeakCheckShare : 0;
  }

  void step() override {
    Judge& judge = worker.judge;
    const bool sampled = judge.leak_suspects.empty() || (!judge.sampled_leak_suspects.empty() && ++steps_ % 4 == 0);
    Batch batch((sampled ? judge.sampled_leak_suspects : judge.leak_suspects).take());
    judge.report_faults(worker.runner.leak_build().value_or(0), batch, worker.runner.check_for_leaks(batch));
  }

 private:
  static constexpr size_t kMostOvertimeSteps = 64;
  size_t steps_ = 0;
  size_t overtime_steps_ = 0;
};

}  // namespace

void add_check_stages(Worker& worker, Stages& stages) {
  stages.push_back(std::make_unique<NewPathStage>(worker));
  stages.push_back(std::make_unique<LeakStage>(worker));
}

}  // namespace leveret
