#include "mutation/compressed_streams.h"

#include "mutation/adler32.h"
#include "mutation/crc32.h"
#include "mutation/inflate.h"
#include "tuning.h"

namespace leveret {
namespace {

using Wrapper = CompressedStream::Wrapper;
using Formula = StoredChecksum::Formula;

constexpr size_t kField = 4;
constexpr size_t kGzipHeader = 10;
constexpr size_t kZipHeader = 30;
constexpr uint8_t kDeflateMethod = 8;

size_t little(ByteView bytes, size_t at, size_t width) {
  return at + width <= bytes.size() ? load_integer(bytes.data() + at, width, Order::kLittle) : 0;
}

size_t gzip_header_size(ByteView bytes) {
  enum { kHeaderCrc = 2, kExtra = 4, kName = 8, kComment = 16 };
  const size_t flags = little(bytes, 3, 1);
  size_t size = kGzipHeader + (flags & kExtra ? 2 + little(bytes, kGzipHeader, 2) : 0);
  for (const size_t text : {kName, kComment}) {
    if (flags & text) size = std::min(bytes.find('\0', size), bytes.size()) + 1;
  }
  return size + (flags & kHeaderCrc ? 2 : 0);
}

// The wrapper that the bytes start with, and its header's size.
std::optional<std::pair<Wrapper, size_t>> header_of(ByteView bytes) {
  const auto first = static_cast<uint8_t>(bytes[0]), second = static_cast<uint8_t>(bytes[1]);
  if ((first & 0x8f) == kDeflateMethod && (first << 8 | second) % 31 == 0) return std::pair{Wrapper::kZlib, size_t{2}};
  if (first == 0x1f && bytes.substr(1, 2) == "\x8b\x08") return std::pair{Wrapper::kGzip, gzip_header_size(bytes)};
  if (first == 'P' && bytes.substr(1, 3) == "K\3\4" && little(bytes, 8, 2) == kDeflateMethod)
    return std::pair{Wrapper::kZip, kZipHeader + little(bytes, 26, 2) + little(bytes, 28, 2)};
  return std::nullopt;
}

size_t trailer_size(Wrapper wrapper) {
  return wrapper == Wrapper::kZlib ? kField : wrapper == Wrapper::kGzip ? 2 * kField : 0;
}

Bytes trailer_of(Wrapper wrapper, ByteView payload) {
  if (wrapper == Wrapper::kZlib) return encode_integer(adler32_of(payload), kField, Order::kBig);
  if (wrapper == Wrapper::kZip) return {};
  return encode_integer(crc32_of(payload) | uint64_t{payload.size()} << 32, 2 * kField, Order::kLittle);
}

std::optional<CompressedStream> stream_at(ByteView input, size_t at, Wrapper wrapper, size_t start) {
  std::optional<Inflated> inflated = start < input.size() ? inflate_stream(input.substr(start)) : std::nullopt;
  if (!inflated || start + inflated->consumed + trailer_size(wrapper) > input.size()) return std::nullopt;
  const size_t end = start + inflated->consumed;
  // Two bytes look like zlib's header by chance.
  if (wrapper == Wrapper::kZlib && input.substr(end, kField) != trailer_of(wrapper, inflated->payload))
    return std::nullopt;
  return CompressedStream{wrapper, at, start, end, std::move(inflated->payload)};
}

// What each field outside a stream becomes when its payload is replaced.
class Reframer {
 public:
  Reframer(ByteView input, const CompressedStream& stream, Framing framing, ByteView payload)
      : input_(input),
        stream_(stream),
        framing_(framing),
        payload_(payload),
        behind_(stream.end + trailer_size(stream.wrapper)),
        growth_(kStoredHeaderSize + payload.size() - (stream.end - stream.start)),
        old_crc_(stream.wrapper == Wrapper::kZip ? crc32_of(stream.payload) : 0) {}

  Bytes reframe(size_t from, size_t to) const {
    Bytes part(input_.substr(from, to - from));
    for (size_t at = from; at + kField <= to; at++) {
      const std::optional<uint64_t> value = new_value(at, load_integer(&input_[at], kField, framing_.order));
      if (!value) continue;
      store_integer(&part[at - from], kField, framing_.order, *value);
      at += kField - 1;
    }
    return part;
  }

