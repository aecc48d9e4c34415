// Where breakpoints may go, as src/binary/plan.ts has found and written it, and putting them there.
#pragma once

#include <string>
#include <vector>

#include "elf_file.h"
#include "execution/tracer_protocol.h"

namespace leveret::tracer {

constexpr ByteView kBreakpoint = "\xcc";

// base + index * scale + displacement, or what lies there. A register is its place in Registers, or negative for none.
struct Operand {
  int64_t base;
  int64_t index;
  int64_t scale;
  int64_t displacement;
  int64_t in_memory;
};

enum class Comparison : int64_t { kIntegers, kBytes, kStrings, kBoundedStrings, kSearch };

// An instruction that compares, or a call of a function that does, and the blocks between which it decides.
// An index past the last block stands for one that is never seen.
struct CompareSite {
  Comparison kind;
  int64_t size;
  uint64_t blocks[2];
  Operand operands[2];
};

// The program, or a library that is covered.
struct Module {
  std::string path;
  const ElfFile* file = nullptr;
  uint32_t first_block = 0;
  std::vector<uint64_t> block_addresses;  // sorted, like the next
  std::vector<uint64_t> compare_addresses;
  std::vector<CompareSite> compares;

  const std::vector<uint64_t>& addresses(Arming arming) const {
    return arming == Arming::kCompares ? compare_addresses : block_addresses;
  }
};

// A module's code in one process.
struct Placement {
  const Module* module;
  uint64_t bias;
  uint64_t start;
  uint64_t end;
};

using Layout = std::vector<Placement>;

class Plan {
 public:
  void add_module(const std::string& path, const std::string& plan_path);

  uint32_t block_count() const { return block_count_; }
  bool covers(const std::string& path) const;
  Layout layout_of(pid_t task) const;
  bool is_all_in(const Layout& layout) const;

 private:
  std::vector<Module> modules_;
  uint32_t block_count_ = 0;
};

// Whether the process has the code that was disassembled.
bool is_as_on_disk(Memory& memory, const Placement& placement);

// The breakpoints of one placement.
class Breakpoints {
 public:
  Breakpoints(const Placement& placement, Arming arming)
      : placement_(placement), arming_(arming), armed_(placement.module->addresses(arming).size()) {}

  // Sets and lifts them as `seen` asks. There is never one at `spared`.
  void update(Memory& memory, const uint8_t* seen, uint64_t spared);

 private:
  bool is_wanted(size_t index, const uint8_t* seen) const;
  void write(Memory& memory, size_t first, size_t last) const;

  Placement placement_;
  Arming arming_;
  std::vector<uint8_t> armed_;
};

}  // namespace leveret::tracer
