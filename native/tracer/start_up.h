// Runs the part of a program that is the same for every input.
#pragma once

#include <utility>

#include "plan.h"
#include "signal_actions.h"

namespace leveret::tracer {

struct Input {
  std::string file_name;  // without its folder, since a program may spell that another way
  bool on_stdin = false;
};

// The program just before the first system call that a fork could not share.
struct Snapshot {
  Registers registers{};
  uint64_t blocked_signals = 0;
  SignalActions actions;
  Layout layout;
  std::vector<std::pair<uint64_t, uint64_t>> file_positions;  // by descriptor; forks share them
  uint64_t thread_id_address = 0;                             // the kernel clears it when the thread ends
  bool renews_thread_id = false;
};

// Leaves the task stopped, with every signal blocked.
Snapshot run_start_up(const Task& task, const Plan& plan, const Input& input);

}  // namespace leveret::tracer
