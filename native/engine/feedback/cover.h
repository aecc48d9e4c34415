#pragma once

#include <vector>

#include "feedback/trace.h"

namespace leveret {

struct CoverCandidate {
  const Trace* trace;
  size_t size;
};

// A few of the candidates that between them have every feature of all, in ascending order. None of the
// chosen can be left out.
std::vector<size_t> choose_cover(const std::vector<CoverCandidate>& candidates);

// The same for every edge, whatever its hit count.
std::vector<size_t> choose_edge_cover(const std::vector<CoverCandidate>& candidates);

}  // namespace leveret
