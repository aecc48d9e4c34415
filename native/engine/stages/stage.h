#pragma once

#include <memory>

#include "search/worker.h"

namespace leveret {

// One way of making batches. The rota gives each stage its share of a worker's time.
class Stage {
 public:
  enum class Role : uint8_t {
    kReplays,   // runs the seeds
    kChecks,    // looks again at inputs that have run; needs no budget of executions
    kMutates,   // has a fixed share
    kCompetes,  // mutates, and its share follows its yield
  };

  Stage(Worker& owner, const char* stage_name, Role stage_role) : name(stage_name), role(stage_role), worker(owner) {}
  virtual ~Stage() = default;

  // Zero when there is nothing to do.
  virtual double share() = 0;
  // A few batches' worth of work.
  virtual void step() = 0;
  // Called when the time is up, for work that must not be dropped.
  virtual void finish() {}

  const char* const name;
  const Role role;

 protected:
  Worker& worker;
};

using Stages = std::vector<std::unique_ptr<Stage>>;

void add_replay_stages(Worker& worker, Stages& stages);
void add_check_stages(Worker& worker, Stages& stages);
void add_hungry_stages(Worker& worker, Stages& stages);
void add_havoc_stages(Worker& worker, Stages& stages);
void add_solve_stage(Worker& worker, Stages& stages);
void add_deterministic_stage(Worker& worker, Stages& stages);
void add_trim_stage(Worker& worker, Stages& stages, bool custom_only);
// Returns whether a custom mutator has replaced the built-in ones.
bool add_custom_stages(Worker& worker, Stages& stages);

}  // namespace leveret
