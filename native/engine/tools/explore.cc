#include <unordered_set>

#include "feedback/coverage_map.h"
#include "mutation/mutant.h"
#include "tools/tools.h"
#include "tuning.h"

namespace leveret {

Exploration explore(Executor& executor, const Bytes& input, uint64_t seed, uint64_t execution_limit) {
  Random random(seed);
  const Dictionary dictionary({}, {});
  CoverageMap coverage;
  std::unordered_set<uint32_t> sites;
  std::vector<Bytes> parents, samples;
  size_t plain_crashes = 0;
  Exploration exploration;
  for (Batch batch(input); exploration.executions < execution_limit;) {
    batch.truncate(execution_limit - exploration.executions);
    const Results results = executor.run(batch, {});
    exploration.executions += results.size();
    for (size_t index = 0; index < results.size(); index++) {
      if (results[index].status != Status::kCrash) continue;
      const bool new_site = sites.insert(results.fault(index).site).second;
      const bool new_path = !coverage.add(results.features(index)).features.empty();
      if ((new_site || new_path) && parents.size() < tuning::kMostExploredCrashes) {
        parents.emplace_back(batch[index]);
      } else if (plain_crashes++ < tuning::kPlainCrashSamples) {
        samples.emplace_back(batch[index]);
      } else if (const size_t slot = random.below(plain_crashes); slot < tuning::kPlainCrashSamples) {
        samples[slot] = Bytes(batch[index]);
      }
    }
    if (results.size() < batch.size() || parents.empty()) break;

    const std::vector<ByteView> donors = {random.pick(parents)};
    const Bytes& parent = random.pick(parents);
    const size_t capacity = std::min<size_t>(2 * parent.size() + 64, LEVERET_MAX_INPUT);
    for (batch.clear(); batch.size() < tuning::kExploredPerBatch && !batch.full();) {
      char* const data = batch.reserve(capacity);
      Mutant mutant{data, parent.copy(data, parent.size()), capacity, random, dictionary, donors};
      havoc(mutant, choose_depth(random, false));
      batch.commit(mutant.size);
    }
  }
  exploration.crashes = std::move(parents);
  exploration.crashes.insert(exploration.crashes.end(), samples.begin(), samples.end());
  return exploration;
}

}  // namespace leveret
