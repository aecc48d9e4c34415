#include "mutation/records.h"

#include <cmath>

#include "mutation/crc32.h"
#include "mutation/encodings.h"
#include "mutation/words.h"

namespace leveret {
namespace {

using Length = RecordLayout::Length;

constexpr size_t kCrcSize = 4;

// Of two that fit equally well, the earlier is taken.
constexpr RecordLayout kLayouts[] = {
    {4, Length::kFixed, 4, Order::kLittle, 0, 2},
    {4, Length::kFixed, 4, Order::kBig, 0, 2},
    {4, Length::kFixed, 4, Order::kLittle},
    {4, Length::kFixed, 4, Order::kBig},
    {4, Length::kFixed, 4, Order::kLittle, 0, 8},
    {4, Length::kFixed, 4, Order::kLittle, 8},
    {4, Length::kFixed, 8, Order::kBig},
    {4, Length::kFixed, 4, Order::kBig, 8, 1, true},
    {4, Length::kFixed, 4, Order::kBig, 0, 1, true, true},
    {2, Length::kFixed, 2, Order::kLittle},
    {2, Length::kFixed, 2, Order::kBig},
    {2, Length::kFixed, 2, Order::kBig, 2},
    {1, Length::kFixed, 2, Order::kBig},
    {1, Length::kDer, 0, Order::kBig},
    {1, Length::kLeb128, 0, Order::kLittle},
};

Bytes encode_length(const RecordLayout& layout, uint64_t length) {
  if (layout.length == Length::kFixed) return encode_integer(length + layout.counted, layout.width, layout.order);
  if (layout.length == Length::kLeb128 || length < 0x80) return encode_leb128(length);
  const size_t width = (71 - __builtin_clzll(length)) / 8;
  return static_cast<char>(0x80 | width) + encode_integer(length, width, Order::kBig);
}

struct LengthField {
  uint64_t value;
  size_t size;
};

std::optional<LengthField> read_length(const RecordLayout& layout, ByteView bytes) {
  if (bytes.size() < std::max<size_t>(layout.width, 1)) return std::nullopt;
  if (layout.length == Length::kFixed)
    return LengthField{load_integer(bytes.data(), layout.width, layout.order) - layout.counted, layout.width};
  const auto first = static_cast<uint8_t>(bytes[0]);
  if (first < 0x80) return LengthField{first, 1};
  if (layout.length == Length::kDer) {
    const size_t width = first & 0x7f;
    if (width == 0 || width > 3 || bytes.size() <= width) return std::nullopt;
    return LengthField{load_integer(&bytes[1], width, Order::kBig), 1 + width};
  }
  if (bytes.size() < 2 || static_cast<uint8_t>(bytes[1]) >= 0x80) return std::nullopt;
  return LengthField{(first & 0x7fU) | load_integer(&bytes[1], 1, Order::kBig) << 7, 2};
}

size_t padding_of(const RecordLayout& layout, size_t length) { return -length % layout.alignment; }

// `space` ends where the record must.
std::optional<Record> read_record(const RecordLayout& layout, ByteView space, size_t start) {
  const size_t field = start + (layout.length_first ? 0 : layout.tag_size);
  const std::optional<LengthField> length = read_length(layout, space.substr(std::min(field, space.size())));
  if (!length || length->value > space.size()) return std::nullopt;
  const size_t body = start + layout.tag_size + length->size, body_end = body + length->value;
  const size_t end = body_end + padding_of(layout, length->value) + (layout.has_crc ? kCrcSize : 0);
  return end <= space.size() ? std::optional(Record{&layout, start, body, body_end, end}) : std::nullopt;
}

// In bits: how unlikely it is that other bytes would pass for this record.
double evidence_for(const Record& record, ByteView space) {
  const ByteView tag = record.tag_in(space);
  const bool is_name = tag.size() == 4 && is_letter(tag[0]) && std::all_of(tag.begin(), tag.end(), is_text);
  const double name = is_name ? tuning::kNamedTagBits : 0;
  if (record.body == record.body_end) return name;
  const auto field_bits = static_cast<double>(8 * (record.body - record.start - tag.size()));
  const double fit = std::clamp(field_bits - std::log2(space.size() - record.start), 0.0, tuning::kMostLengthBits);
  return name + fit + (record.end == space.size() ? tuning::kExactEndBits : 0);
}

struct Row {
  const RecordLayout* layout = nullptr;
  size_t start = 0;
  double evidence = tuning::kLeastRowBits;
};

template <typename Visit>
void walk_row(const Row& row, ByteView space, Visit visit) {
  std::optional<Record> record = read_record(*row.layout, space, row.start);
  for (size_t count = 0; record && count < tuning::kMostRecords; count++) {
    visit(*record);
    // Zeros would pass for any number of records.
    if (record->whole_in(space).find_first_not_of('\0') == ByteView::npos) return;
    record = read_record(*row.layout, space, record->end);
  }
}

double evidence_for(const Row& row, ByteView space) {
  double evidence = 0;
  walk_row(row, space, [&](const Record& record) { evidence += evidence_for(record, space); });
  return evidence;
}

// A file's signature, or a few fields of the record around it, may come before a row.
Row likeliest_row(ByteView space, size_t from, const RecordLayout* outer) {
  Row best;
  const size_t reach = outer ? tuning::kLongestRecordPrefix : tuning::kLongestFileHeader;
  for (size_t start = from; start < space.size() && start - from <= reach; start++) {
    const double distance = std::log2(1 + start - from);
    for (const RecordLayout& layout : kLayouts) {
      Row row{&layout, start};
      row.evidence = evidence_for(row, space) + (&layout == outer ? tuning::kSameLayoutBits : 0) - distance;
      if (row.evidence > best.evidence) best = row;
    }
  }
  return best;
}

// One record is less evidence than the row in it, so a record of the same layout that just holds that row is looked
// for.
Row outermost(Row row, ByteView space, size_t from) {
  for (size_t start = row.start; start-- > from;) {
    const std::optional<Record> around = read_record(*row.layout, space, start);
    if (around && around->body <= row.start && around->body_end == space.size()) row.start = start;
  }
  return row;
}

void add_row(ByteView input, std::optional<size_t> parent, std::vector<Record>& records) {
  const ByteView space = parent ? input.substr(0, records[*parent].body_end) : input;
  const size_t from = parent ? records[*parent].body : 0;
  const Row row = likeliest_row(space, from, parent ? records[*parent].layout : nullptr);
  if (!row.layout) return;
  walk_row(outermost(row, space, from), space, [&](Record record) {
    record.parent = parent;
    records.push_back(record);
  });
}

}  // namespace

std::vector<Record> find_records(ByteView input) {
  std::vector<Record> records;
  add_row(input, std::nullopt, records);
  for (size_t index = 0; index < records.size() && records.size() < tuning::kMostRecords; index++)
    add_row(input, index, records);
  return records;
}

Bytes write_record(const RecordLayout& layout, ByteView tag, ByteView body) {
  const Bytes length = encode_length(layout, body.size());
  Bytes record = layout.length_first ? length + Bytes(tag) : Bytes(tag) + length;
  record.append(body).append(padding_of(layout, body.size()), 0);
  if (layout.has_crc)
    record += encode_integer(crc32_of(ByteView(record).substr(length.size())), kCrcSize, layout.order);
  return record;
}

Bytes replace_record(ByteView input, const std::vector<Record>& records, size_t index, Bytes replacement) {
  for (;;) {
    const Record& inner = records[index];
    const Record* outer = inner.parent ? &records[*inner.parent] : nullptr;
    Bytes around(outer ? outer->body_in(input) : input);
    around.replace(inner.start - (outer ? outer->body : 0), inner.end - inner.start, replacement);
    if (!outer) return around;
    replacement = write_record(*outer->layout, outer->tag_in(input), around);
    index = *inner.parent;
  }
}

}  // namespace leveret
