#include "search/queue.h"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "tuning.h"

namespace leveret {
namespace {

double expense(const Entry& entry) {
  return static_cast<double>(entry.cost + 1) * static_cast<double>(entry.data->size() + 1);
}

bool needs(const Entry& entry, Task task) {
  switch (task) {
    case Task::kSolve: return true;
    case Task::kTrim: return entry.saved() && !entry.studied && entry.data->size() >= tuning::kShortestTrimmed;
    case Task::kSweep: return entry.saved() && !entry.data->empty();
  }
  return false;
}

}  // namespace

void Queue::open_tasks(Entry& entry) {
  for (size_t task = 0; task < kTaskCount; task++) {
    entry.claimed[task] = !needs(entry, static_cast<Task>(task));
    pending_[task] += !entry.claimed[task];
  }
}

void Queue::reuse(size_t index, Entry entry) {
  for (size_t task = 0; task < kTaskCount; task++) pending_[task] -= !entries_[index].claimed[task];
  entry.index = index;
  open_tasks(entries_[index] = std::move(entry));
}

const Entry& Queue::add(Entry entry, const Features& features) {
  entry.index = entries_.size();
  open_tasks(entry);
  Entry& added = entries_.emplace_back(std::move(entry));
  if (!added.saved()) return added;

  added.trace = Trace(features);
  Features new_edges;
  if (!features.empty() && edge_of(features.back()) >= edges_.size()) edges_.resize(edge_of(features.back()) + 1);
  for (const Feature feature : features) {
    Edge& edge = edges_[edge_of(feature)];
    edge.buckets |= bucket_bit(feature);
    if (edge.holders++ > 0) continue;
    edge.cheapest = static_cast<uint32_t>(added.index);
    added.edges_led++;
    edge_count_++;
    new_edges.push_back(feature);
  }
  if (!new_edges.empty()) added.new_edges = std::make_shared<const Features>(std::move(new_edges));
  added.favoured = added.edges_led > 0;
  favoured_count_ += added.favoured;
  saved_count_++;
  total_log_cost_ += std::log1p(static_cast<double>(added.cost));
  allocations_by_bits_[added.allocated_kib ? 32 - __builtin_clz(added.allocated_kib) : 0]++;
  longest_ = std::max(longest_, added.data->size());
  bid_for_edges(added);
  rate(added);
  return added;
}

void Queue::bid_for_edges(Entry& entry) {
  const double own = expense(entry);
  entry.trace.for_each([&](Feature feature) {
    Edge& edge = edges_[edge_of(feature)];
    Entry& leader = entries_[edge.cheapest];
    if (own >= expense(leader)) return;
    leader.edges_led--;
    entry.edges_led++;
    edge.cheapest = static_cast<uint32_t>(entry.index);
  });
}

void Queue::replace_data(size_t index, Bytes data) {
  // What was cut is not known, but it is never what made the entry new: that moves to the front if anywhere.
  if (std::optional<size_t>& edit = entries_[index].first_edit)
    *edit = *edit * data.size() / entries_[index].data->size();
  entries_[index].checksums = inherit_checksums(entries_[index].checksums, entries_[index].data->size(), data);
  entries_[index].data = std::make_shared<const Bytes>(std::move(data));
  bid_for_edges(entries_[index]);
}

Nanos Queue::usual_cost() const {
  return saved_count_ ? std::llround(std::expm1(total_log_cost_ / static_cast<double>(saved_count_))) : 0;
}

uint64_t Queue::usual_allocation_kib() const {
  size_t bits = 0;
  for (size_t count = allocations_by_bits_[0]; 2 * count < saved_count_;) count += allocations_by_bits_[++bits];
  return uint64_t{1} << bits;
}

bool Queue::lacks_any(const Features& features) const {
  return std::any_of(features.begin(), features.end(), [&](Feature feature) {
    return edge_of(feature) >= edges_.size() || !(edges_[edge_of(feature)].buckets & bucket_bit(feature));
  });
}

void Queue::rate(Entry& entry) {
  entry.rarity = entry.aim = 0;
  entry.trace.for_each([&](Feature feature) { entry.rarity += 1.0 / edges_[edge_of(feature)].holders; });
  for (const uint32_t line : entry.lines) entry.aim += line_weights_[line] / line_holders_[line];
}

// AFL's cull: for each edge that is not covered yet, take its cheapest entry and all that that covers.
void Queue::choose_favoured() {
  for (Entry& entry : entries_) entry.favoured = false;
  favoured_count_ = 0;
  std::vector<bool> covered(edges_.size());
  for (size_t edge = 0; edge < edges_.size(); edge++) {
    if (covered[edge] || edges_[edge].holders == 0) continue;
    Entry& leader = entries_[edges_[edge].cheapest];
    leader.favoured = true;
    favoured_count_++;
    leader.trace.for_each([&](Feature feature) { covered[edge_of(feature)] = true; });
  }
}

void Queue::refresh() {
  // Growing by a fraction between passes keeps their total cost in proportion to the queue.
  if (saved_count_ <= refreshed_size_ + refreshed_size_ / 16) return;
  refreshed_size_ = saved_count_;
  choose_favoured();
  for (Entry& entry : entries_) rate(entry);
}

void Queue::set_lines(size_t index, std::vector<uint32_t> lines) {
  for (const uint32_t line : lines)
    changed_lines_reached_ += line_holders_[line]++ == 0 && line_weights_[line] >= tuning::kChangedLineWeight;
  entries_[index].lines = std::move(lines);
  rate(entries_[index]);
}

std::optional<Parent> Queue::claim(Task task) {
  const auto slot = static_cast<size_t>(task);
  const auto usual = static_cast<double>(usual_cost() + 1);
  // What an earlier run studied goes last, unless the code that it reaches has changed.
  const auto rank = [&](const Entry& entry) {
    // Solving and sweeping take time in proportion to the length, and to that of an execution.
    const double slowness = 1 + static_cast<double>(entry.cost) / usual;
    const double effort = task == Task::kTrim ? 1 : static_cast<double>(entry.data->size() + 64) * slowness;
    return std::tuple(entry.aim, !entry.allocates_much, !entry.studied, entry.favoured, entry.saved(),
                      entry.saved() ? entry.rarity / effort : 0);
  };
  Entry* best = nullptr;
  decltype(rank(*best)) best_rank;
  for (Entry& entry : entries_) {
    if (entry.claimed[slot] || (best && rank(entry) < best_rank)) continue;
    best = &entry;
    best_rank = rank(entry);
  }
  if (!best) return std::nullopt;
  best->claimed[slot] = true;
  pending_[slot]--;
  return *best;
}

}  // namespace leveret
