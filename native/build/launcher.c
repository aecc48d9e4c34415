/* Decides how one call of the compiler is carried out: as it is, from the cache, or as objects and a link. */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "launcher.h"

static struct settings settings;
static struct command command;
static const char *role, *compiler;
static struct words temporary_files;

static void read_settings(const char *path) {
  static struct bytes file;
  if (!read_file(path, &file) || !(settings.cwd = getcwd(NULL, 0))) {
    perror("leveret: the compiler cannot be started");
    exit(1);
  }
  for (char *name = file.data, *value; name < file.data + file.size; name = value + strlen(value) + 1) {
    value = name + strlen(name) + 1;
    if (strcmp(name, "stage") == 0) settings.stage = value;
    if (strcmp(name, "out") == 0) settings.out = value;
    if (strcmp(name, "identity") == 0) settings.identity = value;
    if (strcmp(name, "standard") == 0) settings.standard = value;
    if (strcmp(name, "cache") == 0) words_add(&settings.caches, value);
    if (strcmp(name, "system") == 0) words_add(&settings.system, value);
    if (strcmp(name, "from") == 0) words_add(&settings.from, value);
    if (strcmp(name, "to") == 0) words_add(&settings.to, value);
    settings.clang |= strcmp(name, "clang") == 0;
    settings.libstdcxx_only |= strcmp(name, "libstdc++") == 0;
    settings.confined |= strcmp(name, "confined") == 0;
  }
}

/* Bazel compiles in a folder of links that stands for the workspace, and leaves a note of which that is. */
static void map_bazel_folder(void) {
  static struct bytes workspace;
  if (strcmp(name_of(folder_of(settings.cwd)), "execroot") != 0 || !read_file("../../DO_NOT_BUILD_HERE", &workspace))
    return;
  words_add(&settings.to, recorded_path(&settings, strsep(&workspace.data, "\n")));
  words_add(&settings.from, settings.cwd);
  settings.keeps_paths = 1;
}

static char *temporary_file(const char *ending) {
  char *path = format("%s/tmp/launcher-%d-%zu%s", settings.stage, (int)getpid(), temporary_files.count, ending);
  words_add(&temporary_files, path);
  return path;
}

static struct words compiler_and_maps(void) {
  struct words words = {0};
  /* The wrapper leaves alone what stands between these two. */
  const int wrapped = strcmp(role, "other") != 0;
  words_add(&words, compiler);
  if (command.sources.count == 0 && command.cacheable) return words;
  if (wrapped) words_add(&words, "-DLEVERET_VERBATIM");
  for (size_t index = 0; index < settings.from.count; index++)
    words_add(&words, format("-ffile-prefix-map=%s=%s", settings.from.at[index], settings.to.at[index]));
  if (wrapped) words_add(&words, "-ULEVERET_VERBATIM");
  return words;
}

static _Noreturn void become(struct words words) {
  execv(compiler, words.at);
  perror(compiler);
  _exit(127);
}

