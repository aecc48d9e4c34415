// Compare solving: trace each entry's compares, and write what the likeliest of them want where their operands came
// from.
#include <cmath>
#include <utility>

#include "mutation/checksums.h"
#include "mutation/compressed_streams.h"
#include "mutation/lookups.h"
#include "search/frontier.h"
#include "stages/boundaries.h"
#include "stages/checksum_repair.h"
#include "stages/colourisation.h"
#include "stages/context.h"
#include "stages/stage.h"

namespace leveret {
namespace {

class SolveStage final : public Stage {
 public:
  explicit SolveStage(StageContext& context) : context_(context), repair_(context), boundaries_(context) {}

  double demand() override { return can_solve() || !boundaries_.empty() ? 1 : 0; }

  void step() override {
    const Nanos start = context_.clock();
    const bool is_boundary_due = !boundaries_.empty() && (owed_to_boundaries_ > 0 || !can_solve());
    is_boundary_due ? boundaries_.run_some() : solve();
    const double rate = is_boundary_due ? -1 : tuning::kBoundaryShare * context_.sanitizer_factor();
    owed_to_boundaries_ =
        std::min(owed_to_boundaries_ + rate * static_cast<double>(context_.clock() - start), kMostOwed);
  }

 private:
  bool can_solve() const { return !frontier_.empty() || context_.corpus.has_pending(Task::kSolve); }

  void solve() {
    const Nanos start = context_.clock();
    const auto spent = [&] { return static_cast<double>(context_.clock() - start); };
    const bool is_tracing_due = frontier_.empty() || owed_to_patches_ <= 0;
    if (const std::optional<Parent> entry = is_tracing_due ? context_.corpus.claim(Task::kSolve) : std::nullopt) {
      trace(*entry, false);
      const bool has_old_edges = entry->origin == Origin::kNewBucket;
      owed_to_patches_ = std::clamp(owed_to_patches_, -kMostOwed, 0.0) +
                         spent() / (has_old_edges ? tuning::kOtherTracingPerPatching : tuning::kTracingPerPatching);
    } else {
      try_patches();
      owed_to_patches_ -= spent();
    }
  }

  // Tracing saves up for no more than one step of patches while it has nothing to do.
  static constexpr auto kMostOwed = static_cast<double>(tuning::kBatchPatience);

  struct Trial {
    std::shared_ptr<TracedInput> input;
    Batch batch = {};
    std::vector<size_t> lookups = {};  // the places in the batch of the inputs that have a table's new key
  };

  void trace(const Parent& parent, bool colourised) {
    std::vector<Compare> compares = context_.trace_compares(*parent.data);
    const auto traced = std::make_shared<TracedInput>(TracedInput{parent, expense_of(parent), colourised});
    if (context_.settings.uses("checksums")) note_checksums(*traced, compares);
    if (decodes_) traced->encoded_runs = find_encoded_runs(*parent.data);
    if (follows_lookups_) mark_tags_as_constant(*parent.data, compares);
    if (context_.settings.uses("input-to-state")) {
      compares = frontier_.add(traced, compares);
      repair_.repair_some_mutants(*traced);
    }
    if (context_.settings.uses("learned-tokens")) context_.dictionary.learn(compares, *parent.data);
  }

  void note_checksums(TracedInput& traced, const std::vector<Compare>& compares) {
    traced.checksums = find_checksums(*traced.parent.data, compares);
    traced.parent.checksums = locate_checksums(*traced.parent.data, traced.checksums);
    if (context_.settings.uses("payloads")) {
      const StoredChecksums inner = checksums_of_streams(*traced.parent.data);
      traced.parent.checksums.insert(traced.parent.checksums.end(), inner.begin(), inner.end());
    }
    if (!traced.parent.checksums.empty()) context_.corpus.set_checksums(traced.parent);
  }

  double expense_of(const Parent& parent) const {
    const Corpus::Census census = context_.corpus.census();
    const double slowness = static_cast<double>(parent.cost + 1) / static_cast<double>(census.usual_cost + 1);
    const double length = 1 + static_cast<double>(parent.data->size()) / tuning::kBytesPerOdds;
    const bool is_unaimed = census.changed_lines_reached > 0 && parent.aim == 0;
    return std::max(slowness, 1.0) * length * (is_unaimed ? tuning::kUnaimedOdds : 1);
  }

