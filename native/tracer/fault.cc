#include "fault.h"

#include <algorithm>

namespace leveret::tracer {
namespace {

constexpr size_t kMostFrames = 128;

bool is_fault(int signal_number) {
  constexpr uint64_t kFaults = signal_bit(SIGSEGV) | signal_bit(SIGBUS) | signal_bit(SIGILL) | signal_bit(SIGFPE) |
                               signal_bit(SIGABRT) | signal_bit(SIGSYS) | signal_bit(SIGTRAP);
  return (kFaults & signal_bit(signal_number)) != 0;
}

}  // namespace

bool FaultWatch::is_being_handled(const std::vector<Frame>& stack) const {
  return last_ && std::any_of(stack.begin(), stack.end(),
                              [&](const Frame& frame) { return frame.interrupted && frame.pc == last_->frames[0].pc; });
}

void FaultWatch::note_signal(const Task& task, int signal_number) {
  if (!is_fault(signal_number)) return;
  std::vector<Frame> stack = read_stack(task, kMostFrames);
  // A trap that is handled is a program's own business, and what fails in its handler is the bug.
  if (is_being_handled(stack) && last_->signal_number != SIGTRAP) return;
  const siginfo_t info = task.signal_info();
  last_ = {signal_number, info.si_code > 0 ? reinterpret_cast<uint64_t>(info.si_addr) : 0,
           signal_number == SIGSEGV && info.si_code == SI_KERNEL, task.registers().rsp, std::move(stack)};
  if (signal_number != SIGTRAP) task.stop_before_exit();
}

void FaultWatch::note_exit(const Task& task) {
  const auto wait_status = static_cast<int>(task.event_message());
  exited_in_handler_ |= WIFEXITED(wait_status) && is_being_handled(read_stack(task, kMostFrames));
}

std::optional<Fault> FaultWatch::cause_of(int wait_status) const {
  return (WIFSIGNALED(wait_status) ? is_fault(WTERMSIG(wait_status)) : exited_in_handler_) ? last_ : std::nullopt;
}

}  // namespace leveret::tracer
