/* What the engine and the runtime say to each other. Both sides include this file.
 *
 * The engine starts the target with LEVERET_SERVE set, a socket on LEVERET_SOCKET_FD and a
 * `struct leveret_shared` on LEVERET_MEMORY_FD. The target initialises, sends a hello and becomes a fork
 * server. The socket carries only rare events: the engine sends LEVERET_FORK or a signal number for the
 * child, and the server sends the wait status of a child that died.
 *
 * Batches go through shared memory, so a target that closes its descriptors still works. The engine fills
 * `items` and `inputs`, sets `state` to POSTED and wakes that futex. The child runs the items from `cursor`
 * to `count`, writes a result for each, and sets FINISHED. If it dies, the server sets DIED, and `cursor`
 * names the input to blame. A hang is a cursor that stands still.
 *
 * A fork does not carry threads, timers, children or record locks, and start-up code may close the socket. A target
 * that finds itself so sets `unforkable_traits` and ends. The engine starts it again with LEVERET_FORK_EARLY, and
 * it then becomes the server before any of its own code runs, so that each child goes through start-up itself.
 *
 * The target can overwrite any of this memory. The engine checks every index that it reads from it. */
#ifndef LEVERET_PROTOCOL_H
#define LEVERET_PROTOCOL_H

#include <stdint.h>

#define LEVERET_SERVE_VARIABLE "LEVERET_SERVE"
#define LEVERET_FORK_EARLY_VARIABLE "LEVERET_FORK_EARLY" /* the traits to announce */
/* For a program with its own main: the file that it reads, and whether that is its standard input. */
#define LEVERET_FILE_VARIABLE "LEVERET_INPUT_FILE"
#define LEVERET_STDIN_VARIABLE "LEVERET_INPUT_ON_STDIN"

/* Asks the target where it is. Programs leave this signal alone, unlike SIGALRM and SIGUSR1. */
#define LEVERET_STOP_SIGNAL SIGXCPU

enum {
  LEVERET_MAGIC = 0x4c565254,
  LEVERET_PROTOCOL_VERSION = 1,
  LEVERET_SOCKET_FD = 196,
  LEVERET_MEMORY_FD = 197,
  LEVERET_FORK = 0,

  /* Untouched pages cost nothing, so these are generous. */
  LEVERET_MAX_EDGES = 1 << 22,
  LEVERET_MAX_ITEMS = 1 << 12,
  LEVERET_MAX_INPUT = 1 << 24,
  LEVERET_INPUT_BYTES = 3 * LEVERET_MAX_INPUT,
  LEVERET_FEATURES_PER_BATCH = 1 << 20,
  LEVERET_MAX_FEATURES = LEVERET_FEATURES_PER_BATCH + LEVERET_MAX_EDGES,
  LEVERET_MAX_COMPARES = 1 << 14,
  LEVERET_MAX_OPERAND = 64,
  LEVERET_VALUE_SLOTS = 1 << 16,
  LEVERET_MAX_MODULES = 128,
  LEVERET_MAX_PATH = 1024,
  LEVERET_MAX_FRAMES = 32,
  LEVERET_MAX_TOKENS = 1024,
  LEVERET_MODULE_SHIFT = 48,
  LEVERET_ALLOCATION_SHIFT = 8,
  LEVERET_WHOLE_STACK = 1 << 20,
};

enum leveret_trait {
  LEVERET_HAS_HARNESS = 1 << 0,
  LEVERET_HAS_MUTATOR = 1 << 1,
  LEVERET_HAS_CROSSOVER = 1 << 2,
  LEVERET_HAS_SANITIZER = 1 << 3,
  LEVERET_HAS_LEAK_CHECK = 1 << 4,
  LEVERET_STARTS_IN_CHILD = 1 << 5,
};

struct leveret_hello {
  uint32_t magic;
  uint32_t version;
  uint32_t traits;
};

enum leveret_state { LEVERET_FINISHED, LEVERET_POSTED, LEVERET_DIED };

/* What the child is doing, which decides who is blamed for its death. */
enum leveret_phase { LEVERET_BETWEEN_INPUTS, LEVERET_RUNNING, LEVERET_MUTATING, LEVERET_RETIRED, LEVERET_STARTING };

enum leveret_batch_flag {
  LEVERET_HASH_PATHS = 1 << 0,
  LEVERET_TRACE_ALL = 1 << 1, /* list the features of every input, not only of novel ones */
  LEVERET_LOG_COMPARES = 1 << 2,
  LEVERET_PROFILE_VALUES = 1 << 3,
  LEVERET_CHECK_LEAKS = 1 << 4,
  LEVERET_LOCATE_EDGES = 1 << 5,
  /* The target's own mutator rewrites each item before it runs. */
  LEVERET_CUSTOM_MUTATE = 1 << 6,
  LEVERET_CUSTOM_CROSSOVER = 1 << 7,
  LEVERET_MEASURE_STACK = 1 << 8,
};

