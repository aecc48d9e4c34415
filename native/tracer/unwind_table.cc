#include "unwind_table.h"

#include <algorithm>
#include <map>

namespace leveret::tracer {
namespace {

// Section headers may be gone, and a static program has no segment for the table. It starts with the usual CIE.
uint64_t find_table(const ElfFile& file) {
  constexpr ByteView kFirstRecord("\0\0\0\0\0\0\0\1zR\0\1\x78\x10", 14);
  for (const Elf64_Phdr& segment : file.segments()) {
    if (segment.p_type != PT_GNU_EH_FRAME) continue;
    Reader header(file, segment.p_vaddr);
    const auto encoding = static_cast<uint8_t>(header.fixed(4) >> 8);
    return header.pointer(encoding);
  }
  for (const Elf64_Phdr& segment : file.segments()) {
    const size_t at = segment.p_type == PT_LOAD ? file.at(segment.p_vaddr).find(kFirstRecord) : ByteView::npos;
    if (at != ByteView::npos) return segment.p_vaddr + at - 1;
  }
  return 0;
}

FrameStyle read_style(Reader record) {
  FrameStyle style;
  record.byte();  // the version
  std::string letters;
  while (const uint8_t letter = record.byte()) letters += static_cast<char>(letter);
  style.code_unit = record.unsigned_leb();
  style.data_unit = record.signed_leb();
  record.byte();  // the column of the return address
  style.is_augmented = letters[0] == 'z';
  Reader data = record.take(style.is_augmented ? record.unsigned_leb() : 0);
  for (const char letter : letters) {
    if (letter == 'R') style.address_encoding = data.byte();
    if (letter == 'L') style.handlers_encoding = data.byte();
    if (letter == 'P') data.pointer(data.byte());
    if (letter == 'S') style.is_signal_frame = true;
  }
  style.instructions = record;
  return style;
}

Function read_function(Reader record, const FrameStyle& style) {
  const uint64_t start = record.pointer(style.address_encoding);
  const uint64_t size = record.pointer(style.address_encoding & 0xf);
  Reader data = record.take(style.is_augmented ? record.unsigned_leb() : 0);
  return {start, start + size, data.pointer(style.handlers_encoding), style, record};
}

std::vector<Function> read_functions(const ElfFile& file) {
  std::vector<Function> functions;
  std::map<uint64_t, FrameStyle> styles;
  const uint64_t first = find_table(file);
  for (Reader table(file, first); first != 0;) {
    const uint64_t address = table.address();
    Reader record = table.take(table.fixed(4));
    if (record.done()) break;
    const uint64_t distance = record.fixed(4);
    if (distance == 0) {
      styles[address] = read_style(record);
      continue;
    }
    const auto style = styles.find(address + 4 - distance);
    if (style == styles.end()) break;
    const Function function = read_function(record, style->second);
    if (function.start != 0 && function.start < function.end) functions.push_back(function);
  }
  std::sort(functions.begin(), functions.end(),
            [](const Function& one, const Function& other) { return one.start < other.start; });
  return functions;
}

}  // namespace

const std::vector<Function>& functions_of(const ElfFile& file) {
  static std::map<const ElfFile*, std::vector<Function>> tables;
  const auto [place, is_new] = tables.try_emplace(&file);
  if (is_new) place->second = read_functions(file);
  return place->second;
}

const Function* function_at(const ElfFile& file, uint64_t address) {
  const std::vector<Function>& functions = functions_of(file);
  const auto after = std::partition_point(functions.begin(), functions.end(),
                                          [&](const Function& function) { return function.start <= address; });
  return after != functions.begin() && address < after[-1].end ? &after[-1] : nullptr;
}

std::vector<uint64_t> landing_pads(const ElfFile& file, const Function& function) {
  std::vector<uint64_t> pads;
  if (function.handlers == 0) return pads;
  Reader header(file, function.handlers);
  const uint8_t base_encoding = header.byte();
  const uint64_t base = base_encoding == Reader::kOmitted ? function.start : header.pointer(base_encoding);
  if (header.byte() != Reader::kOmitted) header.unsigned_leb();  // where the types are
  const uint8_t encoding = header.byte();
  for (Reader calls = header.take(header.unsigned_leb()); !calls.done();) {
    const uint64_t start = calls.pointer(encoding);
    // Another language may keep something else here.
    if (start + calls.pointer(encoding) > function.end - function.start) return {};
    if (const uint64_t pad = calls.pointer(encoding)) pads.push_back(base + pad);
    calls.unsigned_leb();  // the action
  }
  return pads;
}

}  // namespace leveret::tracer
