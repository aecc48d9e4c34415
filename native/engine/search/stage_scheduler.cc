#include "search/stage_scheduler.h"

#include <algorithm>
#include <cmath>

namespace leveret {

StageScheduler::StageScheduler(Worker& worker) : worker_(worker) {
  for (const StageKind& kind : stage_table()) {
    const bool wanted =
        worker.settings.uses(kind.without) && (kind.role < Role::kMutates || !worker.settings.replay_only);
    if (!wanted || !kind.suits(worker)) continue;
    for (std::unique_ptr<Stage>& stage : kind.make(worker)) slots_.push_back({&kind, std::move(stage)});
  }
  for (const Slot& slot : slots_) {
    if (ByteView(slot.kind->name) == "havoc") havoc_ = &slot;
  }
}

bool StageScheduler::seeds_go_first() const {
  State& state = worker_.state;
  if (total_time_ >= tuning::kSeedHeadStart || state.executions >= state.settings.execution_limit / 2) return false;
  return slots_.front().stage->demand() > 0;
}

double StageScheduler::share_of(Slot& slot) const {
  if (slot.kind->role != Role::kChecks && !worker_.state.has_budget()) return 0;
  if (slot.kind->role >= Role::kMutates && seeds_go_first()) return 0;
  const double share = slot.kind->share * slot.stage->demand();
  if (share == 0 || slot.kind->role != Role::kCompetes || !havoc_) return share;
  // Each starts from one find in the time that havoc takes for one, so that little evidence moves it little.
  const double havoc_time_per_find = (havoc_->recent_time + 1) / (havoc_->recent_gain + 1);
  const double factor = (slot.recent_gain + 1) / (slot.recent_time / havoc_time_per_find + 1);
  return share * std::clamp(factor, tuning::kLeastYieldFactor, tuning::kMostYieldFactor);
}

void StageScheduler::account(Slot& slot, Nanos time, double gain) {
  total_time_ += static_cast<double>(time);
  const double kept = std::exp(-static_cast<double>(time) / (tuning::kYieldMemory * total_time_));
  for (Slot& other : slots_) {
    other.recent_gain *= kept;
    other.recent_time *= kept;
  }
  slot.recent_gain += gain;
  slot.recent_time += static_cast<double>(time);
}

bool StageScheduler::step() {
  Slot* next = nullptr;
  double share = 0;
  for (Slot& slot : slots_) {
    // A stage saves nothing up while it is idle.
    slot.due = std::max(slot.due, clock_);
    if (next && slot.due >= next->due) continue;
    if (const double offered = share_of(slot); offered > 0) {
      next = &slot;
      share = offered;
    }
  }
  if (!next) return false;

  const uint64_t executions = worker_.executions, finds = worker_.finds, edge_finds = worker_.edge_finds;
  const Nanos start = worker_.runner.clock();
  next->stage->step();
  const Nanos time = std::max(worker_.runner.clock() - start, kMicrosecond);
  clock_ = next->due;
  next->due += static_cast<double>(time) / share;
  account(*next, time, static_cast<double>(worker_.edge_finds - edge_finds));
  worker_.state.tallies.add(next->kind->name, {worker_.executions - executions, worker_.finds - finds, time});
  return true;
}

void StageScheduler::finish() {
  for (Slot& slot : slots_) slot.stage->finish();
}

}  // namespace leveret
