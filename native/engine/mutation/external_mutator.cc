#include "mutation/external_mutator.h"

#include "protocol.h"
#include "tuning.h"

namespace leveret {

ExternalMutator::ExternalMutator(const Command& host, uint32_t seed, const Deadline& deadline)
    : command_(host), seed_(seed), deadline_(deadline) {
  command_.dies_with_us = true;
  call(LEVERET_MUTATOR_INIT, seed);
}

// So that it gets the moment in which to call the mutator's deinit.
ExternalMutator::~ExternalMutator() {
  if (host_) host_->trust_to_end();
}

ExternalMutator::Reply ExternalMutator::call(leveret_mutator_operation operation, size_t number, ByteView first,
                                             ByteView second) {
  if (deadline_.passed()) return {};
  if (!host_) {
    host_ =
        std::make_unique<Process>(command_, std::vector<Process::Inherited>{{Process::kSocket, LEVERET_MUTATOR_FD}});
    operations_ = call(LEVERET_MUTATOR_INIT, seed_).number;
    if (!host_ || operation == LEVERET_MUTATOR_INIT) return {};
  }
  leveret_mutator_header header{operation, static_cast<uint32_t>(number), static_cast<uint32_t>(first.size()),
                                static_cast<uint32_t>(second.size())};
  const Bytes request = Bytes(reinterpret_cast<const char*>(&header), sizeof header).append(first).append(second);
  if (host_->send(request.data(), request.size(), deadline_) &&
      host_->receive(&header, sizeof header, tuning::kStartTimeout, deadline_) &&
      header.first_size <= LEVERET_MAX_INPUT) {
    Reply reply{header.number, Bytes(header.first_size, 0)};
    if (host_->receive(reply.bytes.data(), reply.bytes.size(), tuning::kStartTimeout, deadline_)) return reply;
  }
  if (!deadline_.passed()) {
    throw Error("the custom mutator " + command_.arguments.back() + " failed: " + host_->explain_silence());
  }
  // Its late reply would be taken for the answer to the next request.
  host_.reset();
  return {};
}

}  // namespace leveret
