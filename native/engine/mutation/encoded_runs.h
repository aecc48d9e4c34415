// Stretches of an input that are base64 or hexadecimal text. A target compares the bytes that they stand for.
#pragma once

#include "mutation/patches.h"

namespace leveret {

struct EncodedRun {
  size_t offset;
  size_t length;
  size_t bits_per_digit;
  Bytes decoded;
};

// The longest few.
std::vector<EncodedRun> find_encoded_runs(ByteView input);

// Adds the patches that solve the compare within the run. Its line breaks stay where they are.
void add_patches_within(const EncodedRun& run, ByteView input, const Compare& compare, PatchSearch search,
                        Patches& patches);

}  // namespace leveret
