// What running a batch showed.
#pragma once

#include <iterator>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "basics.h"
#include "protocol.h"

namespace leveret {

// One hit-count bucket of one edge.
using Feature = uint32_t;
using Features = std::vector<Feature>;  // sorted
constexpr uint32_t edge_of(Feature feature) { return feature >> 3; }
constexpr uint8_t bucket_bit(Feature feature) { return static_cast<uint8_t>(1U << (feature & 7)); }

enum class Status : uint8_t { kOk, kCrash, kTimeout, kOutOfMemory, kMutatorFailed };

struct Location {
  std::string module;
  uint64_t address = 0;
};

class History;

struct Fault {
  Status status = Status::kCrash;
  leveret_fault_kind kind = LEVERET_NO_FAULT;
  int wait_status = 0;
  uint32_t site = 0;  // equal for faults of one kind at one place in one build
  std::vector<Location> frames;
  std::shared_ptr<const History> history = {};  // ends with the input that was running
  std::vector<uint32_t> leak_sites = {};        // one for each stack that blocks were lost from
};

struct Outcome {
  uint32_t edge_set_hash = 0;
  uint32_t path_hash = 0;
  uint32_t nanos = 0;
  uint32_t edges = 0;
  uint32_t first_feature = 0;
  uint32_t measure = 0;  // of the stack or of the heap, as the flags say
  uint16_t fault_index = 0;
  uint8_t flags = 0;
  Status status = Status::kOk;
  bool found_edge = false;  // it has become an entry with a new edge

  bool ok() const { return status == Status::kOk; }
  bool has(leveret_result_flag flag) const { return (flags & flag) != 0; }
  // The largest block, on a build that measures it.
  uint32_t allocated_kib() const { return has(LEVERET_MEASURED_STACK) ? 0 : measure; }
  // Of the stack's limit, in a run that measures it.
  double stack_share() const {
    return has(LEVERET_MEASURED_STACK) ? static_cast<double>(measure) / LEVERET_WHOLE_STACK : 0;
  }
};

// One outcome for each input that ran, in order. A batch that was cut short has fewer outcomes than inputs.
struct Results {
  std::vector<Outcome> outcomes;
  Features all_features;
  std::vector<Fault> faults;
  std::optional<Fault> build_up;  // of memory, for which the child was replaced after the batch

  size_t size() const { return outcomes.size(); }
  const Outcome& operator[](size_t index) const { return outcomes[index]; }
  const Fault& fault(size_t index) const { return faults[outcomes[index].fault_index]; }

  void append(Results later) {
    for (Outcome outcome : later.outcomes) {
      outcome.first_feature += static_cast<uint32_t>(all_features.size());
      outcome.fault_index += static_cast<uint16_t>(faults.size());
      outcomes.push_back(outcome);
    }
    all_features.insert(all_features.end(), later.all_features.begin(), later.all_features.end());
    std::move(later.faults.begin(), later.faults.end(), std::back_inserter(faults));
    if (later.build_up) build_up = std::move(later.build_up);
  }

  Features features(size_t index) const {
    const Outcome& outcome = outcomes[index];
    if (!outcome.has(LEVERET_TRACED)) return {};
    const auto first = all_features.begin() + outcome.first_feature;
    return {first, first + outcome.edges};
  }
};

// The two sides of one compare. Integers are little-endian.
struct Compare {
  uint32_t site = 0;
  leveret_compare_kind kind = LEVERET_INTEGERS;
  Bytes left;
  Bytes right;

  bool is_integer() const { return kind == LEVERET_INTEGERS || kind == LEVERET_CONSTANT_LEFT; }
};

}  // namespace leveret
