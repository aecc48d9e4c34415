// Compare solving: trace an entry's compares, and write what each one wants where its operand came from.
#include <queue>

#include "mutation/mutant.h"
#include "mutation/patches.h"
#include "stages/context.h"
#include "stages/stage.h"

namespace leveret {
namespace {

// Another byte of the same class, so that a parser is likely to take the same path.
char recolour(char byte, Random& random) {
  for (const auto& [first, last] : {std::pair{'0', '9'}, {'a', 'f'}, {'A', 'F'}, {'g', 'z'}, {'G', 'Z'}}) {
    const size_t size = last - first + 1;
    if (byte >= first && byte <= last)
      return static_cast<char>(first + (byte - first + random.between(1, size - 1)) % size);
  }
  return static_cast<char>(byte ^ random.between(1, 255));
}

class SolveStage final : public Stage {
 public:
  explicit SolveStage(StageContext& context) : context_(context) {}

  double demand() override { return !patches_.empty() || context_.corpus.has_pending(Task::kSolve) ? 1 : 0; }

  void step() override {
    if (patches_.empty()) study_next_entry();
    Batch batch;
    const size_t count = std::min(patches_.size(), context_.batch_size(parent_));
    for (auto patch = patches_.rbegin(); batch.size() < count && !batch.full(); ++patch) {
      batch.add_edited(base_, patch->offset, patch->removed, patch->inserted);
    }
    if (batch.empty()) return;
    const Results results = context_.evaluate(batch, attempt());
    patches_.resize(patches_.size() - results.size());
    // A patch that fails a checksum takes another path than its parent, and so does one that works.
    for (size_t index = 0; index < results.size() && repairs_left_ > 0; index++) {
      if (is_traceable(results[index]) && results[index].edge_set_hash != parent_.edge_set_hash) repair(batch[index]);
    }
  }

 private:
  Attempt attempt() const {
    Attempt attempt;
    attempt.parent = &parent_;
    attempt.profile_values = parent_.origin == Origin::kCloserValue;
    return attempt;
  }

  // Tracing is done on a sanitizer build.
  bool is_traceable(const Outcome& outcome) const { return outcome.ok() && !context_.outgrows(outcome, parent_); }

  bool deserves_another(uint32_t so_far, uint32_t free) {
    return so_far < free || context_.random.below(so_far) < free / 2;
  }

  // Looking for the operands costs more than running the patches, and most compares recur in most entries.
  std::vector<Compare> thin_out(std::vector<Compare> compares) {
    const auto drop_if = [&](auto test) {
      compares.erase(std::remove_if(compares.begin(), compares.end(), test), compares.end());
    };
    drop_if([&](const Compare& compare) {
      const uint64_t hash = mix(mix(compare.site, hash_bytes(compare.left)), hash_bytes(compare.right));
      Sighting& sighting = sightings_[hash % sightings_.size()];
      if (sighting.tag != hash >> 32) sighting = {static_cast<uint32_t>(hash >> 32), 0};
      return !deserves_another(sighting.count++, tuning::kFreeSightings);
    });
    const size_t left = compares.size(), most = 256 + tuning::kSearchedBytesPerEntry / (base_.size() + 1);
    if (left > most) drop_if([&](const Compare&) { return context_.random.below(left) >= most; });
    return compares;
  }

  void study_next_entry() {
    const std::optional<Parent> claimed = context_.corpus.claim(Task::kSolve);
    if (!claimed) return;
    parent_ = *claimed;
    base_ = *parent_.data;
    std::vector<Compare> compares = context_.trace_compares(base_);
    checksum_sites_ =
        context_.settings.uses("checksums") ? find_checksum_sites(base_, compares) : std::vector<uint32_t>();
    compares = thin_out(std::move(compares));
    if (context_.settings.uses("learned-tokens")) context_.dictionary.learn(compares, base_);
    if (!context_.settings.uses("input-to-state")) return;

    Patches found = find_patches(base_, compares, context_.settings.max_length);
    patches_ = choose_patches(std::move(found.list));
    const bool worthwhile = parent_.origin == Origin::kSeed || parent_.origin == Origin::kNewEdge;
    if (found.ambiguous && worthwhile && !patches_.empty() && context_.settings.uses("colourisation")) colourise();

    const auto has_patience = [&](uint32_t site) {
      return attempts_[site % attempts_.size()]++ < 8 || context_.random.one_in(16);
    };
    repairs_left_ =
        std::any_of(checksum_sites_.begin(), checksum_sites_.end(), has_patience) ? tuning::kRepairsPerEntry : 0;
    repair_some_mutants();
  }

