// CRC-32 guards the headers and chunks of many formats. Once it is known which bytes one covers, every mutant can be
// given the right value without a run.
#pragma once

#include <vector>

#include "execution/outcome.h"
#include "integers.h"

namespace leveret {

struct StoredCrc {
  size_t field;
  size_t width;  // 4, or 2 for its low half
  Order order;
  size_t start;  // of the bytes that it covers
  size_t end;
};

using StoredCrcs = std::vector<StoredCrc>;

// Those of the checksums that are CRCs of bytes near them, in the same order.
StoredCrcs locate_crcs(ByteView input, const std::vector<Compare>& checksums);

// Those that are right in another input too, where they were or as far from its end.
StoredCrcs inherit_crcs(const StoredCrcs& crcs, size_t old_size, ByteView input);

// Puts right those of the parent's that the mutant has broken and not moved.
void update_crcs(const StoredCrcs& crcs, ByteView parent, char* mutant, size_t size);

}  // namespace leveret
