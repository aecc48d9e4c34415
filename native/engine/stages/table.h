#pragma once

#include <cstdint>
#include <functional>

#include "stages/stage.h"

namespace leveret {

enum class Role : uint8_t {
  kReplays,   // runs the seeds
  kChecks,    // looks again at inputs that have run; needs no budget of executions
  kMutates,   // has a fixed share
  kCompetes,  // mutates, and its share follows its yield
};

struct StageKind {
  const char* name;  // in the statistics
  Role role;
  double share;         // of a worker's time
  const char* without;  // the word that switches it off, if one does
  bool (*suits)(Worker&);
  std::function<Stages(Worker&)> make;
};

const std::vector<StageKind>& stage_table();

}  // namespace leveret
