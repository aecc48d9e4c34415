#pragma once

#include <map>

#include "fork_server.h"
#include "run.h"

namespace leveret::tracer {

// A program that has been through start-up, and runs the rest as often as it is asked to.
class Service {
 public:
  Service(const Plan& plan, char** command, bool silenced, TracerMemory& shared);

  // Its next system call ends it, so it does not read its input.
  bool only_exits() const { return snapshot_.registers.rax == SYS_exit_group; }
  // The results go to the shared memory.
  void run(Arming arming);

 private:
  ForkServer& server_for(Arming arming);
  uint32_t site_of(const Fault& fault) const;

  const Plan& plan_;
  TracerMemory& shared_;
  Task original_;
  Snapshot snapshot_;
  Recorder recorder_;
  std::map<Arming, ForkServer> servers_;
  bool always_follows_signals_ = false;
};

}  // namespace leveret::tracer
