// The zlib, gzip and zip streams in an input. Nearly any change to compressed bytes breaks them, so a stream is
// written again without compression, where its payload can be mutated and its compares solved.
#pragma once

#include <vector>

#include "mutation/stored_checksum.h"

namespace leveret {

struct CompressedStream {
  enum class Wrapper : uint8_t { kZlib, kGzip, kZip };

  Wrapper wrapper;
  size_t header;  // where the wrapper starts
  size_t start;   // of the DEFLATE data
  size_t end;
  Bytes payload;

  bool is_stored(ByteView input) const;
};

std::vector<CompressedStream> find_streams(ByteView input);

Bytes zlib_stream(ByteView payload);

// Those over the payloads of the stored streams. A target mostly checks them in a library that shows no compares.
StoredChecksums checksums_of_streams(ByteView input);

// A guess at the fields of 32 bits with which the format around a stream describes it.
struct Framing {
  Order order;
  bool has_offsets;  // beside the stream's own sizes: offsets behind it, and the sizes of what encloses it
};

constexpr Framing kFramings[] = {
    {Order::kLittle, false}, {Order::kBig, false}, {Order::kLittle, true}, {Order::kBig, true}};

// The input with another payload in the stream, and with its sizes, offsets and checksums brought into line.
Bytes with_payload(ByteView input, const StoredChecksums& checksums, const CompressedStream& stream, Framing framing,
                   ByteView payload);

}  // namespace leveret
