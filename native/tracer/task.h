// One traced thread and its memory, as ptrace and /proc show them.
#pragma once

#include <sys/ptrace.h>
#include <sys/user.h>
#include <sys/wait.h>

#include <array>
#include <csignal>
#include <cstdint>
#include <string>
#include <vector>

#include "basics.h"

namespace leveret::tracer {

using Registers = user_regs_struct;

constexpr uint64_t kAllSignals = ~uint64_t{0};
constexpr uint64_t kSyscallBytes = 2;
constexpr uint64_t signal_bit(int number) { return uint64_t{1} << (number - 1); }

// The kernel leaves this in rax until the call has run.
inline bool is_entering_syscall(const Registers& registers) { return static_cast<int64_t>(registers.rax) == -ENOSYS; }

// The same registers, about to make a system call with the instruction at `address`.
Registers calling(Registers registers, uint64_t address, long number, const std::array<uint64_t, 4>& arguments);

Error system_error(const std::string& purpose);

struct Stop {
  pid_t task = 0;
  int status = 0;

  bool ended() const { return !WIFSTOPPED(status); }
  bool at_syscall() const { return !ended() && signal() == (SIGTRAP | 0x80); }
  int signal() const { return WSTOPSIG(status); }
  int event() const { return status >> 16; }
};

Stop await_stop(pid_t task = -1);

// A thread may be killed at any moment. What is asked of it then does nothing, and its end is the next stop.
class Task {
 public:
  explicit Task(pid_t id) : id_(id) {}

  // Starts the program, and returns it stopped before its first instruction.
  static Task launch(char** command, bool silenced);

  pid_t id() const { return id_; }
  Registers registers() const;
  void set_registers(const Registers& registers) const;
  uint64_t blocked_signals() const;
  void block_signals(uint64_t mask) const;
  siginfo_t signal_info() const;
  uint64_t event_message() const;
  void stop_before_exit() const;
  void resume(int request, int signal_number = 0) const;

 private:
  pid_t id_;
};

struct Mapping {
  uint64_t start = 0;
  uint64_t end = 0;
  uint64_t offset = 0;
  bool writable = false;
  bool executable = false;
  bool shared = false;
  std::string path;
};

std::vector<Mapping> read_mappings(pid_t task);

class Memory {
 public:
  explicit Memory(pid_t task) : task_(task) {}
  Memory(const Memory&) = delete;
  Memory& operator=(const Memory&) = delete;
  ~Memory();

  // As much as is mapped.
  Bytes read(uint64_t address, size_t size);
  // Zero where nothing is mapped.
  uint64_t word(uint64_t address);
  // Also to code, of which the process then has its own copy.
  bool write(uint64_t address, ByteView bytes);

 private:
  int file();

  pid_t task_;
  int file_ = -1;
};

}  // namespace leveret::tracer
