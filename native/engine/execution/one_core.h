#pragma once

#include <sched.h>

namespace leveret {

// Control passes between three processes for each input, which is several times quicker on one core. The core
// is the one that the scheduler gave us for this batch, so jobs still spread out.
class OneCore {
 public:
  OneCore() {
    const int core = sched_getcpu();
    pinned_ = core >= 0 && core < CPU_SETSIZE && sched_getaffinity(0, sizeof allowed_, &allowed_) == 0;
    if (pinned_) CPU_SET(core, &only_);
    take(0);
  }
  OneCore(const OneCore&) = delete;
  OneCore& operator=(const OneCore&) = delete;
  ~OneCore() {
    if (pinned_) sched_setaffinity(0, sizeof allowed_, &allowed_);
  }

  void take(pid_t pid) const {
    if (pinned_) sched_setaffinity(pid, sizeof only_, &only_);
  }

 private:
  bool pinned_ = false;
  cpu_set_t allowed_{};
  cpu_set_t only_{};
};

}  // namespace leveret
