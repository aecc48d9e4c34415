/* Starts the runtime before the constructors of the program and of its libraries. Only a program may have this. */
#include "runtime.h"

static void start_early(int argc, char **argv, char **environment) {
  (void)argc;
  (void)argv;
  leveret_start(environment);
}

__attribute__((section(".preinit_array"), used)) void (*const leveret_early)(int, char **, char **) = start_early;
