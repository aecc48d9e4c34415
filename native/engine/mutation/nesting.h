// Parts of an input that may open one level of a structure, and so nest when they are repeated.
#pragma once

#include <vector>

#include "basics.h"

namespace leveret {

struct Nesting {
  size_t offset;
  Bytes opening;  // the bytes that stand there
  size_t closing_offset;
  Bytes closing;  // of the brackets that they leave open

  size_t size() const { return opening.size() + closing.size(); }
  // The input with that many more levels.
  Bytes deepen(ByteView input, size_t levels) const;
};

// Those that start at `at`: with an opening bracket, or with bytes that the input already says twice in a row.
std::vector<Nesting> find_nestings(ByteView input, size_t at);

}  // namespace leveret
