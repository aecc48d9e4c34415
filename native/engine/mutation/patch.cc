#include "mutation/patch.h"

#include <algorithm>

#include "tuning.h"

namespace leveret {

Patch Patch::smallest(ByteView input, size_t offset, size_t removed, ByteView inserted) {
  ByteView old = input.substr(offset, removed);
  const size_t head = std::mismatch(old.begin(), old.end(), inserted.begin(), inserted.end()).first - old.begin();
  old.remove_prefix(head);
  inserted.remove_prefix(head);
  const size_t tail = std::mismatch(old.rbegin(), old.rend(), inserted.rbegin(), inserted.rend()).first - old.rbegin();
  return {offset + head, old.size() - tail, Bytes(inserted.substr(0, inserted.size() - tail))};
}

std::optional<Patch> replace_everywhere(ByteView input, ByteView from, ByteView to) {
  size_t places[tuning::kMostAgreeingPlaces], count = 0;
  for (size_t at = input.find(from); at != ByteView::npos; at = input.find(from, at + from.size())) {
    if (count == std::size(places)) return std::nullopt;
    places[count++] = at;
  }
  if (count < 2) return std::nullopt;
  Bytes stretch(input.substr(places[0], places[count - 1] + from.size() - places[0]));
  for (size_t index = 0; index < count; index++) to.copy(&stretch[places[index] - places[0]], to.size());
  return Patch{places[0], stretch.size(), stretch};
}

}  // namespace leveret
