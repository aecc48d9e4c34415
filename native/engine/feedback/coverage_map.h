#pragma once

#include <optional>
#include <vector>

#include "execution/outcome.h"

namespace leveret {

// Which buckets of which edges have been seen: one byte for each edge, one bit for each bucket.
class CoverageMap {
 public:
  struct Novelty {
    Features features;
    size_t edges = 0;
  };

  // Marks the features as seen and returns those that were not.
  Novelty add(const Features& features);
  bool has_unseen_edge(const Features& features) const;
  std::optional<Feature> first_unseen(const Features& features) const;
  void forget(const Features& features);
  // Masks the edges on which two runs of one input disagree; true if one of them was not masked yet.
  bool mask_differences(const Features& one, const Features& other);

  const std::vector<uint8_t>& seen() const { return seen_; }
  const std::vector<uint32_t>& unstable_edges() const { return unstable_edges_; }
  // Changes whenever `seen` does.
  uint64_t version() const { return version_; }

 private:
  uint8_t& slot(uint32_t edge);

  std::vector<uint8_t> seen_;
  std::vector<bool> unstable_;
  std::vector<uint32_t> unstable_edges_;
  uint64_t version_ = 0;
};

}  // namespace leveret
