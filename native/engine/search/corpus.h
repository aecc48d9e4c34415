#pragma once

#include <mutex>

#include "execution/executor.h"
#include "search/parent_scheduler.h"

namespace leveret {

struct KeptInput {
  Bytes data;
  bool studied;
  bool favoured;  // one of the few that between them have every edge, though not every hit count
};

// The inputs that the workers of one target have kept, and the coverage that they have seen. Any thread may call
// anything here. Entries come out as copies, so nothing of them is read outside the lock.
class Corpus {
 public:
  struct Census {
    size_t edges = 0;
    size_t unstable_edges = 0;
    size_t saved = 0;
    size_t favoured = 0;
    size_t changed_lines_reached = 0;
    Nanos usual_cost = 0;
    uint64_t usual_allocation_kib = 0;
  };

  explicit Corpus(std::vector<double> line_weights) : queue_(std::move(line_weights)) {}

  size_t size() const;
  Census census() const;
  Parent at(size_t index) const;
  // Every feature of the saved entries, in few inputs.
  std::vector<KeptInput> cover() const;

  Parent add(Entry entry, const Features& features);
  // Gives the place of an entry that is never saved to another such.
  void reuse(size_t index, Entry entry);
  void replace_data(size_t index, Bytes data);
  // Gives the entry those of the copy's CRCs that are still right in it.
  void set_checksums(const Parent& copy);
  void set_lines(size_t index, std::vector<uint32_t> lines);
  // Whether an input with these features would add to the saved entries.
  bool lacks_any(const Features& features) const;

  // The corpus must not be empty for these three.
  Parent choose(ParentScheduler& scheduler, Random& random);
  std::vector<std::shared_ptr<const Bytes>> draw_inputs(Random& random, size_t count) const;
  // Without regard to the weights. Nothing in an aimed run, or for an entry whose mutants waste their time.
  std::optional<Parent> draw_any(Random& random) const;
  // Adds saved entries from `next` on, and returns where it stopped.
  size_t fill(Batch& batch, size_t next, size_t most) const;

  bool has_pending(Task task) const;
  std::optional<Parent> claim(Task task);
  // Charges or credits a parent. `overrun` is given only where the time spent was the parent's own doing.
  void record_visit(size_t index, bool fruitful, Nanos mutant_cost, std::optional<double> overrun);

  // Marks the features as seen and returns those that were not.
  CoverageMap::Novelty mark_seen(const Features& features);
  std::optional<Feature> first_unseen(const Features& features) const;
  bool has_unseen_edge(const Features& features) const;
  void forget(const Features& features);
  // Tells the executor what has been seen, unless it has that version already. Returns the version.
  uint64_t share_seen(Executor& executor, std::optional<uint64_t> version) const;
  // Masks the edges on which two runs of one input disagree.
  void mask_differences(ByteView input, const Features& one, const Features& other);
  std::vector<uint32_t> unstable_edges() const;
  std::vector<Bytes> unstable_samples() const;

 private:
  mutable std::mutex mutex_;
  Queue queue_;
  CoverageMap coverage_;
  std::vector<Bytes> unstable_samples_;
};

}  // namespace leveret
