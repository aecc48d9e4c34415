// The stages that stack random mutations: plain, after a splice, under the sanitizers, and by value profile.
#include "mutation/mutator_scheduler.h"
#include "stages/context.h"
#include "stages/stage.h"

namespace leveret {
namespace {

// Short inputs run faster and mutate better, so the limit rises only while nothing is being found.
class LengthLimit {
 public:
  size_t next(StageContext& context) {
    const size_t most = context.settings.max_length;
    if (!context.settings.uses("growth")) return std::min(limit_, most);
    if (context.finds != finds_) {
      finds_ = context.finds;
      barren_since_ = context.executions;
    } else if (context.executions - barren_since_ > tuning::kBarrenExecutionsPerGrowth * growths_ &&
               limit_ < tuning::kLargestGrownLimit) {
      limit_ += limit_ / 2;
      growths_++;
      barren_since_ = context.executions;
    }
    return std::min(most, context.random.one_in(tuning::kUnlimitedBatchOdds) ? tuning::kUnlimitedLength : limit_);
  }

 private:
  size_t limit_ = tuning::kFirstLengthLimit;
  uint64_t growths_ = 1;
  uint64_t finds_ = 0;
  uint64_t barren_since_ = 0;
};

MutatorScheduler schedule_mutators(const StageContext& context) {
  const Settings& settings = context.settings;
  MutatorScheduler::Tables tables = {&byte_mutators(), &token_mutators()};
  if (settings.uses("quantities")) tables.push_back(&quantity_mutators());
  if (settings.uses("edits")) tables.push_back(&edit_mutators());
  return MutatorScheduler(tables, context.dictionary.yields());
}

class HavocStage : public Stage {
 public:
  explicit HavocStage(StageContext& context) : context_(context), grows_(context.settings.uses("growth")) {}

  double demand() override { return context_.has_parents() ? 1 : 0; }
  void step() override { visit(context_.choose_parent(), {}); }

 protected:
  // What a mutant starts as.
  virtual size_t start_mutant(char* data, size_t /*capacity*/, ByteView parent,
                              const std::vector<ByteView>& /*donors*/) {
    return parent.copy(data, parent.size());
  }

  // While new edges come quickly, most are one edit away.
  virtual MutatorScheduler::Used mutate(Mutant& mutant, bool deepen) {
    const bool is_single = context_.finds_quickly() && context_.random.one_in(2);
    return mutators_.stack(mutant, is_single ? 1 : choose_depth(context_.random, deepen));
  }

  void visit(const Parent& parent, Attempt attempt, size_t fraction = 1, size_t most = LEVERET_MAX_ITEMS) {
    const ByteView input = *parent.data;
    const std::vector<ByteView>& donors = context_.choose_donors();
    const size_t headroom = grows_ ? 32 + input.size() / 4 : 0;
    const size_t capacity = std::max(
        {length_limit_.next(context_), input.size(), std::min(input.size() + headroom, context_.settings.max_length)});
    const bool deepen = context_.on_plateau() && context_.settings.uses("deep-stacks");
    const size_t focused_quarters = count_focused_quarters(input, attempt);
    batch_.clear();
    used_.clear();
    for (size_t count = std::min(most, context_.batch_size(parent) / fraction + 1); count > 0 && !batch_.full();
         count--) {
      char* const data = batch_.reserve(capacity);
      Mutant mutant{data,  start_mutant(data, capacity, input, donors), capacity, context_.random, context_.dictionary,
                    donors};
      if (context_.random.below(4) < focused_quarters) mutant.focus = parent.first_edit;
      used_.push_back(mutate(mutant, deepen));
      batch_.commit(mutant.size);
    }
    attempt.update_checksums = true;
    credit_mutators(context_.visit(batch_, attempt, parent));
  }

  StageContext& context_;
  MutatorScheduler mutators_ = schedule_mutators(context_);

 private:
  void credit_mutators(const Results& results) {
    for (size_t index = 0; index < results.size(); index++) {
      const Outcome& outcome = results[index];
      const Nanos time = outcome.ok() ? context_.cost_of(outcome, batch_[index].size()) + tuning::kMutantOverhead
                         : outcome.status == Status::kTimeout ? tuning::kHangCharge
                                                              : tuning::kCrashCharge;
      mutators_.credit(used_[index], time, outcome.found_edge);
    }
  }

  size_t count_focused_quarters(ByteView input, const Attempt& attempt) const {
    if (!context_.settings.uses("focus")) return 0;
    if (attempt.profile_values) return tuning::kFocusedQuartersWhenClimbing;
    return input.size() >= tuning::kShortestFocused ? tuning::kFocusedQuarters : 0;
  }

