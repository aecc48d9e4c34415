#pragma once

#include <vector>

#include "mutation/mutant.h"

namespace leveret {

// Draws mutators by weight. What suits text breaks a format of offsets, so each weight follows the edges that its
// mutator finds in the time that its mutants take.
class MutatorScheduler {
 public:
  using Tables = std::vector<const std::vector<Mutator>*>;
  using Used = uint64_t;  // a bit for each mutator

  // A mutator starts from its yield in `earlier`, if that has one.
  explicit MutatorScheduler(const Tables& tables, const Yields& earlier = {});

  // Applies `depth` mutators.
  Used stack(Mutant& mutant, size_t depth) const;
  // Shares one mutant's time, and its find, among the mutators that made it.
  void credit(Used used, Nanos time, bool found_edge);
  Yields yields() const;

 private:
  struct Account {
    const Mutator* mutator;
    double earlier_yield = 1;
    double yield = 1;
    double time = 0;
    double finds = 0;
  };

  void weigh_mutators();

  std::vector<Account> accounts_;
  std::vector<uint8_t> lottery_;  // each account as many times as its weight, so that a draw is one index
  size_t credited_ = 0;
};

}  // namespace leveret
