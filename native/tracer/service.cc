#include "service.h"

#include <unistd.h>

#include <cstdlib>
#include <filesystem>

namespace leveret::tracer {
namespace {

// NOLINTBEGIN(concurrency-mt-unsafe): the tracer has one thread
Input named_input() {
  const char* const path = std::getenv(LEVERET_FILE_VARIABLE);
  if (!path) throw Error(LEVERET_FILE_VARIABLE " is not set");
  return {std::filesystem::path(path).filename(), std::getenv(LEVERET_STDIN_VARIABLE) != nullptr};
}
// NOLINTEND(concurrency-mt-unsafe)

TracerMemory& sized_for(const Plan& plan, TracerMemory& shared) {
  shared.block_count = plan.block_count();
  shared.hit_count = 0;
  return shared;
}

}  // namespace

Service::Service(const Plan& plan, char** command, bool silenced, TracerMemory& shared)
    : plan_(plan),
      shared_(sized_for(plan, shared)),
      original_(Task::launch(command, silenced)),
      snapshot_(run_start_up(original_, plan, named_input())),
      recorder_(shared) {
  servers_.try_emplace(Arming::kNone, original_, snapshot_, Arming::kNone);
}

ForkServer& Service::server_for(Arming arming) {
  if (!servers_.count(arming)) servers_.try_emplace(arming, servers_.at(Arming::kNone).fork(), snapshot_, arming);
  return servers_.at(arming);
}

// In a static program the frames of abort are among the covered ones.
uint32_t Service::site_of(const Fault& fault) const {
  int wanted = fault.signal_number == SIGABRT ? 8 : 4;
  uint64_t site = fault.signal_number;
  for (const Frame& frame : fault.frames) {
    const bool counts = plan_.covers(frame.module) || (&frame == fault.frames.data() && !frame.module.empty());
    if (counts && wanted-- > 0) site = mix(site, frame.address);
  }
  return static_cast<uint32_t>(site);
}

void Service::run(Arming arming) {
  ForkServer& server = server_for(arming);
  server.update_breakpoints(shared_);
  const Task child = server.fork();
  // What it sends to its own group must not reach the servers or us.
  setpgid(child.id(), child.id());
  child.set_registers(snapshot_.registers);
  child.block_signals(snapshot_.blocked_signals);
  recorder_.begin_run();
  shared_.child = child.id();

  // Most runs with only unseen blocks armed hit none, and the engine repeats one that does.
  const bool follows_signals = arming == Arming::kUnseenBlocks ? always_follows_signals_ : arming != Arming::kNone;
  const Ending ending = Run(plan_, snapshot_, {arming, &recorder_, follows_signals}).follow(child);
  always_follows_signals_ |= ending.mended_action;
  shared_.child = 0;
  shared_.wait_status = ending.fault ? ending.fault->signal_number : ending.wait_status;
  shared_.site = ending.fault ? site_of(*ending.fault) : 0;
}

}  // namespace leveret::tracer
