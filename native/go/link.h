/* What the Go side of a target calls. */
#ifndef LEVERET_GO_LINK_H
#define LEVERET_GO_LINK_H

#include <stddef.h>
#include <stdint.h>

enum { LEVERET_GO_OPERAND = 64 };

struct leveret_go_input {
  const uint8_t *data;
  size_t size;
  int wants_compares;
};

struct leveret_go_integers {
  uint64_t left, right;
  uint32_t site;
  uint8_t size, is_constant;
};

struct leveret_go_strings {
  uint32_t site;
  uint8_t left_size, right_size;
  char left[LEVERET_GO_OPERAND + 1], right[LEVERET_GO_OPERAND + 1];
};

const char *leveret_go_setting(int index);
/* Where the program was started, if it has left that folder. */
const char *leveret_go_first_folder(void);
/* Returns whether the engine started the program. */
int leveret_go_start(uint8_t *counters, uint8_t *end);
/* For a replay: the first input that a file holds. */
const struct leveret_go_input *leveret_go_open(const uint8_t *data, size_t size);
/* Ends an input, and waits for the next. In a replay, NULL follows the file's last. */
const struct leveret_go_input *leveret_go_next(int rejected);
void leveret_go_compare(const struct leveret_go_integers *integers, size_t integer_count,
                        const struct leveret_go_strings *strings, size_t string_count);
void leveret_go_report(const char *text, size_t size);
void leveret_go_fail(uint32_t site);

#endif
