/* Reads LeakSanitizer's report as it is printed, for the stacks that lost blocks came from. Without them every leak
 * would look the same to the engine, and a frequent one would hide the others. */
#include "failure.h"

static uint64_t stacks[LEVERET_MAX_FRAMES];
static uint32_t stack_count;
static uint64_t hash;
static enum { ELSEWHERE, AT_HEADING, IN_STACK } position;

static void end_stack(void) {
  if (position != IN_STACK) return;
  position = ELSEWHERE;
  if (stack_count < LEVERET_MAX_FRAMES) stacks[stack_count++] = hash;
}

static void read_line(const char *line) {
  if (leveret_starts_with(line, "Direct leak of ")) {
    end_stack();
    position = AT_HEADING;
    hash = 0;
  } else if (position != ELSEWHERE && leveret_starts_with(line, "    #")) {
    position = IN_STACK;
    /* From the module and the offset, which are the same in every process. */
    while (*line && *line != '\n' && *line != '(') line++;
    for (; *line && *line != '\n'; line++) hash = (hash ^ (uint8_t)*line) * 0x100000001b3u;
  } else {
    end_stack();
  }
}

void leveret_read_leak_report(const char *text) {
  while (*text) {
    read_line(text);
    while (*text && *text++ != '\n') continue;
  }
}

void leveret_record_leaks(struct leveret_fault *fault) {
  end_stack();
  for (uint32_t index = 0; index < stack_count; index++) {
    fault->frames[index] = stacks[index];
    /* A sum, since the report has them in the order of their sizes. */
    fault->site += (uint32_t)(stacks[index] >> 32);
  }
  fault->frame_count = stack_count;
}
