#include "execution/footprint.h"

#include <fcntl.h>
#include <linux/audit.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <netinet/in.h>
#include <poll.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <sys/utsname.h>
#include <unistd.h>

#include <array>
#include <climits>
#include <cstring>
#include <future>
#include <vector>

#include "basics.h"

namespace leveret {

#if defined(SECCOMP_USER_NOTIF_FLAG_CONTINUE) && (defined(__x86_64__) || defined(__aarch64__))
namespace {

#ifdef __x86_64__
constexpr uint32_t kArchitecture = AUDIT_ARCH_X86_64;
constexpr int kObservedCalls[] = {SYS_openat,  SYS_flock, SYS_fcntl, SYS_bind,
                                  SYS_mkdirat, SYS_open,  SYS_creat, SYS_mkdir};
#else
constexpr uint32_t kArchitecture = AUDIT_ARCH_AARCH64;
constexpr int kObservedCalls[] = {SYS_openat, SYS_flock, SYS_fcntl, SYS_bind, SYS_mkdirat};
#endif
constexpr size_t kMostNames = 1 << 14;

// An older kernel can stop a call, but not let it go on.
bool can_resume_calls() {
  utsname system{};
  if (uname(&system) != 0) return false;
  char* rest = nullptr;
  const long major = std::strtol(system.release, &rest, 10);
  return std::pair(major, std::strtol(rest + 1, nullptr, 10)) >= std::pair(5L, 5L);
}

// For this thread and what it starts. Returns the descriptor on which their calls arrive, or -1.
int install_observer() {
  const auto count = static_cast<uint8_t>(std::size(kObservedCalls));
  std::vector<sock_filter> filter{
      BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(seccomp_data, arch)),
      BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, kArchitecture, 0, static_cast<uint8_t>(count + 1)),
      BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(seccomp_data, nr))};
  uint8_t to_notify = count;
  for (const int call : kObservedCalls)
    filter.push_back(BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, static_cast<uint32_t>(call), to_notify--, 0));
  filter.push_back(BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW));
  filter.push_back(BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_USER_NOTIF));
  const sock_fprog program{static_cast<uint16_t>(filter.size()), filter.data()};
  if (!can_resume_calls() || prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) != 0) return -1;
  return static_cast<int>(syscall(SYS_seccomp, SECCOMP_SET_MODE_FILTER, SECCOMP_FILTER_FLAG_NEW_LISTENER, &program));
}

// A process that waits in a system call.
class Caller {
 public:
  explicit Caller(uint32_t pid) : folder_("/proc/" + std::to_string(pid)) {}

  // What cannot be read is left as zeros.
  template <typename Value>
  Value read(uint64_t address) const {
    Value value{};
    const int memory = open((folder_ + "/mem").c_str(), O_RDONLY | O_CLOEXEC);
    if (memory < 0) return value;
    if (pread(memory, &value, sizeof value, static_cast<off_t>(address)) < 0) value = {};
    close(memory);
    return value;
  }

  std::string path_of(int descriptor) const {
    const std::string link = folder_ + (descriptor == AT_FDCWD ? "/cwd" : "/fd/" + std::to_string(descriptor));
    char path[PATH_MAX];
    return {path, static_cast<size_t>(std::max<ssize_t>(readlink(link.c_str(), path, sizeof path), 0))};
  }

  std::string path_at(int folder, uint64_t address) const {
    const auto text = read<std::array<char, PATH_MAX>>(address);
    const std::string path(text.data(), strnlen(text.data(), text.size()));
    return path.empty() || path[0] == '/' ? path : path_of(folder) + "/" + path;
  }

