#include "execution/process.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <system_error>
#include <thread>

#include "execution/process_table.h"
#include "execution/target_settings.h"

namespace leveret {
namespace {

constexpr size_t kKeptOutput = 8 << 10;
constexpr int kLifelineFd = 195;
constexpr int kFirstFreeDescriptor = 256;  // above every number that a program expects

std::string error_text(int error) { return std::generic_category().message(error); }

std::vector<char*> pointers_to(const std::vector<std::string>& strings) {
  std::vector<char*> pointers;
  pointers.reserve(strings.size() + 1);
  for (const std::string& text : strings) pointers.push_back(const_cast<char*>(text.c_str()));
  pointers.push_back(nullptr);
  return pointers;
}

void open_pipe(Descriptor& reader, Descriptor& writer) {
  int ends[] = {-1, -1};
  reader = Descriptor(pipe2(ends, O_CLOEXEC) == 0 ? ends[0] : -1, "open a pipe");
  writer = Descriptor(ends[1], "open a pipe");
}

// When the pipe's other end closes, however we end, the kernel kills the whole group.
void arm_lifeline(const Descriptor& reader, pid_t group) {
  fcntl(reader.get(), F_SETOWN, -group);
  fcntl(reader.get(), F_SETSIG, SIGKILL);
  fcntl(reader.get(), F_SETFL, O_ASYNC);
}

struct Launch {
  const Command& command;
  std::vector<char*> arguments;
  std::vector<char*> environment;
  std::vector<Process::Inherited> descriptors;
  volatile int error = 0;
};

// Runs between vfork and exec, in the parent's memory: system calls only.
[[noreturn]] void become_program(Launch& launch) {
  setsid();
  for (const auto& [ours, theirs] : launch.descriptors) dup2(ours, theirs);
  const TargetSettings settings;
  settings.make_final();
  struct sigaction by_default {};
  for (int number = 1; number < NSIG; number++) sigaction(number, &by_default, nullptr);
  sigset_t none;
  sigemptyset(&none);
  pthread_sigmask(SIG_SETMASK, &none, nullptr);
  if (launch.command.directory.empty() || chdir(launch.command.directory.c_str()) == 0) {
    execve(launch.command.path.c_str(), launch.arguments.data(), launch.environment.data());
  }
  launch.error = errno;
  _exit(127);
}

// posix_spawn cannot set limits or the personality, and fork would copy the page tables of all of Node.
[[gnu::noinline]] pid_t start(Launch& launch) {
  sigset_t all, previous;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &previous);
#ifdef __SANITIZE_THREAD__
  const pid_t pid = fork();
#else
  const pid_t pid = vfork();
#endif
  if (pid == 0) become_program(launch);
  if (pid < 0) launch.error = errno;
  pthread_sigmask(SIG_SETMASK, &previous, nullptr);
  return pid;
}

}  // namespace

Descriptor::Descriptor(int number, const char* purpose) : number_(number) {
  if (number < 0) throw Error(std::string("cannot ") + purpose + ": " + error_text(errno));
}

Descriptor& Descriptor::operator=(Descriptor&& other) noexcept {
  std::swap(number_, other.number_);
  return *this;
}

void Descriptor::reset() {
  if (number_ >= 0) close(number_);
  number_ = -1;
}

Process::Process(const Command& command, const std::vector<Inherited>& inherited) {
  Descriptor their_replies, their_output;
  if (std::any_of(inherited.begin(), inherited.end(), [](Inherited one) { return one.ours == kRequests; })) {
    open_pipe(their_requests_, requests_);
    open_pipe(replies_, their_replies);
  } else {
    int sockets[] = {-1, -1};
    socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, sockets);
    replies_ = Descriptor(sockets[0], "open a socket");
    their_replies = Descriptor(sockets[1], "open a socket");
  }
  open_pipe(output_, their_output);
  const Descriptor nothing(open("/dev/null", O_RDWR | O_CLOEXEC), "open /dev/null");
  for (const Descriptor* ours : {&output_, &replies_, &requests_}) fcntl(ours->get(), F_SETFL, O_NONBLOCK);

  std::vector<std::string> arguments{command.path};
  arguments.insert(arguments.end(), command.arguments.begin(), command.arguments.end());
  Launch launch{command,
                pointers_to(arguments),
                pointers_to(command.environment),
                {{nothing.get(), 0}, {their_output.get(), 1}, {their_output.get(), 2}}};
  launch.descriptors.insert(launch.descriptors.end(), inherited.begin(), inherited.end());
  if (command.dies_with_us) {
    open_pipe(their_lifeline_, lifeline_);
    launch.descriptors.push_back({their_lifeline_.get(), kLifelineFd});
  }
  // Moved out of the way first, in case one of ours has the number that another must get.
  std::vector<Descriptor> moved;
  for (Inherited& descriptor : launch.descriptors) {
    const int ours =
        descriptor.ours >= 0 ? descriptor.ours : (descriptor.ours == kRequests ? their_requests_ : their_replies).get();
    moved.emplace_back(fcntl(ours, F_DUPFD_CLOEXEC, kFirstFreeDescriptor), "copy a descriptor (raise ulimit -n)");
    descriptor.ours = moved.back().get();
  }

  pid_ = start(launch);
  if (launch.error == 0 && command.dies_with_us) arm_lifeline(their_lifeline_, pid_);
  if (launch.error == 0) return;
  if (pid_ > 0) waitpid(pid_, nullptr, 0);
  throw Error("cannot start " + command.path + ": " + error_text(launch.error));
}

