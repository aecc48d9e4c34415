// Checksums as they show in a traced run: a value that the input holds is compared with the same value computed.
#pragma once

#include <optional>
#include <vector>

#include "execution/outcome.h"
#include "mutation/patch.h"

namespace leveret {

// The compares that look like checksums which are right.
std::vector<Compare> find_checksums(ByteView input, const std::vector<Compare>& compares);

// If the mutant's compare is its parent's checksum gone wrong, the patch that puts it right.
std::optional<Patch> mend_checksum(ByteView mutant, const Compare& checksum, const Compare& compare);

}  // namespace leveret
