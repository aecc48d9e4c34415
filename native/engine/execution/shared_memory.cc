#include "execution/shared_memory.h"

#include <fcntl.h>
#include <linux/futex.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <climits>

namespace leveret {
namespace {

template <typename Word>
Word read_once(const Word& word) {
  return __atomic_load_n(&word, __ATOMIC_ACQUIRE);
}

ByteView view(const uint8_t* bytes, size_t size) { return {reinterpret_cast<const char*>(bytes), size}; }

}  // namespace

// A memfd needs no /dev/shm, has no name to leave behind, and is sealed so that the target cannot shrink it.
SharedMemory::SharedMemory() : file_(memfd_create("leveret", MFD_CLOEXEC | MFD_ALLOW_SEALING), "create shared memory") {
  void* memory = MAP_FAILED;
  if (ftruncate(file_.get(), sizeof(leveret_shared)) == 0) {
    fcntl(file_.get(), F_ADD_SEALS, F_SEAL_SHRINK | F_SEAL_GROW | F_SEAL_SEAL);
    memory = mmap(nullptr, sizeof(leveret_shared), PROT_READ | PROT_WRITE, MAP_SHARED, file_.get(), 0);
  }
  if (memory == MAP_FAILED) throw Error("cannot map shared memory: lift any ulimit -v or ulimit -f");
  shared_ = static_cast<leveret_shared*>(memory);
}

SharedMemory::~SharedMemory() { munmap(shared_, sizeof(leveret_shared)); }

void SharedMemory::reset(uint64_t allocation_limit) {
  if (fallocate(file_.get(), FALLOC_FL_PUNCH_HOLE | FALLOC_FL_KEEP_SIZE, 0, sizeof(leveret_shared)) != 0) {
    std::memset(shared_, 0, offsetof(leveret_shared, seen));
  }
  shared_->magic = LEVERET_MAGIC;
  shared_->allocation_limit = allocation_limit;
}

bool SharedMemory::intact() const {
  return read_once(shared_->magic) == LEVERET_MAGIC && read_once(shared_->edge_count) <= LEVERET_MAX_EDGES &&
         read_once(shared_->state) <= LEVERET_DIED && read_once(shared_->phase) <= LEVERET_STARTING;
}

void SharedMemory::write_batch(const Batch& batch, const RunOptions& options) {
  char* const inputs = reinterpret_cast<char*>(shared_->inputs);
  const size_t used = batch.bytes().copy(inputs, LEVERET_INPUT_BYTES);
  std::copy_n(batch.items().begin(), std::min<size_t>(batch.size(), LEVERET_MAX_ITEMS), shared_->items);
  shared_->flags = options.flags;
  if (options.flags & LEVERET_LOG_COMPARES) shared_->compare_count = 0;
  if (!options.mutation) return;

  const CustomMutation& mutation = *options.mutation;
  shared_->mutation_seed = mutation.seed;
  shared_->mutation_capacity = static_cast<uint32_t>(mutation.capacity);
  shared_->donor = {static_cast<uint32_t>(used),
                    static_cast<uint32_t>(mutation.donor.copy(inputs + used, LEVERET_INPUT_BYTES - used))};
  const size_t token_count = std::min<size_t>(mutation.tokens.size(), LEVERET_MAX_TOKENS);
  for (size_t index = 0; index < token_count; index++) {
    leveret_token& token = shared_->tokens[index];
    token.size =
        static_cast<uint8_t>(mutation.tokens[index].copy(reinterpret_cast<char*>(token.bytes), sizeof token.bytes));
  }
  shared_->token_count = static_cast<uint32_t>(token_count);
}

void SharedMemory::write_seen(const std::vector<uint8_t>& seen) {
  const size_t known = std::min<size_t>(seen.size(), LEVERET_MAX_EDGES);
  std::copy_n(seen.begin(), known, shared_->seen);
  if (const size_t all = edge_count(); all > known) std::memset(shared_->seen + known, 0, all - known);
}

void SharedMemory::post(size_t first, size_t count) {
  shared_->cursor = static_cast<uint32_t>(first);
  shared_->count = static_cast<uint32_t>(count);
  shared_->feature_count = 0;
  shared_->fault.kind = LEVERET_NO_FAULT;
  shared_->fault.frame_count = 0;
  __atomic_store_n(&shared_->state, LEVERET_POSTED, __ATOMIC_SEQ_CST);
  syscall(SYS_futex, &shared_->state, FUTEX_WAKE, INT_MAX, nullptr, nullptr, 0);
}

void SharedMemory::cut_batch(size_t count) {
  __atomic_store_n(&shared_->count, static_cast<uint32_t>(count), __ATOMIC_RELAXED);
}

leveret_state SharedMemory::await_change(Nanos patience) const {
  const timespec limit{patience / kSecond, patience % kSecond};
  syscall(SYS_futex, &shared_->state, FUTEX_WAIT, LEVERET_POSTED, &limit, nullptr, 0);
  return static_cast<leveret_state>(std::min<uint32_t>(read_once(shared_->state), LEVERET_DIED));
}

size_t SharedMemory::cursor() const { return read_once(shared_->cursor); }
uint32_t SharedMemory::phase() const { return read_once(shared_->phase); }
uint32_t SharedMemory::unforkable_traits() const { return read_once(shared_->unforkable_traits); }
pid_t SharedMemory::child() const { return read_once(shared_->child); }
uint32_t SharedMemory::edge_count() const {
  return std::min<uint32_t>(read_once(shared_->edge_count), LEVERET_MAX_EDGES);
}

void SharedMemory::read_features(Outcome& outcome, Features& features) const {
  const size_t first = outcome.first_feature, start = features.size();
  const uint32_t edge_limit = edge_count();
  if (outcome.edges <= edge_limit && first + outcome.edges <= LEVERET_MAX_FEATURES &&
      start < 8 * size_t{LEVERET_MAX_FEATURES}) {
    features.insert(features.end(), shared_->features + first, shared_->features + first + outcome.edges);
  }
  const auto begin = features.begin() + static_cast<ptrdiff_t>(start);
  // Modules are scanned in the order of loading, which is not always the order of their edges.
  if (!std::is_sorted(begin, features.end())) std::sort(begin, features.end());
  features.erase(std::lower_bound(begin, features.end(), edge_limit << 3), features.end());
  outcome.first_feature = static_cast<uint32_t>(start);
  outcome.edges = static_cast<uint32_t>(features.size() - start);
}

void SharedMemory::read_outcome(Results& results) const {
  const leveret_result result = shared_->results[results.size()];
  Outcome& outcome = results.outcomes.emplace_back();
  outcome = {result.edge_set_hash,
             result.path_hash,
             result.nanos,
             result.edges,
             result.first_feature,
             result.flags >> LEVERET_ALLOCATION_SHIFT,
             0,
             static_cast<uint8_t>(result.flags),
             Status::kOk};
  if (outcome.has(LEVERET_TRACED)) read_features(outcome, results.all_features);
}

Fault SharedMemory::read_fault() const {
  const leveret_fault recorded = shared_->fault;
  Fault fault;
  if (recorded.kind == LEVERET_NO_FAULT || recorded.kind > LEVERET_FAULT_BUILD_UP) return fault;
  fault.kind = static_cast<leveret_fault_kind>(recorded.kind);
  fault.site = recorded.site;
  for (size_t index = 0; index < std::min<size_t>(recorded.frame_count, LEVERET_MAX_FRAMES); index++) {
    if (fault.kind == LEVERET_FAULT_LEAK) {
      fault.leak_sites.push_back(static_cast<uint32_t>(recorded.frames[index] >> 32));
    } else {
      fault.frames.push_back(decode(recorded.frames[index]));
    }
  }
  return fault;
}

ByteView SharedMemory::read_mutant(const Batch& batch, size_t index, size_t capacity) const {
  return view(shared_->inputs + batch.items()[index].offset,
              std::min<size_t>(read_once(shared_->items[index].size), capacity));
}

std::vector<Compare> SharedMemory::read_compares() const {
  std::vector<Compare> compares;
  const size_t count = std::min<size_t>(read_once(shared_->compare_count), LEVERET_MAX_COMPARES);
  compares.reserve(count);
  for (size_t index = 0; index < count; index++) {
    const leveret_compare entry = shared_->compares[index];
    if (entry.kind > LEVERET_NEEDLE_LEFT || std::max(entry.left_size, entry.right_size) > LEVERET_MAX_OPERAND) continue;
    Compare compare{entry.site, static_cast<leveret_compare_kind>(entry.kind), Bytes(view(entry.left, entry.left_size)),
                    Bytes(view(entry.right, entry.right_size))};
    if (compare.is_integer() && (entry.left_size != entry.right_size || entry.left_size < 1 || entry.left_size > 8))
      continue;
    compares.push_back(std::move(compare));
  }
  return compares;
}

Location SharedMemory::locate_edge(uint32_t edge) const {
  return edge < LEVERET_MAX_EDGES ? decode(read_once(shared_->edge_locations[edge])) : Location{};
}

Location SharedMemory::decode(uint64_t location) const {
  const uint64_t module = location >> LEVERET_MODULE_SHIFT;
  if (location == 0 || module >= LEVERET_MAX_MODULES) return {};
  const char* path = shared_->modules[module].path;
  return {{path, strnlen(path, LEVERET_MAX_PATH)}, location & ((uint64_t{1} << LEVERET_MODULE_SHIFT) - 1)};
}

}  // namespace leveret
