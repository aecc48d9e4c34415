// Puts each of the program's own words in the place of one word of an input. A key that a parser looks up with a
// loop or a hash of its own shows in no compare, and havoc seldom draws the right word and the right place together.
#include <unordered_map>

#include "mutation/words.h"
#include "stages/context.h"
#include "stages/idleness.h"
#include "stages/stage.h"

namespace leveret {
namespace {

// In a binary format a word's place is fixed by sizes and offsets, which another word would break.
bool is_mostly_text(ByteView input) {
  const ByteView start = input.substr(0, tuning::kTextSample);
  return 8 * static_cast<size_t>(std::count_if(start.begin(), start.end(), is_text)) >= 7 * start.size();
}

// What stands between two quotes, a word, or the gap before a mark, where trimming has taken a word away.
std::optional<Span> slot_at(ByteView text, size_t at) {
  if (text[at] == '"') {
    const size_t length = text.substr(at + 1, tuning::kLongestWord).find('"');
    if (length != ByteView::npos) return Span{at + 1, length};
  }
  if (is_word(text[at])) return span_around(text, at, is_word);
  const bool is_gap = is_text(text[at]) && (at == 0 || (is_text(text[at - 1]) && !is_word(text[at - 1])));
  return is_gap ? std::optional(Span{at, 0}) : std::nullopt;
}

// Which keys a parser wants at a place depends mostly on the word and the marks before it.
uint64_t hash_surroundings(ByteView text, Span slot) {
  size_t start = slot.offset;
  while (start > 0 && slot.offset - start < tuning::kLongestWord && !is_letter(text[start - 1])) start--;
  if (start > 0) start = span_around(text, start - 1, is_word).offset;
  return mix(hash_bytes(text.substr(start, slot.offset - start)),
             hash_bytes(text.substr(slot.offset + slot.length, 1)));
}

class KeywordStage final : public Stage {
 public:
  explicit KeywordStage(StageContext& context) : context_(context), random_(context.random) {
    for (const std::vector<Bytes>* tokens : {&context.settings.binary_strings, &context.settings.given_tokens}) {
      for (const Bytes& token : *tokens) {
        const bool is_keyword = std::any_of(token.begin(), token.end(), is_letter) && token.find(' ') == Bytes::npos;
        if (is_keyword && places_.emplace(token, keywords_.size()).second) keywords_.emplace_back(token);
      }
    }
  }

  double demand() override {
    return context_.has_parents() && !keywords_.empty() && !idleness_.waits_for_entry() ? usable_ : 0;
  }

  void step() override {
    const Parent parent = context_.choose_parent();
    const std::optional<Span> word = choose_slot(*parent.data, parent.first_edit);
    usable_ += ((word ? 1 : tuning::kLeastYieldFactor) - usable_) / 8;
    idleness_.count_step();
    if (word) try_keywords(parent, *word);
  }

 private:
  void try_keywords(const Parent& parent, Span word) {
    const ByteView input = *parent.data;
    // A compiler lays out one function's strings together, so a keyword's rivals are its neighbours.
    const auto known = places_.find(input.substr(word.offset, word.length));
    const size_t total = keywords_.size();
    const size_t middle = known != places_.end() && !random_.one_in(4) ? known->second : random_.below(total);
    const size_t count = std::min(total, std::max(context_.batch_size(parent), tuning::kFewestKeywords));
    Batch batch;
    for (size_t tried = 0; tried < count && !batch.full(); tried++) {
      const ByteView keyword = keywords_[(middle + (tried % 2 ? total - 1 - tried / 2 : tried / 2)) % total];
      if (input.size() - word.length + keyword.size() <= context_.settings.max_length)
        batch.add_edited(input, word.offset, word.length, keyword);
    }
    if (batch.empty()) return;
    idleness_.count_work();
    context_.visit(batch, {}, parent);
  }

  // The least tried of a few, half of which lie just behind the edit that made the input new.
  std::optional<Span> choose_slot(ByteView input, std::optional<size_t> edit) {
    if (!is_mostly_text(input)) return std::nullopt;
    std::optional<Span> best;
    uint32_t* best_tries = nullptr;
    for (int draw = 0; draw < tuning::kKeywordDraws && !input.empty(); draw++) {
      const size_t at =
          edit && draw % 2 == 0 ? *edit + random_.below(tuning::kLongestWord) : random_.below(input.size());
      const std::optional<Span> slot = at < input.size() ? slot_at(input, at) : std::nullopt;
      if (!slot) continue;
      uint32_t& tries = tries_[hash_surroundings(input, *slot) % tries_.size()];
      if (best_tries && *best_tries <= tries) continue;
      best = slot;
      best_tries = &tries;
    }
    if (best_tries) ++*best_tries;
    return best;
  }

  StageContext& context_;
  Random& random_;
  std::vector<ByteView> keywords_;
  std::unordered_map<ByteView, size_t> places_;
  std::vector<uint32_t> tries_ = std::vector<uint32_t>(size_t{1} << 16);
  double usable_ = 1;  // about the share of the latest parents that had a word
  Idleness idleness_{context_.corpus};
};

}  // namespace

Stages keyword_stage(StageContext& context) { return just<KeywordStage>(context); }

}  // namespace leveret
