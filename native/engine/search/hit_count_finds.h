// Finds that reach no new edge, and only go round a loop another number of times. Early in a run they are most of
// the finds, and each costs a run on every sanitizer build, so they wait for a stage's turn. Many are no longer new
// by then.
#pragma once

#include <map>

#include "search/queue.h"
#include "tuning.h"

namespace leveret {

class HitCountFinds {
 public:
  struct Find {
    Bytes input;
    Outcome outcome;
    Features novel;
    Parent parent;
  };

  bool empty() const { return by_cost_.empty(); }
  bool has_room_for(ByteView input) const {
    return by_cost_.size() < tuning::kBacklogInputs && bytes_ + input.size() <= tuning::kBacklogBytes;
  }

  void add(Nanos cost, Find find) {
    bytes_ += find.input.size();
    by_cost_.emplace(cost, std::move(find));
  }

  Find take_quickest() {
    Find find = std::move(by_cost_.extract(by_cost_.begin()).mapped());
    bytes_ -= find.input.size();
    return find;
  }

 private:
  std::multimap<Nanos, Find> by_cost_;
  size_t bytes_ = 0;
};

}  // namespace leveret
