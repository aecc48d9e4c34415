#pragma once

#include "execution/batch.h"
#include "execution/outcome.h"

namespace leveret {

// What one child has run, for a fault that no single input causes: its latest inputs, and of the earlier ones
// those that showed new coverage, which are the likeliest to have changed its state.
class History {
 public:
  // The inputs from `first` up to `end`.
  void record(const Batch& batch, const Results& results, size_t first, size_t end);
  // Oldest first.
  std::vector<ByteView> inputs() const;
  // In the format of native/runtime/sequence.h, without the oldest inputs if it would be too long.
  Bytes as_sequence() const;

 private:
  // Whole batches, each copied in one piece, since this is on the path of every execution.
  struct Stretch {
    Bytes bytes;
    std::vector<leveret_item> items;
    std::vector<std::pair<size_t, size_t>> batches;  // the end of each among the items, and what its offsets lack
  };

  Stretch older_, newer_;
  Batch novel_;
  bool has_forgotten_ = false;
};

}  // namespace leveret
