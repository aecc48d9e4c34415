// The tools that work on given inputs: showmap, cmin, tmin, analyze and explore.
#pragma once

#include <string>
#include <vector>

#include "execution/executor.h"
#include "execution/footprint.h"

namespace leveret {

struct Survey {
  uint32_t traits = 0;
  uint32_t edge_count = 0;
  Features features;             // of all the inputs together
  std::vector<Status> statuses;  // of the inputs that ran
  std::vector<uint32_t> sites;   // where each of them failed, or zero
  std::vector<std::string> modules;
  Footprint footprint;
};

// `flags` may ask for leak checks, and with LEVERET_LOCATE_EDGES for the modules whose code ran.
Survey survey(Executor& executor, const std::vector<Bytes>& inputs, uint32_t flags = 0);

struct Selection {
  std::vector<size_t> chosen;
  std::vector<Status> statuses;
  size_t edges = 0;
};

// Few of the inputs that between them have every edge and bucket of all that pass.
Selection select_cover(Executor& executor, const std::vector<Bytes>& inputs);

struct ShrinkGoal {
  // Fault sites that are known to be the same bug. The input's own is added.
  std::vector<uint32_t> sites;
  // Also keep the set of edges: a hang's site says nothing of where it is.
  bool keep_edges = false;
  bool delete_only = false;
  bool check_leaks = false;
  Nanos timeout = kNever;
};

struct Shrunk {
  Bytes input;
  Status status = Status::kOk;
  uint64_t executions = 0;
  // The shortest input seen for each other site. Only triage can tell whether that is the same bug.
  std::vector<std::pair<uint32_t, Bytes>> others;
  uint32_t site = 0;
};

// A failing input keeps its fault, and a passing one its path.
Shrunk shrink(Executor& executor, const Bytes& input, ShrinkGoal goal);

enum class ByteClass : uint8_t { kNoOp, kSuperficial, kCritical, kMagic, kLength, kChecksum, kChecksummed };

// The AFL white paper's class of each byte. Stops early at the deadline.
std::vector<ByteClass> analyze(Executor& executor, const Bytes& input);

struct Exploration {
  uint64_t executions = 0;
  std::vector<Bytes> crashes;
};

// Fuzzes a crashing input, keeping only mutants that still crash: by a new path, or now and then by the same.
Exploration explore(Executor& executor, const Bytes& input, uint64_t seed, uint64_t execution_limit);

}  // namespace leveret
