/* What an object depends on beside its arguments: the files that were read, and which other files exist that an
 * #include or a __has_include could have found instead. */
#include <ctype.h>
#include <dirent.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "launcher.h"

static const char *const PATH_VARIABLES[] = {"CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH"};
/* The clock, and files that the assembler reads. */
static const char *const UNTRACEABLE[] = {"__DATE__", "__TIME__",      "__TIMESTAMP__",
                                          ".incbin",  ".include \\\"", "__has_embed"};

struct words inputs_parse(char *text) {
  struct words inputs = {0};
  char *next = strchr(text, ':');
  if (!next) return inputs;
  for (next++; *next;) {
    if (isspace((unsigned char)*next) || starts_with(next, "\\\n")) {
      next++;
      continue;
    }
    const char *start = next;
    while (*next && !isspace((unsigned char)*next)) next += starts_with(next, "\\ ") ? 2 : 1;
    words_add(&inputs, format("%.*s", (int)(next - start), start));
  }
  return inputs;
}

static int is_system_header(const struct settings *settings, const char *path) {
  for (size_t index = 0; index < settings->system.count; index++)
    if (is_inside(settings->system.at[index], path)) return 1;
  return 0;
}

static void add_text(struct bytes *rule, const char *text) { bytes_add(rule, text, strlen(text)); }

int inputs_write_rule(const struct settings *settings, const struct command *command, struct words inputs,
                      const char *object) {
  struct bytes rule = {0}, phony = {0};
  for (size_t index = 0; index < command->dependency_targets.count; index++)
    add_text(&rule, format(index ? " %s" : "%s", command->dependency_targets.at[index]));
  add_text(&rule, rule.size ? ":" : format("%s:", replace_all(object, " ", "\\ ")));
  add_text(&phony, "\n");
  for (size_t index = 0; index < inputs.count; index++) {
    if (command->omits_system_headers && is_system_header(settings, inputs.at[index])) continue;
    add_text(&rule, format(index ? " \\\n  %s" : " %s", inputs.at[index]));
    if (command->wants_phony_targets && index > 0) add_text(&phony, format("%s:\n", inputs.at[index]));
  }
  add_text(&rule, phony.data);
  const char *dot = strrchr(name_of(object), '.');
  const char *beside = format("%.*s.d", (int)(dot ? (size_t)(dot - object) : strlen(object)), object);
  return write_file(command->dependency_file ? command->dependency_file : beside, rule);
}

/* Adds each name in brackets or quotes after the word "include". Returns 0 if the text tests for a header whose
 * name is a macro, other than to define a macro like HAS_INCLUDE(name). */
static int add_included_names(struct words *names, struct bytes text, const char *word) {
  int known = 1;
  const char *end = text.data + text.size;
  for (const char *at = text.data; (at = memmem(at, (size_t)(end - at), word, strlen(word)));) {
    const int tests = at - text.data >= 6 && starts_with(at - 6, "__has_");
    at += strlen(word);
    if (starts_with(at, "_next")) at += strlen("_next");
    const char *opener = at + strspn(at, " \t(\\\r\n");
    const size_t length = *opener ? strcspn(opener + 1, ">\"\n") : 0;
    if (*opener == '<' || *opener == '"') {
      if (length > 0) words_add(names, format("%.*s", (int)length, opener + 1));
    } else if (tests && memchr(at, '(', (size_t)(opener - at))) {
      const char *line = memrchr(text.data, '\n', (size_t)(at - text.data));
      line = line ? line : text.data;
      known &= starts_with(line + strspn(line, "\n\t #"), "define");
    }
  }
  return known;
}

/* An #include of a macro shows only in the path of what it found. */
static void add_names_in_folders(struct words *names, const char *path, struct words folders) {
  if (*path != '/') words_add(names, path);
  for (size_t index = 0; index < folders.count; index++) {
    const char *folder = folders.at[index];
    if (starts_with(folder, "./") && !starts_with(path, "./")) folder += 2;
    if (*folder && starts_with(path, folder)) {
      const char *rest = path + strlen(folder);
      if (*rest == '/' || rest[-1] == '/') words_add(names, rest + strspn(rest, "/"));
    }
  }
}

/* In an order that does not depend on where the stage is. */
static struct words searched_folders(const struct settings *settings, const struct command *command,
                                     struct words inputs, struct hash *hash) {
  struct words folders = {0};
  words_add(&folders, ".");
  words_add_all(&folders, command->include_folders);
  words_add_all(&folders, settings->system);
  for (size_t index = 0; index < sizeof PATH_VARIABLES / sizeof *PATH_VARIABLES; index++) {
    const char *value = getenv(PATH_VARIABLES[index]);
    char *list = format("%s", value ? value : "");
    hash_word(hash, without_stage(settings, list));
    for (char *folder; (folder = strsep(&list, ":"));)
      if (*folder) words_add(&folders, folder);
  }
  for (size_t index = 0; index < inputs.count; index++)
    if (!is_system_header(settings, inputs.at[index])) words_add(&folders, folder_of(inputs.at[index]));
  for (size_t index = 0; index < folders.count; index++) folders.at[index] = without_stage(settings, folders.at[index]);
  words_sort_unique(&folders);
  for (size_t index = 0; index < folders.count; index++) folders.at[index] = with_stage(settings, folders.at[index]);
  return folders;
}

/* A set of names that may answer yes for one that it lacks. It ignores case, as some file systems do. */
struct name_filter {
  unsigned char seen[1 << 14];
};

