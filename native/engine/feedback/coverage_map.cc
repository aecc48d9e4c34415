#include "feedback/coverage_map.h"

#include <algorithm>
#include <iterator>

namespace leveret {

uint8_t& CoverageMap::slot(uint32_t edge) {
  if (edge >= seen_.size()) {
    seen_.resize(edge + 1);
    unstable_.resize(edge + 1);
  }
  return seen_[edge];
}

CoverageMap::Novelty CoverageMap::add(const Features& features) {
  Novelty novelty;
  for (const Feature feature : features) {
    uint8_t& buckets = slot(edge_of(feature));
    if (buckets & bucket_bit(feature)) continue;
    novelty.edges += buckets == 0;
    novelty.features.push_back(feature);
    buckets |= bucket_bit(feature);
    version_++;
  }
  return novelty;
}

std::optional<Feature> CoverageMap::first_unseen(const Features& features) const {
  for (const Feature feature : features) {
    if (edge_of(feature) >= seen_.size() || !(seen_[edge_of(feature)] & bucket_bit(feature))) return feature;
  }
  return std::nullopt;
}

bool CoverageMap::has_unseen_edge(const Features& features) const {
  return std::any_of(features.begin(), features.end(),
                     [&](Feature feature) { return edge_of(feature) >= seen_.size() || seen_[edge_of(feature)] == 0; });
}

void CoverageMap::forget(const Features& features) {
  for (const Feature feature : features) {
    uint8_t& buckets = slot(edge_of(feature));
    if (!unstable_[edge_of(feature)]) buckets &= ~bucket_bit(feature);
  }
  version_++;
}

bool CoverageMap::mask_differences(const Features& one, const Features& other) {
  Features differing;
  std::set_symmetric_difference(one.begin(), one.end(), other.begin(), other.end(), std::back_inserter(differing));
  const size_t before = unstable_edges_.size();
  for (const Feature feature : differing) {
    const uint32_t edge = edge_of(feature);
    slot(edge) = 0xff;
    if (!unstable_[edge]) unstable_edges_.push_back(edge);
    unstable_[edge] = true;
    version_++;
  }
  return unstable_edges_.size() > before;
}

}  // namespace leveret
