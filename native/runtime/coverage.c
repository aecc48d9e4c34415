/* Edge coverage. clang gives each module inline counters, one for each edge. gcc calls a hook in every
 * block, and the edges are hashed into one map as AFL does. Both are regions of counters here. */
#include <dlfcn.h>
#include <sys/mman.h>

#include "feedback.h"
#include "scan.h"

#pragma weak dlopen

struct region {
  uint8_t *counters;
  uint32_t size;
  uint32_t first_block;
  const uintptr_t *pc_table; /* clang only: an address and flags for each counter */
  struct leveret_image image;
};

struct instrumented_code {
  uintptr_t start;
  uintptr_t size;
  uintptr_t origin; /* an address minus this is the same under ASLR, and differs between modules */
};

/* Hashed maps are scanned whole, so they follow the size of the code. */
enum { SMALLEST_HASHED_MAP = 1 << 13, LARGEST_HASHED_MAP = 1 << 18, CODE_BYTES_PER_SLOT = 8 };

void (*leveret_on_instrumented)(const struct leveret_image *image);

static struct region regions[LEVERET_MAX_MODULES];
static uint32_t region_count, published_count;
static struct instrumented_code instrumented[LEVERET_MAX_MODULES];
static uint32_t instrumented_count;
static struct leveret_scan scan;
static leveret_scan_function *scan_blocks;

static uint8_t hashed_map[LARGEST_HASHED_MAP] __attribute__((aligned(LEVERET_BLOCK)));
static uint32_t hashed_mask;
static const struct region *hashed_region;
static int locating;
static _Thread_local __attribute__((tls_model("initial-exec"))) uint32_t previous_block;

static void publish_regions(void) {
  for (; published_count < region_count; published_count++) {
    struct region *region = &regions[published_count];
    const char *name = region == hashed_region ? "hashed edges" : region->image.path;
    struct leveret_module *module = &leveret_shared->modules[leveret_module_index(name)];
    const uint32_t padded = (region->size + LEVERET_BLOCK - 1) / LEVERET_BLOCK * LEVERET_BLOCK;
    if (module->edges != padded) {
      if (padded > LEVERET_MAX_EDGES - leveret_shared->edge_count) {
        region->size = 0;
        continue;
      }
      module->first_edge = leveret_shared->edge_count;
      module->edges = padded;
      leveret_shared->edge_count += padded;
    }
    region->first_block = module->first_edge / LEVERET_BLOCK;
  }
}

static void add_instrumented(const struct leveret_image *image) {
  if (instrumented_count == LEVERET_MAX_MODULES) return;
  instrumented[instrumented_count] =
      (struct instrumented_code){image->code_start, image->code_size, image->base - image->code_size * 0x9e3779b1u};
  instrumented_count++;
  if (leveret_on_instrumented) leveret_on_instrumented(image);
}

static const struct instrumented_code *find_instrumented(uintptr_t address) {
  for (uint32_t index = 0; index < instrumented_count; index++) {
    if (address - instrumented[index].start < instrumented[index].size) return &instrumented[index];
  }
  return NULL;
}

int leveret_is_instrumented(uintptr_t address) { return find_instrumented(address) != NULL; }

/* An unloaded library would take its counters with it. */
static void keep_loaded(const struct leveret_image *image) {
  if (scan_blocks && dlopen) dlopen(image->path, RTLD_LAZY | RTLD_NOLOAD | RTLD_NODELETE);
}

static int can_add_region(const uint8_t *counters, size_t size) {
  for (uint32_t index = 0; index < region_count; index++) {
    if (regions[index].counters == counters) return 0;
  }
  return size > 0 && region_count < LEVERET_MAX_MODULES;
}

void leveret_add_counters(const char *name, uint8_t *counters, size_t size) {
  if (!can_add_region(counters, size)) return;
  regions[region_count++] = (struct region){.counters = counters, .size = (uint32_t)size, .image.path = name};
}

