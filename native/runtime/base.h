/* The lowest layer of the runtime: its ties to the engine, to the program's modules and to the sanitizers.
 *
 * The runtime lives inside the target, so it needs libc alone, is compiled without instrumentation, and prefixes
 * every symbol. Its layers are base.h, feedback.h, failure.h, inputs.h and runtime.h. A file includes the header of
 * its own layer, and uses only what is declared above its own part. */
#ifndef LEVERET_BASE_H
#define LEVERET_BASE_H

#include <stddef.h>
#include <stdint.h>
#include <sys/types.h>
#include <ucontext.h>

#include "kernel.h"
#include "protocol.h"
#include "report_file.h"

#define LEVERET_WEAK __attribute__((weak))
#define LEVERET_CALLER() ((uintptr_t)__builtin_return_address(0))

#if defined(__x86_64__)
#define LEVERET_PROGRAM_COUNTER(context) ((context)->uc_mcontext.gregs[REG_RIP])
#define LEVERET_STACK_POINTER(context) ((context)->uc_mcontext.gregs[REG_RSP])
#elif defined(__i386__)
#define LEVERET_PROGRAM_COUNTER(context) ((context)->uc_mcontext.gregs[REG_EIP])
#define LEVERET_STACK_POINTER(context) ((context)->uc_mcontext.gregs[REG_ESP])
#else
#define LEVERET_PROGRAM_COUNTER(context) ((context)->uc_mcontext.pc)
#define LEVERET_STACK_POINTER(context) ((context)->uc_mcontext.sp)
#endif

/* These hold at the first instruction of a function. */
#if defined(__x86_64__) || defined(__i386__)
#define LEVERET_RETURN_ADDRESS(context) (*(const uintptr_t *)LEVERET_STACK_POINTER(context))
#define LEVERET_PUSHED_BY_CALL ((int)sizeof(uintptr_t))
#else
#define LEVERET_RETURN_ADDRESS(context) ((uintptr_t)(context)->uc_mcontext.regs[30])
#define LEVERET_PUSHED_BY_CALL 0
#endif

/* Only on x86-64 does a return to an impossible address fault before it has left the function. */
#ifdef __x86_64__
#define LEVERET_IS_RETURN(pc) (*(const uint8_t *)(pc) == 0xc3)
/* A return to a possible one leaves it just under the stack pointer. */
#define LEVERET_HAS_JUST_RETURNED(context) \
  (((const uintptr_t *)LEVERET_STACK_POINTER(context))[-1] == (uintptr_t)LEVERET_PROGRAM_COUNTER(context))
#else
#define LEVERET_IS_RETURN(pc) 0
#define LEVERET_HAS_JUST_RETURNED(context) 0
#endif

#pragma GCC visibility push(hidden)

/* link.c */
extern struct leveret_shared *leveret_shared; /* NULL when the program was not started by the engine */
extern struct leveret_replay *leveret_replay; /* NULL when it was not started by triage */
extern uint32_t leveret_batch_flags;          /* of the running input; zero between inputs */
extern pid_t leveret_child;
extern int leveret_started;
void leveret_link_to_engine(void);
void leveret_link_to_triage(const char *path);
void leveret_tell_triage(const char *text, size_t size);
void leveret_set_state(enum leveret_state state);
int leveret_is_child(void);
_Noreturn void leveret_quit(int status);
/* Ends the child between inputs. The server replaces it without the engine. */
_Noreturn void leveret_retire(void);

/* modules.c */
struct leveret_image {
  const char *path;
  uintptr_t base;
  uintptr_t code_start;
  uintptr_t code_size;
};
static inline int leveret_is_in_code(const struct leveret_image *image, uintptr_t address) {
  return address - image->code_start < image->code_size;
}
int leveret_find_image(uintptr_t address, struct leveret_image *image);
int leveret_find_image_by_path(const char *path, struct leveret_image *image);
uint32_t leveret_module_index(const char *path);
uint64_t leveret_locate(uintptr_t address);

/* sanitizers.c */
uint32_t leveret_sanitizer_traits(void);
void leveret_print_sanitizer_settings(void);
void leveret_enter_target(void);
void leveret_leave_target(void);
void leveret_ignore_leaks(int ignored);
uint64_t leveret_heap_bytes(void); /* the most there can be, without a sanitizer to ask */
void leveret_wipe_stack(void);
int leveret_has_leaked(void);

/* forkable.c */
void leveret_note_first_state(void);
int leveret_is_forkable(void);

#pragma GCC visibility pop

#endif
