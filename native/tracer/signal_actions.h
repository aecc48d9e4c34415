// What a process has told the kernel to do with each signal. It is learnt by watching, since ptrace cannot ask.
#pragma once

#include <sys/syscall.h>

#include <array>

#include "task.h"

namespace leveret::tracer {

class SignalActions {
 public:
  // As the kernel takes it.
  struct Action {
    uint64_t handler = kDefault;
    uint64_t flags = 0;
    uint64_t restorer = 0;
    uint64_t mask = 0;
  };
  static constexpr uint64_t kDefault = 0, kIgnored = 1;

  const Action& operator[](int number) const { return actions_[number]; }

  void note_syscall(const Registers& call, Memory& memory) {
    if (call.orig_rax != SYS_rt_sigaction || call.rdi >= actions_.size() || call.rsi == 0) return;
    memory.read(call.rsi, sizeof(Action)).copy(reinterpret_cast<char*>(&actions_[call.rdi]), sizeof(Action));
  }

  // Returns the signals that its handler blocks.
  uint64_t note_delivery(int number) {
    Action& action = actions_[number];
    if (action.handler <= kIgnored) return 0;
    if (action.flags & SA_RESETHAND) action.handler = kDefault;
    return action.mask | (action.flags & SA_NODEFER ? 0 : signal_bit(number));
  }

  void note_exec() {
    for (Action& action : actions_) action = {action.handler == kIgnored ? kIgnored : kDefault};
  }

 private:
  std::array<Action, NSIG> actions_;
};

}  // namespace leveret::tracer
