#pragma once

#include <deque>

#include "basics.h"
#include "tuning.h"

namespace leveret {

// Inputs that wait for a stage's turn. Past its limits the oldest go.
class Backlog {
 public:
  explicit Backlog(size_t limit) : limit_(limit) {}

  bool empty() const { return inputs_.empty(); }
  bool full() const { return inputs_.size() >= limit_ || bytes_ >= tuning::kBacklogBytes; }

  void add(ByteView input) {
    if (full()) take();
    bytes_ += inputs_.emplace_back(input).size();
  }

  Bytes take() {
    Bytes input = std::move(inputs_.front());
    inputs_.pop_front();
    bytes_ -= input.size();
    return input;
  }

 private:
  size_t limit_;
  size_t bytes_ = 0;
  std::deque<Bytes> inputs_;
};

}  // namespace leveret
