/* Runs the files that its argument lists, each in a child, so that one which crashes or hangs stops nothing.
 * The profile is written continuously, and keeps what such an input reached. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int main(int argc, char **argv) {
  static uint8_t data[1 << 21];
  char path[4096];
  FILE *list = argc == 2 ? fopen(argv[1], "r") : NULL;
  while (list && fgets(path, sizeof path, list)) {
    path[strcspn(path, "\n")] = 0;
    FILE *file = fopen(path, "rb");
    if (!file) continue;
    const size_t size = fread(data, 1, sizeof data, file);
    fclose(file);
    if (fork() == 0) {
      alarm(2);
      LLVMFuzzerTestOneInput(data, size);
      _exit(0);
    }
    wait(NULL);
  }
  return !list;
}
