/* The launcher stands in front of the compilers in a project's build. It makes debug information name the
 * checkout instead of the build's private copy, and takes objects from the cache where it can.
 *
 *     launcher SETTINGS c|c++|other COMPILER ARGUMENT...
 *
 * SETTINGS is a file of names and values, each ended by a zero byte, which src/toolchain/launcher.ts writes.
 * The process lives for one call of the compiler, so nothing is freed. */
#ifndef LEVERET_LAUNCHER_H
#define LEVERET_LAUNCHER_H

#include <stddef.h>
#include <stdint.h>
#include <time.h>

/* words.c */

/* A list of strings that ends in NULL. */
struct words {
  char **at;
  size_t count;
};

/* Bytes with a zero after them. */
struct bytes {
  char *data;
  size_t size;
};

void words_add(struct words *list, const char *word);
void words_add_all(struct words *list, struct words more);
void words_sort_unique(struct words *list);
void bytes_add(struct bytes *buffer, const void *data, size_t size);
char *format(const char *pattern, ...) __attribute__((format(printf, 1, 2)));
char *replace_all(const char *text, const char *old, const char *with);
int starts_with(const char *text, const char *start);
/* `patterns` are shell patterns with a space between them. */
int matches_any(const char *word, const char *patterns);
int read_file(const char *path, struct bytes *content);
int write_file(const char *path, struct bytes content);

/* blake2b.c */

struct hash {
  uint64_t state[8], length;
  unsigned char block[128];
  size_t filled;
};

enum { HASH_DIGITS = 40 };

struct hash hash_start(void);
void hash_bytes(struct hash *hash, const void *data, size_t size);
void hash_word(struct hash *hash, const char *word);
char *hash_finish(struct hash *hash);

/* launcher.c reads these. */

struct settings {
  char *stage;               /* the folder that holds this build's $SRC and $WORK */
  char *out;                 /* $OUT, wherever it really lies */
  char *identity;            /* changes with the compiler */
  char *standard;            /* the flag for C++ that asks for no standard */
  struct words caches;       /* the first is written to */
  struct words system;       /* the compiler's own include folders */
  struct words from, to;     /* where the copy's paths are recorded, the shortest first */
  int clang, libstdcxx_only; /* libstdcxx_only: requests for libc++ get libstdc++ */
  int confined;              /* another build is running, so nothing may be written outside the stage */
  int keeps_paths;           /* the build system checks that headers are found under the paths that it gave */
  char *cwd;
};

/* paths.c */

int is_inside(const char *folder, const char *path);
char *folder_of(const char *path);
const char *name_of(const char *path);
char *recorded_path(const struct settings *settings, const char *path);
/* A spelling of the path that the prefix maps turn into the right one. */
char *mappable_path(const struct settings *settings, char *path, int is_folder);
/* The same text for every build's stage, and back. */
char *without_stage(const struct settings *settings, const char *text);
char *with_stage(const struct settings *settings, const char *text);

/* command.c */

struct command {
  struct words all;           /* every argument, in order */
  struct words compile_flags; /* those that matter to an object */
  struct words sources, include_folders, forced_includes;
  char *output;
  int compiles_only, has_other_inputs, names_language, cacheable;
  /* What -MD and its kin ask for. */
  struct words dependency_targets;
  char *dependency_file;
  int wants_dependencies, omits_system_headers, wants_phony_targets;
};

struct command command_parse(const struct settings *settings, char **arguments, int is_cxx);

/* inputs.c */

/* The files that the compiler says it read, escaped as for make. */
struct words inputs_parse(char *dependency_text);
int inputs_write_rule(const struct settings *settings, const struct command *command, struct words inputs,
                      const char *object);
/* A hash of all that decides the object beside the arguments, or NULL if that cannot be known. `compiled_at` is
 * given for an object that has just been compiled. */
char *inputs_fingerprint(const struct settings *settings, const struct command *command, struct words inputs,
                         const struct timespec *compiled_at);

/* cache.c */

struct entry {
  long milliseconds; /* that compiling took */
  struct words inputs;
  struct bytes messages, object;
};

char *cache_key(const struct settings *settings, const struct command *command, const char *role, const char *source);
int cache_find(const struct settings *settings, const struct command *command, const char *key, struct entry *found);
void cache_store(const struct settings *settings, const char *key, const char *fingerprint, const struct entry *entry);

#endif
