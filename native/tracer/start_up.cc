#include "start_up.h"

#include <fcntl.h>
#include <linux/futex.h>
#include <sys/ioctl.h>
#include <sys/mman.h>

#include <algorithm>
#include <climits>
#include <cstring>
#include <filesystem>
#include <fstream>

namespace leveret::tracer {
namespace {

// Older headers lack these.
constexpr uint64_t kStatx = 332, kRseq = 334, kFaccessat2 = 439;

constexpr uint64_t kHarmlessCalls[] = {SYS_arch_prctl,
                                       SYS_brk,
                                       SYS_clock_getres,
                                       SYS_clock_gettime,
                                       SYS_clock_nanosleep,
                                       SYS_getcwd,
                                       SYS_getegid,
                                       SYS_geteuid,
                                       SYS_getgid,
                                       SYS_getrandom,
                                       SYS_getrlimit,
                                       SYS_gettimeofday,
                                       SYS_getuid,
                                       SYS_mremap,
                                       SYS_munmap,
                                       SYS_nanosleep,
                                       SYS_prlimit64,
                                       kRseq,
                                       SYS_rt_sigaction,
                                       SYS_rt_sigprocmask,
                                       SYS_sched_getaffinity,
                                       SYS_set_robust_list,
                                       SYS_set_tid_address,
                                       SYS_sigaltstack,
                                       SYS_sysinfo,
                                       SYS_time,
                                       SYS_umask,
                                       SYS_uname};

// Says which system calls neither depend on the input nor make anything that forks would share or lose.
class CallFilter {
 public:
  CallFilter(const Input& input, Memory& memory) : input_(input), memory_(memory) {}

  bool allows(const Registers& call) const {
    const auto reads_only = [](uint64_t flags) { return (flags & (O_ACCMODE | O_CREAT | O_TRUNC)) == O_RDONLY; };
    const auto is_writable_code = (call.rdx & PROT_WRITE) && (call.rdx & PROT_EXEC);
    switch (call.orig_rax) {
      case SYS_close:
      case SYS_fadvise64:
      case SYS_fstat:
      case SYS_fstatfs:
      case SYS_getdents64:
      case SYS_lseek:
      case SYS_pread64:
      case SYS_read:
      case SYS_readv: return is_other_file(call.rdi);
      case SYS_access:
      case SYS_lstat:
      case SYS_readlink:
      case SYS_stat:
      case SYS_statfs: return is_other_path(call.rdi);
      case SYS_faccessat:
      case kFaccessat2:
      case SYS_newfstatat:
      case SYS_readlinkat:
      case kStatx: return is_other_file(call.rdi) && is_other_path(call.rsi);
      case SYS_open: return is_other_path(call.rdi) && reads_only(call.rsi);
      case SYS_openat: return is_other_path(call.rsi) && reads_only(call.rdx);
      case SYS_write:
      case SYS_writev: return call.rdi == STDOUT_FILENO || call.rdi == STDERR_FILENO;
      case SYS_fcntl: return call.rsi == F_GETFD || call.rsi == F_SETFD || call.rsi == F_GETFL;
      case SYS_ioctl: return call.rsi == TCGETS || call.rsi == TIOCGWINSZ;
      case SYS_poll: return call.rdx == 0;
      case SYS_futex: return call.rsi == FUTEX_WAKE_PRIVATE;
      case SYS_mprotect: return !is_writable_code;
      case SYS_mmap:
        if (call.r10 & MAP_ANONYMOUS) return !(call.r10 & MAP_SHARED);
        return is_other_file(call.r8) && !is_writable_code;
      default: return std::count(std::begin(kHarmlessCalls), std::end(kHarmlessCalls), call.orig_rax) > 0;
    }
  }

 private:
  bool is_other_file(uint64_t descriptor) const { return !input_.on_stdin || static_cast<int>(descriptor) != 0; }

  bool is_other_path(uint64_t address) const {
    const std::string path = memory_.read(address, PATH_MAX).c_str();  // NOLINT(readability-redundant-string-cstr)
    const auto starts_with = [&](const char* start) { return path.rfind(start, 0) == 0; };
    if (path == "/proc/self/exe" || path == "/proc/self/maps" || path == "/dev/null") return true;
    return path.find(input_.file_name) == std::string::npos && !starts_with("/dev/") && !starts_with("/proc/self");
  }

