#pragma once

#include "execution/outcome.h"
#include "tuning.h"

namespace leveret {

// What an execution took, or in a run that must repeat, what a model says that it takes.
inline Nanos execution_cost(const Outcome& outcome, size_t input_size, bool repeatable) {
  if (!repeatable) return outcome.nanos;
  return tuning::kModelBaseCost + tuning::kModelCostPerEdge * outcome.edges +
         tuning::kModelCostPerByte * static_cast<Nanos>(input_size);
}

}  // namespace leveret
