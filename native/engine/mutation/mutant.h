#pragma once

#include <algorithm>
#include <cstring>
#include <optional>
#include <vector>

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

  // Mostly short: long blocks seldom leave an input valid.
  size_t block_length(size_t limit) {
    const size_t draw = random.below(100);
    const size_t longest = draw < 45 ? 4 : draw < 80 ? 16 : draw < 94 ? 64 : draw < 99 ? 512 : limit;
    return 1 + random.below(std::min(longest, limit));
  }
};

// Returns false, with the mutant unchanged, when it does not apply.
struct Mutator {
  const char* name;
  bool (*apply)(Mutant&);
  unsigned weight;
};

bool flip_bit(Mutant& mutant);
const std::vector<Mutator>& byte_mutators();
const std::vector<Mutator>& token_mutators();

// Applies `depth` mutators, drawn by weight.
void havoc(Mutant& mutant, size_t depth);

// How many mutators to stack. Deeper when finds have dried up.
size_t choose_depth(Random& random, bool on_plateau);

}  // namespace leveret