  const bool grows_;
  Batch batch_;
  std::vector<MutatorScheduler::Used> used_;  // by each mutant of the batch
  LengthLimit length_limit_;
};

// It has the most mutants to judge by, so the next turn and the next run start from its weights.
class PlainHavocStage final : public HavocStage {
 public:
  explicit PlainHavocStage(StageContext& context) : HavocStage(context) {}

  void finish() override { context_.dictionary.learn_yields(mutators_.yields()); }
};

// AFL's splice: the head of one entry and the tail of another, cut somewhere between their differences.
class SpliceStage final : public HavocStage {
 public:
  explicit SpliceStage(StageContext& context) : HavocStage(context) {}

 private:
  size_t start_mutant(char* data, size_t capacity, ByteView parent, const std::vector<ByteView>& donors) override {
    const ByteView donor = donors.empty() ? parent : context_.random.pick(donors).substr(0, capacity);
    const size_t shared = std::min(parent.size(), donor.size());
    const size_t first = std::mismatch(parent.begin(), parent.begin() + shared, donor.begin()).first - parent.begin();
    if (first == shared) return parent.copy(data, parent.size());
    const size_t cut = context_.random.between(first + 1, shared);
    return parent.copy(data, cut) + donor.copy(data + cut, donor.size() - cut, cut);
  }
};

class SanitizerStage final : public HavocStage {
 public:
  explicit SanitizerStage(StageContext& context) : HavocStage(context) {}

  double demand() override {
    // A change's bugs mostly lie on paths that the corpus already takes.
    const bool grows = context_.on_plateau() || context_.reaches_change();
    return HavocStage::demand() *
           (grows ? tuning::kSanitizerShareOnPlateau / tuning::kSanitizerShare : context_.sanitizer_factor());
  }

  void step() override {
    Attempt attempt;
    attempt.sanitize = true;
    const std::optional<Parent> any =
        context_.random.one_in(tuning::kAnyParentOdds) ? context_.corpus.draw_any(context_.random) : std::nullopt;
    visit(any ? *any : context_.choose_parent(), attempt, tuning::kSlowBuildFraction);
  }

 private:
  MutatorScheduler::Used mutate(Mutant& mutant, bool deepen) override {
    if (!changes_quantities_ || !context_.random.one_in(tuning::kQuantityOdds))
      return HavocStage::mutate(mutant, deepen);
    change_quantities(mutant, 1 + context_.random.one_in(4));
    return 0;
  }

  const bool changes_quantities_ = context_.settings.uses("quantities");
};

// Climbs towards compares that input-to-state cannot place, one bit at a time.
class ValueProfileStage final : public HavocStage {
 public:
  explicit ValueProfileStage(StageContext& context) : HavocStage(context) {}

  double demand() override { return context_.on_plateau() ? HavocStage::demand() : 0; }

  void step() override {
    if (profile_known_entries()) return;
    Attempt attempt;
    attempt.profile_values = true;
    const auto newest = [&] { return context_.value_entries.empty() ? SIZE_MAX : context_.value_entries.back(); };
    const size_t before = newest();
    visit(choose_climber(), attempt, tuning::kSlowBuildFraction, tuning::kMutantsPerClimb);
    failed_climbs_ = newest() == before ? failed_climbs_ + 1 : 0;
  }

 private:
  // A value profile counts matching bits, so single flips climb it fastest.
  MutatorScheduler::Used mutate(Mutant& mutant, bool deepen) override {
    return context_.random.one_in(2) && flip_bit(mutant) ? 0 : HavocStage::mutate(mutant, deepen);
  }

  bool profile_known_entries() {
    Batch batch;
    profiled_ = context_.corpus.fill(batch, profiled_, tuning::kProfiledPerStep);
    if (!batch.empty()) context_.set_value_baseline(batch);
    return !batch.empty();
  }

  Parent choose_climber() {
    const std::deque<size_t>& climbers = context_.value_entries;
    Random& random = context_.random;
    const bool goes_on = failed_climbs_ < tuning::kClimbPatience;
    if (climbers.empty() || (!goes_on && random.one_in(3))) return context_.choose_parent();
    // The newest hold the records.
    if (goes_on) return context_.corpus.at(climbers.back());
    const size_t age = random.below(std::min(climbers.size(), size_t{1} << random.below(tuning::kValueEntryBits + 1)));
    return context_.corpus.at(climbers[climbers.size() - 1 - age]);
  }

  size_t profiled_ = 0;
  size_t failed_climbs_ = 0;
};

}  // namespace

Stages havoc_stage(StageContext& context) { return just<PlainHavocStage>(context); }
Stages splice_stage(StageContext& context) { return just<SpliceStage>(context); }
Stages sanitizer_havoc_stage(StageContext& context) { return just<SanitizerStage>(context); }
Stages value_profile_stage(StageContext& context) { return just<ValueProfileStage>(context); }

}  // namespace leveret
