#pragma once

#include <optional>

#include "mutation/stored_checksum.h"

namespace leveret {

uint32_t crc32_of(ByteView bytes);

// Completes a checksum of which only the field is known, if `value` is the CRC of bytes near that.
std::optional<StoredChecksum> explain_as_crc32(ByteView input, uint32_t value, StoredChecksum crc);

}  // namespace leveret
