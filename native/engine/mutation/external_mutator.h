#pragma once

#include <memory>

#include "execution/process.h"
#include "messages.h"

namespace leveret {

// An AFL++ custom mutator in a process of its own. native/mutator-host/messages.h lists its operations.
class ExternalMutator {
 public:
  struct Reply {
    uint32_t number = 0;
    Bytes bytes;
  };

  ExternalMutator(const Command& host, uint32_t seed, const Deadline& deadline);
  ExternalMutator(ExternalMutator&&) = default;
  ~ExternalMutator();

  bool has(leveret_mutator_operation operation) const { return (operations_ >> operation & 1) != 0; }
  bool can_trim() const {
    return has(LEVERET_MUTATOR_INIT_TRIM) && has(LEVERET_MUTATOR_TRIM) && has(LEVERET_MUTATOR_POST_TRIM);
  }
  // An empty reply once the deadline has passed. Throws Error when the mutator dies.
  Reply call(leveret_mutator_operation operation, size_t number = 0, ByteView first = {}, ByteView second = {});

 private:
  Command command_;
  uint32_t seed_;
  const Deadline& deadline_;
  std::unique_ptr<Process> host_;
  uint32_t operations_ = 0;
};

}  // namespace leveret
