#include "mutation/mutator_scheduler.h"

#include <cmath>

#include "tuning.h"

namespace leveret {

MutatorScheduler::MutatorScheduler(const Tables& tables, const Yields& earlier) {
  for (const std::vector<Mutator>* table : tables) {
    for (const Mutator& mutator : *table) {
      const auto known = earlier.find(mutator.name);
      const bool is_usable = known != earlier.end() && known->second > 0;
      accounts_.push_back({&mutator, is_usable ? std::min(known->second, tuning::kMostWeightFactor) : 1});
    }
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
    Account& account = accounts_[index];
    account.yield = (account.finds + kPriorFinds * account.earlier_yield) / (finds * account.time / time + kPriorFinds);
    const double factor = std::clamp(std::pow(account.yield, kYieldExponent), 1 / kMostWeightFactor, kMostWeightFactor);
    const auto tickets = static_cast<size_t>(account.mutator->weight * factor * kMostWeightFactor);
    lottery_.insert(lottery_.end(), tickets, static_cast<uint8_t>(index));
  }
}

Yields MutatorScheduler::yields() const {
  Yields yields;
  for (const Account& account : accounts_) yields[account.mutator->name] = account.yield;
  return yields;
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
