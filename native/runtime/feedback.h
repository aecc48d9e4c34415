/* What the search learns from an execution: edges and compares. */
#ifndef LEVERET_FEEDBACK_H
#define LEVERET_FEEDBACK_H

#include "base.h"

#pragma GCC visibility push(hidden)

/* coverage.c */
extern void (*leveret_on_instrumented)(const struct leveret_image *image); /* told of each module that has coverage */
void leveret_add_counters(const char *name, uint8_t *counters, size_t size);
void leveret_add_extra_counters(void);
void leveret_visit_counters(void (*visit)(uint8_t *counters, uint32_t size, uint32_t first_edge));
void leveret_cover_only(uint8_t *counters, uint32_t size);
void leveret_publish_coverage(void);
void leveret_clear_coverage(void);
void leveret_collect_coverage(struct leveret_result *result, uint32_t batch_flags);
void leveret_locate_edges(int enabled);
int leveret_is_instrumented(uintptr_t address);

/* selective.c */
extern int leveret_selecting;
void leveret_begin_selection(void);
uint32_t leveret_end_selection(void); /* returns flags for the result */

/* compare.c */
void leveret_begin_compares(void);
uint32_t leveret_end_compares(void);
void leveret_compare_integers(uintptr_t pc, enum leveret_compare_kind kind, size_t size, uint64_t left, uint64_t right);
void leveret_compare_bytes(uintptr_t pc, const void *left, const void *right, size_t size);
void leveret_compare_strings(uintptr_t pc, const char *left, const char *right, size_t limit);
void leveret_search_bytes(uintptr_t pc, const void *needle, size_t size);

/* scanf.c */
void leveret_watch_sscanf(void);

#pragma GCC visibility pop

#endif
