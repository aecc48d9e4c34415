#pragma once

#include <algorithm>
#include <iterator>
#include <unordered_set>
#include <vector>

#include "execution/outcome.h"

namespace leveret {

// AFL's rule for which faults are worth a look: the trace has an edge that no earlier one had, or lacks one
// that all had. A new site passes too, since two bugs can share a basic block.
class FaultFilter {
 public:
  enum class Verdict : uint8_t { kSeen, kNewTrace, kNewSite };

  Verdict add(uint32_t site, const Features& features) {
    std::vector<uint32_t> edges;
    edges.reserve(features.size());
    bool differs = false;
    for (const Feature feature : features) {
      edges.push_back(edge_of(feature));
      if (edges.back() >= in_any_.size()) in_any_.resize(edges.back() + 1);
      differs |= !in_any_[edges.back()];
      in_any_[edges.back()] = true;
    }
    if (has_trace_ && !edges.empty()) {
      std::vector<uint32_t> common;
      std::set_intersection(in_all_.begin(), in_all_.end(), edges.begin(), edges.end(), std::back_inserter(common));
      differs |= common.size() < in_all_.size();
      in_all_ = std::move(common);
    } else if (!edges.empty()) {
      in_all_ = std::move(edges);
      has_trace_ = true;
    }
    // Without coverage only triage can tell one crash from another, so it gets a thinning sample.
    if (features.empty()) differs = ++traceless_ < 32 || (traceless_ & (traceless_ - 1)) == 0;
    if (sites_.insert(site).second) return Verdict::kNewSite;
    return differs ? Verdict::kNewTrace : Verdict::kSeen;
  }

 private:
  std::vector<bool> in_any_;
  std::vector<uint32_t> in_all_;
  size_t traceless_ = 0;
  bool has_trace_ = false;
  std::unordered_set<uint32_t> sites_;
};

}  // namespace leveret
