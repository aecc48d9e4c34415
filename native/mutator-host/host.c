/* Hosts an AFL++ custom mutator that is a shared library. See messages.h. */
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/socket.h>

#include "messages.h"

/* AFL++ passes its own state, whose layout changes with every version. A mutator that reads it sees zeros. */
enum { AFL_STATE_BYTES = 1 << 24 };

static struct {
  void *(*init)(void *, unsigned);
  void (*deinit)(void *);
  size_t (*fuzz)(void *, uint8_t *, size_t, uint8_t **, uint8_t *, size_t, size_t);
  uint32_t (*fuzz_count)(void *, const uint8_t *, size_t);
  size_t (*havoc_mutation)(void *, uint8_t *, size_t, uint8_t **, size_t);
  uint8_t (*havoc_mutation_probability)(void *);
  size_t (*post_process)(void *, uint8_t *, size_t, uint8_t **);
  int32_t (*init_trim)(void *, uint8_t *, size_t);
  size_t (*trim)(void *, uint8_t **);
  int32_t (*post_trim)(void *, uint8_t);
  uint8_t (*queue_get)(void *, const uint8_t *);
  uint8_t (*queue_new_entry)(void *, const uint8_t *, const uint8_t *);
} mutator;

static void *state;

static uint32_t load(const char *path) {
  void *library = dlopen(path, RTLD_NOW);
  if (!library) {
    (void)fprintf(stderr, "%s\n", dlerror());
    exit(1);
  }
#define FIND(name) (*(void **)&mutator.name = dlsym(library, "afl_custom_" #name))
#define OFFER(name, operation) (FIND(name) ? 1u << LEVERET_MUTATOR_##operation : 0)
  if (!FIND(init)) {
    (void)fprintf(stderr, "%s does not export afl_custom_init\n", path);
    exit(1);
  }
  FIND(deinit);
  if (!FIND(fuzz)) *(void **)&mutator.fuzz = dlsym(library, "afl_custom_mutator");
  return (mutator.fuzz ? 1u << LEVERET_MUTATOR_FUZZ : 0) | OFFER(fuzz_count, FUZZ_COUNT) |
         OFFER(havoc_mutation, HAVOC) | OFFER(havoc_mutation_probability, HAVOC_PERCENT) |
         OFFER(post_process, POST_PROCESS) | OFFER(init_trim, INIT_TRIM) | OFFER(trim, TRIM) |
         OFFER(post_trim, POST_TRIM) | OFFER(queue_get, QUEUE_GET) | OFFER(queue_new_entry, QUEUE_NEW_ENTRY);
}

/* The engine's leaving is the signal to finish. */
static void receive(void *into, size_t size) {
  if (size == 0 || recv(LEVERET_MUTATOR_FD, into, size, MSG_WAITALL) == (ssize_t)size) return;
  if (state && mutator.deinit) mutator.deinit(state);
  exit(0);
}

/* Terminated, for the file names, and with room for a mutator that grows its input in place. */
static uint8_t *receive_bytes(uint8_t *previous, size_t size, size_t room) {
  uint8_t *bytes = realloc(previous, (size > room ? size : room) + 1);
  if (!bytes) exit(1);
  receive(bytes, size);
  bytes[size] = 0;
  return bytes;
}

static size_t perform(const struct leveret_mutator_header *request, uint8_t *first, uint8_t *second, uint8_t **out) {
  switch (request->operation) {
    case LEVERET_MUTATOR_FUZZ:
      return mutator.fuzz(state, first, request->first_size, out, second, request->second_size, request->number);
    case LEVERET_MUTATOR_FUZZ_COUNT: return mutator.fuzz_count(state, first, request->first_size);
    case LEVERET_MUTATOR_HAVOC: return mutator.havoc_mutation(state, first, request->first_size, out, request->number);
    case LEVERET_MUTATOR_HAVOC_PERCENT: return mutator.havoc_mutation_probability(state);
    case LEVERET_MUTATOR_POST_PROCESS: return mutator.post_process(state, first, request->first_size, out);
    case LEVERET_MUTATOR_INIT_TRIM: return (uint32_t)mutator.init_trim(state, first, request->first_size);
    case LEVERET_MUTATOR_TRIM: return mutator.trim(state, out);
    case LEVERET_MUTATOR_POST_TRIM: return (uint32_t)mutator.post_trim(state, (uint8_t)request->number);
    case LEVERET_MUTATOR_QUEUE_GET: return mutator.queue_get(state, first);
    default: return mutator.queue_new_entry(state, first, request->second_size ? second : NULL);
  }
}

int main(int argc, char **argv) {
  if (argc != 2) return 2;
  static uint8_t afl_state[AFL_STATE_BYTES];
  const uint32_t operations = load(argv[1]);
  uint8_t *first = NULL, *second = NULL;
  for (;;) {
    struct leveret_mutator_header request, reply = {0};
    receive(&request, sizeof request);
    const int grows = request.operation == LEVERET_MUTATOR_FUZZ || request.operation == LEVERET_MUTATOR_HAVOC;
    /* A mutator may hold on to the input of init_trim while the steps, which bring none, go on. */
    if (request.operation != LEVERET_MUTATOR_TRIM && request.operation != LEVERET_MUTATOR_POST_TRIM &&
        request.operation != LEVERET_MUTATOR_POST_PROCESS) {
      first = receive_bytes(first, request.first_size, grows ? request.number : 0);
    }
    const int post_processes = request.operation == LEVERET_MUTATOR_POST_PROCESS;
    second = receive_bytes(second, post_processes ? request.first_size : request.second_size, 0);
    uint8_t *out = NULL;
    if (request.operation == LEVERET_MUTATOR_INIT) {
      state = mutator.init(afl_state, request.number);
      reply.number = operations;
    } else {
      reply.number = (uint32_t)perform(&request, post_processes ? second : first, second, &out);
    }
    reply.first_size = out ? reply.number : 0;
    send(LEVERET_MUTATOR_FD, &reply, sizeof reply, 0);
    if (reply.first_size) send(LEVERET_MUTATOR_FD, out, reply.first_size, 0);
  }
}
