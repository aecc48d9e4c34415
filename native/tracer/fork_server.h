#pragma once

#include <optional>

#include "start_up.h"

namespace leveret::tracer {

// A stopped copy of the program with one kind of breakpoints, which is made to fork for each run.
class ForkServer {
 public:
  ForkServer(const Task& task, const Snapshot& snapshot, Arming arming);

  void update_breakpoints(const TracerMemory& shared);
  // The fork is our child, and is stopped with every signal blocked.
  Task fork();

 private:
  Stop advance(int request) const;
  void share_our_core();

  Task task_;
  const Snapshot& snapshot_;
  Arming arming_;
  Memory memory_;
  std::vector<Breakpoints> breakpoints_;
  std::optional<uint32_t> seen_version_;
  int core_ = -1;
};

}  // namespace leveret::tracer
