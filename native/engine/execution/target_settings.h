#pragma once

#include <sys/personality.h>
#include <sys/resource.h>

#include <algorithm>

namespace leveret {

// While this lives, a program that the thread starts has fixed addresses and dumps no core. It makes only system calls,
// so it can be used between vfork and exec.
class TargetSettings {
 public:
  TargetSettings() {
    getrlimit(RLIMIT_CORE, &cores_);
    const rlimit none{no_dump(), cores_.rlim_max};
    setrlimit(RLIMIT_CORE, &none);
    // Fixed addresses make runs repeat, and older sanitizers crash under a high vm.mmap_rnd_bits.
    personality(persona_ | ADDR_NO_RANDOMIZE);
  }

  // For a child of ours. The program can then not raise the limit again.
  void make_final() const {
    const rlimit none{no_dump(), no_dump()};
    setrlimit(RLIMIT_CORE, &none);
  }

  TargetSettings(const TargetSettings&) = delete;
  TargetSettings& operator=(const TargetSettings&) = delete;

  ~TargetSettings() {
    personality(persona_);
    setrlimit(RLIMIT_CORE, &cores_);
  }

 private:
  // A piped core_pattern ignores a limit of 0 but takes 1 to mean "no dump".
  rlim_t no_dump() const { return std::min<rlim_t>(1, cores_.rlim_max); }

  rlimit cores_{};
  int persona_ = personality(0xffffffff);
};

}  // namespace leveret
