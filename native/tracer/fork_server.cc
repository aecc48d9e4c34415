#include "fork_server.h"

#include <sched.h>
#include <unistd.h>

namespace leveret::tracer {

ForkServer::ForkServer(const Task& task, const Snapshot& snapshot, Arming arming)
    : task_(task), snapshot_(snapshot), arming_(arming), memory_(task.id()) {
  for (const Placement& placement : snapshot.layout) breakpoints_.emplace_back(placement, arming);
}

void ForkServer::update_breakpoints(const TracerMemory& shared) {
  const bool follows_seen = arming_ == Arming::kUnseenBlocks || arming_ == Arming::kCompares;
  if (seen_version_ && (!follows_seen || seen_version_ == shared.seen_version)) return;
  seen_version_ = shared.seen_version;
  for (Breakpoints& breakpoints : breakpoints_) breakpoints.update(memory_, shared.seen, snapshot_.registers.rip);
}

Stop ForkServer::advance(int request) const {
  for (;;) {
    task_.resume(request);
    const Stop stop = await_stop(task_.id());
    if (stop.ended()) throw Error("the program's fork server was killed");
    if (stop.at_syscall() || stop.event() == PTRACE_EVENT_FORK) return stop;
  }
}

// The engine has put us on its own core. Waking a process on another takes longer than a short run does.
void ForkServer::share_our_core() {
  cpu_set_t ours;
  const int core = sched_getcpu();
  if (std::exchange(core_, core) != core && sched_getaffinity(0, sizeof ours, &ours) == 0)
    sched_setaffinity(task_.id(), sizeof ours, &ours);
}

Task ForkServer::fork() {
  share_our_core();
  const auto prepare = [&](long number, const std::array<uint64_t, 4>& arguments) {
    task_.set_registers(calling(snapshot_.registers, snapshot_.registers.rip, number, arguments));
  };
  for (const auto& [descriptor, position] : snapshot_.file_positions) {
    prepare(SYS_lseek, {descriptor, position, SEEK_SET});
    advance(PTRACE_SYSCALL);
    advance(PTRACE_SYSCALL);
  }
  const uint64_t flags =
      CLONE_PARENT | SIGCHLD | CLONE_CHILD_CLEARTID | (snapshot_.renews_thread_id ? CLONE_CHILD_SETTID : 0);
  prepare(SYS_clone, {flags, 0, 0, snapshot_.thread_id_address});
  // Stopping at each system call costs a switch more, but a failed fork must not run on into the program.
  advance(PTRACE_SYSCALL);
  if (advance(PTRACE_SYSCALL).at_syscall()) {
    errno = -static_cast<int>(task_.registers().rax);
    throw system_error("fork the program");
  }
  const Task child(static_cast<pid_t>(task_.event_message()));
  advance(PTRACE_SYSCALL);
  await_stop(child.id());
  return child;
}

}  // namespace leveret::tracer
