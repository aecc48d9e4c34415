// The strategy. The table of stages in docs/reference.md is made from the rows here, and from the comment above each.
#include "stages/table.h"

#include "search/worker.h"

namespace leveret {
namespace {

bool always(Worker& /*worker*/) { return true; }

// As under libFuzzer, a harness with a mutator of its own may rely on the shape that this keeps.
bool built_in(Worker& worker) {
  const bool replaced = worker.settings.mutator_only || worker.target_has(LEVERET_HAS_MUTATOR);
  return !replaced || !worker.settings.uses("custom-mutator");
}

bool with_hooks(Worker& worker) { return built_in(worker) && worker.settings.builds[0].protocol == Protocol::kLeveret; }
bool sees_compares(Worker& worker) {
  return with_hooks(worker) || (built_in(worker) && worker.settings.builds[0].protocol == Protocol::kTracer);
}
bool with_pool(Worker& worker) { return built_in(worker) && !worker.runner.sanitizer_builds().empty(); }
bool first_job(Worker& worker) { return built_in(worker) && worker.number == 0; }
bool inflates(Worker& worker) { return built_in(worker) && worker.settings.inflates; }
bool crosses_over(Worker& worker) { return worker.target_has(LEVERET_HAS_CROSSOVER); }

// Without coverage every input has the same path, and all of it would be trimmed away.
bool trims(Worker& worker) {
  const std::vector<ExternalMutator>& mutators = worker.mutators();
  const bool custom = std::any_of(mutators.begin(), mutators.end(), std::mem_fn(&ExternalMutator::can_trim));
  return worker.settings.builds[0].protocol != Protocol::kBlind && (custom || built_in(worker));
}

Stages custom_stages(Worker& worker) {
  Stages stages = custom_mutator_stages(worker, worker.target_has(LEVERET_HAS_MUTATOR), worker.number);
  if (worker.settings.mutator_only && stages.empty() && !crosses_over(worker) && !worker.state.deadline.passed()) {
    throw Error(
        "mutator-only needs a custom mutator. Define LLVMFuzzerCustomMutator in the harness, or name one with "
        "--mutator.");
  }
  return stages;
}

}  // namespace

const std::vector<StageKind>& stage_table() {
  using namespace tuning;
  static const std::vector<StageKind> kTable = {
      // Runs each seed and each stored input once. Of those that matter equally, the shortest go first.
      {"seeds", Role::kReplays, kSeedShare, "", always, seed_stage},
      // Gives more time to an input that the search gave up on, to tell a slow one from a hang.
      {"slow inputs", Role::kReplays, kSlowInputShare, "", always, slow_input_stage},
      // Runs on the sanitizer builds each input whose set of edges is new, though no edge of it is.
      {"new paths", Role::kChecks, kNewPathShare, "new-paths", always, new_path_stage},
      // Admits the finds that have only a new hit count, which wait while new edges come quickly.
      {"hit counts", Role::kChecks, kHitCountShare, "", always, hit_count_stage},
      // Checks for leaks after an input that freed less than it allocated.
      {"leaks", Role::kChecks, kLeakCheckShare, "leaks", always, leak_stage},
      // Admits the finds that allocate very much, which wait because they are slow under a sanitizer.
      {"hungry inputs", Role::kMutates, kLargeFindShare, "hungry-inputs", always, large_find_stage},
      // Runs on the sanitizer builds the seeds that allocate very much. A pull request's run does not let them wait.
      {"hungry seeds", Role::kChecks, kLargeSeedShare, "hungry-inputs", always, large_seed_stage},
      // Runs on the sanitizer builds a few other inputs that allocate very much.
      {"hungry samples", Role::kChecks, kLargeSampleShare, "hungry-inputs", always, large_sample_stage},
      // Calls the harness's LLVMFuzzerCustomMutator, and each of AFL++'s custom mutators that is named.
      {"custom mutator", Role::kMutates, kCustomShare, "custom-mutator", always, custom_stages},
      // Calls the harness's LLVMFuzzerCustomCrossOver.
      {"custom crossover", Role::kMutates, kCrossOverShare, "custom-mutator", crosses_over, custom_crossover_stage},
      // Writes what a compare wants at the place that its operand came from, first for those never yet met.
      {"compares", Role::kCompetes, kSolveShare, "compares", sees_compares, compare_stage},
      // Stacks random changes of bytes, blocks, tokens, words and numbers, and edits that found an edge before.
      {"havoc", Role::kMutates, kHavocShare, "havoc", built_in, havoc_stage},
      // Joins the head of one input to the tail of another, and then does as havoc does.
      {"splice", Role::kCompetes, kSpliceShare, "splice", built_in, splice_stage},
      // Tries each word of the program and of the dictionary in the place of one word of a text.
      {"keywords", Role::kCompetes, kKeywordShare, "keywords", built_in, keyword_stage},
      // Repeats a part of an input that makes the stack grow, until that overflows.
      {"nesting", Role::kMutates, kNestingShare, "nesting", with_hooks, nesting_stage},
      // Resizes, removes and exchanges records that have a tag and a length, and keeps the lengths around them right.
      {"records", Role::kCompetes, kRecordShare, "records", built_in, record_stage},
      // Mutates what a zlib, gzip or zip stream holds, and stores that in the stream without compression.
      {"payloads", Role::kCompetes, kPayloadShare, "payloads", built_in, payload_stage},
      // Writes a zlib stream over a part of an input, if the target has a function that inflates.
      {"packing", Role::kCompetes, kPackingShare, "packing", inflates, packing_stage},
      // Havoc whose mutants also run on the sanitizer builds, for bugs that show no new edge.
      {"sanitizer havoc", Role::kMutates, kSanitizerShare, "sanitizer-havoc", with_pool, sanitizer_havoc_stage},
      // When coverage has stopped growing, goes on from the inputs that bring a compare closer.
      {"value profile", Role::kCompetes, kValueProfileShare, "value-profile", with_hooks, value_profile_stage},
      // AFL's passes of flips, arithmetic, interesting values and tokens, at every offset.
      {"deterministic", Role::kCompetes, kDeterministicShare, "deterministic", first_job, deterministic_stage},
      // Deletes the bytes that make no difference to an input's path.
      {"trim", Role::kMutates, kTrimShare, "trim", trims, trim_stage},
  };
  return kTable;
}

}  // namespace leveret
