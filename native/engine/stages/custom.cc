// The user's mutators: libFuzzer's inside the target, and AFL++'s in processes of their own.
#include <fstream>

#include "mutation/mutant.h"
#include "stages/context.h"
#include "stages/stage.h"

namespace leveret {
namespace {

class CustomStage : public Stage {
 protected:
  explicit CustomStage(StageContext& context) : context_(context) {}

  size_t capacity_for(const Parent& parent) const {
    return std::max(parent.data->size(), std::min(context_.settings.max_length,
                                                  std::max(tuning::kCustomMutantCapacity, 2 * parent.data->size())));
  }

  // Where havoc is off, nothing else would send mutants with a known path to the sanitizer builds.
  Attempt next_attempt() {
    Attempt attempt;
    attempt.sanitize = context_.random.one_in(context_.on_plateau() ? 8 : 32);
    return attempt;
  }

  StageContext& context_;
};

class InTargetStage final : public CustomStage {
 public:
  InTargetStage(StageContext& context, leveret_batch_flag flag) : CustomStage(context), flag_(flag) {}

  double demand() override { return context_.has_parents() ? 1 : 0; }

  void step() override {
    const Parent parent = context_.choose_parent();
    Dictionary& dictionary = context_.dictionary;
    // The solving stage is off, but LLVMFuzzerMutate can still use what compares want.
    if (const auto untraced = flag_ == LEVERET_CUSTOM_MUTATE ? context_.corpus.claim(Task::kSolve) : std::nullopt) {
      dictionary.learn_constants(context_.trace_compares(*untraced->data));
    }
    const std::vector<ByteView>& donors = context_.choose_donors();
    CustomMutation mutation{
        static_cast<uint32_t>(context_.random.next()), capacity_for(parent), donors.empty() ? "" : donors[0], {}};
    for (int count = 0; count < 64; count++) {
      if (const ByteView token = dictionary.pick(context_.random); !token.empty()) mutation.tokens.push_back(token);
    }
    batch_.clear();
    const size_t most = flag_ == LEVERET_CUSTOM_MUTATE ? SIZE_MAX : tuning::kCrossOversPerPair;
    const size_t count = std::min(most, context_.batch_size(parent));
    while (batch_.size() < count && !batch_.full()) batch_.add(*parent.data, mutation.capacity);
    Attempt attempt = next_attempt();
    attempt.flags = flag_;
    attempt.mutation = &mutation;
    context_.visit(batch_, attempt, parent);
  }

 private:
  leveret_batch_flag flag_;
  Batch batch_;
};

class ExternalStage final : public CustomStage {
 public:
  ExternalStage(StageContext& context, ExternalMutator& mutator, size_t job)
      : CustomStage(context), mutator_(mutator), job_(job) {
    if (mutator.has(LEVERET_MUTATOR_HAVOC_PERCENT)) havoc_percent_ = mutator.call(LEVERET_MUTATOR_HAVOC_PERCENT).number;
  }

  double demand() override {
    if (!context_.has_parents()) return 0;
    return mutator_.has(LEVERET_MUTATOR_FUZZ) ? 1 : std::max(1U, havoc_percent_) / 25.0;
  }

  void step() override {
    const Parent parent = context_.choose_parent();
    announce_new_entries();
    // A mutator that refuses everything must not stop the run.
    if (mutator_.has(LEVERET_MUTATOR_QUEUE_GET) &&
        !mutator_.call(LEVERET_MUTATOR_QUEUE_GET, 0, file_of(parent.index)).number && ++refusals_ % 1024 != 0) {
      return;
    }
    size_t count = std::min<size_t>(context_.batch_size(parent), 128);
    if (mutator_.has(LEVERET_MUTATOR_FUZZ_COUNT))
      count = mutator_.call(LEVERET_MUTATOR_FUZZ_COUNT, 0, *parent.data).number;
    const std::vector<ByteView>& donors = context_.choose_donors();
    Batch batch;
    for (; count > 0 && !batch.full(); count--) {
      const Bytes mutant = mutate(*parent.data, donors);
      if (!mutant.empty()) batch.add(ByteView(mutant).substr(0, context_.settings.max_length));
    }
    // Running the parent again spends the budget, so that a mutator which makes nothing still ends.
    if (batch.empty()) batch.add(*parent.data);
    context_.visit(batch, next_attempt(), parent);
  }

 private:
  Bytes mutate(const Bytes& parent, const std::vector<ByteView>& donors) {
    Random& random = context_.random;
    const size_t most = context_.settings.max_length;
    if (!mutator_.has(LEVERET_MUTATOR_HAVOC) ||
        (mutator_.has(LEVERET_MUTATOR_FUZZ) && random.below(100) >= havoc_percent_)) {
      return mutator_.call(LEVERET_MUTATOR_FUZZ, most, parent, donors.empty() ? "" : random.pick(donors)).bytes;
    }
    Bytes bytes = parent;
    Mutant mutant{bytes.data(), bytes.size(), bytes.size(), random, context_.dictionary, donors};
    if (!context_.settings.mutator_only) havoc(mutant, choose_depth(random, false) - 1);
    return mutator_.call(LEVERET_MUTATOR_HAVOC, most, mutant.view()).bytes;
  }

  std::string file_of(size_t index) const {
    return context_.settings.builds[0].scratch_directory + "/entry-" + std::to_string(job_) + "-" +
           std::to_string(index);
  }

  // The queue hooks take file names, so a mutator that has them gets the queue as files.
  void announce_new_entries() {
    if (!mutator_.has(LEVERET_MUTATOR_QUEUE_GET) && !mutator_.has(LEVERET_MUTATOR_QUEUE_NEW_ENTRY)) return;
    for (; announced_ < context_.corpus.size(); announced_++) {
      const Parent entry = context_.corpus.at(announced_);
      std::ofstream(file_of(announced_), std::ios::binary) << *entry.data;
      if (!mutator_.has(LEVERET_MUTATOR_QUEUE_NEW_ENTRY)) continue;
      mutator_.call(LEVERET_MUTATOR_QUEUE_NEW_ENTRY, 0, file_of(announced_),
                    entry.depth > 0 ? file_of(entry.parent_index) : "");
    }
  }

  ExternalMutator& mutator_;
  size_t job_;
  uint32_t havoc_percent_ = 6;  // AFL++'s default
  size_t announced_ = 0;
  size_t refusals_ = 0;
};

}  // namespace

Stages custom_mutator_stages(StageContext& context, bool in_target, size_t job) {
  Stages stages = in_target ? just<InTargetStage>(context, LEVERET_CUSTOM_MUTATE) : Stages();
  for (ExternalMutator& mutator : context.mutators()) {
    if (mutator.has(LEVERET_MUTATOR_FUZZ) || mutator.has(LEVERET_MUTATOR_HAVOC))
      stages.push_back(std::make_unique<ExternalStage>(context, mutator, job));
  }
  return stages;
}

Stages custom_crossover_stage(StageContext& context) { return just<InTargetStage>(context, LEVERET_CUSTOM_CROSSOVER); }

}  // namespace leveret
