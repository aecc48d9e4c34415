#include "search/rota.h"

#include <algorithm>
#include <cmath>

namespace leveret {
namespace {

// The strategy.
Stages choose_stages(Worker& worker) {
  Stages stages;
  add_replay_stages(worker, stages);
  add_check_stages(worker, stages);
  if (worker.settings.replay_only) return stages;
  add_hungry_stages(worker, stages);
  const bool custom_only = add_custom_stages(worker, stages);
  if (!custom_only) {
    add_solve_stage(worker, stages);
    add_havoc_stages(worker, stages);
    if (worker.number == 0) add_deterministic_stage(worker, stages);
  }
  // Without coverage every input has the same path, and all of it would be trimmed away.
  if (worker.settings.builds[0].protocol != Protocol::kBlind) add_trim_stage(worker, stages, custom_only);
  return stages;
}

std::string technique_of(const Stage& stage) {
  std::string name = stage.name;
  std::replace(name.begin(), name.end(), ' ', '-');
  return name;
}

}  // namespace

Rota::Rota(Worker& worker) : worker_(worker) {
  for (std::unique_ptr<Stage>& stage : choose_stages(worker)) {
    if (worker.settings.uses(technique_of(*stage))) slots_.push_back({std::move(stage)});
  }
  for (const Slot& slot : slots_) {
    if (technique_of(*slot.stage) == "havoc") havoc_ = &slot;
  }
}

bool Rota::seeds_go_first() const {
  State& state = worker_.state;
  if (total_time_ >= tuning::kSeedHeadStart || state.executions >= state.settings.execution_limit / 2) return false;
  return slots_.front().stage->share() > 0;
}

double Rota::share_of(Slot& slot) const {
  if (slot.stage->role != Stage::Role::kChecks && !worker_.state.has_budget()) return 0;
  if (slot.stage->role >= Stage::Role::kMutates && seeds_go_first()) return 0;
  const double share = slot.stage->share();
  if (share == 0 || slot.stage->role != Stage::Role::kCompetes || !havoc_) return share;
  // Each starts from one find in the time that havoc takes for one, so that little evidence moves it little.
  const double havoc_time_per_find = (havoc_->recent_time + 1) / (havoc_->recent_gain + 1);
  const double factor = (slot.recent_gain + 1) / (slot.recent_time / havoc_time_per_find + 1);
  return share * std::clamp(factor, tuning::kLeastYieldFactor, tuning::kMostYieldFactor);
}

void Rota::account(Slot& slot, Nanos time, double gain) {
  total_time_ += static_cast<double>(time);
  const double kept = std::exp(-static_cast<double>(time) / (tuning::kYieldMemory * total_time_));
  for (Slot& other : slots_) {
    other.recent_gain *= kept;
    other.recent_time *= kept;
  }
  slot.recent_gain += gain;
  slot.recent_time += static_cast<double>(time);
}

bool Rota::step() {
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

  const uint64_t executions = worker_.executions, finds = worker_.finds;
  const double gain = worker_.gain;
  const Nanos start = worker_.runner.clock();
  next->stage->step();
  const Nanos time = std::max(worker_.runner.clock() - start, kMicrosecond);
  clock_ = next->due;
  next->due += static_cast<double>(time) / share;
  account(*next, time, worker_.gain - gain);

  const std::lock_guard lock(worker_.state.mutex);
  StageTally& tally = worker_.state.tallies[next->stage->name];
  tally.executions += worker_.executions - executions;
  tally.finds += worker_.finds - finds;
  tally.time += time;
  return true;
}

void Rota::finish() {
  for (Slot& slot : slots_) slot.stage->finish();
}

}  // namespace leveret
