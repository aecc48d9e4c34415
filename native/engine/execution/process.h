#pragma once

#include <sys/types.h>

#include <optional>
#include <string>
#include <vector>

#include "basics.h"

namespace leveret {

struct Command {
  std::string path;
  std::vector<std::string> arguments;
  std::vector<std::string> environment;  // NAME=value; nothing else is inherited
  std::string directory;
  // For a program that would not notice by itself that we have been killed.
  bool dies_with_us = false;
};

class Descriptor {
 public:
  Descriptor() = default;
  explicit Descriptor(int number, const char* purpose);
  Descriptor(Descriptor&& other) noexcept : number_(other.number_) { other.number_ = -1; }
  Descriptor& operator=(Descriptor&& other) noexcept;
  ~Descriptor() { reset(); }

  int get() const { return number_; }
  void reset();

 private:
  int number_ = -1;
};

// A program in a session of its own, with a channel to us. The whole session ends when this does.
class Process {
 public:
  // Where the program expects a descriptor. `ours` may be kSocket, or in its place the two ends of a pair of
  // pipes, which is quicker for many small messages.
  struct Inherited {
    int ours;
    int theirs;
  };
  static constexpr int kSocket = -1;
  static constexpr int kRequests = -2;
  static constexpr int kReplies = -3;

  Process(const Command& command, const std::vector<Inherited>& inherited);
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process();

  pid_t pid() const { return pid_; }
  // From now on the program notices by itself when we have gone, and tidies up.
  void trust_to_end();
  bool send(const void* message, size_t size, const Deadline& deadline);
  // False when the program has gone, or has said nothing within `patience` or by the deadline.
  bool receive(void* message, size_t size, Nanos patience, const Deadline& deadline);
  // Adds what has arrived to the first `received` bytes. False if nothing came within `patience`.
  bool receive_some(char* message, size_t size, size_t& received, Nanos patience);
  bool readable();
  // The wait status, once the program has ended.
  std::optional<int> wait(Nanos patience);
  // After a failed send or receive: how the program ended and the last that it printed.
  std::string explain_silence();

 private:
  bool wait_for(short events, Nanos until, const Deadline& deadline);
  void drain_output();
  bool reap(Nanos patience);

  pid_t pid_ = -1;
  int status_ = 0;
  bool reaped_ = false;
  Descriptor replies_;  // the socket, if there is no pipe for requests
  Descriptor requests_;
  Descriptor their_requests_;  // kept open, so that a write never raises SIGPIPE
  Descriptor output_;
  Descriptor lifeline_;
  Descriptor their_lifeline_;
  std::string recent_output_;
};

}  // namespace leveret
