// The compares that the corpus reaches, in the order in which they are worth solving. Most compares recur in most
// inputs and have gone every way already, so the time goes first to the few that have not.
#pragma once

#include <memory>
#include <unordered_map>
#include <vector>

#include "mutation/encoded_runs.h"
#include "search/queue.h"
#include "tuning.h"

namespace leveret {

struct TracedInput {
  Parent parent;
  double expense = 1;  // of trying a patch on it, where the usual entry's is 1
  bool colourised = false;
  std::vector<Compare> checksums = {};
  std::vector<EncodedRun> encoded_runs = {};
  uint64_t hash = hash_bytes(*parent.data);
};

// One compare in one input, whose right operand is to be changed. It takes turns with the others, and each turn
// tries less likely patches than the one before.
struct Goal {
  std::shared_ptr<TracedInput> input;
  Compare compare;
  uint8_t relations = 0;  // those that are worth bringing about
  double handicap = 1;    // grows with the number of goals like it that came before
  double tried_odds = 0;  // the patches with shorter odds have been tried
  double next_odds = 1;   // of the likeliest that has not
  double odds = 0;        // of its next turn, all things considered
};

class Frontier {
 public:
  // Returns those of the compares that are still news, and may hold a token.
  std::vector<Compare> add(const std::shared_ptr<TracedInput>& input, const std::vector<Compare>& compares);
  bool empty() const { return goals_.empty(); }
  // The goal with the shortest odds. There must be one.
  Goal take();
  void put_back(Goal goal);
  // Whether the input that the goal's first patch makes is worth tracing even if it has no new edge.
  bool claim_lookup(const Goal& goal);

 private:
  struct Record {
    uint32_t tag = 0;
    uint16_t count = 0;
    uint8_t relations = 0;  // those that have been seen
    uint8_t lookups = 0;    // those that have been claimed
  };
  struct Prospect {
    double odds;
    uint8_t relations;
  };

  static Record& find(std::vector<Record>& table, uint64_t key);
  Record& site_record(const Compare& compare);
  Record& value_record(const Compare& compare);
  bool is_met(const Compare& compare) { return (value_record(compare).relations & kEqual) != 0; }
  Prospect prospect_of(const Compare& compare);
  double odds_of(const Goal& goal);
  void consider(const std::shared_ptr<TracedInput>& input, const Compare& compare, double sightings);
  void push(Goal goal);

  // The first two count goals: for a site, and for one wanted value at a site. The third counts sightings.
  std::vector<Record> sites_ = std::vector<Record>(tuning::kFrontierSlots);
  std::vector<Record> values_ = std::vector<Record>(tuning::kFrontierSlots);
  std::vector<Record> operands_ = std::vector<Record>(tuning::kFrontierSlots);
  std::unordered_map<uint32_t, size_t> lookups_by_site_;
  std::vector<Goal> goals_;  // a heap
  double served_odds_ = 1;   // about those of the latest goals that were taken
  double longest_odds_ = tuning::kLongestOdds;
};

}  // namespace leveret
