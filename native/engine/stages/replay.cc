// Seeds, and inputs that were too slow for the search's own timeout.
#include "execution/history.h"
#include "stages/stage.h"

namespace leveret {
namespace {

constexpr size_t kSeedsPerBatch = 128;
// Triage applies the user's timeout, beside the search. This only sorts the slow from the likely hung.
constexpr Nanos kRetryTimeout = 500 * kMillisecond;

class SeedStage final : public Stage {
 public:
  explicit SeedStage(Worker& owner) : Stage(owner, "seeds", Role::kReplays) {
    if (worker.number > 0 || (worker.state.generation > 0 && worker.has_parents())) return;
    starters_.emplace_back();
    const std::lock_guard lock(worker.state.mutex);
    // Distinct bytes get past checks of the length, and let compare solving tell where an operand lies.
    if (worker.state.seeds.empty() && !worker.settings.replay_only && !worker.settings.mutator_only &&
        !worker.runner.executor(0).has(LEVERET_HAS_MUTATOR)) {
      starters_.push_back(Bytes("abcdefghijklmnopqrstuvwxyz012345").substr(0, worker.settings.max_length));
    }
  }

  double share() override {
    const std::lock_guard lock(worker.state.mutex);
    return starters_.empty() && worker.state.waiting_seeds.empty() ? 0 : tuning::kSeedShare;
  }

  void step() override {
    if (!starters_.empty()) {
      Batch batch(starters_.front());
      if (!worker.replay(batch, {false}, tuning::kSeedTimeout).empty()) starters_.erase(starters_.begin());
      return;
    }
    State& state = worker.state;
    Batch batch;
    std::vector<size_t> seeds;
    std::vector<bool> studied;
    std::unique_lock lock(state.mutex);
    for (; !state.waiting_seeds.empty() && seeds.size() < kSeedsPerBatch && !batch.full();
         state.waiting_seeds.pop_back()) {
      const Seed& seed = state.seeds[seeds.emplace_back(state.waiting_seeds.back())];
      batch.add(ByteView(seed.data).substr(0, state.settings.max_length));
      studied.push_back(seed.studied);
    }
    lock.unlock();
    const std::vector<SeedFate> fates = worker.replay(batch, studied, tuning::kSeedTimeout);
    lock.lock();
    state.waiting_seeds.insert(state.waiting_seeds.end(), seeds.rbegin(),
                               seeds.rend() - static_cast<ptrdiff_t>(fates.size()));
    for (size_t index = 0; index < fates.size(); index++) {
      state.seed_fates[seeds[index]] = fates[index];
      if (fates[index] == SeedFate::kUnreached) retry_later(batch[index], seeds[index]);
    }
  }

 private:
  // A slow seed gets its second try whether or not its trace was new.
  void retry_later(ByteView input, size_t seed) {
    std::deque<SlowInput>& slow = worker.judge.slow_inputs;
    const auto listed =
        std::find_if(slow.begin(), slow.end(), [&](const SlowInput& other) { return other.lead.input == input; });
    if (listed != slow.end()) {
      listed->seed = seed;
    } else {
      slow.push_back(
          {{Bytes(input), worker.settings.search_build, {Status::kTimeout, LEVERET_FAULT_STOPPED, 0, 0, {}, {}}},
           seed});
    }
  }

  std::vector<Bytes> starters_;
};

class SlowInputStage final : public Stage {
 public:
  explicit SlowInputStage(Worker& owner) : Stage(owner, "slow inputs", Role::kReplays) {}

  double share() override { return worker.judge.slow_inputs.empty() ? 0 : tuning::kSlowInputShare; }

  void step() override {
    const SlowInput slow = worker.judge.slow_inputs.front();
    Batch batch(slow.lead.input);
    // A repeatable run has used the full timeout already.
    std::vector<SeedFate> fates{SeedFate::kUnreached};
    const Nanos start = now();
    if (!worker.settings.repeatable) fates = worker.replay(batch, {true}, kRetryTimeout);
    if (fates.empty()) return;
    std::deque<SlowInput>& waiting = worker.judge.slow_inputs;
    // Timing out again, further on, lists it a second time.
    waiting.erase(std::remove_if(waiting.begin(), waiting.end(),
                                 [&](const SlowInput& other) { return other.lead.input == slow.lead.input; }),
                  waiting.end());
    const bool quick = now() - start < tuning::kQuickRetry;
    if (fates[0] == SeedFate::kUnreached || (quick && hangs_after_predecessor(slow.lead))) pass_on(slow);
    const std::lock_guard lock(worker.state.mutex);
    if (slow.seed)
      worker.state.seed_fates[*slow.seed] = fates[0] == SeedFate::kPassed ? SeedFate::kPassed : SeedFate::kFaulted;
  }

  void finish() override {
    for (const SlowInput& slow : std::exchange(worker.judge.slow_inputs, {})) pass_on(slow);
  }

 private:
  // As when one input leaves a mutex locked, and the next waits for it.
  bool hangs_after_predecessor(const Lead& lead) {
    const std::vector<ByteView> inputs = lead.fault.history ? lead.fault.history->inputs() : std::vector<ByteView>();
    if (inputs.size() < 2) return false;
    Batch pair(inputs[inputs.size() - 2]);
    pair.add(inputs.back());
    const Results results = worker.runner.run(lead.build, pair, {0, kRetryTimeout, kNever, 1});
    return !results.faults.empty() && results.faults[0].status == Status::kTimeout;
  }

  void pass_on(const SlowInput& slow) {
    Lead lead = slow.lead;
    if (!worker.state.deadline.passed()) lead.input = worker.runner.as_executed(lead.input);
    worker.state.faults.pass_on(std::move(lead), FaultFilter::Verdict::kNewTrace);
  }
};

}  // namespace

void add_replay_stages(Worker& worker, Stages& stages) {
  stages.push_back(std::make_unique<SeedStage>(worker));
  stages.push_back(std::make_unique<SlowInputStage>(worker));
}

}  // namespace leveret
