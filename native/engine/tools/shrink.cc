#include <map>
#include <unordered_set>

#include "mutation/reducer.h"
#include "tools/tools.h"
#include "tuning.h"

namespace leveret {
namespace {

class Shrinker {
 public:
  Shrinker(Executor& executor, ShrinkGoal goal)
      : executor_(executor),
        goal_(std::move(goal)),
        options_{LEVERET_HASH_PATHS | (goal_.check_leaks ? uint32_t{LEVERET_CHECK_LEAKS} : 0), goal_.timeout, kNever,
                 1} {}

  Shrunk shrink(const Bytes& input) {
    // A passing input runs twice: its path is the one that it takes once the target has warmed up.
    Batch batch(input);
    batch.add(input);
    const Results results = executor_.run(batch, options_);
    if (results.size() == 0) return {input, Status::kOk, 0, {}, 0};
    original_ = results[results.size() - 1];
    const uint32_t site = original_.ok() ? 0 : results.faults[0].site;
    goal_.sites.push_back(site);
    // Where a path comes from breakpoints it costs far more than the run.
    if (!original_.ok() && !goal_.keep_edges) options_.flags &= ~uint32_t{LEVERET_HASH_PATHS};

    Reducer reducer(input, [&](Batch& candidates) { return try_candidates(candidates); });
    if (goal_.delete_only) {
      reducer.delete_blocks(1);
    } else {
      reducer.minimize();
    }
    return {reducer.input(), original_.status, executions_, {others_.begin(), others_.end()}, site};
  }

 private:
  bool is_same(const Results& results, size_t index, ByteView input) {
    const Outcome& outcome = results[index];
    if (original_.ok())
      return outcome.ok() && outcome.path_hash == original_.path_hash && !outcome.has(LEVERET_REJECTED);
    if (outcome.ok() || (goal_.keep_edges && outcome.edge_set_hash != original_.edge_set_hash)) return false;
    const uint32_t site = results.fault(index).site;
    if (std::find(goal_.sites.begin(), goal_.sites.end(), site) != goal_.sites.end()) return true;
    const auto known = others_.find(site);
    if (known == others_.end() ? others_.size() < tuning::kMostOtherSites : input.size() < known->second.size())
      others_[site] = Bytes(input);
    return false;
  }

  Reducer::Verdict try_candidates(Batch& candidates) {
    untried_.clear();
    std::vector<std::pair<size_t, size_t>> origins;  // the place among the candidates, and the hash
    for (size_t index = 0; index < candidates.size(); index++) {
      const size_t hash = std::hash<ByteView>()(candidates[index]);
      if (refused_.count(hash)) continue;
      untried_.add(candidates[index]);
      origins.emplace_back(index, hash);
    }
    if (untried_.empty()) return {std::nullopt, candidates.size()};

    const Results results = executor_.run(untried_, options_);
    if (results.size() == 0) return {};
    executions_ += results.size();
    for (size_t index = 0; index < results.size(); index++) {
      const auto [place, hash] = origins[index];
      if (is_same(results, index, candidates[place])) {
        refused_.clear();
        return {place, place + 1};
      }
      refused_.insert(hash);
    }
    return {std::nullopt, origins[results.size() - 1].first + 1};
  }

  Executor& executor_;
  ShrinkGoal goal_;
  RunOptions options_;
  Outcome original_;
  uint64_t executions_ = 0;
  std::map<uint32_t, Bytes> others_;
  // Since the input last changed. The pass that finds nothing more would otherwise repeat much of the one before.
  std::unordered_set<size_t> refused_;
  Batch untried_;
};

}  // namespace

Shrunk shrink(Executor& executor, const Bytes& input, ShrinkGoal goal) {
  return Shrinker(executor, std::move(goal)).shrink(input);
}

}  // namespace leveret
