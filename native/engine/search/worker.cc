#include "search/worker.h"

#include <algorithm>
#include <utility>

namespace leveret {

Worker::Worker(State& shared, size_t job)
    : StageContext(shared.settings, shared.corpus, shared.dictionary,
                   mix(shared.settings.random_seed, job + (shared.generation << 16))),
      state(shared),
      number(job),
      runner(shared, static_cast<uint32_t>(random.next())),
      sanitizers(shared, runner),
      scheduler_(settings.schedules[job % settings.schedules.size()]) {}

Entry Worker::make_entry(ByteView input, const Outcome& outcome, Origin origin, const Parent* parent) const {
  Entry entry;
  entry.data = std::make_shared<const Bytes>(input);
  entry.origin = origin;
  entry.path_hash = outcome.path_hash;
  entry.edge_set_hash = outcome.edge_set_hash;
  if (parent) {
    entry.depth = parent->depth + 1;
    entry.parent_index = parent->index;
    entry.checksums = inherit_checksums(parent->checksums, parent->data->size(), input);
    entry.first_edit =
        std::mismatch(input.begin(), input.end(), parent->data->begin(), parent->data->end()).first - input.begin();
  }
  entry.allocated_kib = outcome.allocated_kib();
  entry.allocates_much = sanitizers.large_allocations.includes(outcome);
  entry.cost = runner.cost_of(outcome, input.size());
  entry.mutant_cost = entry.cost + runner.overhead();
  return entry;
}

void Worker::add_entry(Entry entry, const Features& features) {
  Parent added = corpus.add(std::move(entry), features);
  if (settings.line_watcher) unlocated_.push_back(std::move(added));
}

void Worker::locate_new_entries() {
  for (const Parent& entry : std::exchange(unlocated_, {}))
    corpus.set_lines(entry.index, runner.reached_lines(*entry.data));
}

void Worker::reopen_coverage() {
  for (; !reopenings_.empty() && reopenings_.begin()->first <= executions; reopenings_.erase(reopenings_.begin())) {
    corpus.forget(reopenings_.begin()->second);
  }
}

Results Worker::run_searched(Batch& batch, const Attempt& attempt, SanitizerPool::Rigour rigour) {
  RunOptions options{attempt.flags, attempt.timeout, tuning::kBatchPatience, tuning::kFaultsPerBatch, attempt.mutation};
  options.unspoiled = rigour == SanitizerPool::Rigour::kSeeds;
  if (attempt.profile_values && settings.search_build == 0) options.flags |= LEVERET_PROFILE_VALUES;
  reopen_coverage();
  shared_version_ = corpus.share_seen(runner.executor(settings.search_build), shared_version_);
  const Corpus::Census census = corpus.census();
  sanitizers.large_allocations.set_usual(census.usual_allocation_kib);
  const Nanos usual = std::max(census.usual_cost, attempt.parent ? attempt.parent->cost : 0);
  if (options.timeout == 0) options.timeout = std::max(tuning::kShortestTimeout, tuning::kTimeoutFactor * usual);
  batch.truncate(state.claim_executions(batch.size()));
  Results results = runner.run(settings.search_build, batch, options);
  state.claimed_executions -= batch.size() - results.size();
  state.executions += results.size();
  executions += results.size();
  batch.truncate(results.size());
  // The runtime marks what it reports as seen, whether or not we go on to keep it.
  if (!results.all_features.empty() || !results.faults.empty()) shared_version_.reset();
  sanitizers.review(batch, results, rigour);
  return results;
}

// A first run differs from the rest when it initialises something, so only later runs can show instability.
std::optional<Results> Worker::calibrate(ByteView input, const Outcome& first) {
  Batch batch(input);
  Results results = runner.run(settings.search_build, batch, {LEVERET_TRACE_ALL});
  if (results.size() == 1 && results[0].ok() && results[0].path_hash != first.path_hash) {
    for (int run = 1; run < tuning::kCalibrationRuns; run++) batch.add(input);
    RunOptions options{LEVERET_TRACE_ALL};
    options.unspoiled = true;
    results = runner.run(settings.search_build, batch, options);
  }
  sanitizers.review(batch, results, SanitizerPool::Rigour::kEvery);
  if (results.size() < batch.size() || !results.faults.empty()) return std::nullopt;
  for (size_t run = 1; run < results.size(); run++)
    corpus.mask_differences(input, results.features(0), results.features(run));
  return results;
}

void Worker::admit(ByteView input, const Outcome& first, const Features& first_features, const Parent* parent,
                   bool may_wait) {
  const Nanos patience = may_wait ? patience_with(first) : kNever;
  const std::optional<Feature> novel = patience < kNever ? corpus.first_unseen(first_features) : std::nullopt;
  if (novel && !sanitizers.large_allocations.is_worth_trying(*novel)) return;
  const std::optional<Results> calibrated = calibrate(input, first);
  Batch batch(input);
  const std::vector<bool> passed = sanitizers.examine(batch, SanitizerPool::Rigour::kEvery, patience);
  if (passed.empty()) {
    if (novel) sanitizers.large_allocations.add_slow_find(*novel, Bytes(input), parent);
    return;
  }
  const Features features = calibrated ? calibrated->features(0) : Features();

  CoverageMap::Novelty novelty = corpus.mark_seen(features);
  corpus.mark_seen(first_features);
  if (!calibrated || novelty.features.empty()) return;
  Outcome outcome = (*calibrated)[0];
  outcome.nanos = std::min(outcome.nanos, first.nanos);
  if (!passed[0]) {
    uint8_t& reopened = reopen_counts_[novelty.features[0]];
    if (reopened == 0 && faulting_parents_++ < tuning::kMostFaultingParents) {
      add_entry(make_entry(input, outcome, Origin::kFaulting, parent), {});
    }
    reopenings_.emplace(executions + (tuning::kFirstReopenDelay << std::min<int>(reopened++, 40)),
                        std::move(novelty.features));
    return;
  }
  add_entry(make_entry(input, outcome, novelty.edges > 0 ? Origin::kNewEdge : Origin::kNewBucket, parent), features);
  state.last_find = now();
  finds++;
  if (novelty.edges == 0) return;
  edge_finds++;
  state.executions_at_last_edge = state.executions.load();
  if (parent) dictionary.learn_edit(*parent->data, input);
}

// Past the limit of memory an allocation is a bug, which does not wait.
bool Worker::can_wait(const Outcome& outcome) const {
  const uint64_t limit = settings.builds[0].allocation_limit;
  return sanitizers.large_allocations.includes(outcome) && (limit == 0 || outcome.allocated_kib() < limit >> 10);
}

bool Worker::postpone_large(ByteView input, const Outcome& outcome, const Features& features, const Parent* parent) {
  if (!can_wait(outcome)) return false;
  if (const std::optional<Feature> novel = corpus.first_unseen(features))
    sanitizers.large_allocations.add_find(*novel, Bytes(input), outcome.allocated_kib(), parent);
  return true;
}

// How long a find may take on a sanitizer build before it is put off. Where a verdict rests on it, none is.
Nanos Worker::patience_with(const Outcome& outcome) const {
  if (settings.repeatable || settings.every_crash || !settings.uses("hungry-inputs")) return kNever;
  const Nanos cost = std::max<Nanos>(outcome.nanos, corpus.census().usual_cost);
  return std::max(tuning::kShortestSlowFind, tuning::kSlowFindFactor * cost);
}

bool Worker::postpone_hit_counts(ByteView input, const Outcome& outcome, const Features& features,
                                 const Parent* parent) {
  if (!parent || !finds_quickly() || !hit_count_finds.has_room_for(input) || corpus.has_unseen_edge(features))
    return false;
  Features novel = corpus.mark_seen(features).features;
  if (!novel.empty())
    hit_count_finds.add(cost_of(outcome, input.size()), {Bytes(input), outcome, std::move(novel), *parent});
  return true;
}

void Worker::admit_waiting_hit_counts() {
  const HitCountFinds::Find find = hit_count_finds.take_quickest();
  if (!corpus.lacks_any(find.novel)) return;
  corpus.forget(find.novel);
  admit(find.input, find.outcome, find.novel, &find.parent, true);
  locate_new_entries();
}

void Worker::add_extract(ByteView input, const Parent& parent) {
  Batch batch(input);
  const Results results = runner.run(settings.search_build, batch, {LEVERET_TRACE_ALL, tuning::kSeedTimeout});
  if (results.size() == 0 || !results[0].ok() || !sanitizers.passes(input)) return;
  add_entry(make_entry(input, results[0], parent.origin, &parent), results.features(0));
  locate_new_entries();
}

void Worker::keep_closer_values(const Batch& batch, const Results& searched, const Parent* parent) {
  Batch lean;
  std::vector<size_t> places;
  for (size_t index = 0; index < searched.size(); index++) {
    if (sanitizers.large_allocations.includes(searched[index])) continue;
    lean.add(batch[index]);
    places.push_back(index);
  }
  Results traced;
  if (settings.search_build != 0) {
    traced = runner.run(0, lean, {LEVERET_PROFILE_VALUES, kNever, 2 * tuning::kBatchPatience, tuning::kFaultsPerBatch});
    sanitizers.report_faults(0, lean, traced);
  }
  const Results& results = settings.search_build == 0 ? searched : traced;
  for (size_t index = 0; index < results.size(); index++) {
    const Outcome& outcome = searched[places[index]];
    if (!results[index].has(LEVERET_CLOSER_VALUE) || !outcome.ok()) continue;
    Entry entry = make_entry(lean[index], outcome, Origin::kCloserValue, parent);
    if (value_entries.size() < tuning::kMostValueEntries) {
      value_entries.push_back(corpus.add(std::move(entry), {}).index);
      continue;
    }
    corpus.reuse(value_entries.front(), std::move(entry));
    value_entries.push_back(value_entries.front());
    value_entries.pop_front();
  }
}

Results Worker::evaluate(Batch& batch, const Attempt& attempt) {
  for (size_t index = 0; attempt.update_checksums && !attempt.parent->checksums.empty() && index < batch.size();
       index++)
    update_checksums(attempt.parent->checksums, *attempt.parent->data, batch.data_of(index), batch[index].size());
  Results results = run_searched(batch, attempt, SanitizerPool::Rigour::kSample);
  for (size_t index = 0; index < results.size(); index++) {
    scheduler_.count_path(results[index].edge_set_hash);
    if (!results[index].has(LEVERET_NOVEL)) continue;
    const Features features = results.features(index);
    const bool waits =
        !attempt.admit_large && (postpone_large(batch[index], results[index], features, attempt.parent) ||
                                 postpone_hit_counts(batch[index], results[index], features, attempt.parent));
    const uint64_t edge_finds_before = edge_finds;
    if (!waits) admit(batch[index], results[index], features, attempt.parent, !attempt.admit_large);
    results.outcomes[index].found_edge = edge_finds > edge_finds_before;
  }
  locate_new_entries();
  if (attempt.sanitize) sanitizers.sample(batch, results);
  if (attempt.profile_values) keep_closer_values(batch, results, attempt.parent);
  return results;
}

std::vector<SeedFate> Worker::replay(Batch& batch, const std::vector<bool>& studied, Nanos timeout, bool may_postpone) {
  Attempt attempt;
  attempt.flags = LEVERET_TRACE_ALL;
  attempt.timeout = timeout;
  const Results results = run_searched(batch, attempt, SanitizerPool::Rigour::kSeeds);
  std::vector<bool> waits(results.size());
  Batch survivors;
  for (size_t index = 0; index < results.size(); index++) {
    const Outcome& outcome = results[index];
    if (!outcome.ok()) continue;
    waits[index] = may_postpone && can_wait(outcome) && outcome.allocated_kib() >= tuning::kLeastLargeSeedKib;
    if (!waits[index]) survivors.add(batch[index]);
  }
  const std::vector<bool> passed = sanitizers.examine(survivors, SanitizerPool::Rigour::kSeeds);

  std::vector<SeedFate> fates;
  for (size_t index = 0, survivor = 0; index < results.size(); index++) {
    const Outcome& outcome = results[index];
    if (outcome.ok() && !waits[index] && survivor == passed.size()) break;
    const bool sound = outcome.ok() && (waits[index] || passed[survivor++]);
    fates.push_back(waits[index]                         ? SeedFate::kPostponed
                    : sound                              ? SeedFate::kPassed
                    : outcome.status == Status::kTimeout ? SeedFate::kUnreached
                                                         : SeedFate::kFaulted);
    const Features features = results.features(index);
    if (!sound || outcome.has(LEVERET_REJECTED)) {
      if (faulting_parents_++ < tuning::kMostFaultingParents)
        add_entry(make_entry(batch[index], outcome, Origin::kFaulting, nullptr), {});
    } else if (corpus.lacks_any(features) || features.empty()) {
      Entry entry = make_entry(batch[index], outcome, Origin::kSeed, nullptr);
      entry.studied = studied[index];
      add_entry(std::move(entry), features);
      if (corpus.mark_seen(features).edges > 0) state.executions_at_last_edge = state.executions.load();
    }
  }
  locate_new_entries();
  return fates;
}

std::vector<Compare> Worker::trace_compares(ByteView input) {
  Batch batch(input);
  const Results results = runner.run(0, batch, {LEVERET_LOG_COMPARES, tuning::kSeedTimeout});
  if (results.size() == 1 && results[0].status == Status::kCrash) sanitizers.report_faults(0, batch, results);
  return runner.executor(0).compares();
}

Results Worker::measure_stack(Batch& batch) {
  Results results = runner.run(0, batch, {LEVERET_MEASURE_STACK, tuning::kNestedTimeout, tuning::kBatchPatience, 1});
  // Any target is slow and large with an input that is long enough.
  if (!results.faults.empty() && results.faults[0].status == Status::kCrash)
    sanitizers.report_faults(0, batch, results);
  if (settings.search_build == 0) shared_version_.reset();
  return results;
}

void Worker::set_value_baseline(Batch& batch) {
  runner.run(0, batch, {LEVERET_PROFILE_VALUES, tuning::kSeedTimeout, 4 * tuning::kBatchPatience});
}

// A shorter input with the same path is just the kind that over-reads.
void Worker::shorten(const Parent& parent, Bytes input) {
  if (sanitizers.passes(input)) corpus.replace_data(parent.index, std::move(input));
}

const std::vector<ByteView>& Worker::choose_donors() {
  donor_data_ = corpus.draw_inputs(random, settings.uses("donors") ? tuning::kDonorsPerVisit : 0);
  donors_.clear();
  for (const auto& data : donor_data_) donors_.emplace_back(*data);
  return donors_;
}

size_t Worker::batch_size(const Parent& parent) const {
  const Nanos time = finds_quickly() ? tuning::kQuickBatchTime : tuning::kBatchTime;
  const uint64_t in_time = time / std::max<Nanos>(parent.mutant_cost, 1);
  return std::clamp<size_t>(std::min(in_time, settings.execution_limit / tuning::kFewestBatches), 2, LEVERET_MAX_ITEMS);
}

Nanos Worker::study_deadline(size_t count) const {
  const Nanos usual = static_cast<Nanos>(count) * (corpus.census().usual_cost + runner.overhead());
  return runner.clock() + tuning::kStudyTime + usual;
}

Results Worker::visit(Batch& batch, Attempt attempt, const Parent& parent) {
  attempt.parent = &parent;
  const uint64_t finds_before = finds;
  const Nanos start = runner.clock();
  Results results = evaluate(batch, attempt);
  if (results.size() == 0) return results;
  Nanos useful = 0;
  for (size_t index = 0; index < results.size(); index++) useful += runner.cost_of(results[index], batch[index].size());
  const Nanos elapsed = runner.clock() - start;
  const Nanos spent = results.faults.empty() ? useful : elapsed;
  const double overrun = std::max(1.0, static_cast<double>(spent) / tuning::kBatchTime) *
                         static_cast<double>(1 + 2 * results.faults.size());
  // Finds and second builds take time too, which is not the parent's fault.
  const bool blameless = finds > finds_before || attempt.sanitize || attempt.profile_values;
  corpus.record_visit(parent.index, finds > finds_before,
                      useful / static_cast<Nanos>(results.size()) + runner.overhead(),
                      blameless ? std::nullopt : std::optional(overrun));
  return results;
}

}  // namespace leveret
