#include "task.h"

#include <fcntl.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <fstream>
#include <system_error>

namespace leveret::tracer {
namespace {

constexpr uint64_t kOptions = PTRACE_O_EXITKILL | PTRACE_O_TRACESYSGOOD | PTRACE_O_TRACEFORK | PTRACE_O_TRACEVFORK |
                              PTRACE_O_TRACECLONE | PTRACE_O_TRACEEXEC;

// C libraries disagree about the types of ptrace's arguments.
template <typename Data>
long trace(int request, pid_t task, uint64_t address, Data data) {
  return syscall(SYS_ptrace, request, task, address, data);
}

[[noreturn]] void become(char** command, int permission, bool silenced) {
  char byte = 0;
  if (::read(permission, &byte, 1) != 1) _exit(127);
  if (silenced) {
    const int nowhere = open("/dev/null", O_WRONLY | O_CLOEXEC);
    dup2(nowhere, STDOUT_FILENO);
    dup2(nowhere, STDERR_FILENO);
  }
  execv(command[0], command);
  _exit(errno);
}

}  // namespace

Registers calling(Registers registers, uint64_t address, long number, const std::array<uint64_t, 4>& arguments) {
  registers.rip = address;
  registers.rax = number;
  registers.orig_rax = -1;
  registers.rdi = arguments[0];
  registers.rsi = arguments[1];
  registers.rdx = arguments[2];
  registers.r10 = arguments[3];
  return registers;
}

Error system_error(const std::string& purpose) {
  return Error("cannot " + purpose + ": " + std::generic_category().message(errno));
}

Stop await_stop(pid_t task) {
  Stop stop;
  while ((stop.task = waitpid(task, &stop.status, __WALL)) < 0) {
    if (errno != EINTR) throw system_error("wait for the program");
  }
  return stop;
}

Task Task::launch(char** command, bool silenced) {
  int permission[2];
  const pid_t child = pipe2(permission, O_CLOEXEC) == 0 ? fork() : -1;
  if (child < 0) throw system_error("start a process");
  if (child == 0) {
    close(permission[1]);
    become(command, permission[0], silenced);
  }
  if (trace(PTRACE_SEIZE, child, 0, kOptions) != 0) throw system_error("use ptrace on this host");
  if (::write(permission[1], "", 1) != 1) throw system_error("start the program");
  for (const int end : permission) close(end);
  const Stop stop = await_stop(child);
  if (stop.event() == PTRACE_EVENT_EXEC) return Task(child);
  errno = WEXITSTATUS(stop.status);
  throw system_error(std::string("start ") + command[0]);
}

Registers Task::registers() const {
  Registers registers{};
  trace(PTRACE_GETREGS, id_, 0, &registers);
  return registers;
}

void Task::set_registers(const Registers& registers) const { trace(PTRACE_SETREGS, id_, 0, &registers); }

uint64_t Task::blocked_signals() const {
  uint64_t mask = 0;
  trace(PTRACE_GETSIGMASK, id_, sizeof mask, &mask);
  return mask;
}

void Task::block_signals(uint64_t mask) const { trace(PTRACE_SETSIGMASK, id_, sizeof mask, &mask); }

siginfo_t Task::signal_info() const {
  siginfo_t info{};
  trace(PTRACE_GETSIGINFO, id_, 0, &info);
  return info;
}

uint64_t Task::event_message() const {
  uint64_t message = 0;
  trace(PTRACE_GETEVENTMSG, id_, 0, &message);
  return message;
}

void Task::stop_before_exit() const { trace(PTRACE_SETOPTIONS, id_, 0, kOptions | PTRACE_O_TRACEEXIT); }

void Task::resume(int request, int signal_number) const { trace(request, id_, 0, long{signal_number}); }

std::vector<Mapping> read_mappings(pid_t task) {
  std::vector<Mapping> mappings;
  std::ifstream table("/proc/" + std::to_string(task) + "/maps");
  for (std::string line; std::getline(table, line);) {
    char* rest = line.data();
    Mapping& mapping = mappings.emplace_back();
    mapping.start = std::strtoull(rest, &rest, 16);
    mapping.end = std::strtoull(rest + 1, &rest, 16);
    mapping.writable = rest[2] == 'w';
    mapping.executable = rest[3] == 'x';
    mapping.shared = rest[4] == 's';
    mapping.offset = std::strtoull(rest + 5, nullptr, 16);
    mapping.path = line.substr(std::min(line.find('/'), line.size()));
  }
  return mappings;
}

Memory::~Memory() {
  if (file_ >= 0) close(file_);
}

int Memory::file() {
  if (file_ < 0) file_ = open(("/proc/" + std::to_string(task_) + "/mem").c_str(), O_RDWR | O_CLOEXEC);
  return file_;
}

Bytes Memory::read(uint64_t address, size_t size) {
  Bytes bytes(size, 0);
  bytes.resize(std::max<ssize_t>(0, pread(file(), bytes.data(), size, static_cast<off_t>(address))));
  return bytes;
}

uint64_t Memory::word(uint64_t address) {
  uint64_t value = 0;
  read(address, sizeof value).copy(reinterpret_cast<char*>(&value), sizeof value);
  return value;
}

bool Memory::write(uint64_t address, ByteView bytes) {
  return pwrite(file(), bytes.data(), bytes.size(), static_cast<off_t>(address)) == static_cast<ssize_t>(bytes.size());
}

}  // namespace leveret::tracer
