// The user's mutators: libFuzzer's inside the target, and AFL++'s in processes of their own.
#include <fstream>

#include "mutation/mutant.h"
#include "stages/stage.h"

namespace leveret {
namespace {

// libFuzzer's default, which custom mutators are written for.
constexpr size_t kUsualCapacity = 4096;

class CustomStage : public Stage {
 protected:
  CustomStage(Worker& owner, const char* stage_name) : Stage(owner, stage_name, Role::kMutates) {}

  size_t capacity_for(const Parent& parent) const {
    return std::max(parent.data->size(),
                    std::min(worker.settings.max_length, std::max(kUsualCapacity, 2 * parent.data->size())));
  }

  // Where havoc is off, nothing else would send mutants with a known path to the sanitizer builds.
  Attempt next_attempt() {
    Attempt attempt;
    attempt.sanitize = worker.random.one_in(worker.state.on_plateau() ? 8 : 32);
    return attempt;
  }
};

class InTargetStage final : public CustomStage {
 public:
  InTargetStage(Worker& owner, leveret_batch_flag flag)
      : CustomStage(owner, flag == LEVERET_CUSTOM_MUTATE ? "custom mutator" : "custom crossover"), flag_(flag) {}

  double share() override {
    return worker.has_parents() ? tuning::kCustomShare / (flag_ == LEVERET_CUSTOM_MUTATE ? 1 : 4) : 0;
  }

  void step() override {
    const Parent parent = worker.choose_parent();
    Dictionary& dictionary = worker.state.dictionary;
    // The solving stage is off, but LLVMFuzzerMutate can still use what compares want.
    if (const auto untraced = flag_ == LEVERET_CUSTOM_MUTATE ? worker.claim(Task::kSolve) : std::nullopt) {
      dictionary.learn_constants(worker.trace_compares(*untraced->data));
    }
    const std::vector<ByteView>& donors = worker.choose_donors();
    CustomMutation mutation{
        static_cast<uint32_t>(worker.random.next()), capacity_for(parent), donors.empty() ? "" : donors[0], {}};
    for (int count = 0; count < 64; count++) {
      if (const ByteView token = dictionary.pick(worker.random); !token.empty()) mutation.tokens.push_back(token);
    }
    batch_.clear();
    const size_t most = flag_ == LEVERET_CUSTOM_MUTATE ? SIZE_MAX : tuning::kCrossOversPerPair;
    const size_t count = std::min(most, worker.batch_size(parent));
    while (batch_.size() < count && !batch_.full()) batch_.add(*parent.data, mutation.capacity);
    Attempt attempt = next_attempt();
    attempt.flags = flag_;
    attempt.mutation = &mutation;
    worker.visit(batch_, attempt, parent);
  }

 private:
  leveret_batch_flag flag_;
  Batch batch_;
};

class ExternalStage final : public CustomStage {
 public:
  ExternalStage(Worker& owner, ExternalMutator& mutator) : CustomStage(owner, "custom mutator"), mutator_(mutator) {
    if (mutator.has(LEVERET_MUTATOR_HAVOC_PERCENT)) havoc_percent_ = mutator.call(LEVERET_MUTATOR_HAVOC_PERCENT).number;
  }

  double share() override {
    if (!worker.has_parents()) return 0;
    return mutator_.has(LEVERET_MUTATOR_FUZZ) ? tuning::kCustomShare
                                              : tuning::kCustomShare * std::max(1U, havoc_percent_) / 25;
  }

  void step() override {
    const Parent parent = worker.choose_parent();
    announce_new_entries();
    // A mutator that refuses everything must not stop the run.
    if (mutator_.has(LEVERET_MUTATOR_QUEUE_GET) &&
        !mutator_.call(LEVERET_MUTATOR_QUEUE_GET, 0, file_of(parent.index)).number && ++refusals_ % 1024 != 0) {
      return;
    }
    size_t count = std::min<size_t>(worker.batch_size(parent), 128);
    if (mutator_.has(LEVERET_MUTATOR_FUZZ_COUNT))
      count = mutator_.call(LEVERET_MUTATOR_FUZZ_COUNT, 0, *parent.data).number;
    const std::vector<ByteView>& donors = worker.choose_donors();
    Batch batch;
    for (; count > 0 && !batch.full(); count--) {
      const Bytes mutant = mutate(*parent.data, donors);
      if (!mutant.empty()) batch.add(ByteView(mutant).substr(0, worker.settings.max_length));
    }
    // Running the parent again spends the budget, so that a mutator which makes nothing still ends.
    if (batch.empty()) batch.add(*parent.data);
    worker.visit(batch, next_attempt(), parent);
  }

