// CRC-32, Adler-32 and the sum of bytes guard the parts of many formats. Once it is known which bytes one covers,
// every mutant can be given the right value without a run.
#pragma once

#include <vector>

#include "execution/outcome.h"
#include "integers.h"

namespace leveret {

struct StoredChecksum {
  enum class Formula : uint8_t { kCrc32, kByteSum, kAdler32 };

  size_t field;
  size_t width;  // a binary one of 2 bytes holds the low half
  Order order;
  int base = 0;  // of one that is written as text
  Formula formula = Formula::kCrc32;
  size_t start = 0;  // of the bytes that it covers
  size_t end = 0;
  uint32_t bias = 0;  // what a sum counts in the place of its own field
};

using StoredChecksums = std::vector<StoredChecksum>;

// Those of the checksums whose formula and bytes can be worked out, in the same order.
StoredChecksums locate_checksums(ByteView input, const std::vector<Compare>& checksums);

// Those that are right in another input too, where they were or as far from its end.
StoredChecksums inherit_checksums(const StoredChecksums& checksums, size_t old_size, ByteView input);

// Puts right those of the parent's that the mutant has broken and not moved.
void update_checksums(const StoredChecksums& checksums, ByteView parent, char* mutant, size_t size);

// Puts them all right.
void rewrite_checksums(const StoredChecksums& checksums, Bytes& input);

}  // namespace leveret
