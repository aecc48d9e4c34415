#include "mutation/reducer.h"

namespace leveret {
namespace {

// Unlike a NUL, the digit does not end a string or upset a text parser.
constexpr char kPlain = '0';
// Candidates are sent ahead on the guess that none is accepted, and the guess grows while it holds.
constexpr size_t kMostAhead = 64;
// A short input is also tried without every few bytes at every offset, which aligned blocks miss.
constexpr size_t kShortInput = 256;
constexpr size_t kLongestWindow = 8;
// Trying every block down to this size costs a sixteenth of trying every one down to a byte.
constexpr size_t kTellingBlock = 16;

size_t power_of_two_within(size_t limit) {
  size_t power = 1;
  while (power * 2 <= limit) power *= 2;
  return power;
}

}  // namespace

bool Reducer::walk(const std::function<size_t()>& end, size_t stride, bool stay_after_change, const Propose& propose) {
  bool changed = false;
  Batch batch;
  std::vector<size_t> positions;
  for (size_t next = 0, ahead = 2; next < end() && !exhausted_;) {
    batch.clear();
    positions.clear();
    for (; next < end() && batch.size() < ahead && !batch.full(); next += stride) {
      propose(batch, next);
      positions.resize(batch.size(), next);
    }
    if (batch.empty()) break;
    const Verdict verdict = judge_(batch);
    exhausted_ = verdict.tried == 0;
    if (verdict.accepted) {
      input_ = Bytes(batch[*verdict.accepted]);
      next = positions[*verdict.accepted] + (stay_after_change ? 0 : stride);
      changed = true;
    } else if (verdict.tried < batch.size()) {
      next = positions[verdict.tried];
    }
    // Bytes that can be filled come in streaks, where a candidate sent ahead would be wasted.
    ahead = verdict.accepted ? (stay_after_change ? 2 : 1) : std::min(2 * ahead, kMostAhead);
  }
  return changed;
}

bool Reducer::fill_blocks(size_t length) {
  return walk([&] { return input_.size(); }, length, false,
              [&](Batch& batch, size_t at) {
                const Bytes plain(std::min(length, input_.size() - at), kPlain);
                if (input_.compare(at, plain.size(), plain) != 0) batch.add_edited(input_, at, plain.size(), plain);
              });
}

bool Reducer::delete_windows(size_t length, size_t stride) {
  return walk([&] { return input_.size(); }, stride, true,
              [&](Batch& batch, size_t at) {
                const size_t removed = std::min(length, input_.size() - at);
                // Deleting a copy of the block before would repeat the candidate that has just failed.
                if (stride == length && at >= length && removed == length &&
                    input_.compare(at - length, length, input_, at, length) == 0)
                  return;
                batch.add_edited(input_, at, removed, "");
              });
}

bool Reducer::delete_blocks(size_t smallest) {
  bool changed = false;
  for (size_t length = power_of_two_within(input_.size()); length >= smallest; length /= 2) {
    changed |= delete_windows(length, length);
  }
  return changed;
}

bool Reducer::normalize_alphabet() {
  return walk([] { return 256; }, 1, false,
              [&](Batch& batch, size_t symbol) {
                Bytes candidate = input_;
                std::replace(candidate.begin(), candidate.end(), static_cast<char>(symbol), kPlain);
                if (candidate != input_) batch.add(candidate);
              });
}

bool Reducer::delete_all_it_can() {
  bool changed = delete_blocks(1);
  for (size_t length = 2; length <= kLongestWindow && input_.size() <= kShortInput; length++) {
    changed |= delete_windows(length, 1);
  }
  return changed;
}

void Reducer::minimize() {
  // Deleting first spares the other steps most of their work.
  delete_blocks(std::max<size_t>(1, input_.size() / 16));
  fill_blocks(std::max<size_t>(4, power_of_two_within(input_.size() / 16)));
  // A long input that gives up no block is likely to keep most bytes too, so its costliest pass can wait.
  if (input_.size() <= kShortInput || delete_blocks(kTellingBlock)) delete_all_it_can();
  // Filling can let more go, so deletion has the last word.
  do {
    normalize_alphabet();
    fill_blocks(1);
  } while (delete_all_it_can());
}

}  // namespace leveret
