/* The top layer of the runtime: starting the target and serving it. Each file is one member of an archive, so the
 * driver and the AFL++ entry points are linked only into programs that need them. */
#ifndef LEVERET_RUNTIME_H
#define LEVERET_RUNTIME_H

#include "inputs.h"

typedef int leveret_harness(const uint8_t *data, size_t size);
int LLVMFuzzerRunDriver(int *argc, char ***argv, leveret_harness *callback);

/* program.c, for afl.c in any module */
void leveret_start_program(void);
int leveret_loop_program(unsigned iterations);

#pragma GCC visibility push(hidden)

/* server.c: both return in each child */
void leveret_serve(uint32_t traits); /* once the target has initialised */
void leveret_serve_forks(uint32_t traits);

/* start.c */
void leveret_start(char **environment);
/* Once the constructors have run. */
void leveret_take_over(void);
/* Tells triage that start-up is over: from here on, time and faults belong to the input. */
void leveret_begin_replay(void);

/* program.c */
extern void (*leveret_on_exit)(void);

#pragma GCC visibility pop

#endif
