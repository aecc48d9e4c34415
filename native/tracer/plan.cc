#include "plan.h"

#include <algorithm>
#include <fstream>

namespace leveret::tracer {
namespace {

template <typename Record>
std::vector<Record> read_list(std::istream& file) {
  uint64_t count = 0;
  file.read(reinterpret_cast<char*>(&count), sizeof count);
  if (count > LEVERET_MAX_EDGES) file.setstate(std::ios::failbit);
  std::vector<Record> records(file ? count : 0);
  file.read(reinterpret_cast<char*>(records.data()), static_cast<std::streamsize>(records.size() * sizeof(Record)));
  return records;
}

}  // namespace

void Plan::add_module(const std::string& path, const std::string& plan_path) {
  std::ifstream file(plan_path, std::ios::binary);
  const Module& module =
      modules_.emplace_back(Module{path, &ElfFile::open(path), block_count_, read_list<uint64_t>(file),
                                   read_list<uint64_t>(file), read_list<CompareSite>(file)});
  if (!file) throw Error(plan_path + " is damaged. Delete its folder");
  block_count_ += module.block_addresses.size();
  if (block_count_ > LEVERET_MAX_EDGES) throw Error("it has more blocks than Leveret can count");
}

bool Plan::covers(const std::string& path) const {
  return std::any_of(modules_.begin(), modules_.end(), [&](const Module& module) { return module.path == path; });
}

Layout Plan::layout_of(pid_t task) const {
  Layout layout;
  for (const Mapping& mapping : read_mappings(task)) {
    for (const Module& module : modules_) {
      if (!mapping.executable || mapping.shared || mapping.path != module.path) continue;
      if (const auto bias = module.file->bias(mapping)) layout.push_back({&module, *bias, mapping.start, mapping.end});
    }
  }
  return layout;
}

bool Plan::is_all_in(const Layout& layout) const {
  return std::all_of(modules_.begin(), modules_.end(), [&](const Module& module) {
    return std::any_of(layout.begin(), layout.end(), [&](const Placement& one) { return one.module == &module; });
  });
}

bool is_as_on_disk(Memory& memory, const Placement& placement) {
  const std::vector<uint64_t>& blocks = placement.module->block_addresses;
  const auto first = std::lower_bound(blocks.begin(), blocks.end(), placement.start - placement.bias);
  const auto end = std::lower_bound(first, blocks.end(), placement.end - placement.bias);
  if (first == end) return true;
  const ByteView code = placement.module->file->at(*first).substr(0, end[-1] + 1 - *first);
  return memory.read(placement.bias + *first, code.size()) == code;
}

bool Breakpoints::is_wanted(size_t index, const uint8_t* seen) const {
  const Module& module = *placement_.module;
  const auto is_unseen = [&](uint64_t block) {
    return block >= module.block_addresses.size() || !seen[module.first_block + block];
  };
  switch (arming_) {
    case Arming::kAllBlocks: return true;
    case Arming::kUnseenBlocks: return is_unseen(index);
    case Arming::kCompares:
      return is_unseen(module.compares[index].blocks[0]) || is_unseen(module.compares[index].blocks[1]);
    default: return false;
  }
}

void Breakpoints::write(Memory& memory, size_t first, size_t last) const {
  const std::vector<uint64_t>& addresses = placement_.module->addresses(arming_);
  Bytes code(placement_.module->file->at(addresses[first]).substr(0, addresses[last] + 1 - addresses[first]));
  for (size_t index = first; index <= last; index++) {
    if (armed_[index]) code.at(addresses[index] - addresses[first]) = kBreakpoint[0];
  }
  memory.write(placement_.bias + addresses[first], code);
}

// One write for each page that changes.
void Breakpoints::update(Memory& memory, const uint8_t* seen, uint64_t spared) {
  const std::vector<uint64_t>& addresses = placement_.module->addresses(arming_);
  constexpr size_t kNothing = SIZE_MAX;
  size_t first = kNothing, last = 0;
  for (size_t index = 0; index < addresses.size(); index++) {
    const uint64_t address = placement_.bias + addresses[index];
    const bool wanted =
        is_wanted(index, seen) && address >= placement_.start && address < placement_.end && address != spared;
    if (wanted == static_cast<bool>(armed_[index])) continue;
    if (first != kNothing && (addresses[first] ^ addresses[index]) >= PAGE_SIZE) {
      write(memory, first, last);
      first = kNothing;
    }
    armed_[index] = wanted;
    first = std::min(first, index);
    last = index;
  }
  if (first != kNothing) write(memory, first, last);
}

}  // namespace leveret::tracer
