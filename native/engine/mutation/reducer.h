#pragma once

#include <functional>
#include <optional>
#include <unordered_map>

#include "execution/batch.h"

namespace leveret {

// Makes an input smaller and plainer while it still does what it did. Used by tmin and by trimming.
class Reducer {
 public:
  struct Verdict {
    std::optional<size_t> accepted;  // the first candidate of the batch that will do
    size_t tried = 0;                // zero ends the reduction: there is no budget left
  };
  using Oracle = std::function<Verdict(Batch&)>;

  Reducer(Bytes input, Oracle oracle) : input_(std::move(input)), oracle_(std::move(oracle)) {}

  // AFL's four steps, until no byte can be deleted.
  void minimize();
  // Deletion alone, in blocks of at least `smallest` bytes.
  bool delete_blocks(size_t smallest);

  const Bytes& input() const { return input_; }

 private:
  // What a pass does to each block in turn.
  struct Edit {
    size_t length = 0;
    Bytes replacement;  // empty, or as long as the block
  };
  // What a pass has learned about the blocks of one shape.
  struct Precedent {
    size_t refusals = 0;
    bool accepted = false;
    size_t reach = SIZE_MAX;  // how many of them to edit in one candidate
  };

  Verdict ask(Batch& batch);
  bool accepts(Bytes candidate);
  Precedent* precedent_for(const Edit& edit, size_t at);
  void propose(Batch& batch, const Edit& edit, size_t at, size_t stride);
  void repeat(const Edit& edit, uint64_t shape, size_t from);
  bool walk(const Edit& edit, size_t stride);
  void fill_blocks(size_t length);
  bool delete_all_it_can();
  void normalize_alphabet();

  Bytes input_;
  Oracle oracle_;
  bool exhausted_ = false;
  bool learns_ = false;
  std::unordered_map<uint64_t, Precedent> precedents_;
};

}  // namespace leveret
