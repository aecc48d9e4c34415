#pragma once

#include <algorithm>

#include "execution/executor.h"
#include "execution/process_table.h"

namespace leveret {

// Decides, from looks at a running child, when an input has hung or taken too much memory.
class Watchdog {
 public:
  Watchdog(const Program& program, Nanos timeout)
      : timeout_(std::min(timeout, program.timeout)),
        wall_timeout_(std::min(timeout_ * tuning::kWallTimeFactor, program.timeout)),
        memory_limit_(program.memory_limit) {}

  // `input` numbers the input that the child is running.
  Status look(pid_t child, size_t input) {
    const Nanos time = now();
    if (since_ == 0 || input > input_) {
      input_ = input;
      since_ = time;
      processor_since_ = processor_time(child);
      return Status::kOk;
    }
    if (memory_limit_ > 0 && resident_bytes(child) > memory_limit_) return Status::kOutOfMemory;
    const Nanos waited = time - since_;
    const bool hung =
        waited >= wall_timeout_ || (waited >= timeout_ && processor_time(child) - processor_since_ >= timeout_);
    return hung ? Status::kTimeout : Status::kOk;
  }

  size_t input() const { return input_; }

 private:
  Nanos timeout_;
  Nanos wall_timeout_;
  uint64_t memory_limit_;
  size_t input_ = 0;
  Nanos since_ = 0;
  Nanos processor_since_ = 0;
};

}  // namespace leveret
