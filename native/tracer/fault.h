#pragma once

#include <optional>

#include "stack.h"

namespace leveret::tracer {

struct Fault {
  int signal_number = 0;
  uint64_t address = 0;
  bool is_wild = false;  // the address is not one that the processor can name
  uint64_t stack_pointer = 0;
  std::vector<Frame> frames;
};

// Finds the signal that a process died of. A handler of its own may mend a fault, or end the process another way.
class FaultWatch {
 public:
  void note_signal(const Task& task, int signal_number);
  void note_exit(const Task& task);
  std::optional<Fault> cause_of(int wait_status) const;

 private:
  bool is_being_handled(const std::vector<Frame>& stack) const;

  std::optional<Fault> last_;
  bool exited_in_handler_ = false;
};

}  // namespace leveret::tracer
