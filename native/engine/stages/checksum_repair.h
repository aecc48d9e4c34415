// Puts right a checksum of any kind: a traced run shows what the target computed, and that is written over what the
// input holds.
#pragma once

#include <unordered_map>

#include "search/frontier.h"
#include "stages/context.h"

namespace leveret {

class ChecksumRepair {
 public:
  explicit ChecksumRepair(StageContext& context) : context_(context) {}

  // For a mutant that has run. One that fails a checksum takes another path than its parent, and so does one that
  // works.
  void repair(const TracedInput& traced, ByteView mutant, const Outcome& outcome);
  void repair_some_mutants(const TracedInput& traced);

 private:
  struct Experience {
    uint64_t tries = 0;
    uint64_t repairs = 0;
    uint64_t finds = 0;
  };
  struct Repaired {
    Bytes input;
    uint32_t site;
  };

  bool is_worth_trying(const TracedInput& traced);
  std::optional<Repaired> repair_last_failure(const TracedInput& traced, const Bytes& input);

  StageContext& context_;
  std::unordered_map<uint32_t, Experience> by_site_;
};

}  // namespace leveret
