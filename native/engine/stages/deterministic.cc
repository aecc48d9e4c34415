#include "mutation/sweep.h"
#include "stages/context.h"
#include "stages/stage.h"

namespace leveret {
namespace {

class DeterministicStage final : public Stage {
 public:
  explicit DeterministicStage(StageContext& context) : context_(context) {}

  double demand() override { return sweep_ || context_.corpus.has_pending(Task::kSweep) ? 1 : 0; }

  void step() override {
    if (!sweep_) {
      const std::optional<Parent> claimed = context_.corpus.claim(Task::kSweep);
      if (!claimed) return;
      parent_ = *claimed;
      sweep_ = std::make_unique<Sweep>(*parent_.data, context_.dictionary, context_.settings.max_length);
      flipping_ = true;
    }
    flipping_ ? flip_bytes() : mutate();
  }

 private:
  void flip_bytes() {
    Batch batch;
    if (sweep_->add_byte_flips(batch, context_.batch_size(parent_))) {
      for (const Outcome& outcome : context_.evaluate(batch, {&parent_, LEVERET_HASH_PATHS}).outcomes)
        sweep_->record_flip(outcome.path_hash);
      return;
    }
    flipping_ = false;
    for (const Bytes& keyword : sweep_->finish_flips(parent_.path_hash)) {
      if (context_.settings.uses("flip-tokens")) context_.dictionary.learn(keyword);
    }
  }

  // A batch that is cut short is taken up again, so that every mutation is tried.
  void mutate() {
    if (waiting_.empty() && !sweep_->add_mutations(waiting_, context_.batch_size(parent_))) return sweep_.reset();
    Batch batch = waiting_;
    waiting_ = waiting_.without_first(context_.evaluate(batch, {&parent_}).size());
  }

  StageContext& context_;
  Parent parent_;
  std::unique_ptr<Sweep> sweep_;
  bool flipping_ = false;
  Batch waiting_;
};

}  // namespace

Stages deterministic_stage(StageContext& context) { return just<DeterministicStage>(context); }

}  // namespace leveret
