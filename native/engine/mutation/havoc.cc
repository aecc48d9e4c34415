#include "mutation/mutant.h"
#include "tuning.h"

namespace leveret {
namespace {

using Apply = bool (*)(Mutant&);

// Each mutator as many times as its weight, so that a draw is one index.
std::vector<Apply> build_lottery(std::initializer_list<const std::vector<Mutator>*> tables) {
  std::vector<Apply> lottery;
  for (const auto* table : tables) {
    for (const Mutator& mutator : *table) lottery.insert(lottery.end(), mutator.weight, mutator.apply);
  }
  return lottery;
}

void stack(const std::vector<Apply>& lottery, Mutant& mutant, size_t depth) {
  for (size_t tries = 8 * depth; depth > 0 && tries > 0; tries--) depth -= mutant.random.pick(lottery)(mutant);
}

}  // namespace

void havoc(Mutant& mutant, size_t depth) {
  static const std::vector<Apply> lottery = build_lottery({&byte_mutators(), &token_mutators()});
  stack(lottery, mutant, depth);
}

void change_quantities(Mutant& mutant, size_t depth) {
  static const std::vector<Apply> lottery = build_lottery({&quantity_mutators()});
  stack(lottery, mutant, depth);
}

size_t choose_depth(Random& random, bool on_plateau) {
  return random.pick(tuning::kHavocDepths) << (on_plateau && random.one_in(4) ? random.between(1, 4) : 0);
}

}  // namespace leveret