/* libFuzzer's way for a program to report coverage of its own. The linker defines these where there is any. */
extern LEVERET_WEAK uint8_t __start___libfuzzer_extra_counters[], __stop___libfuzzer_extra_counters[];

void leveret_add_extra_counters(void) {
  leveret_add_counters("extra counters", __start___libfuzzer_extra_counters,
                       (uintptr_t)__stop___libfuzzer_extra_counters - (uintptr_t)__start___libfuzzer_extra_counters);
}

void leveret_visit_counters(void (*visit)(uint8_t *counters, uint32_t size, uint32_t first_edge)) {
  for (uint32_t index = 0; index < published_count; index++)
    visit(regions[index].counters, regions[index].size, regions[index].first_block * LEVERET_BLOCK);
}

void __sanitizer_cov_8bit_counters_init(uint8_t *start, uint8_t *end) {
  if (!can_add_region(start, (size_t)(end - start))) return;
  struct region *region = &regions[region_count];
  if (!leveret_find_image((uintptr_t)start, &region->image)) return;
  region->counters = start;
  region->size = (uint32_t)(end - start);
  region_count++;
  add_instrumented(&region->image);
  keep_loaded(&region->image);
}

void __sanitizer_cov_pcs_init(const uintptr_t *start, const uintptr_t *end) {
  if (region_count == 0) return;
  struct region *region = &regions[region_count - 1];
  if ((size_t)(end - start) == 2 * (size_t)region->size) region->pc_table = start;
}

static void add_hashed_region(const struct leveret_image *first_caller) {
  struct leveret_image program = *first_caller;
  leveret_find_image((uintptr_t)hashed_map, &program);
  const uintptr_t code = program.code_size > first_caller->code_size ? program.code_size : first_caller->code_size;
  uint32_t size = SMALLEST_HASHED_MAP;
  while (size < LARGEST_HASHED_MAP && size < code / CODE_BYTES_PER_SLOT) size *= 2;
  hashed_mask = size - 1;
  regions[region_count] = (struct region){.counters = hashed_map, .size = size};
  hashed_region = &regions[region_count++];
}

static inline uint32_t count_edge(uintptr_t offset) {
  const uint32_t block = (uint32_t)((offset * 0x9e3779b97f4a7c15u) >> 40);
  const uint32_t edge = (block ^ previous_block) & hashed_mask;
  hashed_map[edge]++;
  previous_block = block >> 1;
  return edge;
}

__attribute__((noinline)) static void trace_pc_slowly(uintptr_t pc) {
  /* A sanitizer calls __asan_default_options and its kin before what it intercepts can be called. */
  if (!leveret_started) return;
  const struct instrumented_code *code = find_instrumented(pc);
  if (!code) {
    struct leveret_image image;
    if (region_count == LEVERET_MAX_MODULES || !leveret_find_image(pc, &image)) return;
    if (!hashed_region) add_hashed_region(&image);
    add_instrumented(&image);
    keep_loaded(&image);
    if (!(code = find_instrumented(pc))) return;
  }
  const uint32_t edge = count_edge(pc - code->origin);
  if (!locating || published_count < region_count) return;
  uint64_t *location = &leveret_shared->edge_locations[hashed_region->first_block * LEVERET_BLOCK + edge];
  if (!*location) *location = leveret_locate(pc - 1);
}

void __sanitizer_cov_trace_pc(void) {
  const uintptr_t pc = LEVERET_CALLER();
  if (__builtin_expect(pc - instrumented[0].start < instrumented[0].size && !locating, 1)) {
    count_edge(pc - instrumented[0].origin);
  } else {
    trace_pc_slowly(pc);
  }
}

void leveret_cover_only(uint8_t *counters, uint32_t size) {
  static struct region unscanned;
  if (!hashed_region) hashed_region = &unscanned;
  regions[0] = (struct region){.counters = counters, .size = size, .image.path = "watched lines"};
  region_count = 1;
}

