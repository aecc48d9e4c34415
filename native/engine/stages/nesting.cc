// Recursion without a limit takes tens of thousands of levels to overflow the stack, and no edge rewards the way there.
// So a part of an input is repeated a little and, if the stack grows with that, as often as the stack needs.
#include "mutation/nesting.h"

#include <utility>

#include "stages/context.h"
#include "stages/idleness.h"
#include "stages/stage.h"

namespace leveret {
namespace {

class NestingStage final : public Stage {
 public:
  explicit NestingStage(StageContext& context) : context_(context) {}

  double demand() override {
    if (!context_.has_parents() || !is_measured_ || (idleness_.waits_for_entry() && !next_)) return 0;
    return context_.sanitizer_factor() / (1 + steps_ / tuning::kNestingStepsPerHalving);
  }

  void step() override {
    steps_++;
    if (!next_) return probe();
    Batch batch(*std::exchange(next_, std::nullopt));
    const Results results = context_.measure_stack(batch);
    // Most further ways to nest lead to the same recursion.
    if (!results.faults.empty()) steps_ += tuning::kNestingStepsPerHalving;
  }

 private:
  void probe() {
    idleness_.count_step();
    const Parent parent = context_.choose_parent();
    const ByteView input = *parent.data;
    const std::vector<Nesting> nestings = choose_untried(input);
    if (nestings.empty()) return;
    Batch batch(input);
    for (const Nesting& nesting : nestings) batch.add(nesting.deepen(input, tuning::kProbedLevels));
    const Results results = context_.measure_stack(batch);
    if (results.size() == 0 || !results[0].ok()) return;
    is_measured_ = results[0].has(LEVERET_MEASURED_STACK);
    for (size_t index = 1; index < results.size(); index++) {
      const double growth = results[index].stack_share() - results[0].stack_share();
      if (growth > 0) plan_overflow(input, nestings[index - 1], tuning::kProbedLevels / growth);
    }
  }

  std::vector<Nesting> choose_untried(ByteView input) {
    std::vector<Nesting> chosen;
    if (input.empty() ||
        input.size() + tuning::kProbedLevels * 2 * tuning::kLongestLevel > context_.settings.max_length)
      return chosen;
    const size_t start = context_.random.below(input.size());
    for (size_t step = 0; step < std::min(input.size(), tuning::kNestingPlacesPerStep); step++) {
      const size_t at = (start + step) % input.size();
      for (Nesting& nesting : find_nestings(input, at)) {
        // What it means depends on where it stands.
        const uint64_t hash = mix(hash_bytes(nesting.opening), at == 0 ? 0 : 1 + static_cast<uint8_t>(input[at - 1]));
        if (tried_[hash % tried_.size()] && !context_.random.one_in(tuning::kNestingRetryOdds)) continue;
        if (!tried_[hash % tried_.size()]) idleness_.count_work();
        tried_[hash % tried_.size()] = true;
        chosen.push_back(std::move(nesting));
      }
      if (chosen.size() >= tuning::kNestingsPerStep) break;
    }
    return chosen;
  }

  // Of one probe's nestings, only the one that gives the shortest input.
  void plan_overflow(ByteView input, const Nesting& nesting, double levels_in_stack) {
    const size_t longest = std::min<size_t>(context_.settings.max_length, tuning::kLongestNested);
    const size_t room = longest > input.size() ? (longest - input.size()) / nesting.size() : 0;
    const auto levels =
        static_cast<size_t>(std::min(tuning::kMostStacksNested * levels_in_stack, static_cast<double>(room)));
    if (static_cast<double>(levels) < tuning::kLeastStacksNested * levels_in_stack) return;
    if (!next_ || input.size() + levels * nesting.size() < next_->size()) next_ = nesting.deepen(input, levels);
  }

  StageContext& context_;
  std::vector<bool> tried_ = std::vector<bool>(tuning::kNestingSlots);
  std::optional<Bytes> next_;  // it is slow, and so a step of its own
  double steps_ = 0;
  Idleness idleness_{context_.corpus};
  bool is_measured_ = true;  // an earlier release's runtime does not
};

}  // namespace

Stages nesting_stage(StageContext& context) { return just<NestingStage>(context); }

}  // namespace leveret
