// The stages that stack random mutations: plain, after a splice, under the sanitizers, and by value profile.
#include "mutation/mutant.h"
#include "stages/stage.h"

namespace leveret {
namespace {

// Short inputs run faster and mutate better, so the limit rises only while nothing is being found.
class LengthLimit {
 public:
  size_t next(Worker& worker) {
    const size_t most = worker.settings.max_length;
    if (!worker.settings.uses("growth")) return std::min(limit_, most);
    if (worker.finds != finds_) {
      finds_ = worker.finds;
      barren_since_ = worker.executions;
    } else if (worker.executions - barren_since_ > tuning::kBarrenExecutionsPerGrowth * growths_ &&
               limit_ < tuning::kLargestGrownLimit) {
      limit_ += limit_ / 2;
      growths_++;
      barren_since_ = worker.executions;
    }
    return std::min(most, worker.random.one_in(tuning::kUnlimitedBatchOdds) ? tuning::kUnlimitedLength : limit_);
  }

 private:
  size_t limit_ = tuning::kFirstLengthLimit;
  uint64_t growths_ = 1;
  uint64_t finds_ = 0;
  uint64_t barren_since_ = 0;
};

class HavocStage : public Stage {
 public:
  explicit HavocStage(Worker& owner, const char* stage_name = "havoc", Role stage_role = Role::kMutates)
      : Stage(owner, stage_name, stage_role), grows_(owner.settings.uses("growth")) {}

  double share() override { return worker.has_parents() ? 1 : 0; }
  void step() override { visit(worker.choose_parent(), {}); }

 protected:
  // What a mutant starts as.
  virtual size_t start_mutant(char* data, size_t /*capacity*/, ByteView parent,
                              const std::vector<ByteView>& /*donors*/) {
    return parent.copy(data, parent.size());
  }

  virtual void mutate(Mutant& mutant, bool deepen) { havoc(mutant, choose_depth(worker.random, deepen)); }

  void visit(const Parent& parent, const Attempt& attempt, size_t fraction = 1, size_t most = LEVERET_MAX_ITEMS) {
    const ByteView input = *parent.data;
    const std::vector<ByteView>& donors = worker.choose_donors();
    const size_t headroom = grows_ ? 32 + input.size() / 4 : 0;
    const size_t capacity = std::max(
        {length_limit_.next(worker), input.size(), std::min(input.size() + headroom, worker.settings.max_length)});
    const bool deepen = worker.state.on_plateau() && worker.settings.uses("deep-stacks");
    const size_t focused_quarters = count_focused_quarters(input, attempt);
    batch_.clear();
    for (size_t count = std::min(most, worker.batch_size(parent) / fraction + 1); count > 0 && !batch_.full();
         count--) {
      char* const data = batch_.reserve(capacity);
      Mutant mutant{
          data, start_mutant(data, capacity, input, donors), capacity, worker.random, worker.state.dictionary, donors};
      if (worker.random.below(4) < focused_quarters) mutant.focus = parent.first_edit;
      mutate(mutant, deepen);
      batch_.commit(mutant.size);
    }
    worker.visit(batch_, attempt, parent);
  }

 private:
  size_t count_focused_quarters(ByteView input, const Attempt& attempt) const {
    if (!worker.settings.uses("focus")) return 0;
    if (attempt.profile_values) return tuning::kFocusedQuartersWhenClimbing;
    return input.size() >= tuning::kShortestFocused ? tuning::kFocusedQuarters : 0;
  }

  const bool grows_;
  Batch batch_;
  LengthLimit length_limit_;
};

// AFL's splice: the head of one entry and the tail of another, cut somewhere between their differences.
class SpliceStage final : public HavocStage {
 public:
  explicit SpliceStage(Worker& owner) : HavocStage(owner, "splice", Role::kCompetes) {}

  double share() override { return tuning::kSpliceShare * HavocStage::share(); }

 private:
  size_t start_mutant(char* data, size_t capacity, ByteView parent, const std::vector<ByteView>& donors) override {
    const ByteView donor = donors.empty() ? parent : worker.random.pick(donors).substr(0, capacity);
    const size_t shared = std::min(parent.size(), donor.size());
    const size_t first = std::mismatch(parent.begin(), parent.begin() + shared, donor.begin()).first - parent.begin();
    if (first == shared) return parent.copy(data, parent.size());
    const size_t cut = worker.random.between(first + 1, shared);
    return parent.copy(data, cut) + donor.copy(data + cut, donor.size() - cut, cut);
  }
};

// A sanitizer build is several times slower, so a fraction of a batch fills its time.
constexpr size_t kSlowBuildFraction = 4;

class SanitizerStage final : public HavocStage {
 public:
  explicit SanitizerStage(Worker& owner) : HavocStage(owner, "sanitizer havoc") {}