void leveret_publish_coverage(void) {
  /* One spare block, since the scan writes an index before it knows whether to keep it. */
  const size_t blocks = LEVERET_MAX_EDGES / LEVERET_BLOCK + 1;
  uint8_t *memory = mmap(NULL, blocks * (LEVERET_BLOCK + sizeof(uint32_t)), PROT_READ | PROT_WRITE,
                         MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (memory == MAP_FAILED) leveret_quit(1);
  scan.buckets = memory;
  scan.blocks = (uint32_t *)(memory + blocks * LEVERET_BLOCK);
  scan_blocks = leveret_choose_scan();
  publish_regions();
}

void leveret_locate_edges(int enabled) {
  locating = enabled;
  for (uint32_t index = 0; enabled && index < published_count; index++) {
    const struct region *region = &regions[index];
    if (!region->pc_table) continue;
    const uint64_t module = (uint64_t)leveret_module_index(region->image.path) << LEVERET_MODULE_SHIFT;
    uint64_t *locations = &leveret_shared->edge_locations[(size_t)region->first_block * LEVERET_BLOCK];
    for (size_t edge = 0; edge < region->size; edge++) {
      locations[edge] = module | (region->pc_table[2 * edge] - region->image.base);
    }
  }
}

typedef struct {
  uint8_t bytes[LEVERET_BLOCK];
} __attribute__((may_alias)) counter_block;

/* The bytes after a region belong to the target, so its last, partial block is scanned from a copy. */
static void scan_tail(const struct region *region) {
  const uint32_t whole = region->size / LEVERET_BLOCK;
  counter_block tail = {{0}};
  if (whole > 0) {
    /* The whole blocks are clear by now, so the region's last 64 bytes hold the tail and zeros. */
    counter_block *last = (counter_block *)(region->counters + region->size - LEVERET_BLOCK);
    counter_block pair[2] = {*last, tail};
    *last = tail;
    tail = *(counter_block *)((uint8_t *)pair + LEVERET_BLOCK - region->size % LEVERET_BLOCK);
  } else {
    for (uint32_t at = 0; at < region->size; at++) {
      tail.bytes[at] = region->counters[at];
      region->counters[at] = 0;
    }
  }
  scan_blocks(&scan, tail.bytes, 1, region->first_block + whole, leveret_shared->seen);
}

void leveret_clear_coverage(void) {
  if (published_count < region_count) publish_regions();
  scan = (struct leveret_scan){.blocks = scan.blocks, .buckets = scan.buckets};
  for (uint32_t index = 0; index < published_count; index++) {
    const struct region *region = &regions[index];
    scan_blocks(&scan, region->counters, region->size / LEVERET_BLOCK, region->first_block, leveret_shared->seen);
    if (region->size % LEVERET_BLOCK) scan_tail(region);
  }
  previous_block = 0;
}

/* Marks what it lists as seen, so that the rest of the batch does not report it again. */
static void list_features(struct leveret_result *result) {
  struct leveret_shared *const shared = leveret_shared;
  result->first_feature = shared->feature_count;
  result->flags |= LEVERET_TRACED;
  leveret_list_features(&scan, shared->features + shared->feature_count,
                        result->flags & LEVERET_REJECTED ? NULL : shared->seen);
  shared->feature_count += scan.edges;
}

void leveret_collect_coverage(struct leveret_result *result, uint32_t batch_flags) {
  leveret_clear_coverage();
  const int novel = scan.novel && !(result->flags & LEVERET_REJECTED);
  const int traced = novel || (batch_flags & LEVERET_TRACE_ALL);
  result->edges = scan.edges;
  result->edge_set_hash = (uint32_t)scan.edge_set_hash;
  result->path_hash = traced || (batch_flags & LEVERET_HASH_PATHS) ? leveret_hash_path(&scan) : 0;
  if (novel) result->flags |= LEVERET_NOVEL;
  if (traced) list_features(result);
}
