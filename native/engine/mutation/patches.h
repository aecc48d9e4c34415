// Input-to-state: where one side of a compare lies in the input, write the other side there.
#pragma once

#include <optional>
#include <vector>

#include "execution/outcome.h"
#include "mutation/patch.h"

namespace leveret {

// How the operand that is changed stands to the other one. Strings are only equal or not.
enum Relation : uint8_t { kBelow = 1, kEqual = 2, kAbove = 4, kAnyRelation = 7 };

Relation relation_of(const Compare& compare);

// A patch's odds are about how many like it must be tried for one to work. They are 1 for the only place that holds
// the operand, and grow with the number of places and with the distance from the focus.
struct PatchSearch {
  uint8_t relations = kAnyRelation;
  size_t focus = 0;
  size_t max_length = 0;
  // Only the patches whose odds are from the first up to, but not including, the second.
  double least_odds = 0;
  double most_odds = 0;
  bool decodes = false;  // also looks for an operand as a varint or in UTF-16
};

struct Patches {
  std::vector<Patch> list;
  std::optional<double> next_odds;  // of the likeliest patch that is past the search's limit
  bool ambiguous = false;           // the operand lies in too many places to count
};

// Changes the compare's right operand. No two patches give the same input.
Patches find_patches(ByteView input, const Compare& compare, const PatchSearch& search);

}  // namespace leveret
