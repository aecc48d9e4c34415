// A stage whose parents give it nothing to do must stop asking for time, or a budget of executions would never end.
#pragma once

#include "search/corpus.h"

namespace leveret {

class Idleness {
 public:
  explicit Idleness(const Corpus& corpus) : corpus_(corpus) {}

  void count_step() {
    idle_steps_++;
    corpus_size_ = corpus_.size();
  }
  void count_work() { idle_steps_ = 0; }
  bool waits_for_entry() const { return idle_steps_ >= tuning::kMostIdleSteps && corpus_size_ == corpus_.size(); }

 private:
  const Corpus& corpus_;
  size_t idle_steps_ = 0;
  size_t corpus_size_ = 0;
};

}  // namespace leveret