  double share() override {
    if (worker.runner.judges().empty() || HavocStage::share() == 0) return 0;
    const std::lock_guard lock(worker.state.mutex);
    // A change's bugs mostly lie on paths that the corpus already takes.
    return worker.state.on_plateau() || worker.state.queue.reached_aim() > 0 ? tuning::kSanitizerShareOnPlateau
                                                                             : tuning::kSanitizerShare;
  }

  void step() override {
    Attempt attempt;
    attempt.sanitize = true;
    const std::optional<Parent> any = worker.random.one_in(tuning::kAnyParentOdds) ? draw_any_entry() : std::nullopt;
    visit(any ? *any : worker.choose_parent(), attempt, kSlowBuildFraction);
  }

 private:
  void mutate(Mutant& mutant, bool deepen) override {
    if (changes_quantities_ && worker.random.one_in(tuning::kQuantityOdds)) {
      change_quantities(mutant, 1 + worker.random.one_in(4));
    } else {
      HavocStage::mutate(mutant, deepen);
    }
  }

  std::optional<Parent> draw_any_entry() {
    const std::lock_guard lock(worker.state.mutex);
    const Queue& queue = worker.state.queue;
    const Entry& entry = queue[worker.random.below(queue.size())];
    if (queue.reached_aim() > 0 || !entry.saved() || worker.random.fraction() * entry.overrun >= 1) return std::nullopt;
    return entry;
  }

  const bool changes_quantities_ = worker.settings.uses("quantities");
};

// Climbs towards compares that input-to-state cannot place, one bit at a time.
class ValueProfileStage final : public HavocStage {
 public:
  explicit ValueProfileStage(Worker& owner) : HavocStage(owner, "value profile", Role::kCompetes) {}

  double share() override { return worker.state.on_plateau() ? tuning::kValueProfileShare * HavocStage::share() : 0; }

  void step() override {
    if (profile_known_entries()) return;
    Attempt attempt;
    attempt.profile_values = true;
    const auto newest = [&] { return worker.value_entries.empty() ? SIZE_MAX : worker.value_entries.back(); };
    const size_t before = newest();
    visit(choose_climber(), attempt, kSlowBuildFraction, tuning::kMutantsPerClimb);
    failed_climbs_ = newest() == before ? failed_climbs_ + 1 : 0;
  }

 private:
  // A value profile counts matching bits, so single flips climb it fastest.
  void mutate(Mutant& mutant, bool deepen) override {
    if (!worker.random.one_in(2) || !flip_bit(mutant)) HavocStage::mutate(mutant, deepen);
  }

  // What the queue already achieves is the baseline, not progress.
  bool profile_known_entries() {
    Batch batch;
    std::unique_lock lock(worker.state.mutex);
    for (const Queue& queue = worker.state.queue; profiled_ < queue.size() && batch.size() < 64 && !batch.full();
         profiled_++) {
      if (queue[profiled_].saved()) batch.add(*queue[profiled_].data);
    }
    lock.unlock();
    if (!batch.empty())
      worker.runner.run(0, batch, {LEVERET_PROFILE_VALUES, tuning::kSeedTimeout, 4 * tuning::kBatchPatience});
    return !batch.empty();
  }

  Parent choose_climber() {
    const std::deque<size_t>& climbers = worker.value_entries;
    Random& random = worker.random;
    const bool goes_on = failed_climbs_ < tuning::kClimbPatience;
    if (climbers.empty() || (!goes_on && random.one_in(3))) return worker.choose_parent();
    // The newest hold the records.
    const size_t age = goes_on ? 0 : random.below(std::min(climbers.size(), size_t{1} << random.below(10)));
    const std::lock_guard lock(worker.state.mutex);
    return worker.state.queue[climbers[climbers.size() - 1 - age]];
  }

  size_t profiled_ = 0;
  size_t failed_climbs_ = 0;
};

}  // namespace

void add_havoc_stages(Worker& worker, Stages& stages) {
  stages.push_back(std::make_unique<HavocStage>(worker));
  stages.push_back(std::make_unique<SpliceStage>(worker));
  stages.push_back(std::make_unique<SanitizerStage>(worker));
  if (worker.settings.builds[0].protocol == Protocol::kLeveret)
    stages.push_back(std::make_unique<ValueProfileStage>(worker));
}

}  // namespace leveret
