#include "feedback/cover.h"

#include <algorithm>
#include <queue>
#include <tuple>

namespace leveret {
namespace {

// Takes the candidate that adds most, again and again. A gain can only fall, so a stale one is an upper
// bound and most are never counted twice.
std::vector<size_t> choose_greedily(const std::vector<CoverCandidate>& candidates, std::vector<uint32_t>& holders) {
  using Offer = std::tuple<size_t, int64_t, int64_t>;  // most gain, then least size, then lowest index
  std::priority_queue<Offer> offers;
  for (size_t index = 0; index < candidates.size(); index++) {
    offers.emplace(candidates[index].trace->size(), -static_cast<int64_t>(candidates[index].size),
                   -static_cast<int64_t>(index));
  }
  std::vector<size_t> chosen;
  while (!offers.empty()) {
    Offer offer = offers.top();
    offers.pop();
    const auto index = static_cast<size_t>(-std::get<2>(offer));
    size_t& gain = std::get<0>(offer) = 0;
    candidates[index].trace->for_each([&](Feature feature) { gain += holders[feature] == 0; });
    if (gain == 0) continue;
    if (!offers.empty() && offer < offers.top()) {
      offers.push(offer);
      continue;
    }
    candidates[index].trace->for_each([&](Feature feature) { holders[feature]++; });
    chosen.push_back(index);
  }
  return chosen;
}

}  // namespace

std::vector<size_t> choose_cover(const std::vector<CoverCandidate>& candidates) {
  Feature highest = 0;
  for (const CoverCandidate& candidate : candidates) {
    candidate.trace->for_each([&](Feature feature) { highest = std::max(highest, feature); });
  }
  std::vector<uint32_t> holders(highest + 1);
  std::vector<size_t> needed;
  // Later choices can make an early one redundant.
  for (const size_t index : choose_greedily(candidates, holders)) {
    bool alone = false;
    candidates[index].trace->for_each([&](Feature feature) { alone |= holders[feature] == 1; });
    if (alone) {
      needed.push_back(index);
    } else {
      candidates[index].trace->for_each([&](Feature feature) { holders[feature]--; });
    }
  }
  std::sort(needed.begin(), needed.end());
  return needed;
}

std::vector<size_t> choose_edge_cover(const std::vector<CoverCandidate>& candidates) {
  std::vector<Trace> traces(candidates.size());
  std::vector<CoverCandidate> by_edges = candidates;
  for (size_t index = 0; index < candidates.size(); index++) {
    Features edges;
    candidates[index].trace->for_each([&](Feature feature) {
      if (edges.empty() || edges.back() != edge_of(feature)) edges.push_back(edge_of(feature));
    });
    traces[index] = Trace(edges);
    by_edges[index].trace = &traces[index];
  }
  return choose_cover(by_edges);
}

}  // namespace leveret