  // Empty for one that the kernel chooses.
  std::string address_at(uint64_t address, size_t size) const {
    const auto socket = read<sockaddr_storage>(address);
    if (socket.ss_family == AF_INET || socket.ss_family == AF_INET6) {
      const uint16_t port = ntohs(read<sockaddr_in>(address).sin_port);
      return port ? "port " + std::to_string(port) : "";
    }
    if (socket.ss_family != AF_UNIX || size <= sizeof(sa_family_t) + 1) return "";
    const char* name = reinterpret_cast<const char*>(&socket) + sizeof(sa_family_t);
    name += *name == 0;  // an abstract name
    return "socket " + std::string(name, strnlen(name, std::min(size, sizeof socket - 1) - sizeof(sa_family_t)));
  }

 private:
  std::string folder_;
};

void note_name(std::set<std::string>& names, std::string name) {
  if (!name.empty() && names.size() < kMostNames) names.insert(std::move(name));
}

void note_creation(Footprint& footprint, const std::string& path) {
  if (access(path.c_str(), F_OK) != 0) note_name(footprint.created, path);
}

void note_open(Footprint& footprint, const std::string& path, uint64_t flags) {
  if ((flags & O_CREAT) && (flags & O_EXCL)) note_creation(footprint, path);
  if ((flags & O_DIRECTORY) || (flags & O_APPEND)) return;
  if ((flags & O_ACCMODE) != O_WRONLY) note_name(footprint.read, path);
  if ((flags & O_ACCMODE) != O_RDONLY) note_name(footprint.written, path);
}

void note_call(Footprint& footprint, const seccomp_notif& call) {
  const Caller caller(call.pid);
  const auto* argument = call.data.args;
  const auto descriptor = static_cast<int>(argument[0]), operation = static_cast<int>(argument[1]);
  switch (call.data.nr) {
#ifdef __x86_64__
    case SYS_open: return note_open(footprint, caller.path_at(AT_FDCWD, argument[0]), argument[1]);
    case SYS_creat: return note_open(footprint, caller.path_at(AT_FDCWD, argument[0]), O_WRONLY);
    case SYS_mkdir: return note_creation(footprint, caller.path_at(AT_FDCWD, argument[0]));
#endif
    case SYS_mkdirat: return note_creation(footprint, caller.path_at(descriptor, argument[1]));
    case SYS_openat: return note_open(footprint, caller.path_at(descriptor, argument[1]), argument[2]);
    case SYS_bind: return note_name(footprint.held, caller.address_at(argument[1], argument[2]));
    case SYS_flock:
      if (operation & LOCK_EX) note_name(footprint.held, caller.path_of(descriptor));
      return;
    default:
      if ((operation == F_SETLK || operation == F_SETLKW || operation == F_OFD_SETLK || operation == F_OFD_SETLKW) &&
          caller.read<struct flock>(argument[2]).l_type == F_WRLCK)
        note_name(footprint.held, caller.path_of(descriptor));
  }
}

}  // namespace

Footprint observe_footprint(const std::function<void()>& work) {
  std::promise<std::pair<int, uint32_t>> installed;
  auto observer = installed.get_future();
  std::future<void> working = std::async(std::launch::async, [&] {
    installed.set_value({install_observer(), static_cast<uint32_t>(syscall(SYS_gettid))});
    work();
  });
  const auto [calls, own_thread] = observer.get();
  Footprint footprint;
  while (calls >= 0 && working.wait_for(std::chrono::seconds(0)) != std::future_status::ready) {
    pollfd waiting{calls, POLLIN, 0};
    seccomp_notif call{};
    if (poll(&waiting, 1, 1) <= 0 || !(waiting.revents & POLLIN) || ioctl(calls, SECCOMP_IOCTL_NOTIF_RECV, &call) != 0)
      continue;
    if (call.pid != own_thread) note_call(footprint, call);
    seccomp_notif_resp answer{call.id, 0, 0, SECCOMP_USER_NOTIF_FLAG_CONTINUE};
    ioctl(calls, SECCOMP_IOCTL_NOTIF_SEND, &answer);
  }
  if (calls >= 0) close(calls);
  working.get();
  return footprint;
}
#else
Footprint observe_footprint(const std::function<void()>& work) {
  work();
  return {};
}
#endif

}  // namespace leveret
