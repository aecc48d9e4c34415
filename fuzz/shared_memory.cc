// Plays a target that writes anything into the shared memory, and then reads all of it as the engine does.
#include "execution/shared_memory.h"

#include <sys/mman.h>

#include "mutation/checksums.h"
#include "mutation/dictionary.h"
#include "mutation/lookups.h"
#include "mutation/patches.h"
#include "mutation/stored_checksum.h"

using namespace leveret;

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  static SharedMemory memory;
  static auto* const shared = static_cast<leveret_shared*>(
      mmap(nullptr, sizeof(leveret_shared), PROT_READ | PROT_WRITE, MAP_SHARED, memory.descriptor(), 0));
  const ByteView input(reinterpret_cast<const char*>(data), size);
  ByteView rest = input;
  const auto fill = [&](void* field, size_t length) {
    std::memset(field, 0, length);
    rest.remove_prefix(rest.copy(static_cast<char*>(field), length));
  };
  fill(&shared->edge_count, 3 * sizeof(uint32_t));
  fill(shared->compares, 2 * sizeof(leveret_compare));
  fill(shared->results, 2 * sizeof(leveret_result));
  fill(shared->features, 64);
  fill(&shared->fault, sizeof shared->fault);
  fill(shared->edge_locations, 8);
  fill(shared->modules, sizeof(leveret_module));

  Results results;
  for (size_t index = 0; index < 2; index++) {
    memory.read_outcome(results);
    for (const Feature feature : results.features(index)) {
      if (edge_of(feature) >= memory.edge_count()) __builtin_trap();
    }
  }
  memory.read_fault();
  memory.locate_edge(0);
  std::vector<Compare> compares = memory.read_compares();
  mark_tags_as_constant(input, compares);
  Dictionary dictionary({}, {});
  dictionary.learn(compares, input);
  dictionary.learn_constants(compares);
  locate_checksums(input, find_checksums(input, compares));
  for (const Compare& compare : compares) {
    for (const Patch& patch : find_patches(input, compare, {kAnyRelation, size / 2, 8192, 0, 8}).list) {
      if (patch.offset + patch.removed > size || patch.applied_to(input).size() > 8192) __builtin_trap();
    }
  }
  return 0;
}
