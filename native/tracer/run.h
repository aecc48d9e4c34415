// Follows one run of the program, with its threads and the processes that it starts, to the end.
#pragma once

#include <functional>
#include <map>
#include <memory>
#include <set>

#include "fault.h"
#include "recorder.h"
#include "start_up.h"

namespace leveret::tracer {

struct Ending {
  int wait_status = 0;
  std::optional<Fault> fault;
  // A breakpoint made the kernel forget what the program does with SIGTRAP, and that was put back.
  bool mended_action = false;
};

struct RunSettings {
  Arming arming = Arming::kNone;
  Recorder* recorder = nullptr;
  // A breakpoint that is hit while SIGTRAP is blocked or ignored unblocks it and resets its action. Undoing that
  // needs a look at every system call.
  bool follows_signals = false;
  // Given the stack whenever our parent sends LEVERET_STOP_SIGNAL.
  std::function<void(const std::vector<Frame>&)> on_sample = {};
};

class Run {
 public:
  Run(const Plan& plan, const Snapshot& snapshot, RunSettings settings)
      : plan_(plan), snapshot_(snapshot), settings_(std::move(settings)) {}

  // Of a task that is stopped at the snapshot. Whatever it leaves running is killed.
  Ending follow(const Task& first);

 private:
  struct Process {
    Process(pid_t own_id, Layout own_layout, const SignalActions& own_actions, uint64_t own_syscall)
        : id(own_id),
          memory(own_id),
          layout(std::move(own_layout)),
          actions(own_actions),
          syscall_address(own_syscall) {}

    pid_t id;
    Memory memory;
    Layout layout;
    SignalActions actions;
    uint64_t syscall_address;
    bool awaits_modules = false;
    FaultWatch faults;
  };

  struct Thread {
    Task task;
    std::shared_ptr<Process> process;
    uint64_t blocked_signals = 0;
    uint64_t stepping_over = 0;                 // the address of a breakpoint that is to be set again
    std::optional<Registers> interrupted = {};  // for a system call of ours
  };

  void resume(Thread& thread, int signal_number = 0) const;
  void on_stop(Thread& thread, const Stop& stop);
  void on_birth(const Thread& parent, bool is_thread);
  void on_exec(Thread& thread);
  void on_syscall(Thread& thread);
  void on_signal(Thread& thread, int signal_number);
  bool takes_trap(Thread& thread);
  bool lifts_breakpoint(Thread& thread, Registers& registers) const;
  void mend_signal_state(Thread& thread, const Registers& registers);
  void arm_new_modules(Process& process) const;
  void kill_the_rest();

  const Plan& plan_;
  const Snapshot& snapshot_;
  RunSettings settings_;
  std::map<pid_t, Thread> threads_;
  std::set<pid_t> unclaimed_;  // new tasks that stopped before their parents did
  Ending ending_;
};

}  // namespace leveret::tracer
