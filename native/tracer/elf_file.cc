#include "elf_file.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstring>
#include <map>

namespace leveret::tracer {
namespace {

ByteView map_file(const std::string& path) {
  const int file = ::open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK);
  if (file < 0) return {};
  const off_t size = lseek(file, 0, SEEK_END);
  void* const bytes = size > 0 ? mmap(nullptr, size, PROT_READ, MAP_PRIVATE, file, 0) : MAP_FAILED;
  close(file);
  return bytes == MAP_FAILED ? ByteView() : ByteView(static_cast<char*>(bytes), size);
}

template <typename Record>
bool load(ByteView bytes, uint64_t offset, Record& record) {
  return offset < bytes.size() && bytes.copy(reinterpret_cast<char*>(&record), sizeof record, offset) == sizeof record;
}

}  // namespace

const ElfFile& ElfFile::open(const std::string& path) {
  static std::map<std::string, ElfFile> files;
  const auto [place, is_new] = files.try_emplace(path);
  ElfFile& file = place->second;
  if (!is_new) return file;
  file.bytes_ = map_file(path);
  Elf64_Ehdr header{};
  if (!load(file.bytes_, 0, header) || std::memcmp(header.e_ident, ELFMAG "\2", SELFMAG + 1) != 0) return file;
  Elf64_Phdr segment{};
  for (size_t index = 0; index < header.e_phnum; index++) {
    if (load(file.bytes_, header.e_phoff + index * sizeof segment, segment) && segment.p_offset <= file.bytes_.size())
      file.segments_.push_back(segment);
  }
  return file;
}

ByteView ElfFile::at(uint64_t address) const {
  for (const Elf64_Phdr& segment : segments_) {
    const ByteView bytes = bytes_.substr(segment.p_offset, segment.p_filesz);
    if (segment.p_type == PT_LOAD && address - segment.p_vaddr < bytes.size())
      return bytes.substr(address - segment.p_vaddr);
  }
  return {};
}

std::optional<uint64_t> ElfFile::bias(const Mapping& code) const {
  for (const Elf64_Phdr& segment : segments_) {
    if (segment.p_type == PT_LOAD && (segment.p_flags & PF_X) && code.offset >= (segment.p_offset & PAGE_MASK) &&
        code.offset < segment.p_offset + segment.p_filesz)
      return code.start - (segment.p_vaddr - segment.p_offset + code.offset);
  }
  return std::nullopt;
}

Reader Reader::take(uint64_t size) {
  Reader part = *this;
  part.bytes_ = bytes_.substr(0, size);
  bytes_.remove_prefix(part.bytes_.size());
  address_ += part.bytes_.size();
  return part;
}

uint64_t Reader::fixed(size_t size) {
  uint64_t value = 0;
  take(size).bytes_.copy(reinterpret_cast<char*>(&value), sizeof value);
  return value;
}

uint64_t Reader::leb(bool is_signed) {
  uint64_t value = 0;
  for (unsigned shift = 0; shift < 64; shift += 7) {
    const uint64_t part = byte();
    value |= (part & 0x7f) << shift;
    if (!(part & 0x80)) return is_signed && (part & 0x40) && shift < 57 ? value | ~uint64_t{0} << (shift + 7) : value;
  }
  return value;
}

uint64_t Reader::pointer(uint8_t encoding) {
  constexpr uint8_t kRelative = 0x10;
  if (encoding == kOmitted) return 0;
  const uint64_t place = address_;
  uint64_t value = 0;
  switch (encoding & 0xf) {
    case 0x1: value = unsigned_leb(); break;
    case 0x2: value = fixed(2); break;
    case 0x3: value = fixed(4); break;
    case 0x9: value = signed_leb(); break;
    case 0xa: value = static_cast<int16_t>(fixed(2)); break;
    case 0xb: value = static_cast<int32_t>(fixed(4)); break;
    default: value = fixed(8);
  }
  return value && (encoding & 0x70) == kRelative ? place + value : value;
}

}  // namespace leveret::tracer
