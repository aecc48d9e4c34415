#include "execution/canary.h"

#include "execution/cost.h"

namespace leveret {
namespace {

bool is_far_fewer(uint32_t edges, uint32_t than) { return edges < tuning::kSpoiledShare * than; }

}  // namespace

Results CanaryWatch::run(Batch& batch, const RunOptions& options) {
  if (!executor_.can_replace_child()) return executor_.run(batch, options);
  const auto check = static_cast<double>(tuning::kCanaryOverhead + (canary_ ? canary_->cost : 0));
  const auto between_checks = static_cast<Nanos>(interval_ * check);
  // The target's own mutator would make other inputs the second time.
  if ((options.unspoiled || between_checks < tuning::kBatchTime) && !options.mutation)
    return run_unspoiled(batch, options);
  Results results = run_counted(batch, options);
  if (unchecked_ >= between_checks) replace_if_spoiled(batch, results, options);
  return results;
}

// Halves the parts of the batch until the input that spoils the child is alone in one. It counts as a fault does.
Results CanaryWatch::run_unspoiled(Batch& batch, RunOptions options) {
  Results all;
  // The runtime calls an input novel only the first time.
  std::vector<bool> was_novel(batch.size());
  size_t spoilers = 0;
  for (size_t span = batch.size(); all.size() < batch.size() && all.faults.size() + spoilers < options.fault_limit;) {
    Batch slice;
    if (span < batch.size() || all.size() > 0) (slice = batch.without_first(all.size())).truncate(span);
    Batch& part = slice.empty() ? batch : slice;
    const bool starts_sound = unchecked_ == 0;
    Results results = run_counted(part, options);
    const size_t count = results.size();
    for (size_t index = 0; index < count; index++) {
      if (results[index].has(LEVERET_NOVEL)) was_novel[all.size() + index] = true;
      if (was_novel[all.size() + index] && results[index].ok()) results.outcomes[index].flags |= LEVERET_NOVEL;
    }
    const bool was_spoiled = replace_if_spoiled(part, results, options);
    span = std::max<size_t>(1, was_spoiled ? count / 2 : 2 * count);
    if (was_spoiled) options.flags |= LEVERET_TRACE_ALL;
    if (was_spoiled && !(starts_sound && count == 1)) continue;
    spoilers += was_spoiled;
    all.append(std::move(results));
    if (count < part.size()) break;
  }
  return all;
}

Results CanaryWatch::run_counted(Batch& batch, const RunOptions& options) {
  Results results = executor_.run(batch, options);
  Nanos cost = 1;
  for (size_t index = 0; index < results.size(); index++)
    cost += execution_cost(results[index], batch[index].size(), repeatable_);
  unchecked_ += cost;
  total_cost_ += cost;
  executions_ += results.size();
  return results;
}

CanaryWatch::Canary CanaryWatch::sighting(const Batch& batch, const Results& results, size_t index) const {
  return {Bytes(batch[index]), results[index].edges, execution_cost(results[index], batch[index].size(), repeatable_)};
}

// Of those that are not slow, if it goes much further than the canary.
std::optional<CanaryWatch::Canary> CanaryWatch::richest(const Batch& batch, const Results& results) const {
  const Nanos most =
      std::max(tuning::kCheapCanary, tuning::kCanaryCostFactor * total_cost_ / static_cast<Nanos>(executions_));
  std::optional<size_t> best;
  for (size_t index = 0; index < results.size(); index++) {
    const Outcome& outcome = results[index];
    if (!outcome.ok() || (best && outcome.edges <= results[*best].edges)) continue;
    if (execution_cost(outcome, batch[index].size(), repeatable_) <= most) best = index;
  }
  if (!best || !is_far_fewer(canary_ ? canary_->edges : 0, results[*best].edges)) return std::nullopt;
  return sighting(batch, results, *best);
}

std::optional<CanaryWatch::Canary> CanaryWatch::probe(const Bytes& input, Nanos timeout) {
  Batch batch(input);
  Results results = executor_.run(batch, {0, timeout});
  if (!results.faults.empty()) faults_.emplace_back(input, std::move(results.faults[0]));
  return results.size() > 0 && results[0].ok() ? std::optional(sighting(batch, results, 0)) : std::nullopt;
}

// Twice, since a target's path may also vary by chance.
std::optional<CanaryWatch::Canary> CanaryWatch::stops_short(const Canary& known, Nanos timeout) {
  std::optional<Canary> now;
  for (int run = 0; run < 2; run++) {
    now = probe(known.input, timeout);
    if (!now || !is_far_fewer(now->edges, known.edges)) return std::nullopt;
  }
  return now;
}

// Only a second run counts, because a first one may set the target up.
bool CanaryWatch::go_further_when_fresh(const std::vector<Canary>& suspects) {
  executor_.replace_child();
  for (const Canary& suspect : suspects) {
    std::optional<Canary> fresh = probe(suspect.input, kNever) ? probe(suspect.input, kNever) : std::nullopt;
    if (!fresh) continue;
    const bool goes_further = is_far_fewer(suspect.edges, fresh->edges);
    if (goes_further || (canary_ && canary_->input == suspect.input)) canary_ = std::move(fresh);
    if (goes_further) return true;
  }
  return false;
}

bool CanaryWatch::replace_if_spoiled(const Batch& batch, const Results& results, const RunOptions& options) {
  if (results.size() == 0) return false;
  unchecked_ = 0;
  interval_ = std::min(longest_interval_, interval_ * tuning::kCanaryIntervalGrowth);
  const Nanos timeout = std::max(options.timeout, tuning::kRetryTimeout);
  std::vector<Canary> suspects;
  if (std::optional<Canary> lost = canary_ ? stops_short(*canary_, timeout) : std::nullopt) {
    suspects.push_back(std::move(*lost));
  } else if (std::optional<Canary> newcomer = richest(batch, results)) {
    const size_t faults = faults_.size();
    lost = stops_short(*newcomer, timeout);
    if (!lost && faults_.size() == faults) canary_ = std::move(newcomer);
    // It may have set the target up, or spoiled it. The batch's last input tells which, at the price of a new child.
    if (lost && options.unspoiled && results.size() > 1 && doubts_newcomers_)
      suspects = {sighting(batch, results, results.size() - 1), std::move(*lost)};
  }
  if (suspects.empty()) return false;
  if (!go_further_when_fresh(suspects)) {
    // A long life shows bugs too, so a false alarm must not end one again and again.
    doubts_newcomers_ = false;
    interval_ = longest_interval_ *= 2;
    return false;
  }
  executor_.replace_child();
  interval_ = tuning::kShortestCanaryInterval;
  spoiled_count_++;
  return true;
}

}  // namespace leveret
