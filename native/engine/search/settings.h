#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "execution/executor.h"
#include "mutation/lessons.h"

namespace leveret {

enum class Schedule : uint8_t { kExplore, kFast, kExploit, kRare, kMmopt, kCoe };

struct Seed {
  Bytes data;
  bool studied = false;  // an earlier run has solved its compares and trimmed it
  uint64_t rank = 0;     // the lowest ranks run first
};

struct Settings {
  // The first build has the compare hooks. Every sanitizer build but the searched one is in the sanitizer pool.
  std::vector<Program> builds;
  size_t search_build = 0;
  // The first build that has LeakSanitizer, with the options that a leak check needs.
  std::optional<Program> leak_checker;
  // A program whose edges are the source lines to aim at, and what each of those is worth.
  std::optional<Program> line_watcher;
  std::vector<double> line_weights;

  std::vector<Bytes> given_tokens;
  Lessons lessons;
  std::vector<Bytes> binary_strings;
  bool inflates = false;  // the target reads zlib streams
  std::vector<Command> mutator_hosts;

  uint64_t random_seed = 0;
  uint64_t execution_limit = UINT64_MAX;
  size_t jobs = 1;
  size_t max_length = 1 << 20;
  // One for each worker, taken in turn.
  std::vector<Schedule> schedules = {Schedule::kExplore};
  // Costs are modelled and not measured, so that one seed gives one run.
  bool repeatable = false;
  bool replay_only = false;
  bool mutator_only = false;
  bool pause_on_fault = false;
  // Crashes with a familiar trace are passed on too: only another revision can tell which of them are old.
  bool every_crash = false;
  // Stages and techniques to leave out, by name. Puzzles and benchmarks measure each by its absence.
  std::set<std::string> without;

  bool uses(const std::string& technique) const { return without.count(technique) == 0; }
};

}  // namespace leveret
