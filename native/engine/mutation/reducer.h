#pragma once

#include <functional>
#include <optional>

#include "execution/batch.h"

namespace leveret {

// Makes an input smaller and plainer while it still does what it did. Used by tmin and by trimming.
class Reducer {
 public:
  struct Verdict {
    std::optional<size_t> accepted;  // the first candidate of the batch that will do
    size_t tried = 0;                // zero ends the reduction: there is no budget left
  };
  using Judge = std::function<Verdict(Batch&)>;

  Reducer(Bytes input, Judge judge) : input_(std::move(input)), judge_(std::move(judge)) {}

  // AFL's four steps, until nothing more can be deleted.
  void minimize();
  // Deletion alone, in blocks of at least `smallest` bytes.
  bool delete_blocks(size_t smallest);

  const Bytes& input() const { return input_; }

 private:
  // Adds the candidate for `position` to the batch, if there is one.
  using Propose = std::function<void(Batch&, size_t position)>;

  bool walk(const std::function<size_t()>& end, size_t stride, bool stay_after_change, const Propose& propose);
  bool fill_blocks(size_t length);
  bool delete_windows(size_t length, size_t stride);
  bool delete_all_it_can();
  bool normalize_alphabet();

  Bytes input_;
  Judge judge_;
  bool exhausted_ = false;
};

}  // namespace leveret
