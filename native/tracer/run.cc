#include "run.h"

#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>

namespace leveret::tracer {

void Run::resume(Thread& thread, int signal_number) const {
  const Process& process = *thread.process;
  const bool watched = process.awaits_modules || (settings_.follows_signals && !process.layout.empty());
  const bool steps = thread.stepping_over != 0 && !thread.interrupted;
  thread.task.resume(steps ? PTRACE_SINGLESTEP : watched ? PTRACE_SYSCALL : PTRACE_CONT, signal_number);
}

void Run::arm_new_modules(Process& process) const {
  for (const Placement& placement : plan_.layout_of(process.id)) {
    const auto overlaps = [&](const Placement& known) {
      return known.start < placement.end && placement.start < known.end;
    };
    if (std::any_of(process.layout.begin(), process.layout.end(), overlaps)) continue;
    Breakpoints(placement, settings_.arming).update(process.memory, settings_.recorder->seen(), 0);
    process.layout.push_back(placement);
  }
  process.awaits_modules = !plan_.is_all_in(process.layout);
}

void Run::on_birth(const Thread& parent, bool is_thread) {
  const Task task(static_cast<pid_t>(parent.task.event_message()));
  if (task.id() <= 0) return;
  std::shared_ptr<Process> process = parent.process;
  if (!is_thread) {
    process = std::make_shared<Process>(task.id(), process->layout, process->actions, process->syscall_address);
    process->awaits_modules = parent.process->awaits_modules;
  }
  Thread& born = threads_.insert_or_assign(task.id(), Thread{task, process, parent.blocked_signals}).first->second;
  if (unclaimed_.erase(task.id())) resume(born);
}

void Run::on_exec(Thread& thread) {
  const pid_t id = thread.task.id();
  // A thread that calls exec takes over the id of the first.
  if (const auto former = static_cast<pid_t>(thread.task.event_message()); former != id) threads_.erase(former);
  thread = {thread.task, std::make_shared<Process>(id, Layout(), thread.process->actions, 0),
            thread.task.blocked_signals()};
  Process& process = *thread.process;
  process.actions.note_exec();
  if (settings_.arming == Arming::kNone) return;
  arm_new_modules(process);
  // Another program is watched only if a module has yet to turn up.
  if (process.layout.empty() && plan_.is_all_in(snapshot_.layout)) process.awaits_modules = false;
}

void Run::on_syscall(Thread& thread) {
  Process& process = *thread.process;
  const Registers call = thread.task.registers();
  if (thread.interrupted) {
    if (is_entering_syscall(call)) return;
    thread.task.set_registers(*std::exchange(thread.interrupted, std::nullopt));
    thread.task.block_signals(thread.blocked_signals);
  } else if (is_entering_syscall(call)) {
    process.syscall_address = call.rip - kSyscallBytes;
    process.actions.note_syscall(call, process.memory);
  } else if (call.orig_rax == SYS_mmap && (call.rdx & PROT_EXEC) && !(call.r10 & MAP_ANONYMOUS)) {
    if (process.awaits_modules) arm_new_modules(process);
  } else if (call.orig_rax == SYS_munmap) {
    const auto is_gone = [&](const Placement& one) { return one.start >= call.rdi && one.end <= call.rdi + call.rsi; };
    const auto gone = std::remove_if(process.layout.begin(), process.layout.end(), is_gone);
    process.awaits_modules |= gone != process.layout.end();
    process.layout.erase(gone, process.layout.end());
  } else if (settings_.follows_signals) {
    thread.blocked_signals = thread.task.blocked_signals();
  }
}

// Another thread may have lifted it meanwhile. No breakpoint is planned where the program has one of its own.
bool Run::lifts_breakpoint(Thread& thread, Registers& registers) const {
  Process& process = *thread.process;
  const uint64_t pc = registers.rip - kBreakpoint.size();
  for (const Placement& placement : process.layout) {
    if (pc < placement.start || pc >= placement.end) continue;
    const Module& module = *placement.module;
    const std::vector<uint64_t>& addresses = module.addresses(settings_.arming);
    const auto found = std::lower_bound(addresses.begin(), addresses.end(), pc - placement.bias);
    if (found == addresses.end() || *found != pc - placement.bias) return false;
    process.memory.write(pc, module.file->at(*found).substr(0, kBreakpoint.size()));
    registers.rip = pc;
    thread.task.set_registers(registers);
    const size_t index = found - addresses.begin();
    if (settings_.arming != Arming::kCompares) {
      settings_.recorder->record_block(module, index);
    } else if (settings_.recorder->record_compare(module, index, registers, process.memory)) {
      thread.stepping_over = pc;
    }
    return true;
  }
  return false;
}

void Run::mend_signal_state(Thread& thread, const Registers& registers) {
  Process& process = *thread.process;
  const SignalActions::Action& action = process.actions[SIGTRAP];
  const bool was_blocked = thread.blocked_signals & signal_bit(SIGTRAP);
  if (action.handler == SignalActions::kIgnored || (was_blocked && action.handler != SignalActions::kDefault)) {
    constexpr uint64_t kRedZone = 128;
    const uint64_t place = registers.rsp - kRedZone - sizeof action;
    process.memory.write(place, {reinterpret_cast<const char*>(&action), sizeof action});
    thread.interrupted = registers;
    thread.task.block_signals(kAllSignals);
    thread.task.set_registers(
        calling(registers, process.syscall_address, SYS_rt_sigaction, {SIGTRAP, place, 0, sizeof action.mask}));
    ending_.mended_action = true;
  } else if (was_blocked) {
    thread.task.block_signals(thread.blocked_signals);
  }
}

bool Run::takes_trap(Thread& thread) {
  if (settings_.arming == Arming::kNone) return false;
  const int code = thread.task.signal_info().si_code;
  // A blocked SIGTRAP arrives only because one of ours has unblocked it, and the two have become one.
  const bool was_pending = code <= 0 && settings_.follows_signals && (thread.blocked_signals & signal_bit(SIGTRAP));
  Registers registers = thread.task.registers();
  if (thread.stepping_over && (code == TRAP_TRACE || was_pending)) {
    thread.process->memory.write(std::exchange(thread.stepping_over, 0), kBreakpoint);
  } else if ((code != SI_KERNEL && !was_pending) || !lifts_breakpoint(thread, registers)) {
    return false;
  }
  if (settings_.follows_signals) mend_signal_state(thread, registers);
  // The kernel queues it again, since it is blocked again.
  resume(thread, was_pending ? SIGTRAP : 0);
  return true;
}

void Run::on_signal(Thread& thread, int signal_number) {
  if (signal_number == SIGTRAP && takes_trap(thread)) return;
  if (signal_number == LEVERET_STOP_SIGNAL && settings_.on_sample && thread.task.signal_info().si_pid == getppid()) {
    constexpr size_t kSampledFrames = 256;
    settings_.on_sample(read_stack(thread.task, kSampledFrames));
    return resume(thread);
  }
  thread.stepping_over = 0;
  thread.process->faults.note_signal(thread.task, signal_number);
  thread.blocked_signals |= thread.process->actions.note_delivery(signal_number);
  resume(thread, signal_number);
}

void Run::on_stop(Thread& thread, const Stop& stop) {
  switch (stop.event()) {
    case PTRACE_EVENT_CLONE: on_birth(thread, true); break;
    case PTRACE_EVENT_FORK:
    case PTRACE_EVENT_VFORK: on_birth(thread, false); break;
    case PTRACE_EVENT_EXEC: on_exec(thread); break;
    case PTRACE_EVENT_EXIT: thread.process->faults.note_exit(thread.task); break;
    case PTRACE_EVENT_STOP:
      // A process that is told to stop stays so until it is told to go on.
      if (stop.signal() != SIGTRAP) return thread.task.resume(PTRACE_LISTEN);
      break;
    default:
      if (!stop.at_syscall()) return on_signal(thread, stop.signal());
      on_syscall(thread);
  }
  resume(thread);
}

void Run::kill_the_rest() {
  std::set<pid_t> left = std::move(unclaimed_);
  for (const auto& [id, thread] : threads_) left.insert(id);
  for (auto id = left.begin(); id != left.end();) id = kill(*id, SIGKILL) == 0 ? std::next(id) : left.erase(id);
  while (!left.empty()) {
    const Stop stop = await_stop();
    if (stop.ended()) {
      left.erase(stop.task);
      continue;
    }
    left.insert(stop.task);
    kill(stop.task, SIGKILL);
    Task(stop.task).resume(PTRACE_CONT);
  }
}

Ending Run::follow(const Task& first) {
  const auto process =
      std::make_shared<Process>(first.id(), snapshot_.layout, snapshot_.actions, snapshot_.registers.rip);
  process->awaits_modules = settings_.arming != Arming::kNone && !plan_.is_all_in(snapshot_.layout);
  resume(threads_.emplace(first.id(), Thread{first, process, snapshot_.blocked_signals}).first->second);
  std::optional<Fault> in_descendant;
  for (;;) {
    const Stop stop = await_stop();
    const auto known = threads_.find(stop.task);
    if (known == threads_.end()) {
      stop.ended() ? void(unclaimed_.erase(stop.task)) : void(unclaimed_.insert(stop.task));
    } else if (!stop.ended()) {
      on_stop(known->second, stop);
    } else {
      const Process& owner = *known->second.process;
      std::optional<Fault> fault = owner.id == stop.task ? owner.faults.cause_of(stop.status) : std::nullopt;
      threads_.erase(known);
      if (stop.task != first.id()) {
        if (!in_descendant) in_descendant = std::move(fault);
        continue;
      }
      // The crash of a process that the program started counts only if the program then gives up.
      const bool gave_up = stop.status != 0 && stop.status != SIGKILL;
      ending_.fault = gave_up && in_descendant ? std::move(in_descendant) : std::move(fault);
      ending_.wait_status = stop.status;
      kill_the_rest();
      return std::move(ending_);
    }
  }
}

}  // namespace leveret::tracer
