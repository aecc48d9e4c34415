#pragma once

#include <deque>

#include "mutation/dictionary.h"
#include "mutation/external_mutator.h"
#include "search/corpus.h"

namespace leveret {

struct Attempt {
  const Parent* parent = nullptr;
  uint32_t flags = 0;           // leveret_batch_flag, for the searched build
  bool sanitize = false;        // also run the batch on the sanitizer builds
  bool profile_values = false;  // keep the inputs that bring a compare closer
  bool admit_large = false;     // a find that allocates much has had its wait
  Nanos timeout = 0;            // for one input; zero derives it from the corpus
  const CustomMutation* mutation = nullptr;
  bool update_checksums = false;  // put the parent's checksums right in the batch first
};

// All that a mutating stage sees of its worker: parents, a way to evaluate a batch, and random numbers.
class StageContext {
 public:
  StageContext(const Settings& run_settings, Corpus& shared_corpus, Dictionary& tokens, uint64_t seed)
      : settings(run_settings), corpus(shared_corpus), dictionary(tokens), random(seed) {}
  virtual ~StageContext() = default;

  bool has_parents() const { return corpus.size() > 0; }
  virtual Parent choose_parent() = 0;
  // Other entries to take material from. The views last until the next call.
  virtual const std::vector<ByteView>& choose_donors() = 0;
  // How many mutants of this parent fill a batch's time.
  virtual size_t batch_size(const Parent& parent) const = 0;

  // The one loop: every seed and every mutant goes through here. May run only the front of the batch.
  virtual Results evaluate(Batch& batch, const Attempt& attempt) = 0;
  // Evaluates one visit's mutants, and charges or credits the parent.
  virtual Results visit(Batch& batch, Attempt attempt, const Parent& parent) = 0;
  // The operands of the input's compares, from the build that has the hooks.
  virtual std::vector<Compare> trace_compares(ByteView input) = 0;
  // Runs on the primary build. Crashes go to triage, and nothing is kept.
  virtual Results measure_stack(Batch& batch) = 0;
  // Shows the value profile what these inputs achieve, so that it does not take that for progress.
  virtual void set_value_baseline(Batch& batch) = 0;
  // Whether a mutant allocates so much more than its parent that a sanitizer build would be slow with it.
  virtual bool outgrows(const Outcome& outcome, const Parent& parent) const = 0;
  // Tracing is done on a sanitizer build.
  bool is_traceable(const Outcome& outcome, const Parent& parent) const {
    return outcome.ok() && !outgrows(outcome, parent);
  }

  // Gives an entry a shorter input that takes the same path, unless a sanitizer objects to that.
  virtual void shorten(const Parent& parent, Bytes input) = 0;
  // Queues a shorter input that reaches the parent's new edges, though it has nothing new of its own.
  virtual void add_extract(ByteView input, const Parent& parent) = 0;

  virtual bool finds_quickly() const = 0;
  virtual bool on_plateau() const = 0;
  bool reaches_change() const { return corpus.census().changed_lines_reached > 0; }
  // What is left of the shares of the stages that sample inputs for the sanitizers.
  double sanitizer_factor() const {
    return finds_quickly() && !reaches_change() ? tuning::kSanitizerFactorWhileFinding : 1;
  }
  virtual Nanos clock() const = 0;
  virtual Nanos cost_of(const Outcome& outcome, size_t input_size) const = 0;
  // When, on that clock, work of this many executions on one entry must end.
  virtual Nanos study_deadline(size_t count) const = 0;
  virtual std::vector<ExternalMutator>& mutators() = 0;

  const Settings& settings;
  Corpus& corpus;
  Dictionary& dictionary;
  Random random;
  // Running totals, which show what a stage's step has spent and gained.
  uint64_t executions = 0;
  uint64_t finds = 0;
  uint64_t edge_finds = 0;           // those of the finds that have a new edge
  std::deque<size_t> value_entries;  // the newest last
};

}  // namespace leveret