struct leveret_item {
  uint32_t offset;
  uint32_t size;
};

enum leveret_result_flag {
  LEVERET_NOVEL = 1 << 0,
  LEVERET_TRACED = 1 << 1,
  LEVERET_REJECTED = 1 << 2, /* the harness returned -1 */
  LEVERET_CLOSER_VALUE = 1 << 3,
  LEVERET_KEPT_MEMORY = 1 << 4, /* more allocations than frees: perhaps a leak */
  /* In the place of the largest allocation stands the stack that it took, where LEVERET_WHOLE_STACK is the limit. */
  LEVERET_MEASURED_STACK = 1 << 5,
};

struct leveret_result {
  uint32_t edge_set_hash; /* ignores hit counts */
  uint32_t path_hash;
  uint32_t nanos;
  uint32_t edges;
  uint32_t flags;         /* from LEVERET_ALLOCATION_SHIFT up: the largest allocation in KiB, where it is measured */
  uint32_t first_feature; /* with TRACED: `edges` features, each edge << 3 | bucket */
};

enum leveret_fault_kind {
  LEVERET_NO_FAULT,
  LEVERET_FAULT_SIGNAL,
  LEVERET_FAULT_SANITIZER,
  LEVERET_FAULT_EXIT,
  LEVERET_FAULT_LEAK,
  LEVERET_FAULT_ALLOCATION,
  LEVERET_FAULT_STOPPED, /* by the engine */
  LEVERET_FAULT_INPUT_WRITTEN,
  LEVERET_FAULT_BUILD_UP, /* of memory, over a sequence of inputs */
};

/* A location is a module's index << LEVERET_MODULE_SHIFT | an address within that module. */
struct leveret_fault {
  uint32_t kind;
  uint32_t site; /* a hash of the kind and of the innermost frames */
  uint32_t frame_count;
  /* For a leak: not locations, but a hash of each stack that blocks were lost from. */
  uint64_t frames[LEVERET_MAX_FRAMES] __attribute__((aligned(8))); /* in a 32-bit target too */
};

enum leveret_compare_kind { LEVERET_INTEGERS, LEVERET_CONSTANT_LEFT, LEVERET_BYTES, LEVERET_NEEDLE_LEFT };

/* Integers are stored in the host's byte order. */
/* Four characters as one integer, by which many binary formats name their parts. */
static inline int leveret_is_tag(uint64_t value) {
  if (value >> 32 != 0) return 0;
  for (int shift = 0; shift < 32; shift += 8) {
    const uint8_t byte = (uint8_t)(value >> shift);
    if (byte < ' ' || byte > 'z') return 0;
  }
  return 1;
}

struct leveret_compare {
  uint32_t site;
  uint8_t kind;
  uint8_t left_size;
  uint8_t right_size;
  uint8_t left[LEVERET_MAX_OPERAND];
  uint8_t right[LEVERET_MAX_OPERAND];
};

struct leveret_module {
  uint32_t first_edge;
  uint32_t edges;
  char path[LEVERET_MAX_PATH];
};

struct leveret_token {
  uint8_t size;
  uint8_t bytes[LEVERET_MAX_OPERAND];
};

struct leveret_shared {
  uint32_t magic;
  uint32_t state;
  uint32_t cursor;
  uint32_t count;
  uint32_t flags;
  uint32_t phase;
  int32_t child;
  uint32_t edge_count;
  uint32_t feature_count;
  uint32_t compare_count;
  uint32_t module_count;
  uint32_t token_count;
  uint32_t mutation_seed;
  uint32_t mutation_capacity; /* the room that each item has to grow in */
  struct leveret_item donor;  /* the second parent of a crossover */
  uint64_t allocation_limit;
  struct leveret_fault fault;
  struct leveret_item items[LEVERET_MAX_ITEMS];
  struct leveret_result results[LEVERET_MAX_ITEMS];
  struct leveret_module modules[LEVERET_MAX_MODULES];
  struct leveret_token tokens[LEVERET_MAX_TOKENS];
  struct leveret_compare compares[LEVERET_MAX_COMPARES];
  uint16_t best_values[LEVERET_VALUE_SLOTS];
  uint32_t unforkable_traits; /* in what was padding, so that a target of the first release still runs */
  uint8_t seen[LEVERET_MAX_EDGES] __attribute__((aligned(64))); /* one bit for each bucket of each edge */
  uint64_t edge_locations[LEVERET_MAX_EDGES];
  uint32_t features[LEVERET_MAX_FEATURES];
  uint8_t inputs[LEVERET_INPUT_BYTES];
};

#endif
