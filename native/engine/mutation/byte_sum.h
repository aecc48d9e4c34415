#pragma once

#include <optional>

#include "mutation/stored_checksum.h"

namespace leveret {

uint32_t byte_sum_of(const char* input, const StoredChecksum& sum);

// Completes a checksum of which only the field is known, if `value` is the sum of the bytes around that.
std::optional<StoredChecksum> explain_as_byte_sum(ByteView input, uint32_t value, StoredChecksum sum);

}  // namespace leveret