/* Returns the exit status. Standard error goes to the file `messages`, if one is named. */
static int run(struct words words, const char *messages) {
  const pid_t child = fork();
  if (child == 0) {
    const int file = messages ? open(messages, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0600) : -1;
    if (file >= 0) dup2(file, STDERR_FILENO);
    become(words);
  }
  int status = 0;
  while (waitpid(child, &status, 0) < 0)
    if (errno != EINTR) return 1;
  return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

static int compile_afresh(const char *source, const char *object, const char *key, struct entry *entry) {
  static struct bytes rule;
  const char *rule_file = temporary_file(".d"), *messages = temporary_file(".txt");
  const char *rest[] = {"-MD", "-MT", "object", "-MF", rule_file, "-c", source, "-o", object};
  struct words words = compiler_and_maps();
  words_add_all(&words, command.compile_flags);
  words_add_all(&words, (struct words){(char **)rest, sizeof rest / sizeof *rest});
  struct timespec start, end;
  clock_gettime(CLOCK_REALTIME, &start);
  const int status = run(words, messages);
  clock_gettime(CLOCK_REALTIME, &end);
  *entry = (struct entry){.milliseconds = (end.tv_sec - start.tv_sec) * 1000 + (end.tv_nsec - start.tv_nsec) / 1000000};
  if (!read_file(messages, &entry->messages) || status != 0 || !read_file(rule_file, &rule)) return status;
  entry->inputs = inputs_parse(rule.data);
  const char *fingerprint = key ? inputs_fingerprint(&settings, &command, entry->inputs, &start) : NULL;
  if (fingerprint && read_file(object, &entry->object)) cache_store(&settings, key, fingerprint, entry);
  return 0;
}

/* One line for each object from the cache, with the time that it saved. */
static void count_hit(const struct entry *entry) {
  FILE *hits = fopen(format("%s/hits", settings.stage), "ae");
  if (!hits) return;
  fprintf(hits, "%ld\n", entry->milliseconds);
  fclose(hits);
}

static int compile(const char *source, const char *object) {
  static struct entry entry;
  const char *key = cache_key(&settings, &command, role, source);
  const int found = key && cache_find(&settings, &command, key, &entry);
  /* The old file may be a link to another. */
  if (found) unlink(object);
  if (found) count_hit(&entry);
  const int status = found && write_file(object, entry.object) ? 0 : compile_afresh(source, object, key, &entry);
  if (entry.messages.size > 0) fwrite(entry.messages.data, 1, entry.messages.size, stderr);
  if (status != 0 || !command.wants_dependencies || inputs_write_rule(&settings, &command, entry.inputs, object))
    return status;
  perror("error: cannot write the dependency file");
  return 1;
}

static int compile_each(void) {
  int worst = 0;
  for (size_t index = 0; index < command.sources.count; index++) {
    const char *source = command.sources.at[index], *name = name_of(source);
    const char *beside = format("%.*s.o", (int)(strrchr(name, '.') - name), name);
    const int status = compile(source, command.output ? command.output : beside);
    if (status != 0) worst = status;
  }
  return worst;
}

/* `cc a.c b.c -o program` would compile both files every time. */
static int compile_and_link(void) {
  struct words link = {0};
  words_add(&link, compiler);
  if (settings.clang) {
    words_add(&link, "-Qunused-arguments");
    words_add(&command.compile_flags, "-Qunused-arguments");
  }
  int worst = 0;
  for (size_t index = 0, next = 0; index < command.all.count; index++) {
    const char *word = command.all.at[index];
    if (next < command.sources.count && word == command.sources.at[next]) {
      word = temporary_file(".o");
      const int status = compile(command.sources.at[next++], word);
      if (status != 0) worst = status;
    }
    words_add(&link, word);
  }
  return worst != 0 ? worst : run(link, NULL);
}

static int can_use_cache(void) {
  if (!command.cacheable || settings.caches.count == 0 || command.sources.count == 0) return 0;
  if (strcmp(role, "other") == 0 || (command.output && matches_any(command.output, "- /dev/*"))) return 0;
  if (!command.wants_dependencies && (command.dependency_file || command.wants_phony_targets)) return 0;
  if (command.compiles_only) return !command.has_other_inputs && (!command.output || command.sources.count == 1);
  /* A configure script's test is linked anyway, and is too small to gain from a second process. */
  return !command.wants_dependencies && !command.names_language && !matches_any(command.sources.at[0], "*conftest.*");
}

/* Two builds that share a folder would mix their objects. This one then stops, and is run again alone. */
static void refuse_to_stray(void) {
  const char *folder = realpath(command.output ? folder_of(command.output) : ".", NULL);
  if (!folder || is_inside(settings.stage, folder) || is_inside(settings.out, folder) || is_inside("/dev", folder))
    return;
  write_file(format("%s/strayed", settings.stage), (struct bytes){"", 0});
  fprintf(stderr, "leveret: %s is shared with another build\n", folder);
  exit(1);
}

int main(int count, char **arguments) {
  if (count < 4) return 2;
  read_settings(arguments[1]);
  map_bazel_folder();
  role = arguments[2];
  compiler = arguments[3];
  /* The compilers prefer $PWD, which may lead through a link. And they must not find the launcher again. */
  const char *path = getenv("PATH");
  setenv("PWD", settings.cwd, 1);
  if (path) setenv("PATH", replace_all(path, format("%s/bin:", settings.stage), ""), 1);
  command = command_parse(&settings, arguments + 4, strcmp(role, "c++") == 0);
  if (settings.confined) refuse_to_stray();
  if (!can_use_cache()) {
    struct words words = compiler_and_maps();
    words_add_all(&words, command.all);
    become(words);
  }
  const int status = command.compiles_only ? compile_each() : compile_and_link();
  for (size_t index = 0; index < temporary_files.count; index++) unlink(temporary_files.at[index]);
  return status;
}
