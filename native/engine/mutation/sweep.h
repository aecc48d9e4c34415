#pragma once

#include <unordered_set>
#include <vector>

#include "execution/batch.h"
#include "mutation/dictionary.h"

namespace leveret {

// AFL's deterministic mutations of one input, handed out a few at a time. No input comes twice. Whole bytes
// are flipped first: the bytes that then make no difference to the path are skipped by all the rest.
class Sweep {
 public:
  Sweep(Bytes input, const Dictionary& dictionary, size_t max_length);

  // The input with each byte in turn inverted; false when there are no more.
  bool add_byte_flips(Batch& batch, size_t count);
  // Takes the path hashes of the byte flips, in order.
  void record_flip(uint32_t path_hash) { flip_paths_.push_back(path_hash); }
  // Builds the effector map, and returns the runs of bytes that all fail in one way: likely keywords.
  std::vector<Bytes> finish_flips(uint32_t original_path);
  // Adds about `count` inputs; false when there are no more.
  bool add_mutations(Batch& batch, size_t count);

 private:
  void try_edit(Batch& batch, size_t removed, ByteView inserted);
  template <typename Change>
  void for_each_field(Batch& batch, Change change);
  void flip_bits(Batch& batch);
  void flip_words(Batch& batch);
  void add_and_subtract(Batch& batch);
  void set_interesting(Batch& batch);
  void overwrite_tokens(Batch& batch);
  void insert_tokens(Batch& batch);

  Bytes input_;
  size_t swept_length_;
  size_t max_length_;
  std::vector<Bytes> tokens_;
  std::vector<uint32_t> flip_paths_;
  std::vector<bool> effective_;
  size_t pass_ = 0;
  size_t offset_ = 0;
  std::unordered_set<uint64_t> tried_;
};

}  // namespace leveret
