#include "mutation/records.h"

#include "samples.h"

using namespace leveret;
using namespace std::string_literals;

namespace {

// With a body of `size` bytes in the first record that has the tag.
Bytes resize_body(const Bytes& input, ByteView tag, size_t size) {
  const std::vector<Record> records = find_records(input);
  for (size_t index = 0; index < records.size(); index++) {
    if (records[index].tag_in(input) == tag)
      return replace_record(input, records, index, write_record(*records[index].layout, tag, Bytes(size, '.')));
  }
  return "not found";
}

}  // namespace

TEST_CASE("a record's new size reaches every length around it") {
  const Bytes many(200, '.');
  const struct {
    const char* format;
    Bytes before;
    Bytes tag;
    size_t size;
    Bytes after;
  } rows[] = {
      {"RIFF, which pads", "RIFF\x1a\0\0\0WAVEfmt \2\0\0\0xydata\4\0\0\0wxyz"s, "fmt ", 3,
       "RIFF\x1c\0\0\0WAVEfmt \3\0\0\0...\0data\4\0\0\0wxyz"s},
      {"boxes, which count their headers", "\0\0\0\x13moov\0\0\0\x0btrakxyz\0\0\0\x09mdatx"s, "trak", 1,
       "\0\0\0\x11moov\0\0\0\x09trak.\0\0\0\x09mdatx"s},
      {"PNG, which has a CRC", "\x89PNG\r\n\x1a\n\0\0\0\2tEXtxy1234\0\0\0\1IENDx1234"s, "IEND", 0,
       "\x89PNG\r\n\x1a\n\0\0\0\2tEXtxy1234\0\0\0\0IEND\xae\x42\x60\x82"s},
      {"DER, whose lengths grow", "\x30\x0a\x31\x05\x0c\x03xyz\x02\x01\x07", "\x0c", 200,
       "\x30\x81\xd1\x31\x81\xcb\x0c\x81\xc8" + many + "\x02\x01\x07"},
      {"segments, which count their lengths", "\xff\xd8\xff\xe0\0\5xyz\xff\xfe\0\4xy"s, "\xff\xe0", 1,
       "\xff\xd8\xff\xe0\0\3.\xff\xfe\0\4xy"s},
  };
  for (const auto& row : rows) {
    CAPTURE(row.format);
    CHECK(resize_body(row.before, row.tag, row.size) == row.after);
  }
}

TEST_CASE("text, zeros and noise seldom pass for records") {
  Random random(1);
  int mistaken = 0;
  for (int round = 0; round < 100; round++) mistaken += !find_records(random_bytes(random, 400, 75)).empty();
  CHECK(mistaken < 5);
  CHECK(find_records(Bytes(300, '\0')).empty());
}

TEST_CASE("whatever passes for a record lies within the one around it") {
  Random random(2);
  size_t nested = 0;
  for (int round = 0; round < 300; round++) {
    std::vector<char> bytes(random.below(60));
    for (char& byte : bytes)
      byte = static_cast<char>(random.one_in(2) ? 0 : random.one_in(8) ? random.next() : random.below(20));
    const ByteView input(bytes.data(), bytes.size());
    const std::vector<Record> records = find_records(input);
    for (size_t index = 0; index < records.size(); index++) {
      const Record& record = records[index];
      const Record outer = record.parent ? records[*record.parent] : Record{nullptr, 0, 0, input.size(), 0};
      REQUIRE((outer.body <= record.start && record.body_end <= record.end && record.end <= outer.body_end));
      REQUIRE(replace_record(input, records, index, "replaced").find("replaced") != Bytes::npos);
      nested += record.parent.has_value();
    }
  }
  CHECK(nested > 100);
}
