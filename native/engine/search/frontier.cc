#include "search/frontier.h"

#include <algorithm>
#include <cmath>

#include "integers.h"
#include "mutation/lookups.h"

namespace leveret {
namespace {

bool has_longer_odds(const Goal& one, const Goal& other) { return one.odds > other.odds; }

bool has_fixed_side(const Compare& compare) {
  return compare.kind == LEVERET_CONSTANT_LEFT || compare.kind == LEVERET_NEEDLE_LEFT;
}

uint64_t hash_operand(const Bytes& operand) { return operand.size() > 8 ? hash_bytes(operand) : value_of(operand); }

void increment(uint16_t& count) { count += count < UINT16_MAX; }

}  // namespace

// The tables forget, so that their size is fixed.
Frontier::Record& Frontier::find(std::vector<Record>& table, uint64_t key) {
  Record& record = table[key % table.size()];
  if (record.tag != key >> 32) record = {static_cast<uint32_t>(key >> 32)};
  return record;
}

// Each case of a switch is a site of its own.
Frontier::Record& Frontier::site_record(const Compare& compare) {
  return find(sites_, mix(compare.site, has_fixed_side(compare) ? hash_operand(compare.left) : 0));
}

Frontier::Record& Frontier::value_record(const Compare& compare) {
  return has_fixed_side(compare) ? site_record(compare) : find(values_, mix(compare.site, hash_operand(compare.left)));
}

Frontier::Prospect Frontier::prospect_of(const Compare& compare) {
  const bool was_equal = is_met(compare);
  if (!compare.is_integer()) return {was_equal ? tuning::kSolvedOdds : 1, kEqual};
  const Record& site = site_record(compare);
  const uint8_t unseen = kAnyRelation & ~site.relations;
  if ((unseen & kEqual) || site.relations == kEqual) return {1, unseen};
  if (was_equal && (!unseen || site.count >= tuning::kMostGoalsForASide)) return {tuning::kSolvedOdds, kEqual};
  return {tuning::kHalfSolvedOdds, static_cast<uint8_t>(unseen | kEqual)};
}

double Frontier::odds_of(const Goal& goal) {
  return goal.input->expense * goal.handicap * goal.next_odds * prospect_of(goal.compare).odds;
}

void Frontier::push(Goal goal) {
  goals_.push_back(std::move(goal));
  std::push_heap(goals_.begin(), goals_.end(), has_longer_odds);
  if (goals_.size() < tuning::kMostGoals) return;
  const auto middle = goals_.begin() + tuning::kMostGoals / 2;
  std::nth_element(goals_.begin(), middle, goals_.end(),
                   [](const Goal& one, const Goal& other) { return one.odds < other.odds; });
  longest_odds_ = middle->odds;
  goals_.erase(middle, goals_.end());
  std::make_heap(goals_.begin(), goals_.end(), has_longer_odds);
}

void Frontier::consider(const std::shared_ptr<TracedInput>& input, const Compare& compare, double sightings) {
  using namespace tuning;
  const double limit = std::min(longest_odds_, kWaitingOddsFactor * std::max(served_odds_, kLeastServedOdds));
  Record& site = site_record(compare);
  double handicap = std::sqrt(sightings);
  if (compare.kind == LEVERET_INTEGERS) handicap *= kVariableOdds * (1 + site.count / kIntegerGoalsPerOdds);
  if (compare.kind == LEVERET_BYTES) handicap *= 1 + site.count / kStringGoalsPerOdds;
  if (handicap >= limit) return;

  Record& value = value_record(compare);
  handicap *= 1 + value.count;
  const Prospect prospect = prospect_of(compare);
  const double odds = input->expense * handicap * prospect.odds;
  if (odds >= limit || prospect.relations == relation_of(compare)) return;
  increment(value.count);
  if (&site != &value) increment(site.count);
  push({input, compare, prospect.relations, handicap, 0, 1, odds});
}

std::vector<Compare> Frontier::add(const std::shared_ptr<TracedInput>& input, const std::vector<Compare>& compares) {
  std::vector<Compare> news;
  std::vector<std::pair<const Compare*, double>> sighted;
  for (const Compare& compare : compares) {
    const uint64_t key = mix(mix(compare.site, hash_operand(compare.left)), hash_operand(compare.right));
    uint16_t& sightings = find(operands_, key).count;
    increment(sightings);
    if (sightings > tuning::kFreeSightings && (sightings & (sightings - 1)) != 0) continue;
    sighted.emplace_back(&compare, sightings);
    if (sightings <= 2 && compare.kind != LEVERET_INTEGERS) news.push_back(compare);
    const Relation relation = relation_of(compare);
    site_record(compare).relations |= relation;
    if (relation == kEqual) value_record(compare).relations |= kEqual;
  }
  // Only now, because a loop's compare goes each way within one run.
  for (const auto& [compare, sightings] : sighted) {
    consider(input, *compare, sightings);
    if (!has_fixed_side(*compare))
      consider(input, {compare->site, compare->kind, compare->right, compare->left}, sightings);
  }
  return news;
}

Goal Frontier::take() {
  for (;;) {
    std::pop_heap(goals_.begin(), goals_.end(), has_longer_odds);
    Goal goal = std::move(goals_.back());
    goals_.pop_back();
    if (goals_.size() < tuning::kMostGoals / 4) longest_odds_ = tuning::kLongestOdds;
    // Another input may have met it meanwhile.
    const double odds = odds_of(goal);
    if (odds <= goal.odds || goals_.empty() || odds <= goals_.front().odds) {
      served_odds_ += (std::min(odds, tuning::kLongestOdds) - served_odds_) / tuning::kServedOddsMemory;
      return goal;
    }
    goal.odds = odds;
    push(std::move(goal));
  }
}

bool Frontier::claim_lookup(const Goal& goal) {
  if (goal.tried_odds > 0 || !is_lookup(goal.compare) || is_met(goal.compare)) return false;
  uint8_t& of_key = value_record(goal.compare).lookups;
  size_t& of_site = lookups_by_site_[goal.compare.site];
  if (of_key >= tuning::kLookupsPerKey || of_site >= tuning::kLookupsPerSite) return false;
  of_key++;
  of_site++;
  return true;
}

void Frontier::put_back(Goal goal) {
  goal.odds = odds_of(goal);
  if (goal.odds < longest_odds_) push(std::move(goal));
}

}  // namespace leveret
