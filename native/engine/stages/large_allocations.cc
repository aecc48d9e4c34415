// The turns on the sanitizer builds of inputs that allocate much.
#include "search/worker.h"
#include "stages/stage.h"

namespace leveret {
namespace {

class LargeFindStage final : public Stage {
 public:
  explicit LargeFindStage(Worker& worker) : worker_(worker) {}

  double demand() override {
    const std::optional<uint32_t> kib = worker_.sanitizers.large_allocations.leanest_find_kib();
    // The modelled clock knows nothing of allocations.
    const bool due =
        kib && (worker_.settings.repeatable || now() - worker_.state.started >= *kib * tuning::kLargeFindWaitPerKib);
    return due ? 1 : 0;
  }

  void step() override {
    const LargeAllocations::Find find = worker_.sanitizers.large_allocations.take_leanest_find();
    Attempt attempt;
    attempt.parent = find.parent ? &*find.parent : nullptr;
    attempt.timeout = tuning::kSeedTimeout;
    attempt.admit_large = true;
    Batch batch(find.input);
    worker_.evaluate(batch, attempt);
  }

 private:
  Worker& worker_;
};

class LargeSeedStage final : public Stage {
 public:
  explicit LargeSeedStage(Worker& worker) : worker_(worker) {}

  double demand() override { return worker_.state.seeds.postponed() > 0 ? 1 : 0; }

  void step() override {
    SeedList::Handout seed = worker_.state.seeds.take_postponed(worker_.settings.max_length, worker_.random);
    if (seed.batch.empty()) return;
    const std::vector<bool> passed = worker_.sanitizers.examine(seed.batch, SanitizerPool::Rigour::kSeeds);
    const SeedFate fate = passed.empty() ? SeedFate::kPostponed : passed[0] ? SeedFate::kPassed : SeedFate::kFaulted;
    worker_.state.seeds.settle(seed.indexes, {fate});
  }

 private:
  Worker& worker_;
};

class LargeSampleStage final : public Stage {
 public:
  explicit LargeSampleStage(Worker& worker) : worker_(worker) {}

  double demand() override { return worker_.sanitizers.large_allocations.samples.empty() ? 0 : 1; }

  void step() override {
    Batch batch(worker_.sanitizers.large_allocations.samples.take());
    worker_.sanitizers.examine(batch, SanitizerPool::Rigour::kSample);
  }

 private:
  Worker& worker_;
};

}  // namespace

Stages large_find_stage(Worker& worker) { return just<LargeFindStage>(worker); }
Stages large_seed_stage(Worker& worker) { return just<LargeSeedStage>(worker); }
Stages large_sample_stage(Worker& worker) { return just<LargeSampleStage>(worker); }

}  // namespace leveret
