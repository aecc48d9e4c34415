#include "stack.h"

#include <algorithm>

#include "unwind_table.h"

namespace leveret::tracer {
namespace {

// In DWARF's numbering.
enum : size_t { kFramePointer = 6, kStackPointer = 7, kProgramCounter = 16, kRegisterCount };
using Values = std::array<uint64_t, kRegisterCount>;

// How to compute an address or a value. Compilers and the C library need no more of DWARF's expressions than this.
struct Rule {
  static constexpr size_t kFrameAddress = kRegisterCount, kUnchanged = kRegisterCount + 1, kLost = kRegisterCount + 2;

  size_t base = kUnchanged;
  int64_t offset = 0;
  bool loads = false;
};

struct Row {
  Rule frame_address;
  std::array<Rule, kRegisterCount> registers;
};

Rule read_expression(Reader& instructions) {
  constexpr uint8_t kRegisterPlusOffset = 0x70, kLoad = 0x06;
  Reader expression = instructions.take(instructions.unsigned_leb());
  Rule rule{static_cast<size_t>(expression.byte() - kRegisterPlusOffset), expression.signed_leb(), !expression.done()};
  if (rule.base >= kRegisterCount || (rule.loads && expression.byte() != kLoad) || !expression.done())
    rule.base = Rule::kLost;
  return rule;
}

// Runs a function's call frame instructions as far as one address.
class RowFinder {
 public:
  RowFinder(const Function& function, uint64_t address)
      : style_(function.style), address_(address), location_(function.start) {
    run(style_.instructions);
    first_ = row_;
    run(function.instructions);
  }

  const Row& row() const { return row_; }

 private:
  void set(uint64_t number, Rule rule) {
    if (number < kRegisterCount) row_.registers[number] = rule;
  }
  void restore(uint64_t number) { set(number, first_.registers[number % kRegisterCount]); }
  Rule saved_at(int64_t units) const { return {Rule::kFrameAddress, units * style_.data_unit, true}; }

  void run(Reader code) {
    while (!code.done() && location_ <= address_) {
      const uint8_t operation = code.byte(), operand = operation & 0x3f;
      switch (operation >> 6) {
        case 1: location_ += operand * style_.code_unit; break;
        case 2: set(operand, saved_at(static_cast<int64_t>(code.unsigned_leb()))); break;
        case 3: restore(operand); break;
        default: run_extended(operation, code);
      }
    }
  }

  void run_extended(uint8_t operation, Reader& code) {
    const bool names_register = (operation >= 0x05 && operation <= 0x09) || operation == 0x0c || operation == 0x0d ||
                                (operation >= 0x10 && operation <= 0x12);
    const uint64_t number = names_register ? code.unsigned_leb() : 0;
    const auto offset = [&] { return static_cast<int64_t>(code.unsigned_leb()); };
    Rule& frame = row_.frame_address;
    switch (operation) {
      case 0x00: break;
      case 0x02:
      case 0x03:
      case 0x04: location_ += code.fixed(size_t{1} << (operation - 2)) * style_.code_unit; break;
      case 0x05: set(number, saved_at(offset())); break;
      case 0x06: restore(number); break;
      case 0x07: set(number, {Rule::kLost}); break;
      case 0x08: set(number, {}); break;
      case 0x09: set(number, {code.unsigned_leb()}); break;
      case 0x0a: remembered_.push_back(row_); break;
      case 0x0b:
        if (remembered_.empty()) break;
        row_ = remembered_.back();
        remembered_.pop_back();
        break;
      case 0x0c: frame = {number, offset()}; break;
      case 0x0d: frame = {number, frame.offset}; break;
      case 0x0e: frame.offset = offset(); break;
      case 0x0f: frame = read_expression(code); break;
      case 0x10: {
        const Rule place = read_expression(code);
        set(number, {place.loads ? Rule::kLost : place.base, place.offset, true});
        break;
      }
      case 0x11: set(number, saved_at(code.signed_leb())); break;
      case 0x12: frame = {number, code.signed_leb() * style_.data_unit}; break;
      case 0x13: frame.offset = code.signed_leb() * style_.data_unit; break;
      case 0x2e: offset(); break;
      default: frame.base = Rule::kLost; code = {};
    }
  }

  const FrameStyle& style_;
  uint64_t address_;
  uint64_t location_;
  Row row_;
  Row first_;
  std::vector<Row> remembered_;
};

// Without a table: just after a call through a bad pointer, or else in a function that keeps a frame pointer.
Row guess_row(bool just_called) {
  Row row;
  row.frame_address = just_called ? Rule{kStackPointer, 8} : Rule{kFramePointer, 16};
  row.registers[kProgramCounter] = {Rule::kFrameAddress, -8, true};
  if (!just_called) row.registers[kFramePointer] = {Rule::kFrameAddress, -16, true};
  return row;
}

Values values_in_caller(const Values& values, const Row& row, Memory& memory) {
  uint64_t frame_address = 0;
  const auto evaluate = [&](const Rule& rule) -> uint64_t {
    if (rule.base > Rule::kFrameAddress) return 0;
    const uint64_t value = (rule.base == Rule::kFrameAddress ? frame_address : values[rule.base]) + rule.offset;
    return rule.loads ? memory.word(value) : value;
  };
  frame_address = evaluate(row.frame_address);
  Values caller = values;
  caller[kStackPointer] = frame_address;
  caller[kProgramCounter] = 0;
  for (size_t number = 0; number < kRegisterCount; number++) {
    if (row.registers[number].base != Rule::kUnchanged) caller[number] = evaluate(row.registers[number]);
  }
  return caller;
}

}  // namespace

std::vector<Frame> read_stack(const Task& task, size_t most_frames) {
  const Registers r = task.registers();
  Values values{r.rax, r.rdx, r.rcx, r.rbx, r.rsi, r.rdi, r.rbp, r.rsp, r.r8,
                r.r9,  r.r10, r.r11, r.r12, r.r13, r.r14, r.r15, r.rip};
  const std::vector<Mapping> mappings = read_mappings(task.id());
  Memory memory(task.id());
  std::vector<Frame> frames;
  for (bool interrupted = false; frames.size() < most_frames;) {
    const bool was_running = interrupted || frames.empty();
    const uint64_t pc = values[kProgramCounter] - !was_running;
    const auto code = std::find_if(mappings.begin(), mappings.end(), [&](const Mapping& mapping) {
      return mapping.executable && pc >= mapping.start && pc < mapping.end;
    });
    const bool is_code = code != mappings.end();
    if (!is_code && !was_running) break;
    const ElfFile& file = ElfFile::open(is_code ? code->path : "");
    const std::optional<uint64_t> bias = is_code ? file.bias(*code) : std::nullopt;
    const uint64_t address = pc - bias.value_or(0);
    frames.push_back({bias ? code->path : "", address, pc, interrupted});
    const Function* const function = function_at(file, address);
    values = values_in_caller(values, function ? RowFinder(*function, address).row() : guess_row(!is_code), memory);
    interrupted = function && function->style.is_signal_frame;
  }
  return frames;
}

}  // namespace leveret::tracer
