// Mutators that know nothing of an input's syntax: AFL's havoc set.
#include "integers.h"
#include "mutation/mutant.h"

namespace leveret {
namespace {

char any_byte(Mutant& mutant) {
  switch (mutant.random.below(4)) {
    case 0: return static_cast<char>(mutant.random.between(' ', '~'));
    case 1: return mutant.size > 0 ? mutant.data[mutant.place(1)] : '\0';
    default: return static_cast<char>(mutant.random.next());
  }
}

bool set_byte(Mutant& mutant) {
  if (mutant.size == 0) return false;
  const char byte = any_byte(mutant);
  mutant.data[mutant.place(1)] = byte;
  return true;
}

bool add_to_integer(Mutant& mutant) {
  if (mutant.size == 0) return false;
  const Field field = choose_field(mutant);
  const uint64_t step = 1 + mutant.random.below(mutant.random.one_in(2) ? 4 : kLargestStep);
  const uint64_t value = load_integer(field.at, field.width, field.order);
  store_integer(field.at, field.width, field.order, mutant.random.one_in(2) ? value + step : value - step);
  return true;
}

bool set_interesting(Mutant& mutant) {
  if (mutant.size == 0) return false;
  const Field field = choose_field(mutant);
  store_integer(field.at, field.width, field.order, kInteresting[mutant.random.below(interesting_count(field.width))]);
  return true;
}

// Counts, kinds and lengths: a small number, or the number of bytes that follow.
bool set_plausible(Mutant& mutant) {
  if (mutant.size == 0) return false;
  const Field field = choose_field(mutant);
  const size_t following = mutant.size - (field.at - mutant.data) - field.width;
  store_integer(field.at, field.width, field.order, mutant.random.one_in(3) ? following : mutant.random.below(17));
  return true;
}

bool swap_bytes(Mutant& mutant) {
  if (mutant.size < 2) return false;
  const size_t first = mutant.place(2);
  std::swap(mutant.data[first], mutant.data[mutant.random.one_in(2) ? first + 1 : mutant.place(1)]);
  return true;
}

bool insert_byte(Mutant& mutant) {
  const char byte = any_byte(mutant);
  return mutant.replace(mutant.place(0), 0, {&byte, 1});
}

bool delete_block(Mutant& mutant) {
  if (mutant.size < 2) return false;
  const size_t length = mutant.block_length(mutant.size - 1);
  mutant.resize_span(mutant.place(length), length, 0);
  return true;
}

bool cut_tail(Mutant& mutant) {
  if (mutant.size == 0) return false;
  mutant.size = mutant.place(1);
  return true;
}

bool insert_run(Mutant& mutant) {
  if (mutant.room() == 0) return false;
  const size_t length = mutant.block_length(mutant.room());
  const char byte = mutant.random.one_in(4) ? '\0' : any_byte(mutant);
  std::memset(mutant.resize_span(mutant.place(0), 0, length), byte, length);
  return true;
}

bool overwrite_with_run(Mutant& mutant) {
  if (mutant.size == 0) return false;
  const size_t length = mutant.block_length(mutant.size);
  const char byte = any_byte(mutant);
  std::memset(mutant.data + mutant.place(length), byte, length);
  return true;
}

// Formats are read from the front, so what a parser lacks is often at the end.
bool append_noise(Mutant& mutant) {
  if (mutant.room() == 0) return false;
  const size_t length = mutant.block_length(mutant.room());
  std::generate_n(mutant.resize_span(mutant.size, 0, length), length,
                  [&] { return static_cast<char>(mutant.random.next()); });
  return true;
}

bool copy_block(Mutant& mutant) {
  if (mutant.size < 2) return false;
  const size_t length = mutant.block_length(mutant.size - 1);
  const size_t from = mutant.place(length);
  std::memmove(mutant.data + mutant.place(length), mutant.data + from, length);
  return true;
}

bool clone_block(Mutant& mutant) {
  if (mutant.size == 0 || mutant.room() == 0) return false;
  const size_t length = mutant.block_length(std::min(mutant.size, mutant.room()));
  const size_t from = mutant.place(length), to = mutant.place(0);
  mutant.resize_span(to, 0, length);
  // The gap has moved the part of the block that lay behind it.
  const size_t before_gap = to > from ? std::min(length, to - from) : 0;
  std::memmove(mutant.data + to, mutant.data + from, before_gap);
  std::memmove(mutant.data + to + before_gap, mutant.data + from + before_gap + length, length - before_gap);
  return true;
}

// Reaches nesting limits, table sizes and the upper hit-count buckets in one step.
bool repeat_block(Mutant& mutant) {
  if (mutant.size == 0 || mutant.room() == 0) return false;
  const size_t length = mutant.block_length(std::min(mutant.size, mutant.room()));
  const size_t most = size_t{2} << mutant.random.below(mutant.random.one_in(8) ? 16 : 4);
  const size_t copies = 1 + mutant.random.below(std::min(most, mutant.room() / length));
  mutant.repeat(mutant.place(length), length, copies);
  return true;
}

ByteView donor_block(Mutant& mutant, size_t limit, size_t* offset = nullptr) {
  if (mutant.donors.empty()) return {};
  const ByteView donor = mutant.random.pick(mutant.donors);
  if (donor.empty() || limit == 0) return {};
  const size_t longest = std::min(limit, donor.size());
  const size_t length = mutant.random.one_in(3) ? 1 + mutant.random.below(longest) : mutant.block_length(longest);
  const size_t from = mutant.random.below(donor.size() - length + 1);
  if (offset) *offset = from;
  return donor.substr(from, length);
}

bool insert_from_donor(Mutant& mutant) {
  const ByteView block = donor_block(mutant, mutant.room());
  return !block.empty() && mutant.replace(mutant.place(0), 0, block);
}

// Half the time at the same offset, where a binary format keeps the same field.
bool overwrite_from_donor(Mutant& mutant) {
  size_t from = 0;
  const ByteView block = donor_block(mutant, mutant.size, &from);
  if (block.empty()) return false;
  const bool aligned = from + block.size() <= mutant.size && mutant.random.one_in(2);
  return mutant.replace(aligned ? from : mutant.place(block.size()), block.size(), block);
}

bool take_donor_tail(Mutant& mutant) {
  if (mutant.donors.empty()) return false;
  const ByteView donor = mutant.random.pick(mutant.donors);
  const size_t kept = mutant.place(0);
  const size_t from = kept < donor.size() && mutant.random.one_in(2) ? kept : mutant.random.below(donor.size() + 1);
  return from < donor.size() && mutant.replace(kept, mutant.size - kept, donor.substr(from, mutant.capacity - kept));
}

}  // namespace

bool flip_bit(Mutant& mutant) {
  if (mutant.size == 0) return false;
  char& byte = mutant.data[mutant.place(1)];
  byte = static_cast<char>(byte ^ 1 << mutant.random.below(8));
  return true;
}

const std::vector<Mutator>& byte_mutators() {
  static const std::vector<Mutator> mutators = {
      {"flip bit", flip_bit, 6},
      {"set byte", set_byte, 9},
      {"add to integer", add_to_integer, 6},
      {"set interesting", set_interesting, 5},
      {"set plausible", set_plausible, 3},
      {"swap bytes", swap_bytes, 1},
      {"insert byte", insert_byte, 6},
      {"delete block", delete_block, 8},
      {"cut tail", cut_tail, 1},
      {"insert run", insert_run, 2},
      {"overwrite with run", overwrite_with_run, 1},
      {"append noise", append_noise, 1},
      {"copy block", copy_block, 3},
      {"clone block", clone_block, 5},
      {"repeat block", repeat_block, 2},
      {"insert from donor", insert_from_donor, 6},
      {"overwrite from donor", overwrite_from_donor, 4},
      {"take donor tail", take_donor_tail, 3},
  };
  return mutators;
}

}  // namespace leveret
