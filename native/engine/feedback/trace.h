#pragma once

#include <vector>

#include "execution/outcome.h"

namespace leveret {

// The features of one execution, packed as variable-length gaps: a queue holds thousands of these.
class Trace {
 public:
  Trace() = default;

  explicit Trace(const Features& features) : size_(features.size()) {
    Feature previous = 0;
    for (const Feature feature : features) {
      uint32_t gap = feature - previous;
      for (; gap >= 0x80; gap >>= 7) gaps_.push_back(static_cast<uint8_t>(gap | 0x80));
      gaps_.push_back(static_cast<uint8_t>(gap));
      previous = feature;
    }
    gaps_.shrink_to_fit();
  }

  size_t size() const { return size_; }

  template <typename Visit>
  void for_each(Visit visit) const {
    Feature feature = 0;
    unsigned shift = 0;
    for (const uint8_t byte : gaps_) {
      feature += (byte & 0x7fU) << shift;
      shift = byte & 0x80 ? shift + 7 : 0;
      if (shift == 0) visit(feature);
    }
  }

 private:
  std::vector<uint8_t> gaps_;
  size_t size_ = 0;
};

}  // namespace leveret
