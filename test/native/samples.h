#pragma once

#include <doctest/doctest.h>

#include <set>

#include "execution/outcome.h"
#include "random.h"

namespace leveret {

inline Bytes random_bytes(Random& random, size_t longest, size_t alphabet = 256) {
  Bytes bytes(random.below(longest + 1), 0);
  for (char& byte : bytes) byte = static_cast<char>('0' + random.below(alphabet));
  return bytes;
}

inline Features random_features(Random& random, size_t most, size_t limit) {
  std::set<Feature> features;
  for (size_t count = random.below(most + 1); count > 0; count--)
    features.insert(static_cast<Feature>(random.below(limit)));
  return {features.begin(), features.end()};
}

}  // namespace leveret
