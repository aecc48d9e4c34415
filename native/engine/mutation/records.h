// Many formats are made of records with a tag and a length, which may hold further records. One that grows or shrinks
// is refused unless its length, and that of every record around it, changes too.
#pragma once

#include <optional>
#include <vector>

#include "integers.h"

namespace leveret {

struct RecordLayout {
  enum class Length : uint8_t { kFixed, kDer, kLeb128 };

  uint8_t tag_size;
  Length length;
  uint8_t width;  // of a fixed length
  Order order;
  uint8_t counted = 0;  // the bytes of the header that the length includes
  uint8_t alignment = 1;
  bool length_first = false;
  bool has_crc = false;  // of the tag and the body, behind them
};

struct Record {
  const RecordLayout* layout;
  size_t start;
  size_t body;
  size_t body_end;
  size_t end;
  std::optional<size_t> parent = std::nullopt;  // its place in the same list

  ByteView tag_in(ByteView input) const {
    return input.substr(layout->length_first ? body - layout->tag_size : start, layout->tag_size);
  }
  ByteView body_in(ByteView input) const { return input.substr(body, body_end - body); }
  ByteView whole_in(ByteView input) const { return input.substr(start, end - start); }
};

// A guess from the bytes alone: rows of records that chance would seldom make. Each comes after the one that holds it.
std::vector<Record> find_records(ByteView input);

Bytes write_record(const RecordLayout& layout, ByteView tag, ByteView body);

// The input with these bytes in the place of one record, and the lengths of those around it put right.
Bytes replace_record(ByteView input, const std::vector<Record>& records, size_t index, Bytes replacement);

}  // namespace leveret
