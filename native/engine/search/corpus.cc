#include "search/corpus.h"

#include "feedback/cover.h"

namespace leveret {

size_t Corpus::size() const {
  const std::lock_guard lock(mutex_);
  return queue_.size();
}

Corpus::Census Corpus::census() const {
  const std::lock_guard lock(mutex_);
  return {queue_.edge_count(),          coverage_.unstable_edges().size(), queue_.saved_count(),
          queue_.favoured_count(),      queue_.changed_lines_reached(),    queue_.usual_cost(),
          queue_.usual_allocation_kib()};
}

Parent Corpus::at(size_t index) const {
  const std::lock_guard lock(mutex_);
  return queue_[index];
}

std::vector<KeptInput> Corpus::cover() const {
  std::vector<CoverCandidate> candidates;
  std::vector<std::pair<std::shared_ptr<const Bytes>, bool>> entries;
  std::unique_lock lock(mutex_);
  for (size_t index = 0; index < queue_.size(); index++) {
    const Entry& entry = queue_[index];
    if (!entry.saved()) continue;
    candidates.push_back({&entry.trace, entry.data->size()});
    entries.emplace_back(entry.data, entry.studied || entry.claimed[static_cast<size_t>(Task::kSolve)]);
  }
  // Saved entries never move and their traces never change, so the cover is chosen without the lock.
  lock.unlock();
  std::vector<KeptInput> inputs;
  std::vector<CoverCandidate> kept;
  for (const size_t index : choose_cover(candidates)) {
    inputs.push_back({*entries[index].first, entries[index].second, false});
    kept.push_back(candidates[index]);
  }
  for (const size_t index : choose_edge_cover(kept)) inputs[index].favoured = true;
  return inputs;
}

Parent Corpus::add(Entry entry, const Features& features) {
  const std::lock_guard lock(mutex_);
  return queue_.add(std::move(entry), features);
}

void Corpus::reuse(size_t index, Entry entry) {
  const std::lock_guard lock(mutex_);
  queue_.reuse(index, std::move(entry));
}

void Corpus::replace_data(size_t index, Bytes data) {
  const std::lock_guard lock(mutex_);
  queue_.replace_data(index, std::move(data));
}

void Corpus::set_checksums(const Parent& copy) {
  const std::lock_guard lock(mutex_);
  Entry& entry = queue_[copy.index];
  entry.checksums = inherit_checksums(copy.checksums, copy.data->size(), *entry.data);
}

void Corpus::set_lines(size_t index, std::vector<uint32_t> lines) {
  const std::lock_guard lock(mutex_);
  queue_.set_lines(index, std::move(lines));
}

bool Corpus::lacks_any(const Features& features) const {
  const std::lock_guard lock(mutex_);
  return queue_.lacks_any(features);
}

Parent Corpus::choose(ParentScheduler& scheduler, Random& random) {
  const std::lock_guard lock(mutex_);
  return queue_[scheduler.choose(queue_, random)];
}

std::vector<std::shared_ptr<const Bytes>> Corpus::draw_inputs(Random& random, size_t count) const {
  const std::lock_guard lock(mutex_);
  std::vector<std::shared_ptr<const Bytes>> inputs(count);
  for (auto& input : inputs) input = queue_[random.below(queue_.size())].data;
  return inputs;
}

std::optional<Parent> Corpus::draw_any(Random& random) const {
  const std::lock_guard lock(mutex_);
  const Entry& entry = queue_[random.below(queue_.size())];
  if (queue_.changed_lines_reached() > 0 || !entry.saved() || random.fraction() * entry.overrun >= 1)
    return std::nullopt;
  return entry;
}

size_t Corpus::fill(Batch& batch, size_t next, size_t most) const {
  const std::lock_guard lock(mutex_);
  for (; next < queue_.size() && batch.size() < most && !batch.full(); next++) {
    if (queue_[next].saved()) batch.add(*queue_[next].data);
  }
  return next;
}

bool Corpus::has_pending(Task task) const {
  const std::lock_guard lock(mutex_);
  return queue_.has_pending(task);
}

std::optional<Parent> Corpus::claim(Task task) {
  const std::lock_guard lock(mutex_);
  return queue_.claim(task);
}

void Corpus::record_visit(size_t index, bool fruitful, Nanos mutant_cost, std::optional<double> overrun) {
  const std::lock_guard lock(mutex_);
  Entry& entry = queue_[index];
  entry.visits++;
  entry.barren_visits = fruitful ? 0 : entry.barren_visits + 1;
  entry.mutant_cost = (entry.mutant_cost + mutant_cost) / 2;
  if (overrun) entry.overrun = (entry.overrun + *overrun) / 2;
}

CoverageMap::Novelty Corpus::mark_seen(const Features& features) {
  const std::lock_guard lock(mutex_);
  return coverage_.add(features);
}

std::optional<Feature> Corpus::first_unseen(const Features& features) const {
  const std::lock_guard lock(mutex_);
  return coverage_.first_unseen(features);
}

bool Corpus::has_unseen_edge(const Features& features) const {
  const std::lock_guard lock(mutex_);
  return coverage_.has_unseen_edge(features);
}

void Corpus::forget(const Features& features) {
  const std::lock_guard lock(mutex_);
  coverage_.forget(features);
}

uint64_t Corpus::share_seen(Executor& executor, std::optional<uint64_t> version) const {
  const std::lock_guard lock(mutex_);
  if (version != coverage_.version()) executor.set_seen(coverage_.seen());
  return coverage_.version();
}

void Corpus::mask_differences(ByteView input, const Features& one, const Features& other) {
  const std::lock_guard lock(mutex_);
  if (coverage_.mask_differences(one, other) && unstable_samples_.size() < tuning::kMostUnstableSamples)
    unstable_samples_.emplace_back(input);
}

std::vector<uint32_t> Corpus::unstable_edges() const {
  const std::lock_guard lock(mutex_);
  return coverage_.unstable_edges();
}

std::vector<Bytes> Corpus::unstable_samples() const {
  const std::lock_guard lock(mutex_);
  return unstable_samples_;
}

}  // namespace leveret
