#include "search/parent_scheduler.h"

#include <algorithm>
#include <cmath>

#include "tuning.h"

namespace leveret {
namespace {

double origin_weight(Origin origin) {
  switch (origin) {
    case Origin::kSeed: return 1;
    case Origin::kNewEdge: return tuning::kNewEdgeWeight;
    case Origin::kNewBucket: return tuning::kNewBucketWeight;
    case Origin::kFaulting: return tuning::kFaultingWeight;
    case Origin::kCloserValue: return 0;
  }
  return 0;
}

size_t draw(const std::vector<double>& running, Random& random) {
  const auto found = std::upper_bound(running.begin(), running.end(), random.fraction() * running.back());
  return std::min<size_t>(found - running.begin(), running.size() - 1);
}

}  // namespace

ParentScheduler::ParentScheduler(Schedule schedule) : schedule_(schedule) {
  if (schedule == Schedule::kFast || schedule == Schedule::kCoe || schedule == Schedule::kRare)
    path_counts_.resize(tuning::kPathSlots);
}

double ParentScheduler::path_log(const Entry& entry) const {
  return path_counts_.empty() ? 0 : std::log2(2.0 + path_counts_[entry.edge_set_hash % tuning::kPathSlots]);
}

double ParentScheduler::schedule_factor(const Queue& queue, const Entry& entry) const {
  const double fading = 1 / std::sqrt(1.0 + entry.barren_visits);
  switch (schedule_) {
    case Schedule::kExplore: return fading;
    // Stays with the best entries however long they have been barren.
    case Schedule::kExploit: return entry.favoured ? 4 : 1;
    // Prefers paths that few executions have taken.
    case Schedule::kFast: return fading / path_log(entry);
    // As fast, and all but drops the paths that are taken more than most.
    case Schedule::kCoe:
      return fading / path_log(entry) * (path_log(entry) > mean_path_log_ && !entry.favoured ? 0.01 : 1);
    // Prefers entries that lead many edges, and edges that few entries reach.
    case Schedule::kRare:
      return fading * (0.1 + entry.rarity) * std::log2(2.0 + entry.edges_led) / std::sqrt(path_log(entry));
    // Digs into the newest entries.
    case Schedule::kMmopt: return fading * (entry.index + tuning::kRecentEntries >= queue.size() ? 8 : 1);
  }
  return 1;
}

double ParentScheduler::weigh(const Queue& queue, const Entry& entry) const {
  const double speed =
      std::clamp(static_cast<double>(queue.mean_cost() + 1) / static_cast<double>(entry.cost + 1), 0.01, 16.0);
  const double size = 1 / std::log2(16.0 + static_cast<double>(entry.data->size()));
  const double depth = 1 + std::min(entry.depth, 25U) / 25.0;
  return origin_weight(entry.origin) * (entry.favoured ? tuning::kFavouredWeight : 1) * std::log2(1.25 + entry.rarity) *
         std::sqrt(std::sqrt(speed)) * size * depth * schedule_factor(queue, entry) / entry.overrun;
}

void ParentScheduler::rebuild(Queue& queue) {
  queue.refresh();
  mean_path_log_ = 0;
  for (size_t index = 0; index < queue.size(); index++)
    mean_path_log_ += path_log(queue[index]) / static_cast<double>(queue.size());
  running_weight_.clear();
  running_aim_.clear();
  double weights = 0, aims = 0;
  for (size_t index = 0; index < queue.size(); index++) {
    const double weight = weigh(queue, queue[index]);
    running_weight_.push_back(weights += weight);
    running_aim_.push_back(aims += weight * queue[index].aim);
  }
  built_version_ = queue.version();
  draws_since_built_ = 0;
}

size_t ParentScheduler::choose(Queue& queue, Random& random) {
  // A rebuild takes time in proportion to the queue, so a long queue's weights are allowed to be staler.
  const size_t staleness = queue.size() / (queue.version() == built_version_ ? 32 : 256);
  if (running_weight_.empty() || draws_since_built_++ >= staleness) rebuild(queue);
  const bool directed = running_aim_.back() > 0 && random.fraction() >= tuning::kUndirectedShare;
  return draw(directed ? running_aim_ : running_weight_, random);
}

}  // namespace leveret
