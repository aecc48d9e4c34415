#pragma once

#include <deque>
#include <map>
#include <unordered_map>

#include "search/judge.h"
#include "search/scheduler.h"

namespace leveret {

struct Attempt {
  const Parent* parent = nullptr;
  uint32_t flags = 0;           // leveret_batch_flag, for the searched build
  bool sanitize = false;        // also run the batch on the sanitizer builds
  bool profile_values = false;  // keep the inputs that bring a compare closer
  bool admit_hungry = false;    // a hungry find has had its wait
  Nanos timeout = 0;            // for one input; zero derives it from the queue
  const CustomMutation* mutation = nullptr;
};

// One job's view of the search. Stages make batches; this runs them and keeps what is new.
class Worker {
 public:
  Worker(State& state, size_t number);

  // The one loop: every seed and every mutant goes through here. May run only the front of the batch.
  Results evaluate(Batch& batch, const Attempt& attempt);
  // Runs seeds, each once, and says what became of those that ran.
  std::vector<SeedFate> replay(Batch& batch, const std::vector<bool>& studied, Nanos timeout);
  // Queues a shorter input that reaches the parent's new edges, though it has nothing new of its own.
  void add_extract(ByteView input, const Parent& parent);
  // The operands of the input's compares, from the build that has the hooks.
  std::vector<Compare> trace_compares(ByteView input);

  Parent choose_parent();
  // Other entries to take material from. The views last until the next call.
  const std::vector<ByteView>& choose_donors();
  std::optional<Parent> claim(Task task);
  bool has_pending(Task task);
  bool has_parents();
  // How many mutants of this parent fill a batch's time.
  size_t batch_size(const Parent& parent) const;
  // When, on the runner's clock, work of this many executions on one entry must end.
  Nanos study_deadline(size_t count);
  // Evaluates one visit's mutants, and charges or credits the parent.
  void visit(Batch& batch, Attempt attempt, const Parent& parent);

  State& state;
  const Settings& settings;
  const size_t number;
  Random random;
  Runner runner;
  Judge judge;
  // Running totals, which show what a stage's step has spent and gained.
  uint64_t executions = 0;
  uint64_t finds = 0;
  double gain = 0;
  std::deque<size_t> value_entries;  // the newest last

 private:
  Results run_searched(Batch& batch, const Attempt& attempt, Judge::Rigour rigour);
  void admit(ByteView input, const Outcome& first, const Features& first_features, const Parent* parent);
  bool postpone(ByteView input, const Outcome& outcome, const Features& features, const Parent* parent);
  std::optional<Results> calibrate(ByteView input, const Outcome& first);
  void keep_closer_values(const Batch& batch, const Results& searched, const Parent* parent);
  Entry make_entry(ByteView input, const Outcome& outcome, Origin origin, const Parent* parent) const;
  void add_entry(Entry entry, const Features& features);
  void locate_new_entries();
  void reopen_coverage();

  Scheduler scheduler_;
  uint64_t synced_version_ = 0;
  bool seen_is_stale_ = true;
  std::multimap<uint64_t, Features> reopenings_;  // by the execution at which they are due
  std::unordered_map<Feature, uint8_t> reopen_counts_;
  size_t faulting_parents_ = 0;
  std::vector<Parent> unlocated_;
  std::vector<std::shared_ptr<const Bytes>> donor_data_;
  std::vector<ByteView> donors_;
};

}  // namespace leveret
