// A parser that looks a key up in a table makes one compare for each row. The compiler cannot tell that a row's key is
// a constant, and meeting it opens no edge: only the compares after it change.
#pragma once

#include <vector>

#include "execution/outcome.h"

namespace leveret {

// A tag that is compared with something from the input becomes that compare's constant.
void mark_tags_as_constant(ByteView input, std::vector<Compare>& compares);

// Whether what the compare wants may be a row's key. Rows with numbers for keys are too hard to tell from loops.
bool is_lookup(const Compare& compare);

}  // namespace leveret