Process::~Process() {
  // A program that loses its socket gets a moment to tidy up.
  for (Descriptor* ours : {&replies_, &requests_, &output_, &lifeline_}) ours->reset();
  if (reap(100 * kMillisecond)) return;
  end_session(pid_);
  waitpid(pid_, nullptr, 0);
}

void Process::trust_to_end() { fcntl(their_lifeline_.get(), F_SETFL, 0); }

bool Process::reap(Nanos patience) {
  for (const Nanos until = now() + patience; !reaped_; std::this_thread::sleep_for(std::chrono::microseconds(50))) {
    siginfo_t ended{};
    if (waitid(P_PID, pid_, &ended, WEXITED | WNOHANG | WNOWAIT) != 0 || ended.si_pid == pid_) {
      // While it is a zombie its number cannot have been given to another session.
      end_session(pid_);
      waitpid(pid_, &status_, 0);
      return reaped_ = true;
    }
    if (now() >= until) break;
  }
  return reaped_;
}

std::optional<int> Process::wait(Nanos patience) {
  drain_output();
  return reap(patience) ? std::optional(status_) : std::nullopt;
}

void Process::drain_output() {
  char buffer[kKeptOutput];
  const ssize_t count = read(output_.get(), buffer, sizeof buffer);
  if (count == 0) output_.reset();
  if (count <= 0) return;
  recent_output_.append(buffer, count);
  if (recent_output_.size() > kKeptOutput) recent_output_.erase(0, recent_output_.size() - kKeptOutput);
}

bool Process::wait_for(short events, Nanos until, const Deadline& deadline) {
  for (;;) {
    pollfd watched[] = {{replies_.get(), events, 0}, {output_.get(), POLLIN, 0}};
    poll(watched, 2, static_cast<int>(std::clamp<Nanos>((until - now()) / kMillisecond + 1, 0, 20)));
    if (watched[1].revents) drain_output();
    if (watched[0].revents) return true;
    if (now() >= until || deadline.passed()) return false;
  }
}

bool Process::send(const void* message, size_t size, const Deadline& deadline) {
  const bool piped = requests_.get() >= 0;
  for (const char* at = static_cast<const char*>(message); size > 0;) {
    const ssize_t count = piped ? write(requests_.get(), at, size) : ::send(replies_.get(), at, size, MSG_NOSIGNAL);
    if (count < 0 && errno == EAGAIN && !piped && wait_for(POLLOUT, kNever, deadline)) continue;
    if (count <= 0) return false;
    at += count;
    size -= count;
  }
  return true;
}

bool Process::receive(void* message, size_t size, Nanos patience, const Deadline& deadline) {
  const Nanos until = now() + patience;
  for (size_t received = 0; received < size;) {
    if (!wait_for(POLLIN, until, deadline) || !receive_some(static_cast<char*>(message), size, received, 0))
      return false;
  }
  return true;
}

bool Process::receive_some(char* message, size_t size, size_t& received, Nanos patience) {
  if (patience > 0 && !wait_for(POLLIN, now() + patience, Deadline())) return false;
  const ssize_t count = read(replies_.get(), message + received, size - received);
  if (count > 0) received += count;
  return count > 0;
}

bool Process::readable() {
  pollfd watched{replies_.get(), POLLIN, 0};
  return poll(&watched, 1, 0) > 0;
}

std::string Process::explain_silence() {
  std::string reason = "it did not answer in time";
  if (reap(200 * kMillisecond)) {
    reason = WIFSIGNALED(status_) ? "it was killed by signal " + std::to_string(WTERMSIG(status_))
                                  : "it exited with status " + std::to_string(WEXITSTATUS(status_));
  }
  for (int round = 0; round < 16; round++) drain_output();
  return recent_output_.empty() ? reason + "." : reason + ". It printed:\n" + recent_output_;
}

}  // namespace leveret
