#pragma once

#include <algorithm>
#include <cstring>
#include <vector>

#include "basics.h"
#include "protocol.h"
#include "tuning.h"

namespace leveret {

// Inputs laid end to end, as the runtime reads them. It is the engine's own copy: the target can overwrite
// the one in shared memory.
class Batch {
 public:
  Batch() = default;
  explicit Batch(ByteView only) { add(only); }

  size_t size() const { return items_.size(); }
  bool empty() const { return items_.empty(); }
  bool full() const { return items_.size() >= LEVERET_MAX_ITEMS || used_ >= tuning::kBatchBytes; }
  ByteView operator[](size_t index) const { return {bytes_.data() + items_[index].offset, items_[index].size}; }
  char* data_of(size_t index) { return bytes_.data() + items_[index].offset; }
  ByteView bytes() const { return {bytes_.data(), used_}; }
  const std::vector<leveret_item>& items() const { return items_; }

  // Room for the next input, to be built in place and then committed.
  char* reserve(size_t capacity) {
    if (bytes_.size() < used_ + capacity) bytes_.resize(std::max(used_ + capacity, 2 * bytes_.size()));
    return bytes_.data() + used_;
  }

  // `room` keeps space after the input for the target's own mutator.
  void commit(size_t size, size_t room = 0) {
    items_.push_back({static_cast<uint32_t>(used_), static_cast<uint32_t>(size)});
    used_ += std::max(size, room);
  }

  void add(ByteView input, size_t room = 0) {
    input.copy(reserve(std::max(input.size(), room)), input.size());
    commit(input.size(), room);
  }

  // Adds `input` with `removed` bytes at `offset` replaced.
  void add_edited(ByteView input, size_t offset, size_t removed, ByteView inserted) {
    const size_t size = input.size() - removed + inserted.size();
    char* out = reserve(size);
    out += input.copy(out, offset);
    out += inserted.copy(out, inserted.size());
    input.copy(out, input.size(), offset + removed);
    commit(size);
  }

  // Only for an input that was added with enough room.
  void replace(size_t index, ByteView input) {
    items_[index].size = static_cast<uint32_t>(input.copy(bytes_.data() + items_[index].offset, input.size()));
  }

  // As libFuzzer's only_ascii does.
  void make_ascii() {
    for (size_t at = 0; at < used_; at++) {
      const int byte = bytes_[at] & 127;
      bytes_[at] = static_cast<char>((byte >= ' ' && byte <= '~') || (byte >= '\t' && byte <= '\r') ? byte : ' ');
    }
  }

  void truncate(size_t count) {
    if (count >= items_.size()) return;
    used_ = items_[count].offset;
    items_.resize(count);
  }

  // Becomes the first `count` inputs of another batch.
  void assign_prefix(const Batch& other, size_t count) {
    clear();
    other.bytes().copy(reserve(other.used_), other.used_);
    used_ = other.used_;
    items_ = other.items_;
    truncate(count);
  }

  Batch without_first(size_t count) const {
    Batch rest;
    for (size_t index = count; index < size(); index++) rest.add((*this)[index]);
    return rest;
  }

  void clear() { truncate(0); }

 private:
  Bytes bytes_;
  size_t used_ = 0;
  std::vector<leveret_item> items_;
};

}  // namespace leveret
