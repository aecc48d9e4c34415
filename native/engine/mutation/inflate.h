// DEFLATE (RFC 1951): any stream can be read, and one without compression can be written.
#pragma once

#include <optional>

#include "basics.h"

namespace leveret {

constexpr size_t kStoredHeaderSize = 5;
constexpr size_t kLongestStoredBlock = 0xffff;

struct Inflated {
  Bytes payload;
  size_t consumed;
};

// Reads the stream at the start of the bytes. Nothing if it is broken, or holds more than one stored block can.
std::optional<Inflated> inflate_stream(ByteView bytes);

// A whole stream, in which the payload stands as it is.
Bytes stored_block(ByteView payload);

}  // namespace leveret
