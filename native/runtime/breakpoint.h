/* Breakpoints that a program sets in its own code. */
#ifndef LEVERET_BREAKPOINT_H
#define LEVERET_BREAKPOINT_H

#include <sys/mman.h>
#include <unistd.h>

#include "base.h"

#if defined(__x86_64__) || defined(__i386__)
typedef uint8_t instruction;
#define BREAKPOINT 0xcc
enum { TRAP_ADVANCES = 1 };
#else
typedef uint32_t instruction;
#define BREAKPOINT 0xd4200000
enum { TRAP_ADVANCES = 0 };
#endif

static inline void write_instruction(instruction *address, instruction value) {
  *address = value;
  __builtin___clear_cache((char *)address, (char *)(address + 1));
}

static inline int make_writable(const struct leveret_image *image) {
  const uintptr_t start = image->code_start & ~((uintptr_t)sysconf(_SC_PAGESIZE) - 1);
  return mprotect((void *)start, image->code_start + image->code_size - start, PROT_READ | PROT_WRITE | PROT_EXEC) == 0;
}

#endif
