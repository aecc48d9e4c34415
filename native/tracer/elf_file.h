// A program or library on disk, addressed as it is linked. It may be damaged, so every read is checked.
#pragma once

#include <elf.h>

#include <optional>
#include <string>
#include <vector>

#include "basics.h"
#include "task.h"

namespace leveret::tracer {

class ElfFile {
 public:
  // Each file is mapped once, and for good. One that is no 64-bit ELF file has no segments.
  static const ElfFile& open(const std::string& path);

  const std::vector<Elf64_Phdr>& segments() const { return segments_; }
  // From this address to the end of its segment.
  ByteView at(uint64_t address) const;
  // What was added to the file's addresses to load its code there.
  std::optional<uint64_t> bias(const Mapping& code) const;

 private:
  ByteView bytes_;
  std::vector<Elf64_Phdr> segments_;
};

// Reads the encodings of DWARF. Past the end it gives zeros.
class Reader {
 public:
  static constexpr uint8_t kOmitted = 0xff;

  Reader() = default;
  Reader(const ElfFile& file, uint64_t address) : bytes_(file.at(address)), address_(address) {}

  bool done() const { return bytes_.empty(); }
  uint64_t address() const { return address_; }
  Reader take(uint64_t size);
  uint64_t fixed(size_t size);
  uint8_t byte() { return static_cast<uint8_t>(fixed(1)); }
  uint64_t unsigned_leb() { return leb(false); }
  int64_t signed_leb() { return static_cast<int64_t>(leb(true)); }
  uint64_t pointer(uint8_t encoding);

 private:
  uint64_t leb(bool is_signed);

  ByteView bytes_;
  uint64_t address_ = 0;
};

}  // namespace leveret::tracer
