#include "stages/colourisation.h"

#include <queue>

namespace leveret {
namespace {

// Another byte of the same class, so that a parser is likely to take the same path.
char recolour(char byte, Random& random) {
  for (const auto& [first, last] : {std::pair{'0', '9'}, {'a', 'f'}, {'A', 'F'}, {'g', 'z'}, {'G', 'Z'}}) {
    const size_t size = last - first + 1;
    if (byte >= first && byte <= last)
      return static_cast<char>(first + (byte - first + random.between(1, size - 1)) % size);
  }
  return static_cast<char>(byte ^ random.between(1, 255));
}

}  // namespace

Bytes colourise(StageContext& context, const Parent& parent) {
  Bytes coloured = *parent.data;
  std::queue<std::pair<size_t, size_t>> ranges({{0, coloured.size()}});
  const Nanos until = context.study_deadline(tuning::kColourExecutions);
  for (size_t spent = 0; !ranges.empty() && spent < tuning::kColourExecutions && context.clock() < until;
       spent++, ranges.pop()) {
    const auto [start, end] = ranges.front();
    Bytes candidate = coloured;
    for (size_t at = start; at < end; at++) candidate[at] = recolour(candidate[at], context.random);
    Batch batch(candidate);
    const Results results = context.evaluate(batch, {&parent, LEVERET_HASH_PATHS});
    if (results.size() == 0) break;
    if (context.is_traceable(results[0], parent) && results[0].path_hash == parent.path_hash) {
      coloured = std::move(candidate);
    } else if (end - start > std::max<size_t>(1, coloured.size() / tuning::kColourExecutions)) {
      ranges.emplace(start, (start + end) / 2);
      ranges.emplace((start + end) / 2, end);
    }
  }
  return coloured;
}

}  // namespace leveret
