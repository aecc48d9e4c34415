/* Notes the largest allocation of each input, for the fast build alone: there it costs nothing, while a sanitizer
 * pays for every byte. Each function is weak, and hands over to the allocator that it hides. */
#include <dlfcn.h>

#include "inputs.h"

/* Elsewhere dlsym is in another library, or allocates. The engine then sees no allocations. */
#if defined(__GLIBC__) && __GLIBC__ * 100 + __GLIBC_MINOR__ >= 234

LEVERET_WEAK void *__libc_malloc(size_t size);
LEVERET_WEAK void *__libc_calloc(size_t count, size_t size);
LEVERET_WEAK void *__libc_realloc(void *memory, size_t size);

static void *(*next_malloc)(size_t), *(*next_calloc)(size_t, size_t), *(*next_realloc)(void *, size_t);

/* A static program has no next. The first allocation comes before a second thread can. */
static void find_allocator(void) {
  next_malloc = __libc_malloc;
  next_calloc = __libc_calloc;
  next_realloc = __libc_realloc;
  void *const found = dlsym(RTLD_NEXT, "malloc");
  if (!found) return;
  next_malloc = (void *(*)(size_t))found;
  next_calloc = (void *(*)(size_t, size_t))dlsym(RTLD_NEXT, "calloc");
  next_realloc = (void *(*)(void *, size_t))dlsym(RTLD_NEXT, "realloc");
}

/* In a search, a block that is too large fails here. A sanitizer would take a third of a second to get that far. */
static void *note(void *block, size_t size) {
  if (size > leveret_largest_allocation) {
    leveret_largest_allocation = size;
    if (block && leveret_shared) leveret_check_allocation(size);
  }
  return block;
}

LEVERET_WEAK void *malloc(size_t size) {
  if (!next_malloc) find_allocator();
  return note(next_malloc(size), size);
}

LEVERET_WEAK void *calloc(size_t count, size_t size) {
  if (!next_calloc) find_allocator();
  return note(next_calloc(count, size), count * size);
}

LEVERET_WEAK void *realloc(void *memory, size_t size) {
  if (!next_realloc) find_allocator();
  return note(next_realloc(memory, size), size);
}

#endif
