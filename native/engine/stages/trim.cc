// Trimming: an entry loses the bytes that make no difference to its path.
#include "mutation/reducer.h"
#include "stages/stage.h"

namespace leveret {
namespace {

class TrimStage final : public Stage {
 public:
  explicit TrimStage(Worker& owner) : Stage(owner, "trim", Role::kMutates) {}

  double share() override { return worker.has_pending(Task::kTrim) ? tuning::kTrimShare : 0; }

  void step() override {
    const std::optional<Parent> claimed = worker.claim(Task::kTrim);
    if (!claimed) return;
    parent_ = *claimed;
    budget_ = tuning::kTrimExecutions;
    std::vector<ExternalMutator>& mutators = worker.runner.mutators();
    const auto trimmer = std::find_if(mutators.begin(), mutators.end(), can_trim);
    Bytes trimmed = trimmer == mutators.end() ? delete_blocks() : trim_with(*trimmer);
    if (trimmed.size() >= parent_.data->size()) return;
    // A shorter input with the same path is just the kind that over-reads.
    Batch batch(trimmed);
    if (worker.judge.examine(batch, Judge::Rigour::kEvery) != std::vector<bool>{true}) return;
    const std::lock_guard lock(worker.state.mutex);
    worker.state.queue.replace_data(parent_.index, std::move(trimmed));
  }

  static bool can_trim(const ExternalMutator& mutator) {
    return mutator.has(LEVERET_MUTATOR_INIT_TRIM) && mutator.has(LEVERET_MUTATOR_TRIM) &&
           mutator.has(LEVERET_MUTATOR_POST_TRIM);
  }

 private:
  Reducer::Verdict keeps_path(Batch& batch) {
    batch.truncate(budget_);
    if (batch.empty()) return {};
    const Results results = worker.evaluate(batch, {&parent_, LEVERET_HASH_PATHS});
    budget_ -= results.size();
    for (size_t index = 0; index < results.size(); index++) {
      const Outcome& outcome = results[index];
      if (outcome.ok() && !outcome.has(LEVERET_REJECTED) && outcome.path_hash == parent_.path_hash)
        return {index, results.size()};
    }
    return {std::nullopt, results.size()};
  }

  Bytes delete_blocks() {
    Reducer reducer(*parent_.data, [&](Batch& batch) { return keeps_path(batch); });
    reducer.delete_blocks(std::max<size_t>(2, parent_.data->size() / 64));
    return reducer.input();
  }

  Bytes trim_with(ExternalMutator& mutator) {
    Bytes best = *parent_.data;
    const auto steps = static_cast<int32_t>(mutator.call(LEVERET_MUTATOR_INIT_TRIM, 0, best).number);
    for (int32_t step = 0; step >= 0 && step < steps;) {
      Batch batch(mutator.call(LEVERET_MUTATOR_TRIM).bytes);
      const Reducer::Verdict verdict = keeps_path(batch);
      if (verdict.tried == 0) break;
      if (verdict.accepted) best = Bytes(batch[0]);
      step = static_cast<int32_t>(mutator.call(LEVERET_MUTATOR_POST_TRIM, verdict.accepted.has_value()).number);
    }
    return best;
  }

  Parent parent_;
  size_t budget_ = 0;
};

}  // namespace

void add_trim_stage(Worker& worker, Stages& stages, bool custom_only) {
  const std::vector<ExternalMutator>& mutators = worker.runner.mutators();
  if (custom_only && std::none_of(mutators.begin(), mutators.end(), TrimStage::can_trim)) return;
  stages.push_back(std::make_unique<TrimStage>(worker));
}

}  // namespace leveret
