#pragma once

#include <map>
#include <unordered_map>

#include "search/hit_count_finds.h"
#include "search/sanitizer_pool.h"
#include "stages/context.h"

namespace leveret {

// One job's part in the search. Stages make batches; this runs them and keeps what is new.
class Worker final : public StageContext {
 public:
  Worker(State& state, size_t number);

  Parent choose_parent() override { return corpus.choose(scheduler_, random); }
  const std::vector<ByteView>& choose_donors() override;
  size_t batch_size(const Parent& parent) const override;
  Results evaluate(Batch& batch, const Attempt& attempt) override;
  Results visit(Batch& batch, Attempt attempt, const Parent& parent) override;
  std::vector<Compare> trace_compares(ByteView input) override;
  Results measure_stack(Batch& batch) override;
  void set_value_baseline(Batch& batch) override;
  bool outgrows(const Outcome& outcome, const Parent& parent) const override {
    return sanitizers.large_allocations.outgrows(outcome, parent);
  }
  void shorten(const Parent& parent, Bytes input) override;
  void add_extract(ByteView input, const Parent& parent) override;
  bool finds_quickly() const override { return state.finds_quickly(); }
  bool on_plateau() const override { return state.on_plateau(); }
  Nanos clock() const override { return runner.clock(); }
  Nanos cost_of(const Outcome& outcome, size_t input_size) const override {
    return runner.cost_of(outcome, input_size);
  }
  Nanos study_deadline(size_t count) const override;
  std::vector<ExternalMutator>& mutators() override { return runner.mutators(); }

  // Runs seeds, each once, and says what became of those that ran.
  std::vector<SeedFate> replay(Batch& batch, const std::vector<bool>& studied, Nanos timeout,
                               bool may_postpone = false);
  void admit_waiting_hit_counts();
  bool target_has(leveret_trait trait) { return runner.executor(settings.search_build).has(trait); }

  State& state;
  const size_t number;
  Runner runner;
  SanitizerPool sanitizers;
  HitCountFinds hit_count_finds;

 private:
  Results run_searched(Batch& batch, const Attempt& attempt, SanitizerPool::Rigour rigour);
  void admit(ByteView input, const Outcome& first, const Features& first_features, const Parent* parent, bool may_wait);
  Nanos patience_with(const Outcome& outcome) const;
  bool can_wait(const Outcome& outcome) const;
  bool postpone_large(ByteView input, const Outcome& outcome, const Features& features, const Parent* parent);
  bool postpone_hit_counts(ByteView input, const Outcome& outcome, const Features& features, const Parent* parent);
  std::optional<Results> calibrate(ByteView input, const Outcome& first);
  void keep_closer_values(const Batch& batch, const Results& searched, const Parent* parent);
  Entry make_entry(ByteView input, const Outcome& outcome, Origin origin, const Parent* parent) const;
  void add_entry(Entry entry, const Features& features);
  void locate_new_entries();
  void reopen_coverage();

  ParentScheduler scheduler_;
  std::optional<uint64_t> shared_version_;        // of the coverage that the searched build knows
  std::multimap<uint64_t, Features> reopenings_;  // by the execution at which they are due
  std::unordered_map<Feature, uint8_t> reopen_counts_;
  size_t faulting_parents_ = 0;
  std::vector<Parent> unlocated_;
  std::vector<std::shared_ptr<const Bytes>> donor_data_;
  std::vector<ByteView> donors_;
};

}  // namespace leveret
