// The recorded streams were made by Python's zlib, gzip and zipfile.
#include "mutation/adler32.h"
#include "mutation/compressed_streams.h"
#include "mutation/crc32.h"
#include "mutation/inflate.h"
#include "samples.h"

using namespace leveret;

namespace {

Bytes from_hex(const std::string& hex) {
  Bytes bytes;
  for (size_t at = 0; at < hex.size(); at += 2) bytes += static_cast<char>(std::stoi(hex.substr(at, 2), nullptr, 16));
  return bytes;
}

Bytes squares() {
  Bytes text;
  for (int root = 0; root < 60; root++) text += std::to_string(root * root) + ",";
  return text;
}

Bytes big_field(size_t value) { return encode_integer(value, 4, Order::kBig); }

const char* const kFixedCodes = "789c4b4c4a4e84a1aa5140340000932f9391";
const char* const kOwnCodes =
    "78da158ec101c030080217e2a1c69ab8ff623d5e240a78a1546b95a3fa7446bd9ad64b6584b2d06eb638160b9efad0b73ad5f849e3eb465feb"
    "abd57747836fd0cbff327fec17df8e7b0966d0904955ba338bf23cbed23ef7f9ee18604c7221cad76680b0c21469e28a559d6855474246a2c6"
    "afebd9f376f11d270efd8686fcd0779ae61fa1013182";
const char* const kThreeBlocks = "789ccacf4b5500000000ffffcb07e292f27c001878041f";
const char* const kGzip = "1f8b08080000000002ff6e616d65004b4c240e0000258a5bc928000000";
const char* const kZip =
    "504b030414000000080000002100258a5bc90600000028000000010000006e4b4c240e0000504b0102140314000000080000002100258a5bc9"
    "06000000280000000100000000000000000000008001000000006e504b050600000000010001002f000000250000000000";
const char* const kZipOfHello =
    "504b03041400000008000000210086a610360a00000005000000010000006e010500faff68656c6c6f504b0102140314000000080000002100"
    "86a610360a000000050000000100000000000000000000008001000000006e504b050600000000010001002f000000290000000000";

}  // namespace

TEST_CASE("a stream is found wherever it stands, and only when it is whole") {
  const std::pair<const char*, Bytes> recorded[] = {{kFixedCodes, "abcabcabcabc" + Bytes(300, 'z')},
                                                    {kOwnCodes, squares()},
                                                    {kThreeBlocks, "one one two"},
                                                    {kGzip, Bytes(40, 'a')},
                                                    {kZip, Bytes(40, 'a')}};
  for (const auto& [hex, payload] : recorded) {
    const Bytes input = "x^ before" + from_hex(hex) + "behind";
    const std::vector<CompressedStream> streams = find_streams(input);
    REQUIRE(streams.size() == 1);
    CHECK(streams[0].payload == payload);
    CHECK(!streams[0].is_stored(input));
    for (size_t size = 0; size < streams[0].end; size++) REQUIRE(find_streams(input.substr(0, size)).empty());
  }
}

TEST_CASE("a damaged stream is read within its bytes, and what is found can be given any payload") {
  Random random(1);
  const char* const recorded[] = {kFixedCodes, kOwnCodes, kThreeBlocks, kGzip, kZip};
  int found = 0;
  for (int round = 0; round < 1500; round++) {
    Bytes input = from_hex(random.pick(recorded));
    input[random.below(input.size())] ^= static_cast<char>(1 << random.below(8));
    // Exactly this large, so that AddressSanitizer sees a read past it.
    const std::vector<char> exact(input.begin(), input.end());
    for (const CompressedStream& stream : find_streams({exact.data(), exact.size()})) {
      const Bytes payload = random_bytes(random, 300);
      const Bytes output = with_payload(input, {}, stream, random.pick(kFramings), payload);
      REQUIRE(inflate_stream(ByteView(output).substr(stream.start)).value().payload == payload);
      found++;
    }
  }
  CHECK(found > 300);
}

TEST_CASE("a zip archive with a new payload is the one that an archiver writes") {
  const Bytes input = from_hex(kZip);
  CHECK(with_payload(input, {}, find_streams(input).at(0), {Order::kLittle, true}, "hello") == from_hex(kZipOfHello));
}

TEST_CASE("a chunk's length and CRC follow its stream, and the next chunk's CRC stays right") {
  const auto chunk = [](const Bytes& data) {
    return big_field(data.size()) + "DATA" + data + big_field(crc32_of("DATA" + data));
  };
  const Bytes first = chunk(from_hex(kFixedCodes)), input = first + chunk("next");
  const auto crc_before = [](size_t start, size_t end) {
    return StoredChecksum{end, 4, Order::kBig, 0, StoredChecksum::Formula::kCrc32, start, end};
  };
  const StoredChecksums checksums = {crc_before(4, first.size() - 4), crc_before(first.size() + 4, input.size() - 4)};
  const Bytes payload(1000, 'p');
  CHECK(with_payload(input, checksums, find_streams(input).at(0), {Order::kBig, false}, payload) ==
        chunk("\x78\x9c" + zlib_stream(payload).substr(2)) + chunk("next"));
}

TEST_CASE("an edit of a stored payload keeps its checksums right") {
  CHECK(adler32_of("one one two") == 0x1878041f);
  const Bytes gzip = from_hex(kGzip), zip = from_hex(kZip);
  for (const Bytes& input : {from_hex(kFixedCodes), gzip, zip}) {
    const auto holding = [&](ByteView payload) {
      return with_payload(input, {}, find_streams(input).at(0), {Order::kLittle, true}, payload);
    };
    const Bytes parent = holding("hello");
    Bytes mutant = parent;
    mutant[parent.find("hello")] = 'j';
    update_checksums(checksums_of_streams(parent), parent, mutant.data(), mutant.size());
    CHECK(mutant == holding("jello"));
  }
}
