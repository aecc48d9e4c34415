// An error by one shows where a number is at its limit, and takes no new edge there, so no sanitizer would see it.
// For each compare of numbers, a few inputs are made that have the limit and its two neighbours, and are run under one.
#pragma once

#include <deque>

#include "search/frontier.h"
#include "stages/context.h"

namespace leveret {

class BoundaryChecks {
 public:
  explicit BoundaryChecks(StageContext& context) : context_(context) {}

  // For a goal whose patches show that the input holds its operand.
  void consider(const Goal& goal);
  bool empty() const { return waiting_.empty(); }
  // Those of one input.
  void run_some();

 private:
  StageContext& context_;
  std::deque<Goal> waiting_;
  std::vector<uint8_t> goals_by_site_ = std::vector<uint8_t>(tuning::kFrontierSlots);
};

}  // namespace leveret
