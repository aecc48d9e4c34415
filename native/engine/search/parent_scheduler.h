#pragma once

#include <vector>

#include "random.h"
#include "search/queue.h"
#include "search/settings.h"
#include "tuning.h"

namespace leveret {

// Chooses whom to mutate. Every visit gets about the same time, so an entry's energy is how often it is
// chosen, and a slow entry gets fewer executions by itself.
class ParentScheduler {
 public:
  explicit ParentScheduler(Schedule schedule);

  // The queue must not be empty.
  size_t choose(Queue& queue, Random& random);
  void count_path(uint32_t edge_set_hash) {
    if (!path_counts_.empty()) path_counts_[edge_set_hash % tuning::kPathSlots]++;
  }
  double weigh(const Queue& queue, const Entry& entry) const;

 private:
  void forget_weights(const Queue& queue);
  void list_new_weights(const Queue& queue);
  double path_log(const Entry& entry) const;
  double schedule_factor(const Queue& queue, const Entry& entry) const;

  Schedule schedule_;
  std::vector<uint32_t> path_counts_;
  double mean_path_log_ = 0;
  std::vector<double> running_weight_;
  std::vector<double> running_aim_;
  size_t refreshed_size_ = 0;  // the queue's, when the weights were listed
  size_t draws_ = 0;           // since then
};

}  // namespace leveret