  size_t behind() const { return behind_; }
  size_t moved(size_t offset) const { return offset >= stream_.end ? offset + growth_ : offset; }

 private:
  std::optional<uint64_t> new_value(size_t at, uint64_t value) const {
    if (value == 0) return std::nullopt;
    if (stream_.wrapper == Wrapper::kZip) return new_zip_value(at, value);
    if (value == behind_ - stream_.header) return value + growth_;
    if (value == stream_.payload.size()) return payload_.size();
    const bool spans = is_behind(value) || (at < stream_.header && is_behind(at + kField + value));
    return framing_.has_offsets && spans ? std::optional(value + growth_) : std::nullopt;
  }

  // Both sizes follow the CRC, and every offset leads to a signature.
  std::optional<uint64_t> new_zip_value(size_t at, uint64_t value) const {
    const auto follows_crc = [&](size_t by) { return at >= by && little(input_, at - by, kField) == old_crc_; };
    if (value == old_crc_) return crc32_of(payload_);
    if (follows_crc(2 * kField) && value == stream_.payload.size()) return payload_.size();
    const bool is_size = follows_crc(kField) && value == stream_.end - stream_.start;
    const bool is_offset = is_behind(value) && input_.substr(value, 2) == "PK";
    return is_size || is_offset ? std::optional(value + growth_) : std::nullopt;
  }

  bool is_behind(uint64_t offset) const { return offset >= behind_ && offset <= input_.size(); }

  ByteView input_;
  const CompressedStream& stream_;
  Framing framing_;
  ByteView payload_;
  size_t behind_;
  size_t growth_;  // wraps around when the stream shrinks
  uint32_t old_crc_;
};

}  // namespace

bool CompressedStream::is_stored(ByteView input) const {
  return input.substr(start, end - start) == stored_block(payload);
}

std::vector<CompressedStream> find_streams(ByteView input) {
  std::vector<CompressedStream> streams;
  for (size_t at = 0, tries = 0; at + 2 < input.size() && tries < tuning::kMostStreamHeaders; at++) {
    const auto header = header_of(input.substr(at));
    if (!header) continue;
    tries++;
    if (std::optional<CompressedStream> stream = stream_at(input, at, header->first, at + header->second)) {
      at = stream->end - 1;
      streams.push_back(std::move(*stream));
    }
  }
  return streams;
}

Bytes zlib_stream(ByteView payload) { return "\x78\x01" + stored_block(payload) + trailer_of(Wrapper::kZlib, payload); }

StoredChecksums checksums_of_streams(ByteView input) {
  StoredChecksums checksums;
  for (const CompressedStream& stream : find_streams(input)) {
    if (stream.payload.empty() || !stream.is_stored(input)) continue;
    const size_t start = stream.start + kStoredHeaderSize;
    if (stream.wrapper == Wrapper::kZlib) {
      checksums.push_back({stream.end, kField, Order::kBig, 0, Formula::kAdler32, start, stream.end});
      continue;
    }
    // A zip archive holds each CRC twice.
    const Bytes crc = encode_integer(crc32_of(stream.payload), kField, Order::kLittle);
    for (const size_t field : {input.find(crc, stream.header), input.rfind(crc)}) {
      if (field == ByteView::npos || (!checksums.empty() && checksums.back().field == field)) continue;
      checksums.push_back({field, kField, Order::kLittle, 0, Formula::kCrc32, start, stream.end});
    }
  }
  return checksums;
}

Bytes with_payload(ByteView input, const StoredChecksums& checksums, const CompressedStream& stream, Framing framing,
                   ByteView payload) {
  const Reframer reframer(input, stream, framing, payload);
  Bytes output = reframer.reframe(0, stream.start) + stored_block(payload) + trailer_of(stream.wrapper, payload) +
                 reframer.reframe(reframer.behind(), input.size());
  StoredChecksums moved;
  for (StoredChecksum checksum : checksums) {
    const auto is_inside = [&](size_t offset) { return offset > stream.start && offset < stream.end; };
    if (is_inside(checksum.field) || is_inside(checksum.start) || is_inside(checksum.end)) continue;
    for (size_t* offset : {&checksum.field, &checksum.start, &checksum.end}) *offset = reframer.moved(*offset);
    moved.push_back(checksum);
  }
  rewrite_checksums(moved, output);
  return output;
}

}  // namespace leveret
