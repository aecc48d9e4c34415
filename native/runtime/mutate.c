/* libFuzzer's custom mutators live in the target, so they run here. LLVMFuzzerMutate, which they call,
 * cannot wait for the engine and has a few mutators of its own, fed with the engine's tokens. */
#include <stdlib.h>
#include <string.h>

#include "inputs.h"

LEVERET_WEAK size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t max_size, unsigned seed);
LEVERET_WEAK size_t LLVMFuzzerCustomCrossOver(const uint8_t *first, size_t first_size, const uint8_t *second,
                                              size_t second_size, uint8_t *out, size_t max_size, unsigned seed);

struct mutant {
  uint8_t *data;
  size_t size;
  size_t capacity;
};

static uint64_t random_state;

static size_t below(size_t limit) {
  uint64_t value = random_state += 0x9e3779b97f4a7c15u;
  value = (value ^ (value >> 30)) * 0xbf58476d1ce4e5b9u;
  value = (value ^ (value >> 27)) * 0x94d049bb133111ebu;
  return (size_t)((value ^ (value >> 31)) % limit);
}

static size_t block_length(size_t limit) { return 1 + below(1 + below(limit < 64 ? limit : 64)); }

static uint8_t *open_gap(struct mutant *mutant, size_t length) {
  if (length > mutant->capacity - mutant->size) return NULL;
  uint8_t *gap = mutant->data + below(mutant->size + 1);
  memmove(gap + length, gap, mutant->size - (size_t)(gap - mutant->data));
  mutant->size += length;
  return gap;
}

static int change_byte(struct mutant *mutant) {
  if (!mutant->size) return 0;
  uint8_t *byte = &mutant->data[below(mutant->size)];
  const uint8_t choices[] = {(uint8_t)(*byte ^ 1u << below(8)), (uint8_t)(*byte + below(71) - 35), (uint8_t)below(256),
                             (uint8_t)(below(2) * 128 - below(2))};
  *byte = choices[below(sizeof choices)];
  return 1;
}

static int insert_bytes(struct mutant *mutant) {
  if (mutant->size == mutant->capacity) return 0;
  const size_t length = below(2) ? 1 : block_length(mutant->capacity - mutant->size);
  memset(open_gap(mutant, length), (int)below(256), length);
  return 1;
}

static int delete_bytes(struct mutant *mutant) {
  if (mutant->size < 2) return 0;
  const size_t length = block_length(mutant->size - 1), at = below(mutant->size - length + 1);
  mutant->size -= length;
  memmove(mutant->data + at, mutant->data + at + length, mutant->size - at);
  return 1;
}

static int copy_bytes(struct mutant *mutant) {
  if (mutant->size < 2) return 0;
  const size_t length = block_length(mutant->size - 1), from = below(mutant->size - length + 1);
  memmove(mutant->data + below(mutant->size - length + 1), mutant->data + from, length);
  return 1;
}

static int place_token(struct mutant *mutant) {
  if (!leveret_shared || !leveret_shared->token_count) return 0;
  const struct leveret_token *token = &leveret_shared->tokens[below(leveret_shared->token_count)];
  uint8_t *place = token->size <= mutant->size && below(2) ? mutant->data + below(mutant->size - token->size + 1)
                                                           : open_gap(mutant, token->size);
  if (place) memcpy(place, token->bytes, token->size);
  return place != NULL;
}

size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t max_size) {
  static int (*const mutators[])(struct mutant *) = {change_byte,  change_byte, change_byte, insert_bytes,
                                                     delete_bytes, copy_bytes,  place_token, place_token};
  struct mutant mutant = {data, size < max_size ? size : max_size, max_size};
  while (max_size && !mutators[below(sizeof mutators / sizeof *mutators)](&mutant)) continue;
  return mutant.size;
}

uint32_t leveret_mutator_traits(void) {
  return (LLVMFuzzerCustomMutator ? LEVERET_HAS_MUTATOR : 0) | (LLVMFuzzerCustomCrossOver ? LEVERET_HAS_CROSSOVER : 0);
}

void leveret_mutate_item(struct leveret_item *item) {
  struct leveret_shared *const shared = leveret_shared;
  const size_t capacity = shared->mutation_capacity;
  uint8_t *const slot = shared->inputs + item->offset;
  uint8_t *const scratch = malloc(capacity);
  if (!scratch) return;
  shared->phase = LEVERET_MUTATING;
  random_state = (uint64_t)shared->mutation_seed << 32 | shared->cursor;
  const unsigned seed = (unsigned)below(UINT32_MAX);
  size_t size = item->size;
  memcpy(scratch, slot, size);
  if (shared->flags & LEVERET_CUSTOM_CROSSOVER) {
    leveret_enter_target();
    size = LLVMFuzzerCustomCrossOver(slot, size, shared->inputs + shared->donor.offset, shared->donor.size, scratch,
                                     capacity, seed);
  } else {
    for (size_t stacked = 1 + below(1 + below(5)); stacked > 0 && size <= capacity; stacked--) {
      leveret_enter_target();
      size = LLVMFuzzerCustomMutator(scratch, size, capacity, seed + (unsigned)stacked);
    }
  }
  leveret_leave_target();
  if (size > 0 && size <= capacity) {
    memcpy(slot, scratch, size);
    item->size = (uint32_t)size;
  }
  free(scratch);
  leveret_clear_coverage();
}
