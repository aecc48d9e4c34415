// Mutators that make again, in another input, an edit that once found an edge. Such an edit is a value that the target
// knows in a place where it looks, and two of them together often reach what neither does alone.
#include "mutation/mutant.h"
#include "tuning.h"

namespace leveret {
namespace {

const Edit* choose_edit(Mutant& mutant) {
  const GrowingList<Edit>& edits = mutant.dictionary.edits();
  for (int draws = 1; edits.size() > 0; draws++) {
    const Edit& edit = edits[mutant.random.below(edits.size())];
    const ByteView nearer_half = ByteView(edit.context).substr(edit.context.size() / 2);
    if (draws == tuning::kEditDraws || mutant.view().find(nearer_half) != ByteView::npos) return &edit;
  }
  return nullptr;
}

// Behind as much of the edit's context as the input has. The same offset is tried first, and is the last resort.
std::optional<size_t> place_edit(Mutant& mutant, const Edit& edit) {
  const ByteView input = mutant.view();
  const size_t offset = edit.patch.offset;
  for (size_t length = edit.context.size(); length > 0; length /= 2) {
    const ByteView context = ByteView(edit.context).substr(edit.context.size() - length);
    if (offset <= input.size() && input.substr(offset - length, length) == context) return offset;
    const size_t at = mutant.find_anywhere(context);
    if (at != ByteView::npos) return at + length;
  }
  return offset <= input.size() ? std::optional(offset) : std::nullopt;
}

bool repeat_edit(Mutant& mutant) {
  const Edit* edit = choose_edit(mutant);
  const std::optional<size_t> at = edit ? place_edit(mutant, *edit) : std::nullopt;
  if (!at) return false;
  const ByteView old = mutant.view().substr(*at, edit->patch.removed);
  return old != edit->patch.inserted && mutant.replace(*at, old.size(), edit->patch.inserted);
}

// The same place, with another value.
bool vary_edit(Mutant& mutant) {
  const Edit* edit = choose_edit(mutant);
  const std::optional<size_t> at = edit ? place_edit(mutant, *edit) : std::nullopt;
  if (!at || *at == mutant.size) return false;
  Random& random = mutant.random;
  const uint64_t value = static_cast<uint8_t>(mutant.data[*at]);
  const uint64_t choices[] = {random.next(), random.below(17), value ^ 1U << random.below(8),
                              value + random.below(9) - 4};
  mutant.data[*at] = static_cast<char>(random.pick(choices));
  return true;
}

}  // namespace

const std::vector<Mutator>& edit_mutators() {
  static const std::vector<Mutator> mutators = {
      {"repeat edit", repeat_edit, 8},
      {"vary edit", vary_edit, 8},
  };
  return mutators;
}

}  // namespace leveret
