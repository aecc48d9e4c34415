#include "mutation/mutator_scheduler.h"
#include "tuning.h"

namespace leveret {

void havoc(Mutant& mutant, size_t depth) {
  static const MutatorScheduler mutators({&byte_mutators(), &token_mutators()});
  mutators.stack(mutant, depth);
}

void change_quantities(Mutant& mutant, size_t depth) {
  static const MutatorScheduler mutators({&quantity_mutators()});
  mutators.stack(mutant, depth);
}

size_t choose_depth(Random& random, bool on_plateau) {
  return random.pick(tuning::kHavocDepths) << (on_plateau && random.one_in(4) ? random.between(1, 4) : 0);
}

}  // namespace leveret
