#include "mutation/sweep.h"
#include "stages/stage.h"

namespace leveret {
namespace {

class DeterministicStage final : public Stage {
 public:
  explicit DeterministicStage(Worker& owner) : Stage(owner, "deterministic", Role::kCompetes) {}

  double share() override { return sweep_ || worker.has_pending(Task::kSweep) ? tuning::kDeterministicShare : 0; }

  void step() override {
    if (!sweep_) {
      const std::optional<Parent> claimed = worker.claim(Task::kSweep);
      if (!claimed) return;
      parent_ = *claimed;
      sweep_ = std::make_unique<Sweep>(*parent_.data, worker.state.dictionary, worker.settings.max_length);
      flipping_ = true;
    }
    flipping_ ? flip_bytes() : mutate();
  }

 private:
  void flip_bytes() {
    Batch batch;
    if (sweep_->add_byte_flips(batch, worker.batch_size(parent_))) {
      for (const Outcome& outcome : worker.evaluate(batch, {&parent_, LEVERET_HASH_PATHS}).outcomes)
        sweep_->record_flip(outcome.path_hash);
      return;
    }
    flipping_ = false;
    for (const Bytes& keyword : sweep_->finish_flips(parent_.path_hash)) {
      if (worker.settings.uses("flip-tokens")) worker.state.dictionary.learn(keyword);
    }
  }

  // A batch that is cut short is taken up again, so that every mutation is tried.
  void mutate() {
    if (waiting_.empty() && !sweep_->add_mutations(waiting_, worker.batch_size(parent_))) return sweep_.reset();
    Batch batch = waiting_, rest;
    for (size_t index = worker.evaluate(batch, {&parent_}).size(); index < waiting_.size(); index++)
      rest.add(waiting_[index]);
    waiting_ = std::move(rest);
  }

  Parent parent_;
  std::unique_ptr<Sweep> sweep_;
  bool flipping_ = false;
  Batch waiting_;
};

}  // namespace

void add_deterministic_stage(Worker& worker, Stages& stages) {
  stages.push_back(std::make_unique<DeterministicStage>(worker));
}

}  // namespace leveret