  void try_patches() {
    std::vector<Trial> trials;
    Nanos planned = 0;
    for (size_t goals = 0; !frontier_.empty() && planned < tuning::kBatchTime && goals < tuning::kGoalsPerStep;
         goals++) {
      Goal goal = frontier_.take();
      const std::shared_ptr<TracedInput> input = goal.input;
      auto trial = std::find_if(trials.begin(), trials.end(),
                                [&](const Trial& other) { return other.input == input && !other.batch.full(); });
      bool is_lookup = follows_lookups_ && frontier_.claim_lookup(goal);
      for (const Patch& patch : take_turn(std::move(goal))) {
        if (!is_untried(*input, patch)) continue;
        if (trial == trials.end() || trial->batch.full()) trial = trials.insert(trials.end(), {input});
        if (std::exchange(is_lookup, false)) trial->lookups.push_back(trial->batch.size());
        trial->batch.add_edited(*input->parent.data, patch.offset, patch.removed, patch.inserted);
        planned += input->parent.mutant_cost;
      }
    }
    for (Trial& trial : trials) run(std::move(trial));
    // Their paths are not known, which colourising would need.
    for (const Parent& parent : std::exchange(with_new_keys_, {})) trace(parent, true);
    for (Parent& parent : std::exchange(ambiguous_, {})) trace_colourised(std::move(parent));
  }

  std::vector<Patch> take_turn(Goal goal) {
    const Parent& parent = goal.input->parent;
    const double most_odds = goal.next_odds * tuning::kOddsPerTurn;
    const PatchSearch search{
        goal.relations, parent.first_edit.value_or(0), context_.settings.max_length, goal.tried_odds, most_odds,
        decodes_};
    Patches found = find_patches(*parent.data, goal.compare, search);
    for (const EncodedRun& run : goal.input->encoded_runs)
      add_patches_within(run, *parent.data, goal.compare, search, found);
    if (checks_boundaries_ && !found.list.empty()) boundaries_.consider(goal);
    const bool is_stuck = found.ambiguous && goal.tried_odds >= tuning::kColourisationOdds;
    if (is_stuck && colourises_ && !std::exchange(goal.input->colourised, true)) ambiguous_.push_back(parent);
    if (found.next_odds) {
      goal.tried_odds = most_odds;
      goal.next_odds = *found.next_odds;
      frontier_.put_back(std::move(goal));
    }
    return std::move(found.list);
  }

  // Many compares ask for one patch.
  bool is_untried(const TracedInput& input, const Patch& patch) {
    const uint64_t hash = mix(input.hash, patch.hash());
    return std::exchange(tried_[hash % tried_.size()], static_cast<uint32_t>(hash >> 32)) != hash >> 32;
  }

  void run(Trial trial) {
    TracedInput& input = *trial.input;
    Batch& waiting = trial.batch;
    Attempt attempt;
    attempt.parent = &input.parent;
    attempt.update_checksums = true;
    attempt.profile_values = input.parent.origin == Origin::kCloserValue;
    for (int batches = 0; batches < tuning::kMostBatchesPerInput && !waiting.empty(); batches++) {
      // Evaluating cuts the batch to what has run.
      Batch batch = waiting;
      const Results results = context_.evaluate(batch, attempt);
      for (const size_t index : std::exchange(trial.lookups, {})) {
        if (index < results.size()) follow_lookup(input.parent, batch[index], results[index]);
      }
      waiting = waiting.without_first(results.size());
      input.expense *= std::pow(tuning::kFaultOdds, results.faults.size());
      for (size_t index = 0; index < results.size(); index++) repair_.repair(input, batch[index], results[index]);
    }
  }

  // A find is traced anyway.
  void follow_lookup(Parent parent, ByteView patched, const Outcome& outcome) {
    if (outcome.has(LEVERET_NOVEL) || !context_.is_traceable(outcome, parent)) return;
    parent.data = std::make_shared<const Bytes>(patched);
    with_new_keys_.push_back(std::move(parent));
  }

  void trace_colourised(Parent parent) {
    Bytes coloured = colourise(context_, parent);
    if (coloured == *parent.data) return;
    parent.data = std::make_shared<const Bytes>(std::move(coloured));
    trace(parent, true);
  }

  StageContext& context_;
  const bool colourises_ = context_.settings.uses("colourisation");
  const bool follows_lookups_ = context_.settings.uses("lookups");
  const bool decodes_ = context_.settings.uses("encodings");
  const bool checks_boundaries_ = context_.settings.uses("boundaries");
  Frontier frontier_;
  ChecksumRepair repair_;
  BoundaryChecks boundaries_;
  double owed_to_boundaries_ = 0;
  double owed_to_patches_ = 0;  // the time that they get before another entry is traced
  std::vector<uint32_t> tried_ = std::vector<uint32_t>(tuning::kFrontierSlots);
  std::vector<Parent> ambiguous_;
  std::vector<Parent> with_new_keys_;
};

}  // namespace

Stages compare_stage(StageContext& context) { return just<SolveStage>(context); }

}  // namespace leveret
