#pragma once

#include <memory>
#include <vector>

namespace leveret {

// One way of making batches. table.cc lists them all.
class Stage {
 public:
  virtual ~Stage() = default;

  // How much of its share in the table it wants now: usually 1, and 0 when it has nothing to do.
  virtual double demand() = 0;
  // A few batches' worth of work.
  virtual void step() = 0;
  // Called when the time is up, for work that must not be dropped.
  virtual void finish() {}
};

using Stages = std::vector<std::unique_ptr<Stage>>;

template <typename Kind, typename... Arguments>
Stages just(Arguments&&... arguments) {
  Stages stages;
  stages.push_back(std::make_unique<Kind>(std::forward<Arguments>(arguments)...));
  return stages;
}

class StageContext;
class Worker;

// These make mutants, and see only a context.
Stages havoc_stage(StageContext& context);
Stages splice_stage(StageContext& context);
Stages sanitizer_havoc_stage(StageContext& context);
Stages value_profile_stage(StageContext& context);
Stages keyword_stage(StageContext& context);
Stages nesting_stage(StageContext& context);
Stages record_stage(StageContext& context);
Stages payload_stage(StageContext& context);
Stages packing_stage(StageContext& context);
Stages compare_stage(StageContext& context);
Stages deterministic_stage(StageContext& context);
Stages trim_stage(StageContext& context);
Stages custom_mutator_stages(StageContext& context, bool in_target, size_t job);
Stages custom_crossover_stage(StageContext& context);

// These work off what the worker itself has put by.
Stages seed_stage(Worker& worker);
Stages slow_input_stage(Worker& worker);
Stages new_path_stage(Worker& worker);
Stages hit_count_stage(Worker& worker);
Stages leak_stage(Worker& worker);
Stages large_find_stage(Worker& worker);
Stages large_seed_stage(Worker& worker);
Stages large_sample_stage(Worker& worker);

}  // namespace leveret
