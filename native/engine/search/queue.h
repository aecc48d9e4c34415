#pragma once

#include <array>
#include <deque>
#include <memory>
#include <optional>

#include "feedback/coverage_map.h"
#include "feedback/trace.h"
#include "mutation/stored_checksum.h"

namespace leveret {

// Work that is done once for each entry.
enum class Task : uint8_t { kSolve, kTrim, kSweep };
constexpr size_t kTaskCount = 3;

enum class Origin : uint8_t {
  kSeed,
  kNewEdge,
  kNewBucket,
  // These two are parents only, and are never saved.
  kFaulting,
  kCloserValue,
};

// What a stage needs to know of an entry, safe to use without the corpus's lock.
struct Parent {
  size_t index = 0;
  std::shared_ptr<const Bytes> data;
  Origin origin = Origin::kSeed;
  uint32_t path_hash = 0;
  uint32_t edge_set_hash = 0;
  uint32_t allocated_kib = 0;
  uint32_t depth = 0;
  size_t parent_index = 0;
  std::optional<size_t> first_edit;           // where it starts to differ from its parent
  std::shared_ptr<const Features> new_edges;  // those that no entry had before it, if any
  StoredChecksums checksums;
  double aim = 0;         // as an entry's rarity, but over its aimed lines, by their weights
  Nanos cost = 0;         // of one execution
  Nanos mutant_cost = 0;  // of one of its mutants, with everything that running it entails
};

struct Entry : Parent {
  Trace trace;
  std::vector<uint32_t> lines;  // those of the aimed lines that it reaches
  bool studied = false;
  bool favoured = false;
  bool allocates_much = false;
  std::array<bool, kTaskCount> claimed{};
  uint32_t visits = 0;
  uint32_t barren_visits = 0;
  uint32_t edges_led = 0;  // the edges for which it is the cheapest entry
  double rarity = 1;       // the sum over its edges of one over the entries that reach them
  double overrun = 1;      // how many times its batch's time a visit takes, or wastes on faults

  bool saved() const { return origin < Origin::kFaulting; }
};

class Queue {
 public:
  explicit Queue(std::vector<double> line_weights)
      : line_weights_(std::move(line_weights)), line_holders_(line_weights_.size()) {}

  size_t size() const { return entries_.size(); }
  Entry& operator[](size_t index) { return entries_[index]; }
  const Entry& operator[](size_t index) const { return entries_[index]; }

  const Entry& add(Entry entry, const Features& features);
  // Gives the place of an entry that is never saved to another such.
  void reuse(size_t index, Entry entry);
  void replace_data(size_t index, Bytes data);
  // Whether an input with these features would add to the saved entries.
  bool lacks_any(const Features& features) const;

  // Recomputes the favoured set and the rarities when the queue has grown enough to be worth it.
  void refresh();
  // Brings one entry's rarity and aim up to date.
  void rate(Entry& entry);
  void set_lines(size_t index, std::vector<uint32_t> lines);
  size_t changed_lines_reached() const { return changed_lines_reached_; }

  bool has_pending(Task task) const { return pending_[static_cast<size_t>(task)] > 0; }
  std::optional<Parent> claim(Task task);

  size_t saved_count() const { return saved_count_; }
  size_t favoured_count() const { return favoured_count_; }
  size_t edge_count() const { return edge_count_; }
  size_t longest() const { return longest_; }
  // The geometric mean, which a few very slow entries move little.
  Nanos usual_cost() const;
  // The median of the saved entries' largest allocations, rounded up to a power of two.
  uint64_t usual_allocation_kib() const;
  // Changes with each refresh that does anything.
  size_t refreshed_size() const { return refreshed_size_; }

 private:
  struct Edge {
    uint32_t holders = 0;
    uint32_t cheapest = 0;
    uint8_t buckets = 0;
  };

  void open_tasks(Entry& entry);
  void bid_for_edges(Entry& entry);
  void choose_favoured();

  std::deque<Entry> entries_;
  std::vector<Edge> edges_;
  std::vector<double> line_weights_;
  std::vector<uint32_t> line_holders_;
  size_t changed_lines_reached_ = 0;
  std::array<size_t, kTaskCount> pending_{};
  size_t saved_count_ = 0;
  size_t favoured_count_ = 0;
  size_t edge_count_ = 0;
  size_t longest_ = 0;
  size_t refreshed_size_ = 0;
  double total_log_cost_ = 0;
  std::array<size_t, 33> allocations_by_bits_{};
};

}  // namespace leveret
