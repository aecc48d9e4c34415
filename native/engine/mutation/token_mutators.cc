// Mutators that work on tokens: dictionary entries, compare operands, and the words and numbers of text.
#include <charconv>

#include "integers.h"
#include "mutation/mutant.h"
#include "mutation/words.h"
#include "tuning.h"

namespace leveret {
namespace {

// Whole words and the punctuation between them.
Span choose_phrase(ByteView text, Random& random) {
  Span phrase = span_around(text, random.below(text.size()), is_word);
  for (size_t more = random.below(size_t{1} << random.below(5));
       more > 0 && phrase.offset + phrase.length < text.size(); more--) {
    const Span next = span_around(text, phrase.offset + phrase.length, is_word);
    phrase.length = next.offset + next.length - phrase.offset;
  }
  return phrase;
}

bool insert_token(Mutant& mutant) {
  const ByteView token = mutant.dictionary.pick(mutant.random);
  return !token.empty() && mutant.replace(mutant.place(0), 0, token);
}

bool overwrite_with_token(Mutant& mutant) {
  const ByteView token = mutant.dictionary.pick(mutant.random);
  const size_t removed = std::min(token.size(), mutant.size);
  return !token.empty() && mutant.replace(mutant.random.one_in(16) ? 0 : mutant.place(removed), removed, token);
}

bool replace_word_with_token(Mutant& mutant) {
  const ByteView token = mutant.dictionary.pick(mutant.random);
  if (token.empty() || mutant.size == 0) return false;
  const Span word = span_around(mutant.view(), mutant.place(1), is_word);
  return mutant.replace(word.offset, word.length, token);
}

// A keyword glued to its neighbours is just a longer name.
bool insert_word(Mutant& mutant) {
  const ByteView token = mutant.dictionary.pick(mutant.random);
  if (token.empty() || mutant.size == 0 || mutant.room() < token.size() + 2) return false;
  size_t at = mutant.random.one_in(8) ? mutant.size : span_around(mutant.view(), mutant.place(1), is_word).offset;
  if (at > 0 && is_word(mutant.data[at - 1])) mutant.replace(at++, 0, " ");
  mutant.replace(at, 0, " ");
  return mutant.replace(at, 0, token);
}

bool replace_operand(Mutant& mutant) {
  const auto& pairs = mutant.dictionary.pairs();
  if (pairs.size() == 0) return false;
  const OperandPair& pair = pairs[mutant.random.below(pairs.size())];
  const size_t at = mutant.find_anywhere(pair.found);
  return at != ByteView::npos && mutant.replace(at, pair.found.size(), pair.wanted);
}

bool change_decimal(Mutant& mutant) {
  const std::optional<Span> found = number_after(mutant.view(), mutant.place(0));
  if (!found) return false;
  const Span number = *found;
  uint64_t value = 0;
  std::from_chars(mutant.data + number.offset, mutant.data + number.offset + number.length, value);
  const uint64_t scale = uint64_t{1} << mutant.random.below(64);
  const uint64_t choices[] = {value + 1,
                              value - 1,
                              value * 2,
                              value / 2,
                              -value,
                              mutant.random.below(scale),
                              scale - mutant.random.below(2),
                              static_cast<uint64_t>(mutant.random.pick(kInteresting))};
  char text[24];
  const char* text_end = std::to_chars(text, text + sizeof text, static_cast<int64_t>(mutant.random.pick(choices))).ptr;
  return mutant.replace(number.offset, number.length, {text, static_cast<size_t>(text_end - text)});
}

bool graft_phrase(Mutant& mutant) {
  if (mutant.donors.empty() || mutant.size == 0) return false;
  const ByteView donor = mutant.random.pick(mutant.donors);
  if (donor.empty()) return false;
  const Span from = choose_phrase(donor, mutant.random), to = choose_phrase(mutant.view(), mutant.random);
  return mutant.replace(to.offset, mutant.random.one_in(2) ? to.length : 0, donor.substr(from.offset, from.length));
}

// From one delimiter to its next occurrence is a line, a field or an element. Put after the same delimiter
// here, it tends to leave the input valid.
bool graft_record(Mutant& mutant) {
  if (mutant.donors.empty() || mutant.size == 0) return false;
  const Span word = span_around(mutant.view(), mutant.place(1), is_word);
  const size_t at = is_word(mutant.data[word.offset]) ? word.offset + word.length : word.offset;
  if (at == mutant.size) return false;
  const ByteView donor = mutant.random.pick(mutant.donors);
  size_t from = donor.find(mutant.data[at], mutant.random.below(donor.size() + 1));
  if (from == ByteView::npos) from = donor.find(mutant.data[at]);
  if (from == ByteView::npos) return false;
  const ByteView record = donor.substr(from, donor.find(donor[from], from + 1) - from);
  const size_t next = std::min(mutant.view().find(mutant.data[at], at + 1), mutant.size);
  return mutant.replace(at, mutant.random.one_in(2) ? next - at : 0, record);
}

constexpr ByteView kOpeners = "([{<\"'", kClosers = ")]}>\"'";

// From an opening bracket or quote at or after `from`, to its partner.
std::optional<Span> group_after(ByteView text, size_t from, ByteView openers) {
  const size_t start = text.substr(0, from + tuning::kFarthestOpener).find_first_of(openers, from);
  if (start == ByteView::npos) return std::nullopt;
  const char opener = text[start], closer = kClosers[kOpeners.find(opener)];
  for (size_t at = start + 1, depth = 1; at < std::min(text.size(), start + tuning::kLongestGroup); at++) {
    if (text[at] == closer && --depth == 0) return Span{start, at + 1 - start};
    depth += text[at] == opener;
  }
  return std::nullopt;
}

// Brackets and what is between them take the place of a word or of another such group.
bool graft_group(Mutant& mutant) {
  if (mutant.donors.empty() || mutant.size == 0) return false;
  const ByteView donor = mutant.random.pick(mutant.donors);
  const std::optional<Span> from = group_after(donor, mutant.random.below(donor.size() + 1), kOpeners);
  if (!from) return false;
  const ByteView group = donor.substr(from->offset, from->length);
  const size_t at = mutant.place(1);
  const Span word = span_around(mutant.view(), at, is_word);
  switch (mutant.random.below(4)) {
    case 0: return mutant.replace(word.offset + word.length, 0, group);
    case 1: return mutant.replace(word.offset, word.length, group);
    default: {
      const Span to =
          group_after(mutant.view(), at, mutant.random.one_in(2) ? kOpeners : group.substr(0, 1)).value_or(word);
      return mutant.replace(to.offset, to.length, group);
    }
  }
}

}  // namespace

const std::vector<Mutator>& token_mutators() {
  static const std::vector<Mutator> mutators = {
      {"insert token", insert_token, 6},
      {"overwrite with token", overwrite_with_token, 5},
      {"replace word with token", replace_word_with_token, 3},
      {"insert word", insert_word, 2},
      {"replace operand", replace_operand, 3},
      {"change decimal", change_decimal, 2},
      {"graft phrase", graft_phrase, 4},
      {"graft record", graft_record, 4},
      {"graft group", graft_group, 6},
  };
  return mutators;
}

}  // namespace leveret
