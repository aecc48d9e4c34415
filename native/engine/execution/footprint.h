// What a target uses that another process of it could collide with.
#pragma once

#include <functional>
#include <set>
#include <string>

namespace leveret {

struct Footprint {
  std::set<std::string> read;
  std::set<std::string> written;  // other than by appending
  std::set<std::string> held;     // files that it locks for itself, and addresses that it binds
  std::set<std::string> created;  // by a call that would have failed had they existed
};

// Runs `work` on a thread whose child processes are observed through seccomp, which needs no privilege and changes
// nothing for them. Before Linux 5.5, or where seccomp is denied, the work is done and the footprint is empty.
Footprint observe_footprint(const std::function<void()>& work);

}  // namespace leveret