 private:
  Bytes mutate(const Bytes& parent, const std::vector<ByteView>& donors) {
    Random& random = worker.random;
    const size_t most = worker.settings.max_length;
    if (!mutator_.has(LEVERET_MUTATOR_HAVOC) ||
        (mutator_.has(LEVERET_MUTATOR_FUZZ) && random.below(100) >= havoc_percent_)) {
      return mutator_.call(LEVERET_MUTATOR_FUZZ, most, parent, donors.empty() ? "" : random.pick(donors)).bytes;
    }
    Bytes bytes = parent;
    Mutant mutant{bytes.data(), bytes.size(), bytes.size(), random, worker.state.dictionary, donors};
    if (!worker.settings.mutator_only) havoc(mutant, choose_depth(random, false) - 1);
    return mutator_.call(LEVERET_MUTATOR_HAVOC, most, mutant.view()).bytes;
  }

  std::string file_of(size_t index) const {
    return worker.settings.builds[0].scratch_directory + "/entry-" + std::to_string(worker.number) + "-" +
           std::to_string(index);
  }

  // The queue hooks take file names, so a mutator that has them gets the queue as files.
  void announce_new_entries() {
    if (!mutator_.has(LEVERET_MUTATOR_QUEUE_GET) && !mutator_.has(LEVERET_MUTATOR_QUEUE_NEW_ENTRY)) return;
    for (;; announced_++) {
      std::unique_lock lock(worker.state.mutex);
      if (announced_ == worker.state.queue.size()) return;
      const Parent entry = worker.state.queue[announced_];
      lock.unlock();
      std::ofstream(file_of(announced_), std::ios::binary) << *entry.data;
      if (!mutator_.has(LEVERET_MUTATOR_QUEUE_NEW_ENTRY)) continue;
      mutator_.call(LEVERET_MUTATOR_QUEUE_NEW_ENTRY, 0, file_of(announced_),
                    entry.depth > 0 ? file_of(entry.parent_index) : "");
    }
  }

  ExternalMutator& mutator_;
  uint32_t havoc_percent_ = 6;  // AFL++'s default
  size_t announced_ = 0;
  size_t refusals_ = 0;
};

}  // namespace

bool add_custom_stages(Worker& worker, Stages& stages) {
  if (!worker.settings.uses("custom-mutator")) return false;
  const size_t before = stages.size();
  const Executor& searched = worker.runner.executor(worker.settings.search_build);
  if (searched.has(LEVERET_HAS_MUTATOR))
    stages.push_back(std::make_unique<InTargetStage>(worker, LEVERET_CUSTOM_MUTATE));
  if (searched.has(LEVERET_HAS_CROSSOVER))
    stages.push_back(std::make_unique<InTargetStage>(worker, LEVERET_CUSTOM_CROSSOVER));
  for (ExternalMutator& mutator : worker.runner.mutators()) {
    if (mutator.has(LEVERET_MUTATOR_FUZZ) || mutator.has(LEVERET_MUTATOR_HAVOC)) {
      stages.push_back(std::make_unique<ExternalStage>(worker, mutator));
    }
  }
  if (worker.settings.mutator_only && stages.size() == before && !worker.state.deadline.passed()) {
    throw Error(
        "mutator-only needs a custom mutator. Define LLVMFuzzerCustomMutator in the harness, or name one with "
        "--mutator.");
  }
  // As under libFuzzer: such a harness may rely on the shape that its mutator keeps.
  return worker.settings.mutator_only || searched.has(LEVERET_HAS_MUTATOR);
}

}  // namespace leveret
