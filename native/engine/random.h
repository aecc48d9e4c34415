#pragma once

#include <cstddef>
#include <cstdint>
#include <iterator>

#include "basics.h"

namespace leveret {

// wyrand: one multiplication for each number, and the same sequence on every host.
class Random {
 public:
  explicit Random(uint64_t seed) : state_(mix(seed, 1)) {}

  uint64_t next() {
    state_ += 0xa0761d6478bd642fU;
    const __uint128_t product = static_cast<__uint128_t>(state_) * (state_ ^ 0xe7037ed1a0b428dbU);
    return static_cast<uint64_t>(product >> 64) ^ static_cast<uint64_t>(product);
  }

  size_t below(size_t limit) { return static_cast<size_t>((static_cast<__uint128_t>(next()) * limit) >> 64); }
  size_t between(size_t least, size_t most) { return least + below(most - least + 1); }
  bool one_in(size_t odds) { return below(odds) == 0; }
  double fraction() { return static_cast<double>(next() >> 11) * 0x1p-53; }

  template <typename Items>
  const auto& pick(const Items& items) {
    return items[below(std::size(items))];
  }

 private:
  uint64_t state_;
};

}  // namespace leveret
