#include "search/sanitizer_pool.h"

namespace leveret {

SanitizerPool::SanitizerPool(State& state, Runner& runner)
    : large_allocations(!runner.sanitizer_builds().empty() && state.settings.uses("hungry-inputs")),
      state_(state),
      runner_(runner) {
  if (!runner.sanitizer_builds().empty() && state.settings.uses("new-paths")) examined_paths_.resize(tuning::kPathBits);
}

bool SanitizerPool::is_new_path(uint32_t edge_set_hash) {
  if (examined_paths_.empty() || new_paths.full() || examined_paths_[edge_set_hash % tuning::kPathBits]) return false;
  if (++examined_path_count_ > tuning::kPathBits / 8) {
    examined_paths_.assign(tuning::kPathBits, false);
    examined_path_count_ = 0;
  }
  examined_paths_[edge_set_hash % tuning::kPathBits] = true;
  return true;
}

void SanitizerPool::note_kept_memory(const Batch& batch, const Results& results, Rigour rigour) {
  Backlog& suspects = rigour <= Rigour::kEvery ? leak_suspects : sampled_leak_suspects;
  for (size_t index = 0; index < results.size(); index++) {
    if (results[index].has(LEVERET_KEPT_MEMORY)) suspects.add(batch[index]);
  }
}

bool SanitizerPool::wants_familiar(const Fault& fault) const {
  return state_.settings.every_crash && fault.status == Status::kCrash;
}

void SanitizerPool::report_faults(size_t build, const Batch& batch, const Results& results) {
  for (size_t index = 0; !results.faults.empty() && index < results.size(); index++) {
    if (results[index].ok()) continue;
    Fault fault = state_.faults.at_rarest_leak(results.fault(index));
    const auto verdict = state_.faults.filter(build, fault, results.features(index));
    if (verdict == FaultFilter::Verdict::kSeen && !wants_familiar(fault)) continue;
    state_.faults.pass_on({runner_.as_executed(batch[index]), build, std::move(fault)}, verdict);
  }
}

std::vector<bool> SanitizerPool::examine(Batch& batch, Rigour rigour, Nanos give_up_after) {
  RunOptions options{0, give_up_after};
  if (rigour == Rigour::kSuspects) options = {0, tuning::kSampleTimeout, tuning::kSuspectPatience};
  if (rigour == Rigour::kSample)
    options = {0, tuning::kSampleTimeout, 2 * tuning::kBatchPatience, tuning::kFaultsPerBatch};
  options.unspoiled = rigour == Rigour::kSeeds;
  std::vector<bool> passed(batch.size(), true);
  for (const size_t build : runner_.sanitizer_builds()) {
    Results results = runner_.run(build, batch, options);
    passed.resize(std::min(passed.size(), results.size()));
    for (size_t index = 0; index < results.size(); index++) {
      const bool is_slow = results[index].status == Status::kTimeout;
      if (is_slow && give_up_after < kNever) passed.resize(std::min(passed.size(), index));
      // The searched build finished this input, so here it is only slow.
      if (is_slow && rigour > Rigour::kEvery) results.outcomes[index].status = Status::kOk;
      if (index < passed.size() && !results[index].ok()) passed[index] = false;
    }
    report_faults(build, batch, results);
    if (build == runner_.leak_build()) note_kept_memory(batch, results, rigour);
  }
  return passed;
}

bool SanitizerPool::passes(ByteView input) {
  Batch batch(input);
  return examine(batch, Rigour::kEvery) == std::vector<bool>{true};
}

void SanitizerPool::sample(const Batch& batch, const Results& searched) {
  Batch lean;
  for (size_t index = 0; index < searched.size(); index++) {
    if (large_allocations.includes(searched[index])) {
      large_allocations.samples.add(batch[index]);
    } else {
      lean.add(batch[index]);
    }
  }
  examine(lean, Rigour::kSample);
}

bool SanitizerPool::fails_on_a_sanitizer(Batch batch) {
  const std::vector<bool> passed = examine(batch, Rigour::kSuspects);
  return std::find(passed.begin(), passed.end(), false) != passed.end();
}

// Without a sanitizer, one input can corrupt the heap and a later one die of it. A site where no such input is
// found has another cause, and is looked into ever more seldom.
void SanitizerPool::look_for_corruption(const Batch& batch, size_t index, uint32_t site) {
  const uint32_t unexplained = ++unexplained_by_site_[site];
  if ((unexplained & (unexplained - 1)) != 0) return;
  Batch before;
  before.assign_prefix(batch, index);
  bool explained = fails_on_a_sanitizer(std::move(before));
  for (; !explained && !recent_batches_.empty(); recent_batches_.pop_back()) {
    explained = fails_on_a_sanitizer(std::move(recent_batches_.back()));
  }
  if (explained) unexplained_by_site_.erase(site);
}

void SanitizerPool::follow_fault(const Batch& batch, const Results& results, size_t index) {
  const Fault& fault = results.fault(index);
  const size_t build = state_.settings.search_build;
  const auto verdict = state_.faults.filter(build, fault, results.features(index));
  const bool familiar = verdict == FaultFilter::Verdict::kSeen;
  if (familiar && !wants_familiar(fault)) return;
  CrashCandidate candidate{runner_.as_executed(batch[index]), build, fault};
  if (fault.status == Status::kTimeout) {
    if (slow_inputs.size() < tuning::kMostSlowInputs)
      slow_inputs.push_back({{Bytes(batch[index]), build, fault}, std::nullopt});
    return;
  }
  if (fault.status == Status::kCrash && !familiar && !runner_.sanitizer_builds().empty()) {
    if (fails_on_a_sanitizer(Batch(batch[index]))) return;
    look_for_corruption(batch, index, fault.site);
    // What corrupted the heap may be another bug than this one, which its own replay will show.
  }
  state_.faults.pass_on(std::move(candidate), verdict);
}

void SanitizerPool::review(const Batch& batch, const Results& results, Rigour rigour) {
  for (size_t index = 0; index < results.size(); index++) {
    const Outcome& outcome = results[index];
    if (outcome.status == Status::kMutatorFailed) {
      state_.mutator_failures++;
    } else if (!outcome.ok()) {
      follow_fault(batch, results, index);
    } else if (rigour == Rigour::kSample && is_new_path(outcome.edge_set_hash)) {
      (large_allocations.includes(outcome) ? large_allocations.samples : new_paths).add(batch[index]);
    }
  }
  if (state_.settings.search_build == runner_.leak_build()) note_kept_memory(batch, results, rigour);
  if (runner_.sanitizer_builds().empty() || results.size() == 0) return;
  // Reusing the oldest batch's memory keeps this to one copy.
  Batch kept;
  if (recent_batches_.size() == tuning::kRecentBatches) {
    kept = std::move(recent_batches_.front());
    recent_batches_.pop_front();
  }
  kept.assign_prefix(batch, results.size());
  recent_batches_.push_back(std::move(kept));
}

}  // namespace leveret
