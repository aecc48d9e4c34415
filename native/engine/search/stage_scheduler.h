#pragma once

#include "search/worker.h"
#include "stages/table.h"

namespace leveret {

// Shares one worker's time among its stages: the stage that is furthest behind its share goes next.
class StageScheduler {
 public:
  explicit StageScheduler(Worker& worker);

  // False when no stage has anything to do.
  bool step();
  void finish();

 private:
  struct Slot {
    const StageKind* kind;
    std::unique_ptr<Stage> stage;
    double due = 0;  // in time divided by share
    double recent_gain = 0;
    double recent_time = 0;
  };

  bool seeds_go_first() const;
  double share_of(Slot& slot) const;
  void account(Slot& slot, Nanos time, double gain);

  Worker& worker_;
  std::vector<Slot> slots_;
  const Slot* havoc_ = nullptr;
  double clock_ = 0;
  double total_time_ = 0;
};

}  // namespace leveret
