// Trimming: an entry loses the bytes that make no difference to its path. What it needs to reach its new edges
// is often far less, and becomes a second entry, which runs faster and is mutated where it matters.
#include "mutation/reducer.h"
#include "stages/context.h"
#include "stages/stage.h"

namespace leveret {
namespace {

class TrimStage final : public Stage {
 public:
  explicit TrimStage(StageContext& context) : context_(context) {}

  double demand() override { return context_.corpus.has_pending(Task::kTrim) ? 1 : 0; }

  void step() override {
    const std::optional<Parent> claimed = context_.corpus.claim(Task::kTrim);
    if (!claimed) return;
    parent_ = *claimed;
    std::vector<ExternalMutator>& mutators = context_.mutators();
    const auto trimmer = std::find_if(mutators.begin(), mutators.end(), std::mem_fn(&ExternalMutator::can_trim));
    Bytes trimmed = trimmer == mutators.end() ? delete_blocks() : trim_with(*trimmer);
    if (trimmer == mutators.end() && parent_.new_edges && context_.settings.uses("extracts")) extract(trimmed);
    if (trimmed.size() < parent_.data->size()) context_.shorten(parent_, std::move(trimmed));
  }

 private:
  void renew_budget() {
    budget_ = tuning::kTrimExecutions;
    until_ = context_.study_deadline(budget_);
  }

  template <typename Test>
  Reducer::Verdict find_first(Batch& batch, uint32_t flags, Test will_do) {
    batch.truncate(context_.clock() < until_ ? budget_ : 0);
    if (batch.empty()) return {};
    const Results results = context_.evaluate(batch, {&parent_, flags});
    budget_ -= results.size();
    for (size_t index = 0; index < results.size(); index++) {
      const Outcome& outcome = results[index];
      if (outcome.ok() && !context_.outgrows(outcome, parent_) && !outcome.has(LEVERET_REJECTED) &&
          will_do(results, index))
        return {index, results.size()};
    }
    return {std::nullopt, results.size()};
  }

  Reducer::Verdict keeps_path(Batch& batch) {
    return find_first(batch, LEVERET_HASH_PATHS, [&](const Results& results, size_t index) {
      return results[index].path_hash == parent_.path_hash;
    });
  }

  Reducer::Verdict keeps_new_edges(Batch& batch) {
    return find_first(batch, LEVERET_TRACE_ALL, [&](const Results& results, size_t index) {
      const Features reached = results.features(index);
      return std::includes(reached.begin(), reached.end(), parent_.new_edges->begin(), parent_.new_edges->end(),
                           [](Feature one, Feature other) { return edge_of(one) < edge_of(other); });
    });
  }

  Bytes delete_blocks() {
    renew_budget();
    Reducer reducer(*parent_.data, [&](Batch& batch) { return keeps_path(batch); });
    reducer.delete_blocks(std::max<size_t>(2, parent_.data->size() / 64));
    return reducer.input();
  }

  void extract(const Bytes& input) {
    renew_budget();
    Reducer reducer(input, [&](Batch& batch) { return keeps_new_edges(batch); });
    reducer.delete_blocks(std::max<size_t>(1, input.size() / tuning::kTrimExecutions));
    if (reducer.input().size() <= input.size() * 3 / 4) context_.add_extract(reducer.input(), parent_);
  }

  Bytes trim_with(ExternalMutator& mutator) {
    renew_budget();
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

  StageContext& context_;
  Parent parent_;
  size_t budget_ = 0;
  Nanos until_ = 0;
};

}  // namespace

Stages trim_stage(StageContext& context) { return just<TrimStage>(context); }

}  // namespace leveret
