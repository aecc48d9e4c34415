// What one run has learned about a target, beyond its corpus. The next run starts from it.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "mutation/patch.h"

namespace leveret {

// A change that gave an input a new edge.
struct Edit {
  Bytes context;  // the few bytes before it
  Patch patch;
};

// By a mutator's name: the edges that it finds in a given time, where 1 is the rate of them all together.
using Yields = std::map<std::string, double>;

struct Lessons {
  std::vector<Bytes> tokens;
  std::vector<Edit> edits;
  Yields yields;
};

}  // namespace leveret
