#include "mutation/reducer.h"

#include <utility>

#include "mutation/shape.h"
#include "tuning.h"

namespace leveret {
namespace {

// Unlike a NUL, the digit does not end a string or upset a text parser.
constexpr char kPlain = '0';

size_t power_of_two_within(size_t limit) {
  size_t power = 1;
  while (power * 2 <= limit) power *= 2;
  return power;
}

}  // namespace

Reducer::Verdict Reducer::ask(Batch& batch) {
  const Verdict verdict = oracle_(batch);
  exhausted_ = verdict.tried == 0;
  return verdict;
}

bool Reducer::accepts(Bytes candidate) {
  Batch batch(candidate);
  if (exhausted_ || !ask(batch).accepted) return false;
  input_ = std::move(candidate);
  return true;
}

Reducer::Precedent* Reducer::precedent_for(const Edit& edit, size_t at) {
  return learns_ && edit.length <= tuning::kLongestShape ? &precedents_[shape_of(input_, at, edit.length)] : nullptr;
}

void Reducer::propose(Batch& batch, const Edit& edit, size_t at, size_t stride) {
  const ByteView input = input_, block = input.substr(at, edit.length);
  const ByteView replacement = ByteView(edit.replacement).substr(0, block.size());
  if (block == replacement) return;
  // Deleting a copy of the block before would repeat the candidate that has just failed.
  if (replacement.empty() && stride == edit.length && at >= stride && input.substr(at - stride, stride) == block)
    return;
  const Precedent* const known =
      edit.length > 1 && input.size() > tuning::kLongestWindowedInput ? precedent_for(edit, at) : nullptr;
  if (known && !known->accepted && known->refusals >= tuning::kRefusalsPerShape) return;
  batch.add_edited(input, at, block.size(), replacement);
}

// Makes an accepted edit again in many blocks at once. A crash costs a fork, many times what a refusal does.
void Reducer::repeat(const Edit& edit, uint64_t shape, size_t from) {
  size_t& reach = precedents_[shape].reach;
  while (true) {
    Bytes candidate = input_.substr(0, from);
    size_t at = from, count = 0;
    while (at + edit.length <= input_.size() && count < reach) {
      if (shape_of(input_, at, edit.length) == shape && input_.compare(at, edit.length, edit.replacement) != 0) {
        candidate += edit.replacement;
        at += edit.length;
        count++;
      } else {
        candidate += input_[at++];
      }
    }
    if (count < 2) return;
    const size_t end = candidate.size();
    const bool accepted = accepts(candidate.append(input_, at));
    reach = accepted ? 2 * count : std::max<size_t>(2, count / 2);
    if (!accepted) return;
    from = end;
  }
}

bool Reducer::walk(const Edit& edit, size_t stride) {
  const bool deletes = edit.replacement.empty();
  bool changed = false;
  Batch batch;
  std::vector<size_t> positions;
  precedents_.clear();
  for (size_t next = 0, ahead = 2; next < input_.size() && !exhausted_;) {
    batch.clear();
    positions.clear();
    for (; next < input_.size() && batch.size() < ahead && !batch.full(); next += stride) {
      propose(batch, edit, next, stride);
      positions.resize(batch.size(), next);
    }
    if (batch.empty()) break;
    const Verdict verdict = ask(batch);
    for (size_t index = 0; index < verdict.accepted.value_or(verdict.tried); index++) {
      if (Precedent* const known = precedent_for(edit, positions[index])) known->refusals++;
    }
    if (verdict.accepted) {
      const size_t at = positions[*verdict.accepted];
      Precedent* const known = precedent_for(edit, at);
      const uint64_t shape = known ? shape_of(input_, at, edit.length) : 0;
      input_ = Bytes(batch[*verdict.accepted]);
      next = at + (deletes ? 0 : stride);
      changed = true;
      if (known && std::exchange(known->accepted, true)) repeat(edit, shape, std::min(next, input_.size()));
    } else if (verdict.tried < batch.size()) {
      next = positions[verdict.tried];
    }
    // Bytes that can be filled come in streaks, where a candidate sent ahead would be wasted.
    ahead = verdict.accepted ? (deletes ? 2 : 1) : std::min(2 * ahead, tuning::kMostCandidatesAhead);
  }
  return changed;
}

void Reducer::fill_blocks(size_t length) { walk({length, Bytes(length, kPlain)}, length); }

bool Reducer::delete_blocks(size_t smallest) {
  bool changed = false;
  for (size_t length = power_of_two_within(input_.size()); length >= smallest; length /= 2) {
    changed |= walk({length, ""}, length);
  }
  return changed;
}

void Reducer::normalize_alphabet() {
  for (int symbol = 0; symbol < 256; symbol++) {
    Bytes candidate = input_;
    std::replace(candidate.begin(), candidate.end(), static_cast<char>(symbol), kPlain);
    if (candidate != input_) accepts(std::move(candidate));
  }
}

bool Reducer::delete_all_it_can() {
  bool changed = delete_blocks(1);
  for (size_t length = 2; length <= tuning::kLongestWindow && input_.size() <= tuning::kLongestWindowedInput;
       length++) {
    changed |= walk({length, ""}, 1);
  }
  return changed;
}

void Reducer::minimize() {
  learns_ = true;
  // Deleting first spares the other steps most of their work.
  delete_blocks(std::max<size_t>(1, input_.size() / 16));
  fill_blocks(std::max<size_t>(4, power_of_two_within(input_.size() / 16)));
  // A long input that gives up no block is likely to keep most bytes too, so its costliest pass can wait.
  if (input_.size() <= tuning::kLongestWindowedInput || delete_blocks(tuning::kTellingBlock)) delete_all_it_can();
  // Filling can let more go, so deletion has the last word.
  do {
    normalize_alphabet();
    fill_blocks(1);
  } while (delete_all_it_can());
}

}  // namespace leveret
