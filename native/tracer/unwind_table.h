// The functions that .eh_frame describes. Stripping leaves it, because exceptions need it.
#pragma once

#include <vector>

#include "elf_file.h"

namespace leveret::tracer {

// What functions share: a CIE.
struct FrameStyle {
  uint64_t code_unit = 1;
  int64_t data_unit = 1;
  uint8_t address_encoding = 0;
  uint8_t handlers_encoding = Reader::kOmitted;
  bool is_augmented = false;
  bool is_signal_frame = false;
  Reader instructions;
};

// An FDE.
struct Function {
  uint64_t start = 0;
  uint64_t end = 0;
  uint64_t handlers = 0;  // the address of its table of exception handlers
  FrameStyle style;
  Reader instructions;
};

// Sorted. A file's table is read once.
const std::vector<Function>& functions_of(const ElfFile& file);
const Function* function_at(const ElfFile& file, uint64_t address);

// Where an exception enters the function.
std::vector<uint64_t> landing_pads(const ElfFile& file, const Function& function);

}  // namespace leveret::tracer