  const Input& input_;
  Memory& memory_;
};

std::vector<std::pair<uint64_t, uint64_t>> read_file_positions(pid_t task) {
  std::vector<std::pair<uint64_t, uint64_t>> positions;
  for (const auto& entry : std::filesystem::directory_iterator("/proc/" + std::to_string(task) + "/fdinfo")) {
    const uint64_t descriptor = std::stoull(entry.path().filename());
    std::string label;
    uint64_t position = 0;
    std::ifstream(entry.path()) >> label >> position;
    if (descriptor > STDERR_FILENO) positions.emplace_back(descriptor, position);
  }
  return positions;
}

// glibc writes the thread's id into a lock that it takes, and would not let a thread with another id release it.
bool holds_lock(pid_t task, Memory& memory) {
  constexpr uint64_t kLargestSearched = 64 << 20;
  constexpr size_t kWriterWord = 6, kOwnerWord = 2;
  for (const Mapping& mapping : read_mappings(task)) {
    if (!mapping.writable || mapping.end - mapping.start > kLargestSearched) continue;
    const Bytes bytes = memory.read(mapping.start, mapping.end - mapping.start);
    std::vector<int32_t> words(bytes.size() / sizeof(int32_t));
    bytes.copy(reinterpret_cast<char*>(words.data()), words.size() * sizeof(int32_t));
    for (size_t at = 0; at + kWriterWord < words.size(); at += 2) {
      const int32_t* const lock = &words[at];
      const bool is_mutex = lock[kOwnerWord] == task && lock[0] == 1 && lock[3] == 1 && lock[4] != 0;
      if (is_mutex || (lock[kWriterWord] == task && lock[0] == 3)) return true;
    }
  }
  return false;
}

// Returns the registers at the entry of the call that ends start-up.
Registers run_shared_calls(const Task& task, const Input& input, Memory& memory, Snapshot& snapshot) {
  const CallFilter filter(input, memory);
  for (int signal_number = 0;;) {
    task.resume(PTRACE_SYSCALL, signal_number);
    const Stop stop = await_stop(task.id());
    if (stop.ended())
      throw Error("it was killed by signal " + std::to_string(WTERMSIG(stop.status)) + " as it started");
    signal_number = stop.at_syscall() || stop.event() ? 0 : stop.signal();
    if (signal_number) snapshot.actions.note_delivery(signal_number);
    const Registers call = task.registers();
    if (!stop.at_syscall() || !is_entering_syscall(call)) continue;
    if (!filter.allows(call)) return call;
    if (call.orig_rax == SYS_set_tid_address) snapshot.thread_id_address = call.rdi;
    snapshot.actions.note_syscall(call, memory);
  }
}

}  // namespace

Snapshot run_start_up(const Task& task, const Plan& plan, const Input& input) {
  Snapshot snapshot;
  Memory memory(task.id());
  Registers call = run_shared_calls(task, input, memory, snapshot);
  snapshot.registers = calling(call, call.rip - kSyscallBytes, static_cast<long>(call.orig_rax),
                               {call.rdi, call.rsi, call.rdx, call.r10});
  const Bytes instruction = memory.read(snapshot.registers.rip, kSyscallBytes);
  if (instruction.empty()) throw system_error("read the program's memory on this host");
  if (instruction != "\x0f\x05") throw Error("it makes 32-bit system calls");
  if (!memory.write(snapshot.registers.rip, instruction)) throw system_error("set a breakpoint on this host");
  snapshot.blocked_signals = task.blocked_signals();
  task.block_signals(kAllSignals);
  // The call is skipped here. Each fork makes it.
  call.orig_rax = -1;
  task.set_registers(call);
  task.resume(PTRACE_SYSCALL);
  await_stop(task.id());

  snapshot.layout = plan.layout_of(task.id());
  for (const Placement& placement : snapshot.layout) {
    if (!is_as_on_disk(memory, placement))
      throw Error("the code of " + placement.module->path + " changes as it starts");
  }
  snapshot.file_positions = read_file_positions(task.id());
  snapshot.renews_thread_id =
      static_cast<pid_t>(memory.word(snapshot.thread_id_address)) == task.id() && !holds_lock(task.id(), memory);
  return snapshot;
}

}  // namespace leveret::tracer
