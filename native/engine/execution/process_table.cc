#include "execution/process_table.h"

#include <dirent.h>
#include <unistd.h>

#include <csignal>
#include <cstdlib>
#include <ctime>
#include <fstream>
#include <memory>
#include <thread>

namespace leveret {
namespace {

// A process that is stuck in the kernel must not hold up the run.
constexpr Nanos kDyingTime = kSecond;

// A zombie has ended, and in a container nobody may ever reap it.
bool is_alive(pid_t pid) {
  std::string status;
  std::getline(std::ifstream("/proc/" + std::to_string(pid) + "/stat"), status, '\0');
  const size_t name_end = status.rfind(") ");
  return name_end != std::string::npos && status[name_end + 2] != 'Z';
}

// Returns whether any member was still alive.
bool kill_members(pid_t session) {
  const std::unique_ptr<DIR, int (*)(DIR*)> table(opendir("/proc"), closedir);
  bool any = false;
  while (const dirent* entry = table ? readdir(table.get()) : nullptr) {  // NOLINT(concurrency-mt-unsafe): own stream
    const auto pid = static_cast<pid_t>(std::strtol(entry->d_name, nullptr, 10));
    if (pid <= 0 || getsid(pid) != session) continue;
    kill(pid, SIGKILL);
    any = any || is_alive(pid);
  }
  return any;
}

}  // namespace

uint64_t resident_bytes(pid_t pid) {
  uint64_t total = 0, resident = 0;
  std::ifstream("/proc/" + std::to_string(pid) + "/statm") >> total >> resident;
  return resident * static_cast<uint64_t>(sysconf(_SC_PAGESIZE));
}

Nanos processor_time(pid_t pid) {
  clockid_t clock = 0;
  timespec time{};
  if (pid <= 0 || clock_getcpuclockid(pid, &clock) != 0 || clock_gettime(clock, &time) != 0) return 0;
  return time.tv_sec * kSecond + time.tv_nsec;
}

void end_session(pid_t session) {
  kill(-session, SIGKILL);
  for (const Nanos until = now() + kDyingTime; kill_members(session) && now() < until;) {
    std::this_thread::sleep_for(std::chrono::microseconds(200));
  }
}

}  // namespace leveret
