// Mutators that change how much or how many, and tend to leave the rest of an input valid. Overflows turn on such
// quantities, while the path stays the same.
#include <string>

#include "integers.h"
#include "mutation/mutant.h"
#include "mutation/words.h"
#include "tuning.h"

namespace leveret {
namespace {

// Each order of magnitude is as likely as the next.
uint64_t draw_magnitude(Random& random, size_t bits) {
  const uint64_t least = uint64_t{1} << random.below(bits);
  return least + random.below(least);
}

bool set_magnitude(Mutant& mutant) {
  if (mutant.size == 0) return false;
  const Field field = choose_field(mutant);
  // Text has its numbers in digits.
  if (std::all_of(field.at, field.at + field.width, is_text) && !mutant.random.one_in(4)) return false;
  store_integer(field.at, field.width, field.order,
                draw_magnitude(mutant.random, std::min(tuning::kSizeBits, 8 * field.width)));
  return true;
}

// A format may say one thing in several places, like a picture's size, and check that they agree.
bool change_everywhere(Mutant& mutant) {
  if (mutant.size == 0) return false;
  const Field field = choose_field(mutant);
  const uint64_t value = load_integer(field.at, field.width, field.order);
  Random& random = mutant.random;
  const uint64_t choices[] = {
      value + 1,        value - 1, value << random.between(1, 4), value / 2, uint64_t{1} << random.below(9),
      random.below(256)};
  const Bytes to = encode_integer(random.pick(choices), field.width, field.order);
  const std::optional<Patch> patch =
      value != 0 ? replace_everywhere(mutant.view(), {field.at, field.width}, to) : std::nullopt;
  return patch && mutant.replace(patch->offset, patch->removed, patch->inserted);
}

// Applies `edit`, which gives a number's new digits, to one number and now and then to those that follow it.
bool edit_numbers(Mutant& mutant, Bytes (*edit)(ByteView, Random&)) {
  std::optional<Span> number = number_after(mutant.view(), mutant.place(0));
  bool changed = false;
  while (number) {
    const Bytes digits = edit(mutant.view().substr(number->offset, number->length), mutant.random);
    if (!mutant.replace(number->offset, number->length, digits)) break;
    changed = true;
    if (mutant.random.one_in(2)) break;
    number = number_after(mutant.view(), number->offset + digits.size(), tuning::kNeighbourReach);
  }
  return changed;
}

// A field of fixed width stays valid.
bool redraw_digits(Mutant& mutant) {
  return edit_numbers(mutant, [](ByteView number, Random& random) {
    Bytes digits(number);
    const size_t first = random.one_in(2) ? 0 : random.below(digits.size());
    for (size_t at = first; at < digits.size(); at++) digits[at] = static_cast<char>(random.between('0', '9'));
    return digits;
  });
}

bool redraw_number(Mutant& mutant) {
  return edit_numbers(
      mutant, [](ByteView, Random& random) { return std::to_string(draw_magnitude(random, tuning::kSizeBits)); });
}

bool repeat_span(Mutant& mutant, Span span) {
  const size_t wanted = draw_magnitude(mutant.random, mutant.random.pick(tuning::kRepetitionBits));
  const size_t copies = std::min(wanted, mutant.room() / span.length);
  mutant.repeat(span.offset, span.length, copies);
  return copies > 0;
}

// Lengthens a name or a string.
bool repeat_byte(Mutant& mutant) { return mutant.size > 0 && repeat_span(mutant, {mutant.place(1), 1}); }

// Lengthens a list: from a delimiter to its next occurrence, or else to the end of the word that follows it.
bool repeat_element(Mutant& mutant) {
  if (mutant.size == 0) return false;
  const ByteView text = mutant.view();
  const Span word = span_around(text, mutant.place(1), is_word);
  const size_t start = word.offset - (word.offset > 0 && is_word(text[word.offset]));
  const size_t next = text.substr(0, start + tuning::kLongestWord).find(text[start], start + 1);
  const size_t end = next != ByteView::npos && mutant.random.one_in(2) ? next : word.offset + word.length;
  return repeat_span(mutant, {start, end - start});
}

}  // namespace

const std::vector<Mutator>& quantity_mutators() {
  static const std::vector<Mutator> mutators = {
      {"set magnitude", set_magnitude, 4},   {"redraw digits", redraw_digits, 3},
      {"redraw number", redraw_number, 2},   {"repeat byte", repeat_byte, 1},
      {"repeat element", repeat_element, 3}, {"change everywhere", change_everywhere, 4},
  };
  return mutators;
}

}  // namespace leveret
