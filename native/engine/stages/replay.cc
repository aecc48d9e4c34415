// Seeds, and inputs that were too slow for the search's own timeout.
#include <utility>

#include "execution/history.h"
#include "search/worker.h"
#include "stages/stage.h"

namespace leveret {
namespace {

class SeedStage final : public Stage {
 public:
  explicit SeedStage(Worker& worker) : worker_(worker) {
    if (worker_.number > 0 || (worker_.state.generation > 0 && worker_.has_parents())) return;
    starters_.emplace_back();
    // Distinct bytes get past checks of the length, and let compare solving tell where an operand lies.
    if (worker_.state.seeds.empty() && !worker_.settings.replay_only && !worker_.settings.mutator_only &&
        !worker_.runner.executor(0).has(LEVERET_HAS_MUTATOR)) {
      starters_.push_back(Bytes("abcdefghijklmnopqrstuvwxyz012345").substr(0, worker_.settings.max_length));
    }
  }

  double demand() override { return starters_.empty() && worker_.state.seeds.waiting() == 0 ? 0 : 1; }

  void step() override {
    if (!starters_.empty()) {
      Batch batch(starters_.front());
      if (!worker_.replay(batch, {false}, tuning::kSeedTimeout).empty()) starters_.erase(starters_.begin());
      return;
    }
    SeedList::Handout seeds = worker_.state.seeds.take(worker_.settings.max_length);
    // Where a verdict rests on the stored inputs, each is judged at once.
    const bool may_postpone = !worker_.settings.replay_only && !worker_.settings.every_crash;
    const std::vector<SeedFate> fates = worker_.replay(seeds.batch, seeds.studied, tuning::kSeedTimeout, may_postpone);
    worker_.state.seeds.settle(seeds.indexes, fates);
    for (size_t index = 0; index < fates.size(); index++) {
      if (fates[index] == SeedFate::kUnreached) retry_later(seeds.batch[index], seeds.indexes[index]);
    }
  }

 private:
  // A slow seed gets its second try whether or not its trace was new.
  void retry_later(ByteView input, size_t seed) {
    std::deque<SlowInput>& slow = worker_.sanitizers.slow_inputs;
    const auto listed =
        std::find_if(slow.begin(), slow.end(), [&](const SlowInput& other) { return other.candidate.input == input; });
    if (listed != slow.end()) {
      listed->seed = seed;
    } else {
      slow.push_back(
          {{Bytes(input), worker_.settings.search_build, {Status::kTimeout, LEVERET_FAULT_STOPPED, 0, 0, {}, {}}},
           seed});
    }
  }

  Worker& worker_;
  std::vector<Bytes> starters_;
};

class SlowInputStage final : public Stage {
 public:
  explicit SlowInputStage(Worker& worker) : worker_(worker) {}

  double demand() override {
    if (worker_.sanitizers.slow_inputs.empty()) return 0;
    const bool is_early = !worker_.settings.repeatable && now() - worker_.state.started < tuning::kSeedsBeforeRetries;
    return is_early && worker_.state.seeds.waiting() > 0 ? 0 : 1;
  }

  void step() override {
    const SlowInput slow = worker_.sanitizers.slow_inputs.front();
    Batch batch(slow.candidate.input);
    // A repeatable run has used the full timeout already.
    std::vector<SeedFate> fates{SeedFate::kUnreached};
    const Nanos start = now();
    if (!worker_.settings.repeatable) fates = worker_.replay(batch, {true}, tuning::kRetryTimeout);
    if (fates.empty()) return;
    std::deque<SlowInput>& waiting = worker_.sanitizers.slow_inputs;
    // Timing out again, further on, lists it a second time.
    waiting.erase(std::remove_if(waiting.begin(), waiting.end(),
                                 [&](const SlowInput& other) { return other.candidate.input == slow.candidate.input; }),
                  waiting.end());
    const bool quick = now() - start < tuning::kQuickRetry;
    if (fates[0] == SeedFate::kUnreached || (quick && hangs_after_predecessor(slow.candidate))) pass_on(slow);
    if (slow.seed)
      worker_.state.seeds.settle({*slow.seed}, {fates[0] == SeedFate::kPassed ? fates[0] : SeedFate::kFaulted});
  }

  void finish() override {
    for (const SlowInput& slow : std::exchange(worker_.sanitizers.slow_inputs, {})) pass_on(slow);
  }

 private:
  // As when one input leaves a mutex locked, and the next waits for it.
  bool hangs_after_predecessor(const CrashCandidate& candidate) {
    const std::vector<ByteView> inputs =
        candidate.fault.history ? candidate.fault.history->inputs() : std::vector<ByteView>();
    if (inputs.size() < 2) return false;
    Batch pair(inputs[inputs.size() - 2]);
    pair.add(inputs.back());
    const Results results = worker_.runner.run(candidate.build, pair, {0, tuning::kRetryTimeout, kNever, 1});
    return !results.faults.empty() && results.faults[0].status == Status::kTimeout;
  }

  void pass_on(const SlowInput& slow) {
    CrashCandidate candidate = slow.candidate;
    if (!worker_.state.deadline.passed()) candidate.input = worker_.runner.as_executed(candidate.input);
    worker_.state.faults.pass_on(std::move(candidate), FaultFilter::Verdict::kNewTrace);
  }

  Worker& worker_;
};

}  // namespace

Stages seed_stage(Worker& worker) { return just<SeedStage>(worker); }
Stages slow_input_stage(Worker& worker) { return just<SlowInputStage>(worker); }

}  // namespace leveret
