#pragma once

#include "execution/executor.h"

namespace leveret {

// The engine's side of `leveret_shared`. The target can write anything there, so every count and index is
// read once and checked before it is used.
class SharedMemory {
 public:
  SharedMemory();
  SharedMemory(const SharedMemory&) = delete;
  SharedMemory& operator=(const SharedMemory&) = delete;
  ~SharedMemory();

  int descriptor() const { return file_.get(); }
  // Back to zeros, for a new fork server.
  void reset(uint64_t allocation_limit);
  // False once the target has overwritten the header.
  bool intact() const;

  void write_batch(const Batch& batch, const RunOptions& options);
  void write_seen(const std::vector<uint8_t>& seen);
  void post(size_t first, size_t count);
  void cut_batch(size_t count);
  leveret_state await_change(Nanos patience) const;

  size_t cursor() const;
  uint32_t phase() const;
  uint32_t unforkable_traits() const;
  pid_t child() const;
  uint32_t edge_count() const;
  // Appends the outcome of the next input of `results`.
  void read_outcome(Results& results) const;
  Fault read_fault() const;
  ByteView read_mutant(const Batch& batch, size_t index, size_t capacity) const;
  std::vector<Compare> read_compares() const;
  Location locate_edge(uint32_t edge) const;

 private:
  void read_features(Outcome& outcome, Features& features) const;
  Location decode(uint64_t location) const;

  Descriptor file_;
  leveret_shared* shared_ = nullptr;
};

}  // namespace leveret