  std::vector<Patch> choose_patches(std::vector<Patch> all) {
    std::vector<Patch> chosen;
    for (Patch& patch : all) {
      if (deserves_another(attempts_[patch.goal % attempts_.size()], tuning::kFreeAttempts))
        chosen.push_back(std::move(patch));
    }
    // Taken from the back: the least tried first, and among those the last that the target executed.
    std::stable_sort(chosen.begin(), chosen.end(), [&](const Patch& one, const Patch& other) {
      return attempts_[one.goal % attempts_.size()] > attempts_[other.goal % attempts_.size()];
    });
    chosen.erase(chosen.begin(),
                 chosen.end() - static_cast<ptrdiff_t>(std::min(chosen.size(), tuning::kPatchesPerEntry)));
    for (const Patch& patch : chosen) attempts_[patch.goal % attempts_.size()]++;
    return chosen;
  }

  // Changes every byte that can change without changing the path. Operands then lie in one place only.
  Bytes colour() {
    Bytes coloured = base_;
    std::queue<std::pair<size_t, size_t>> ranges({{0, base_.size()}});
    Attempt hashed = attempt();
    hashed.flags = LEVERET_HASH_PATHS;
    const Nanos until = context_.study_deadline(tuning::kColourExecutions);
    for (size_t spent = 0; !ranges.empty() && spent < tuning::kColourExecutions && context_.clock() < until;
         spent++, ranges.pop()) {
      const auto [start, end] = ranges.front();
      Bytes candidate = coloured;
      for (size_t at = start; at < end; at++) candidate[at] = recolour(candidate[at], context_.random);
      Batch batch(candidate);
      const Results results = context_.evaluate(batch, hashed);
      if (results.size() == 0) break;
      if (is_traceable(results[0]) && results[0].path_hash == parent_.path_hash) {
        coloured = std::move(candidate);
      } else if (end - start > std::max<size_t>(1, base_.size() / tuning::kColourExecutions)) {
        ranges.emplace(start, (start + end) / 2);
        ranges.emplace((start + end) / 2, end);
      }
    }
    return coloured;
  }

  void colourise() {
    Bytes coloured = colour();
    if (coloured == base_) return;
    base_ = std::move(coloured);
    patches_ = choose_patches(
        find_patches(base_, thin_out(context_.trace_compares(base_)), context_.settings.max_length).list);
  }

  // Puts right the checksums that the parent had right, the outermost first.
  void repair(ByteView broken) {
    Bytes input(broken);
    for (int round = 0; round < tuning::kMostChecksums && repairs_left_ > 0; round++) {
      repairs_left_--;
      std::vector<Compare> failing = context_.trace_compares(input);
      const auto is_sound = [&](const Compare& compare) {
        return compare.left == compare.right ||
               !std::binary_search(checksum_sites_.begin(), checksum_sites_.end(), compare.site);
      };
      failing.erase(std::remove_if(failing.begin(), failing.end(), is_sound), failing.end());
      if (failing.empty()) return;
      const std::vector<Patch> fixes = find_patches(input, {failing.back()}, input.size()).list;
      if (fixes.empty()) return;
      input = fixes.front().applied_to(input);
      Batch batch(input);
      const Results results = context_.evaluate(batch, attempt());
      if (results.size() == 0 || !is_traceable(results[0]) || results[0].edge_set_hash == parent_.edge_set_hash) return;
    }
  }

  void repair_some_mutants() {
    const std::vector<ByteView> no_donors;
    for (const size_t kept = repairs_left_ * 3 / 4; repairs_left_ > kept;) {
      Bytes input = base_;
      Mutant mutant{input.data(), input.size(), input.size(), context_.random, context_.dictionary, no_donors};
      havoc(mutant, 1);
      Batch batch(mutant.view());
      const Results results = context_.evaluate(batch, attempt());
      if (results.size() == 0) return;
      if (is_traceable(results[0])) {
        repair(batch[0]);
      } else {
        repairs_left_--;
      }
    }
  }

  struct Sighting {
    uint32_t tag = 0;
    uint32_t count = 0;
  };

  StageContext& context_;
  Parent parent_;
  Bytes base_;
  std::vector<Patch> patches_;
  std::vector<uint32_t> checksum_sites_;
  size_t repairs_left_ = 0;
  std::vector<Sighting> sightings_ = std::vector<Sighting>(size_t{1} << 16);
  std::vector<uint32_t> attempts_ = std::vector<uint32_t>(size_t{1} << 18);
};

}  // namespace

Stages compare_stage(StageContext& context) { return just<SolveStage>(context); }

}  // namespace leveret
