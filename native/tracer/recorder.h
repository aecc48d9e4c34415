#pragma once

#include <unordered_map>

#include "plan.h"

namespace leveret::tracer {

// Writes down for the engine what the breakpoints of a run show.
class Recorder {
 public:
  explicit Recorder(TracerMemory& shared) : shared_(shared), was_hit_(shared.block_count) {}

  const uint8_t* seen() const { return shared_.seen; }
  void begin_run();
  void record_block(const Module& module, size_t index);
  // Returns whether the site's next operands are wanted too.
  bool record_compare(const Module& module, size_t index, const Registers& registers, Memory& memory);

 private:
  TracerMemory& shared_;
  std::vector<bool> was_hit_;
  std::unordered_map<const CompareSite*, int> visits_;
};

}  // namespace leveret::tracer
