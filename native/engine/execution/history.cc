#include "execution/history.h"

#include "sequence.h"

namespace leveret {

void History::record(const Batch& batch, const Results& results, size_t first, size_t end) {
  if (first >= end) return;
  if (newer_.bytes.size() >= tuning::kHistoryBytes || newer_.items.size() >= tuning::kHistoryInputs) {
    has_forgotten_ |= !older_.items.empty();
    std::swap(older_, newer_);
    newer_.bytes.clear();
    newer_.items.clear();
    newer_.batches.clear();
  }
  const leveret_item* items = batch.items().data();
  const size_t start = items[first].offset;
  newer_.items.insert(newer_.items.end(), items + first, items + end);
  newer_.batches.emplace_back(newer_.items.size(), newer_.bytes.size() - start);
  newer_.bytes.append(batch.bytes().substr(start, items[end - 1].offset + items[end - 1].size - start));
  for (size_t index = first; !results.all_features.empty() && index < end && !novel_.full(); index++) {
    if (results[index].has(LEVERET_NOVEL)) novel_.add(batch[index]);
  }
}

std::vector<ByteView> History::inputs() const {
  std::vector<ByteView> inputs;
  for (size_t index = 0; has_forgotten_ && index < novel_.size(); index++) inputs.push_back(novel_[index]);
  for (const Stretch* stretch : {&older_, &newer_}) {
    size_t index = 0;
    for (const auto& [end, shift] : stretch->batches) {
      for (; index < end; index++)
        inputs.push_back(
            ByteView(stretch->bytes).substr(stretch->items[index].offset + shift, stretch->items[index].size));
    }
  }
  return inputs;
}

Bytes History::as_sequence() const {
  const std::vector<ByteView> all = inputs();
  size_t first = all.size(), size = sizeof(leveret_sequence_header);
  while (first > 0 && (size += sizeof(leveret_sequence_record) + all[first - 1].size()) <= LEVERET_MAX_INPUT) first--;
  Bytes records;
  for (size_t index = first; index < all.size(); index++) {
    const leveret_sequence_record record{1, static_cast<uint32_t>(all[index].size())};
    records.append(reinterpret_cast<const char*>(&record), sizeof record).append(all[index]);
  }
  const leveret_sequence_header header{
      LEVERET_SEQUENCE_MAGIC, LEVERET_SEQUENCE_VERSION,
      leveret_sequence_checksum(reinterpret_cast<const uint8_t*>(records.data()), records.size())};
  return Bytes(reinterpret_cast<const char*>(&header), sizeof header) + records;
}

}  // namespace leveret