static size_t filter_slot(const char *name) {
  size_t slot = 0;
  for (; *name && *name != '/'; name++) slot = slot * 31 + ((unsigned char)*name < 128 ? (size_t)(*name | 32) : 0);
  return slot % sizeof(struct name_filter);
}

/* Asking the kernel about every name in every folder would take longer than all the rest. */
static void filter_folder(struct name_filter *filter, const char *folder) {
  DIR *listing = opendir(folder);
  memset(filter, !listing, sizeof *filter);
  filter->seen[filter_slot("")] = filter->seen[filter_slot(".")] = filter->seen[filter_slot("..")] = 1;
  for (const struct dirent *entry; listing && (entry = readdir(listing));) filter->seen[filter_slot(entry->d_name)] = 1;
  if (listing) closedir(listing);
}

/* Returns 0 if there is a precompiled header, whose sources the compiler does not report. */
static int hash_what_exists(const struct settings *settings, struct words folders, struct words names,
                            struct hash *hash) {
  static struct name_filter filter;
  int known = 1;
  for (size_t index = 0; index < folders.count; index++) {
    filter_folder(&filter, folders.at[index]);
    const int folder = open(folders.at[index], O_PATH | O_DIRECTORY | O_CLOEXEC);
    const int own = !is_system_header(settings, folders.at[index]);
    hash_word(hash, "");
    for (size_t at = 0; folder >= 0 && at < names.count; at++) {
      if (!filter.seen[filter_slot(names.at[at])] || faccessat(folder, names.at[at], F_OK, 0) != 0) continue;
      hash_word(hash, without_stage(settings, names.at[at]));
      known &= !own || (faccessat(folder, format("%s.gch", names.at[at]), F_OK, 0) != 0 &&
                        faccessat(folder, format("%s.pch", names.at[at]), F_OK, 0) != 0);
    }
    if (folder >= 0) close(folder);
  }
  return known;
}

static int changed_since(const char *path, const struct timespec *moment) {
  struct stat status;
  return stat(path, &status) != 0 || status.st_ctim.tv_sec > moment->tv_sec ||
         (status.st_ctim.tv_sec == moment->tv_sec && status.st_ctim.tv_nsec >= moment->tv_nsec);
}

static int is_untraceable(struct bytes text) {
  for (size_t index = 0; index < sizeof UNTRACEABLE / sizeof *UNTRACEABLE; index++)
    if (memmem(text.data, text.size, UNTRACEABLE[index], strlen(UNTRACEABLE[index]))) return 1;
  return 0;
}

/* A hash of the file, and the names that it includes, each on a line. NULL if more than that decides its meaning. */
static char *summarize(const char *path, int is_own) {
  static struct bytes text;
  struct words names = {0};
  if (!read_file(path, &text)) return NULL;
  add_included_names(&names, text, "INCLUDE");
  const int known = add_included_names(&names, text, "include");
  if (is_own && (!known || is_untraceable(text))) return NULL;
  struct hash hash = hash_start();
  hash_bytes(&hash, text.data, text.size);
  struct bytes summary = {0};
  add_text(&summary, hash_finish(&hash));
  for (size_t index = 0; index < names.count; index++) add_text(&summary, format("\n%s", names.at[index]));
  return summary.data;
}

/* Nearly every source reads the same megabytes of these, so a build summarizes each once. */
static char *summarize_system_header(const struct settings *settings, const char *path) {
  struct stat status;
  struct bytes kept = {0};
  if (stat(path, &status) != 0) return NULL;
  const char *note =
      format("%s/tmp/header-%jx-%jx-%jx-%jx-%lx", settings->stage, (uintmax_t)status.st_dev, (uintmax_t)status.st_ino,
             (uintmax_t)status.st_size, (uintmax_t)status.st_ctim.tv_sec, (unsigned long)status.st_ctim.tv_nsec);
  if (read_file(note, &kept)) return kept.data;
  char *summary = summarize(path, 0);
  const char *partial = format("%s.%d", note, (int)getpid());
  if (summary && write_file(partial, (struct bytes){summary, strlen(summary)})) rename(partial, note);
  return summary;
}

char *inputs_fingerprint(const struct settings *settings, const struct command *command, struct words inputs,
                         const struct timespec *compiled_at) {
  struct hash hash = hash_start();
  struct words names = {0};
  const struct words folders = searched_folders(settings, command, inputs, &hash);
  words_add_all(&names, command->forced_includes);
  for (size_t index = 0; index < command->compile_flags.count; index++) {
    char *flag = command->compile_flags.at[index];
    if (is_untraceable((struct bytes){flag, strlen(flag)})) return NULL;
  }
  for (size_t index = 0; index < inputs.count; index++) {
    const char *path = replace_all(inputs.at[index], "\\ ", " ");
    char *summary = is_system_header(settings, path) ? summarize_system_header(settings, path) : summarize(path, 1);
    if (!summary || (compiled_at && changed_since(path, compiled_at))) return NULL;
    hash_word(&hash, recorded_path(settings, path));
    hash_word(&hash, strsep(&summary, "\n"));
    add_names_in_folders(&names, path, folders);
    while (summary) words_add(&names, strsep(&summary, "\n"));
  }
  words_sort_unique(&names);
  return inputs.count > 0 && hash_what_exists(settings, folders, names, &hash) ? hash_finish(&hash) : NULL;
}
