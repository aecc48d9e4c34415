/* The bare loop: calls the harness and clears the counters, and nothing else. Usage: SECONDS FILE... */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static uint8_t *counters, *counters_end;

void __sanitizer_cov_8bit_counters_init(uint8_t *start, uint8_t *end) {
  counters = start;
  counters_end = end;
}

void __sanitizer_cov_pcs_init(void) {}

static double seconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

int main(int argc, char **argv) {
  static uint8_t data[1 << 26];
  size_t *ends = calloc(argc, sizeof *ends);
  for (int index = 2; index < argc; index++) {
    FILE *file = fopen(argv[index], "rb");
    ends[index] = ends[index - 1] + fread(data + ends[index - 1], 1, sizeof data - ends[index - 1], file);
    fclose(file);
  }
  const double start = seconds();
  double executions = 0;
  for (; seconds() - start < atof(argv[1]); executions += argc - 2) {
    for (int index = 2; index < argc; index++) {
      LLVMFuzzerTestOneInput(data + ends[index - 1], ends[index] - ends[index - 1]);
      memset(counters, 0, (size_t)(counters_end - counters));
    }
  }
  printf("%.0f\n", executions / (seconds() - start));
}
