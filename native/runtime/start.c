/* The runtime's first step. Where it can, it comes before every constructor, when getenv does not work yet. */
#include <stdlib.h>
#include <unistd.h>

#include "runtime.h"

static const char *find_variable(char **environment, const char *name) {
  for (; environment && *environment; environment++) {
    size_t at = 0;
    while (name[at] && (*environment)[at] == name[at]) at++;
    if (!name[at] && (*environment)[at] == '=') return *environment + at + 1;
  }
  return NULL;
}

void leveret_start(char **environment) {
  if (leveret_started) return;
  leveret_started = 1;
  leveret_leave_target();
  leveret_note_first_handler();
  /* Whether this host lets LeakSanitizer work shows in what it prints. */
  if (find_variable(environment, "LEVERET_PROBE_LEAKS")) leveret_quit(leveret_has_leaked());
  if (find_variable(environment, "LEVERET_PROBE_SETTINGS")) {
    leveret_print_sanitizer_settings();
    leveret_quit(0);
  }
  const char *report_file = find_variable(environment, LEVERET_REPORT_VARIABLE);
  if (report_file) leveret_link_to_triage(report_file);
  if (find_variable(environment, LEVERET_SERVE_VARIABLE)) {
    leveret_link_to_engine();
    leveret_note_first_state();
    const char *traits = find_variable(environment, LEVERET_FORK_EARLY_VARIABLE);
    if (traits) leveret_serve_forks((uint32_t)strtoul(traits, NULL, 10));
  }
  leveret_enter_target();
}

void leveret_take_over(void) {
  leveret_start(environ);
  leveret_leave_target();
  /* Programs that the target starts must not take themselves for the target. */
  unsetenv(LEVERET_SERVE_VARIABLE);
  unsetenv(LEVERET_FORK_EARLY_VARIABLE);
  unsetenv(LEVERET_REPORT_VARIABLE);
}

void leveret_begin_replay(void) {
  if (!leveret_replay) return;
  leveret_catch_faults();
  leveret_watch_sanitizer(leveret_replay->allocation_limit);
  leveret_watch_calls();
  leveret_replay->inputs_begun = 1;
}
