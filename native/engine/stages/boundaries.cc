#include "stages/boundaries.h"

namespace leveret {

void BoundaryChecks::consider(const Goal& goal) {
  if (!goal.compare.is_integer() || goal.tried_odds > 0 || waiting_.size() >= tuning::kMostWaitingBoundaries) return;
  // The cases of a switch count as one site.
  uint8_t& count = goals_by_site_[goal.compare.site % goals_by_site_.size()];
  if (count == tuning::kBoundaryGoalsPerSite) return;
  count++;
  waiting_.push_back(goal);
}

void BoundaryChecks::run_some() {
  const std::shared_ptr<TracedInput> input = waiting_.front().input;
  const Parent& parent = input->parent;
  Batch batch;
  for (; !waiting_.empty() && waiting_.front().input == input && !batch.full(); waiting_.pop_front()) {
    for (const Relation relation : {kBelow, kEqual, kAbove}) {
      const PatchSearch search{relation, parent.first_edit.value_or(0), context_.settings.max_length, 0,
                               tuning::kOddsPerTurn};
      const std::vector<Patch> patches = find_patches(*parent.data, waiting_.front().compare, search).list;
      for (size_t index = 0; index < std::min(patches.size(), tuning::kPatchesPerBoundary) && !batch.full(); index++)
        batch.add(patches[index].applied_to(*parent.data));
    }
  }
  if (batch.empty()) return;
  Attempt attempt;
  attempt.parent = &parent;
  attempt.update_checksums = true;
  attempt.sanitize = true;
  context_.evaluate(batch, attempt);
}

}  // namespace leveret
