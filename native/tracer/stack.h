// The stack of a stopped thread, from the unwind tables of its program and libraries.
#pragma once

#include <string>
#include <vector>

#include "task.h"

namespace leveret::tracer {

struct Frame {
  std::string module;
  uint64_t address = 0;      // in the module, inside the instruction
  uint64_t pc = 0;           // the same in the process
  bool interrupted = false;  // by a signal, whose handler is further in
};

// Innermost first.
std::vector<Frame> read_stack(const Task& task, size_t most_frames);

}  // namespace leveret::tracer
