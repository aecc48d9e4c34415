#pragma once

#include <deque>
#include <optional>
#include <vector>

#include "search/runner.h"

namespace leveret {

// Inputs that wait for a stage's turn. Past its limits the oldest go.
class Backlog {
 public:
  explicit Backlog(size_t limit) : limit_(limit) {}

  bool empty() const { return inputs_.empty(); }
  bool full() const { return inputs_.size() >= limit_ || bytes_ >= tuning::kBacklogBytes; }

  void add(ByteView input) {
    if (full()) take();
    bytes_ += inputs_.emplace_back(input).size();
  }

  Bytes take() {
    Bytes input = std::move(inputs_.front());
    inputs_.pop_front();
    bytes_ -= input.size();
    return input;
  }

 private:
  size_t limit_;
  size_t bytes_ = 0;
  std::deque<Bytes> inputs_;
};

// An input that the search gave up on, to be tried again with more time.
struct SlowInput {
  Lead lead;
  std::optional<size_t> seed;
};

// Decides what is a bug: sends inputs to the sanitizer builds, and passes faults on for triage.
class Judge {
 public:
  enum class Rigour : uint8_t {
    kEvery,  // inputs that will be saved: all of them run, under the full timeout
    kSample  // as many as fit in a batch's time
  };

  Judge(State& state, Runner& runner);

  // Looks at what the searched build did with a batch.
  void review(const Batch& batch, const Results& results, Rigour rigour);
  // Runs the batch on every sanitizer build. Says for each input that ran on all whether it passed.
  std::vector<bool> examine(Batch& batch, Rigour rigour);
  bool passes(ByteView input);
  // Passes on the faults among the results.
  void report_faults(size_t build, const Batch& batch, const Results& results);

  Backlog new_paths{tuning::kBacklogInputs};
  Backlog leak_suspects{tuning::kBacklogInputs};
  Backlog sampled_leak_suspects{16};
  std::deque<SlowInput> slow_inputs;

 private:
  void follow_lead(const Batch& batch, const Results& results, size_t index);
  bool fails_on_a_judge(Batch batch);
  void note_kept_memory(const Batch& batch, const Results& results, Rigour rigour);
  bool is_new_path(uint32_t edge_set_hash);

  State& state_;
  Runner& runner_;
  std::vector<bool> judged_paths_;
  size_t judged_path_count_ = 0;
  std::deque<Batch> recent_batches_;
};

}  // namespace leveret
