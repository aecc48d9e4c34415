// The turns on the sanitizer builds of inputs that allocate much.
#include "stages/stage.h"

namespace leveret {
namespace {

class HungryFindStage final : public Stage {
 public:
  explicit HungryFindStage(Worker& owner) : Stage(owner, "hungry inputs", Role::kMutates) {}

  double share() override {
    const std::optional<uint32_t> kib = worker.judge.hungry.leanest_find_kib();
    // The modelled clock knows nothing of allocations.
    const bool due =
        kib && (worker.settings.repeatable || now() - worker.state.started >= *kib * tuning::kHungryWaitPerKib);
    return due ? tuning::kHungryFindShare : 0;
  }

  void step() override {
    const HungryInputs::Find find = worker.judge.hungry.take_leanest_find();
    Attempt attempt;
    attempt.parent = find.parent ? &*find.parent : nullptr;
    attempt.timeout = tuning::kSeedTimeout;
    attempt.admit_hungry = true;
    Batch batch(find.input);
    worker.evaluate(batch, attempt);
  }
};

class HungrySampleStage final : public Stage {
 public:
  explicit HungrySampleStage(Worker& owner) : Stage(owner, "hungry samples", Role::kChecks) {}

  double share() override { return worker.judge.hungry.samples.empty() ? 0 : tuning::kHungrySampleShare; }

  void step() override {
    Batch batch(worker.judge.hungry.samples.take());
    worker.judge.examine(batch, Judge::Rigour::kSample);
  }
};

}  // namespace

void add_hungry_stages(Worker& worker, Stages& stages) {
  stages.push_back(std::make_unique<HungryFindStage>(worker));
  stages.push_back(std::make_unique<HungrySampleStage>(worker));
}

}  // namespace leveret
