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

double sum_before(const std::vector<double>& running, size_t index) { return index > 0 ? running[index - 1] : 0; }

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
  const double fading = 1 / (1.0 + entry.barren_visits);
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
      return fading * (tuning::kLeastRarity + entry.rarity) * std::log2(2.0 + entry.edges_led) /
             std::sqrt(path_log(entry));
    // Digs into the newest entries.
    case Schedule::kMmopt: return fading * (entry.index + tuning::kRecentEntries >= queue.size() ? 8 : 1);
  }
  return 1;
}

double ParentScheduler::weigh(const Queue& queue, const Entry& entry) const {
  const double speed =
      std::clamp(static_cast<double>(queue.usual_cost() + 1) / static_cast<double>(entry.cost + 1), 0.01, 16.0);
  const double size = 1 / std::log2(16.0 + static_cast<double>(entry.data->size()));
  const double depth = 1 + std::min(entry.depth, 25U) / 25.0;
  return origin_weight(entry.origin) * (entry.favoured ? tuning::kFavouredWeight : 1) *
         (tuning::kLeastRarity + entry.rarity) * std::sqrt(std::sqrt(speed)) * size * depth *
         schedule_factor(queue, entry) / entry.overrun;
}

void ParentScheduler::forget_weights(const Queue& queue) {
  mean_path_log_ = 0;
  for (size_t index = 0; index < queue.size(); index++)
    mean_path_log_ += path_log(queue[index]) / static_cast<double>(queue.size());
  running_weight_.clear();
  running_aim_.clear();
  refreshed_size_ = queue.refreshed_size();
  draws_ = 0;
}

void ParentScheduler::list_new_weights(const Queue& queue) {
  for (size_t index = running_weight_.size(); index < queue.size(); index++) {
    const double weight = weigh(queue, queue[index]);
    running_weight_.push_back(sum_before(running_weight_, index) + weight);
    running_aim_.push_back(sum_before(running_aim_, index) + weight * queue[index].aim);
  }
}

size_t ParentScheduler::choose(Queue& queue, Random& random) {
  queue.refresh();
  if (queue.refreshed_size() != refreshed_size_ || draws_ >= queue.size() / tuning::kEntriesPerDraw)
    forget_weights(queue);
  list_new_weights(queue);
  const bool directed = running_aim_.back() > 0 && random.fraction() >= tuning::kUndirectedShare;
  // Weighing every entry takes time, so the list is stale. A weight mostly falls: with each barren visit, and with
  // each child that shares the rare edges. An entry is therefore drawn again as often as its weight has fallen.
  for (int redraws = 0;; redraws++) {
    draws_++;
    const size_t index = draw(directed ? running_aim_ : running_weight_, random);
    queue.rate(queue[index]);
    const double listed = running_weight_[index] - sum_before(running_weight_, index);
    if (redraws == tuning::kMostRedraws || random.fraction() * listed <= weigh(queue, queue[index])) return index;
  }
}

}  // namespace leveret
