#include "stages/checksum_repair.h"

#include "mutation/checksums.h"
#include "mutation/mutant.h"

namespace leveret {

// Much that looks like a checksum is none, which shows in repairs that find nothing to do.
bool ChecksumRepair::is_worth_trying(const TracedInput& traced) {
  using namespace tuning;
  bool worthwhile = false;
  for (const Compare& checksum : traced.checksums) {
    Experience& site = by_site_[checksum.site];
    const uint64_t earned =
        kFreeRepairs + kRepairsPerRepair * std::min(site.repairs, kMostRewardedRepairs) + kRepairsPerFind * site.finds;
    if (site.tries >= earned) continue;
    site.tries++;
    worthwhile = true;
  }
  return worthwhile || (!traced.checksums.empty() && context_.random.one_in(kUnearnedRepairOdds));
}

std::optional<ChecksumRepair::Repaired> ChecksumRepair::repair_last_failure(const TracedInput& traced,
                                                                            const Bytes& input) {
  const std::vector<Compare> compares = context_.trace_compares(input);
  for (auto compare = compares.rbegin(); compare != compares.rend(); ++compare) {
    for (const Compare& checksum : traced.checksums) {
      if (const std::optional<Patch> fix = mend_checksum(input, checksum, *compare))
        return Repaired{fix->applied_to(input), checksum.site};
    }
  }
  return std::nullopt;
}

void ChecksumRepair::repair(const TracedInput& traced, ByteView mutant, const Outcome& outcome) {
  const auto has_strayed = [&](const Outcome& run) {
    return context_.is_traceable(run, traced.parent) && run.edge_set_hash != traced.parent.edge_set_hash;
  };
  if (!has_strayed(outcome) || !is_worth_trying(traced)) return;
  Bytes input(mutant);
  for (size_t round = 0; round < std::min(traced.checksums.size(), tuning::kMostChecksums); round++) {
    const std::optional<Repaired> repaired = repair_last_failure(traced, input);
    if (!repaired) return;
    input = repaired->input;
    Batch batch(input);
    const Results results = context_.evaluate(batch, {&traced.parent});
    if (results.size() == 0) return;
    by_site_[repaired->site].repairs++;
    by_site_[repaired->site].finds += results[0].found_edge;
    if (!has_strayed(results[0])) return;
  }
}

void ChecksumRepair::repair_some_mutants(const TracedInput& traced) {
  if (!is_worth_trying(traced)) return;
  const ByteView input = *traced.parent.data;
  const std::vector<ByteView> no_donors;
  Batch batch;
  while (batch.size() < tuning::kRepairedMutants && !batch.full()) {
    char* const data = batch.reserve(input.size());
    Mutant mutant{data, input.copy(data, input.size()), input.size(), context_.random, context_.dictionary, no_donors};
    havoc(mutant, 1);
    batch.commit(mutant.size);
  }
  const Results results = context_.evaluate(batch, {&traced.parent});
  for (size_t index = 0; index < results.size(); index++) repair(traced, batch[index], results[index]);
}

}  // namespace leveret
