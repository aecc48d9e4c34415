#include "search/judge.h"

namespace leveret {
namespace {

constexpr size_t kPathBits = size_t{1} << 23;
constexpr size_t kRecentBatches = 4;
constexpr size_t kMostSlowInputs = 32;
constexpr Nanos kSampleTimeout = 50 * kMillisecond;

}  // namespace

Judge::Judge(State& state, Runner& runner)
    : hungry(!runner.judges().empty() && state.settings.uses("hungry-inputs")), state_(state), runner_(runner) {
  if (!runner.judges().empty() && state.settings.uses("new-paths")) judged_paths_.resize(kPathBits);
}

bool Judge::is_new_path(uint32_t edge_set_hash) {
  if (judged_paths_.empty() || new_paths.full() || judged_paths_[edge_set_hash % kPathBits]) return false;
  if (++judged_path_count_ > kPathBits / 8) {
    judged_paths_.assign(kPathBits, false);
    judged_path_count_ = 0;
  }
  judged_paths_[edge_set_hash % kPathBits] = true;
  return true;
}

void Judge::note_kept_memory(const Batch& batch, const Results& results, Rigour rigour) {
  Backlog& suspects = rigour == Rigour::kEvery ? leak_suspects : sampled_leak_suspects;
  for (size_t index = 0; index < results.size(); index++) {
    if (results[index].has(LEVERET_KEPT_MEMORY)) suspects.add(batch[index]);
  }
}

bool Judge::wants_familiar(const Fault& fault) const {
  return state_.settings.every_crash && fault.status == Status::kCrash;
}

void Judge::report_faults(size_t build, const Batch& batch, const Results& results) {
  for (size_t index = 0; !results.faults.empty() && index < results.size(); index++) {
    if (results[index].ok()) continue;
    const auto verdict = state_.faults.filter(build, results.fault(index), results.features(index));
    if (verdict == FaultFilter::Verdict::kSeen && !wants_familiar(results.fault(index))) continue;
    state_.faults.pass_on({runner_.as_executed(batch[index]), build, results.fault(index)}, verdict);
  }
}

std::vector<bool> Judge::examine(Batch& batch, Rigour rigour) {
  RunOptions options;
  if (rigour == Rigour::kSample) options = {0, kSampleTimeout, 2 * tuning::kBatchPatience, tuning::kFaultsPerBatch};
  std::vector<bool> passed(batch.size(), true);
  for (const size_t build : runner_.judges()) {
    Results results = runner_.run(build, batch, options);
    passed.resize(std::min(passed.size(), results.size()));
    for (size_t index = 0; index < results.size(); index++) {
      // The searched build finished this input, so here it is only slow.
      if (rigour == Rigour::kSample && results[index].status == Status::kTimeout)
        results.outcomes[index].status = Status::kOk;
      if (index < passed.size() && !results[index].ok()) passed[index] = false;
    }
    report_faults(build, batch, results);
    if (build == runner_.leak_build()) note_kept_memory(batch, results, rigour);
  }
  return passed;
}

bool Judge::passes(ByteView input) {
  Batch batch(input);
  return examine(batch, Rigour::kEvery) == std::vector<bool>{true};
}

void Judge::sample(const Batch& batch, const Results& searched) {
  Batch lean;
  for (size_t index = 0; index < searched.size(); index++) {
    if (hungry.includes(searched[index])) {
      hungry.samples.add(batch[index]);
    } else {
      lean.add(batch[index]);
    }
  }
  examine(lean, Rigour::kSample);
}

bool Judge::fails_on_a_judge(Batch batch) {
  const std::vector<bool> passed = examine(batch, Rigour::kEvery);
  return std::find(passed.begin(), passed.end(), false) != passed.end();
}

// Without a sanitizer, one input can corrupt the heap and a later one die of it.
void Judge::follow_lead(const Batch& batch, const Results& results, size_t index) {
  const Fault& fault = results.fault(index);
  const size_t build = state_.settings.search_build;
  const auto verdict = state_.faults.filter(build, fault, results.features(index));
  const bool familiar = verdict == FaultFilter::Verdict::kSeen;
  if (familiar && !wants_familiar(fault)) return;
  Lead lead{runner_.as_executed(batch[index]), build, fault};
  if (fault.status == Status::kTimeout) {
    if (slow_inputs.size() < kMostSlowInputs)
      slow_inputs.push_back({{Bytes(batch[index]), build, fault}, std::nullopt});
    return;
  }
  if (fault.status == Status::kCrash && !familiar && !runner_.judges().empty()) {
    if (fails_on_a_judge(Batch(batch[index]))) return;
    Batch before;
    before.assign_prefix(batch, index);
    bool explained = fails_on_a_judge(std::move(before));
    for (; !explained && !recent_batches_.empty(); recent_batches_.pop_back()) {
      explained = fails_on_a_judge(std::move(recent_batches_.back()));
    }
    // What corrupted the heap may be another bug than this one, which its own replay will show.
  }
  state_.faults.pass_on(std::move(lead), verdict);
}

void Judge::review(const Batch& batch, const Results& results, Rigour rigour) {
  for (size_t index = 0; index < results.size(); index++) {
    const Outcome& outcome = results[index];
    if (outcome.status == Status::kMutatorFailed) {
      state_.mutator_failures++;
    } else if (!outcome.ok()) {
      follow_lead(batch, results, index);
    } else if (rigour == Rigour::kSample && is_new_path(outcome.edge_set_hash)) {
      (hungry.includes(outcome) ? hungry.samples : new_paths).add(batch[index]);
    }
  }
  if (state_.settings.search_build == runner_.leak_build()) note_kept_memory(batch, results, rigour);
  if (runner_.judges().empty() || results.size() == 0) return;
  // Reusing the oldest batch's memory keeps this to one copy.
  Batch kept;
  if (recent_batches_.size() == kRecentBatches) {
    kept = std::move(recent_batches_.front());
    recent_batches_.pop_front();
  }
  kept.assign_prefix(batch, results.size());
  recent_batches_.push_back(std::move(kept));
}

}  // namespace leveret
