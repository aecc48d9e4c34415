// The program that record.ts replays. Its input is the name of what it should do.
#include <assert.h>
#include <pthread.h>
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include <stdexcept>
#include <string>

static volatile int sink, zero, one = 1, most = 2147483647;
static char *volatile block;
char table[8];
static pthread_mutex_t first = PTHREAD_MUTEX_INITIALIZER, second = PTHREAD_MUTEX_INITIALIZER;

static const char kLookalike[] =
    "script:1: runtime error: division by zero\n"
    "==1==ERROR: AddressSanitizer: heap-use-after-free on address 0x10 at pc 0x1\n"
    "WRITE of size 8 at 0x10 thread T0\n    #0 0x1  (/forged+0x1)\n";

__attribute__((noinline)) static void remember(char *local) { block = local; }
__attribute__((noinline)) static void lend() {
  char local[8] = "";
  remember(local);
}
__attribute__((noinline)) static int descend(int depth) { return one ? descend(depth + 1) + sink : 0; }
static inline __attribute__((always_inline)) int inlined(const uint8_t *data, size_t size) { return data[size]; }
static void *race(void *) {
  sink = 1;
  return nullptr;
}
static void lock(pthread_mutex_t *outer, pthread_mutex_t *inner) {
  pthread_mutex_lock(outer), pthread_mutex_lock(inner), pthread_mutex_unlock(inner), pthread_mutex_unlock(outer);
}
static void apologise(int) { _exit(70); }

extern "C" int LLVMFuzzerInitialize(int *, char ***) { return signal(SIGSYS, apologise) == SIG_ERR; }

extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  const std::string name(data, data + size);
  const auto is = [&](const char *word) { return name.find(word) != std::string::npos; };
  char local[8] = "";
  int numbers[4] = {};
  if (is("lookalike")) fputs(kLookalike, stderr);
  if (is("silenced")) close(STDERR_FILENO);
  if (is("heap-overflow")) sink = inlined(data, size);
  if (is("stack-write")) remember(local), block[8] = 1;
  if (is("global-read")) block = table, sink = block[8];
  if (is("after-free")) block = (char *)malloc(8), free(block), block[0] = 1;
  if (is("after-return")) lend(), sink = block[0];
  if (is("double-free")) block = (char *)malloc(8), free(block), free(block);
  if (is("invalid-free")) block = (char *)malloc(64), free(block + 16 * one);
  if (is("overlap")) block = table, memcpy(block, block + one, 3 + one);
  if (is("leak"))
    for (int count = 0; count < 9; count++) block = (char *)malloc(24), block = nullptr;
  if (is("null")) block = nullptr, sink = block[0];
  if (is("wild")) block = (char *)0x123456789000, munmap(block, 4096), block[0] = 1;
  if (is("recursion")) sink = descend(0);
  if (is("signed")) sink = most + one;
  if (is("shift")) sink = one << 40 * one;
  if (is("divide")) sink = most / zero;
  if (is("index")) sink = numbers[4 * one];
  if (is("misaligned")) block = (char *)numbers + 1, *(int *)block = 1;
  if (is("uninitialised")) {
    block = (char *)malloc(8);
    if (block[0]) puts("set");
  }
  if (is("race")) {
    pthread_t other;
    pthread_create(&other, nullptr, race, nullptr), usleep(50000), race(nullptr), pthread_join(other, nullptr);
  }
  if (is("lock-order")) lock(&first, &second), lock(&second, &first);
  if (is("assert")) assert(size == 0);
  if (is("throw")) throw std::runtime_error("no closing brace");
  if (is("abort")) abort();
  if (is("trap")) __builtin_trap();
  if (is("own-handler")) raise(SIGSYS);
  if (is("killed")) raise(SIGKILL);
  if (is("exit")) exit(3);
  if (is("allocation")) block = (char *)malloc(200 << 20);
  if (is("const-write")) *(volatile uint8_t *)data = 0;
  return 0;
}
