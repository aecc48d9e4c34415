/* The compiler's and the sanitizers' compare hooks. They are idle unless a batch asks for a log of the
 * operands, or for a value profile: how close each compare has come to being equal. */
#include "feedback.h"

#define ACTIVE __builtin_expect(leveret_batch_flags &(LEVERET_LOG_COMPARES | LEVERET_PROFILE_VALUES), 0)

enum {
  /* A loop must not fill the log, but one call site may try a whole table of keywords or of tags. */
  INTEGERS_PER_SITE = 24,
  KEYS_PER_SITE = 250,
  VALUES_PER_SWITCH = 8,
  LOGGED_SLOTS = 1 << 15,
  LONGEST_STREAK = 48,
};

struct site_state {
  uint16_t execution; /* an older number means that the rest is stale, so nothing needs clearing */
  uint8_t logged;
  uint8_t streak; /* equal compares in a row: progress through a hand-written string compare */
};

static struct site_state sites[LEVERET_VALUE_SLOTS];
static uint32_t logged_pairs[LOGGED_SLOTS];
static uint16_t execution;
static int came_closer;

void leveret_begin_compares(void) {
  execution++;
  came_closer = 0;
  leveret_shared->compare_count = 0;
}

uint32_t leveret_end_compares(void) { return came_closer ? LEVERET_CLOSER_VALUE : 0; }

static inline uint64_t mix(uint64_t hash, uint64_t value) {
  hash = (hash ^ value) * 0x9e3779b97f4a7c15u;
  return hash ^ (hash >> 32);
}

/* Relative to the runtime, so that the program's own sites are the same under ASLR. */
static inline uint32_t site_of(uintptr_t pc) { return (uint32_t)mix(0, pc - (uintptr_t)sites); }

static inline struct site_state *state_of(uint32_t site) {
  struct site_state *state = &sites[site % LEVERET_VALUE_SLOTS];
  if (state->execution != execution) *state = (struct site_state){.execution = execution};
  return state;
}

static inline void score(uint32_t site, uint32_t closeness) {
  uint16_t *best = &leveret_shared->best_values[site % LEVERET_VALUE_SLOTS];
  if (closeness <= *best) return;
  *best = (uint16_t)closeness;
  came_closer = 1;
}

static int is_first_time(uint32_t site, uint64_t operands_hash, unsigned site_limit) {
  struct site_state *state = state_of(site);
  if (state->logged >= site_limit) return 0;
  const uint64_t key = mix(site, operands_hash);
  const uint32_t stamp = (uint32_t)(key >> 32) << 16 | execution;
  if (logged_pairs[key % LOGGED_SLOTS] == stamp) return 0;
  logged_pairs[key % LOGGED_SLOTS] = stamp;
  state->logged++;
  return 1;
}

static void append(uint32_t site, enum leveret_compare_kind kind, const void *left, size_t left_size, const void *right,
                   size_t right_size) {
  const uint32_t index = leveret_shared->compare_count;
  if (index >= LEVERET_MAX_COMPARES) return;
  leveret_shared->compare_count = index + 1;
  struct leveret_compare *entry = &leveret_shared->compares[index];
  entry->site = site;
  entry->kind = (uint8_t)kind;
  entry->left_size = (uint8_t)left_size;
  entry->right_size = (uint8_t)right_size;
  for (size_t at = 0; at < left_size; at++) entry->left[at] = ((const uint8_t *)left)[at];
  for (size_t at = 0; at < right_size; at++) entry->right[at] = ((const uint8_t *)right)[at];
}

static void compare_integers(uintptr_t pc, enum leveret_compare_kind kind, size_t size, uint64_t left, uint64_t right) {
  const uint32_t site = site_of(pc);
  if (leveret_batch_flags & LEVERET_PROFILE_VALUES) {
    struct site_state *state = state_of(site);
    score(site, state->streak * 65u + 64u - (uint32_t)__builtin_popcountll(left ^ right));
    state->streak = left != right ? 0 : state->streak + (state->streak < LONGEST_STREAK);
  }
  if (!(leveret_batch_flags & LEVERET_LOG_COMPARES)) return;
  const int is_lookup = kind == LEVERET_INTEGERS && (leveret_is_tag(left) || leveret_is_tag(right));
  if (is_first_time(site, mix(mix(1, left), right), is_lookup ? KEYS_PER_SITE : INTEGERS_PER_SITE))
    append(site, kind, &left, size, &right, size);
}

void leveret_compare_integers(uintptr_t pc, enum leveret_compare_kind kind, size_t size, uint64_t left,
                              uint64_t right) {
  if (ACTIVE) compare_integers(pc, kind, size, left, right);
}

#define INTEGER_HOOKS(size, type)                                                             \
  void __sanitizer_cov_trace_cmp##size(type left, type right) {                               \
    if (ACTIVE) compare_integers(LEVERET_CALLER(), LEVERET_INTEGERS, size, left, right);      \
  }                                                                                           \
  void __sanitizer_cov_trace_const_cmp##size(type left, type right) {                         \
    if (ACTIVE) compare_integers(LEVERET_CALLER(), LEVERET_CONSTANT_LEFT, size, left, right); \
  }

