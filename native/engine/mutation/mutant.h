#pragma once

#include <algorithm>
#include <cstring>
#include <optional>
#include <vector>

#include "integers.h"
#include "mutation/dictionary.h"
#include "random.h"

namespace leveret {

// An input being edited in place, and what a mutator may draw on.
struct Mutant {
  char* data;
  size_t size;
  size_t capacity;
  Random& random;
  const Dictionary& dictionary;
  const std::vector<ByteView>& donors;

  // When set, edits stay near this offset.
  std::optional<size_t> focus = std::nullopt;

  ByteView view() const { return {data, size}; }
  size_t room() const { return capacity - size; }

  // An offset at which `length` bytes fit.
  size_t place(size_t length) {
    const size_t last = size - length;
    if (!focus) return random.below(last + 1);
    const size_t centre = std::min(*focus, last);
    return random.between(centre - std::min(centre, tuning::kFocusReach),
                          std::min(last, centre + 2 * tuning::kFocusReach));
  }

  // One of the places at which the bytes stand, or npos.
  size_t find_anywhere(ByteView bytes) {
    const size_t at = view().find(bytes, place(0));
    return at != ByteView::npos ? at : view().find(bytes);
  }

  // Makes `removed` bytes at `offset` into `inserted` bytes, left for the caller to fill.
  char* resize_span(size_t offset, size_t removed, size_t inserted) {
    if (removed != inserted) std::memmove(data + offset + inserted, data + offset + removed, size - offset - removed);
    size = size - removed + inserted;
    return data + offset;
  }

  // `bytes` must not point into this mutant.
  bool replace(size_t offset, size_t removed, ByteView bytes) {
    if (bytes.size() > room() + removed) return false;
    bytes.copy(resize_span(offset, removed, bytes.size()), bytes.size());
    return true;
  }

  // Puts copies of a block behind it. They must fit.
  void repeat(size_t offset, size_t length, size_t copies) {
    const size_t added = length * copies;
    char* const gap = resize_span(offset + length, 0, added);
    for (size_t done = 0; done < added;) {
      const size_t step = std::min(done + length, added - done);
      std::memcpy(gap + done, gap - length, step);
      done += step;
    }
  }

  // Mostly short: long blocks seldom leave an input valid.
  size_t block_length(size_t limit) {
    const size_t draw = random.below(100);
    const size_t longest = draw < 45 ? 4 : draw < 80 ? 16 : draw < 94 ? 64 : draw < 99 ? 512 : limit;
    return 1 + random.below(std::min(longest, limit));
  }
};

struct Field {
  char* at;
  size_t width;
  Order order;
};

// The mutant must not be empty.
inline Field choose_field(Mutant& mutant) {
  constexpr size_t kWidths[] = {1, 1, 1, 2, 2, 4, 4, 8};
  size_t width = mutant.random.pick(kWidths);
  while (width > mutant.size) width /= 2;
  return {mutant.data + mutant.place(width), width, mutant.random.pick(kOrders)};
}

// Returns false, with the mutant unchanged, when it does not apply.
struct Mutator {
  const char* name;
  bool (*apply)(Mutant&);
  unsigned weight;
};

bool flip_bit(Mutant& mutant);
const std::vector<Mutator>& byte_mutators();
const std::vector<Mutator>& token_mutators();
const std::vector<Mutator>& quantity_mutators();
const std::vector<Mutator>& edit_mutators();

// Each applies `depth` mutators, drawn by weight: those of bytes and tokens, or those of quantities.
void havoc(Mutant& mutant, size_t depth);
void change_quantities(Mutant& mutant, size_t depth);

// How many mutators to stack. Deeper when finds have dried up.
size_t choose_depth(Random& random, bool on_plateau);

}  // namespace leveret
