// The engine's loop over a corpus, with no mutation. Usage: PROGRAM SCRATCH SECONDS FILE...
#include <fstream>
#include <iostream>
#include <sstream>

#include "search/worker.h"

using namespace leveret;

constexpr uint64_t kMemory = uint64_t{2560} << 20;

int main(int argc, char** argv) {
  Settings settings;
  settings.builds.push_back(
      {{argv[1], {}, {"LD_BIND_NOW=1"}, ""}, Protocol::kLeveret, argv[2], 10 * kSecond, kMemory, kMemory});
  State state(settings, {});
  Worker worker(state, 0);
  std::vector<Bytes> corpus;
  for (int index = 4; index < argc; index++) {
    std::ostringstream bytes;
    bytes << std::ifstream(argv[index]).rdbuf();
    Batch batch(corpus.emplace_back(bytes.str()));
    worker.replay(batch, {true}, kSecond);
  }
  // Batches are as long as the stages make them.
  Parent typical;
  typical.mutant_cost = state.corpus.census().usual_cost;
  Attempt attempt;
  attempt.timeout = kSecond;
  const Nanos start = now();
  Batch batch;
  size_t done = 0;
  while (now() - start < std::stod(argv[3]) * kSecond) {
    for (batch.clear(); batch.size() < worker.batch_size(typical) && !batch.full();)
      batch.add(corpus[(done + batch.size()) % corpus.size()]);
    done += worker.evaluate(batch, attempt).size();
  }
  std::cout << done * kSecond / (now() - start) << "\n";
}