INTEGER_HOOKS(1, uint8_t)
INTEGER_HOOKS(2, uint16_t)
INTEGER_HOOKS(4, uint32_t)
INTEGER_HOOKS(8, uint64_t)

/* Only gcc traces floating-point compares. */
#define FLOAT_HOOK(name, type, bits_type)                                                     \
  void __sanitizer_cov_trace_##name(type left, type right) {                                  \
    if (!ACTIVE) return;                                                                      \
    const union {                                                                             \
      type value;                                                                             \
      bits_type bits;                                                                         \
    } one = {left}, other = {right};                                                          \
    compare_integers(LEVERET_CALLER(), LEVERET_INTEGERS, sizeof(type), one.bits, other.bits); \
  }

FLOAT_HOOK(cmpf, float, uint32_t)
FLOAT_HOOK(cmpd, double, uint64_t)

/* `cases` holds their number, their width in bits, and then the cases. */
void __sanitizer_cov_trace_switch(uint64_t value, const uint64_t *cases) {
  if (!(leveret_batch_flags & LEVERET_LOG_COMPARES)) return;
  const uint32_t site = site_of(LEVERET_CALLER());
  if (!is_first_time(site, value, VALUES_PER_SWITCH)) return;
  const size_t size = cases[1] <= 8 ? 1 : cases[1] <= 16 ? 2 : cases[1] <= 32 ? 4 : 8;
  for (uint64_t index = 0; index < cases[0]; index++) {
    append(site, LEVERET_CONSTANT_LEFT, &cases[2 + index], size, &value, size);
  }
}

static void compare_operands(uintptr_t pc, enum leveret_compare_kind kind, const uint8_t *left, size_t left_size,
                             const uint8_t *right, size_t right_size) {
  const uint32_t site = site_of(pc);
  if (left_size > LEVERET_MAX_OPERAND) left_size = LEVERET_MAX_OPERAND;
  if (right_size > LEVERET_MAX_OPERAND) right_size = LEVERET_MAX_OPERAND;
  if (leveret_batch_flags & LEVERET_PROFILE_VALUES) {
    uint32_t same = 0;
    while (same < left_size && same < right_size && left[same] == right[same]) same++;
    const int differs = same < left_size && same < right_size;
    score(site, same * 8 + (differs ? 8u - (uint32_t)__builtin_popcount(left[same] ^ right[same]) : 0));
  }
  if (!(leveret_batch_flags & LEVERET_LOG_COMPARES)) return;
  uint64_t hash = left_size;
  for (size_t at = 0; at < left_size; at++) hash = mix(hash, left[at]);
  for (size_t at = 0; at < right_size; at++) hash = mix(hash, right[at]);
  if (is_first_time(site, hash, KEYS_PER_SITE)) append(site, kind, left, left_size, right, right_size);
}

static size_t bounded_length(const char *text, size_t limit) {
  size_t length = 0;
  while (length < limit && length < LEVERET_MAX_OPERAND && text[length]) length++;
  return length;
}

void leveret_compare_bytes(uintptr_t pc, const void *left, const void *right, size_t size) {
  if (ACTIVE && size) compare_operands(pc, LEVERET_BYTES, left, size, right, size);
}

void leveret_compare_strings(uintptr_t pc, const char *left, const char *right, size_t limit) {
  if (!ACTIVE) return;
  compare_operands(pc, LEVERET_BYTES, (const uint8_t *)left, bounded_length(left, limit), (const uint8_t *)right,
                   bounded_length(right, limit));
}

/* A size of SIZE_MAX stands for a string. */
void leveret_search_bytes(uintptr_t pc, const void *needle, size_t size) {
  if (!ACTIVE) return;
  compare_operands(pc, LEVERET_NEEDLE_LEFT, needle, size == SIZE_MAX ? bounded_length(needle, size) : size, needle, 0);
}

#define UNUSED __attribute__((unused))

void __sanitizer_weak_hook_memcmp(void *pc, const void *left, const void *right, size_t size, UNUSED int result) {
  leveret_compare_bytes((uintptr_t)pc, left, right, size);
}

void __sanitizer_weak_hook_strncmp(void *pc, const char *left, const char *right, size_t size, UNUSED int result) {
  leveret_compare_strings((uintptr_t)pc, left, right, size);
}

void __sanitizer_weak_hook_strcmp(void *pc, const char *left, const char *right, UNUSED int result) {
  leveret_compare_strings((uintptr_t)pc, left, right, SIZE_MAX);
}

void __sanitizer_weak_hook_strstr(void *pc, UNUSED const char *text, const char *needle, UNUSED char *result) {
  leveret_search_bytes((uintptr_t)pc, needle, SIZE_MAX);
}

void __sanitizer_weak_hook_memmem(void *pc, UNUSED const void *text, UNUSED size_t text_size, const void *needle,
                                  size_t needle_size, UNUSED void *result) {
  leveret_search_bytes((uintptr_t)pc, needle, needle_size);
}

#define SAME_HOOK(name, as)                                           \
  __typeof__(__sanitizer_weak_hook_##as) __sanitizer_weak_hook_##name \
      __attribute__((alias("__sanitizer_weak_hook_" #as)))

SAME_HOOK(strncasecmp, strncmp);
SAME_HOOK(strcasecmp, strcmp);
SAME_HOOK(strcasestr, strstr);
