#include "mutation/mutator_scheduler.h"

#include <cmath>

#include "tuning.h"

namespace leveret {

MutatorScheduler::MutatorScheduler(const Tables& tables) {
  for (const std::vector<Mutator>* table : tables) {
    for (const Mutator& mutator : *table) accounts_.push_back({&mutator});
  }
  weigh_mutators();
}

void MutatorScheduler::weigh_mutators() {
  using namespace tuning;
  double time = 1, finds = 0;
  for (const Account& account : accounts_) {
    time += account.time;
    finds += account.finds;
  }
  lottery_.clear();
  for (size_t index = 0; index < accounts_.size(); index++) {
    const Account& account = accounts_[index];
    const double yield = (account.finds + kPriorFinds) / (finds * account.time / time + kPriorFinds);
    const double factor = std::clamp(std::pow(yield, kYieldExponent), 1 / kMostWeightFactor, kMostWeightFactor);
    const auto tickets = static_cast<size_t>(account.mutator->weight * factor * kMostWeightFactor);
    lottery_.insert(lottery_.end(), tickets, static_cast<uint8_t>(index));
  }
}

MutatorScheduler::Used MutatorScheduler::stack(Mutant& mutant, size_t depth) const {
  Used used = 0;
  for (size_t tries = 8 * depth; depth > 0 && tries > 0; tries--) {
    const uint8_t index = mutant.random.pick(lottery_);
    if (!accounts_[index].mutator->apply(mutant)) continue;
    used |= Used{1} << index;
    depth--;
  }
  return used;
}

void MutatorScheduler::credit(Used used, Nanos time, bool found_edge) {
  const double share = 1.0 / std::max(1, __builtin_popcountll(used));
  for (; used != 0; used &= used - 1) {
    Account& account = accounts_[__builtin_ctzll(used)];
    account.time += share * static_cast<double>(time);
    account.finds += found_edge ? share : 0;
  }
  if (++credited_ % tuning::kMutantsPerWeighing == 0) weigh_mutators();
}

}  // namespace leveret
