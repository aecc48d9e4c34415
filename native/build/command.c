/* Reads a compiler's command line. A call with anything in it that is not understood runs without the cache. */
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "launcher.h"

static const char SOURCES[] = "*.c *.cc *.cpp *.cxx *.c++ *.C";
static const char LINKER_INPUTS[] = "*.o *.a *.so *.so.[0-9]* *.lo *.obj";
static const char LINKER_FLAGS[] =
    "-l* -L* -Wl,* -Xlinker -shared -shared-* -static -static-* -rdynamic -pie -no-pie -s -fuse-ld=* -u -z";
static const char TAKES_A_VALUE[] =
    "-o -x -D -U -I -L -l -u -z -T -B -MF -MT -MQ -MJ -X* -isystem -iquote -idirafter -include -imacros -isysroot "
    "-include-pch -mllvm -target --param --sysroot";
/* Options that may have their value joined to them. */
static const char *const JOINED[] = {"-I", "-isystem", "-iquote", "-idirafter", "-MF", "-MT", "-MQ", "-o", "-x"};
/* These write further files, read files that the compiler does not report, or depend on the machine. */
static const char UNCACHEABLE[] =
    "- @* -E -S -v -### -r -T* -B* -H -M* -X* -i* -Wp,* -Wa,* -I- --* -d* -print-* -specs* -save-* -aux-* -wrapper "
    "-gsplit-dwarf* *=native -fsyntax-only -fprofile-* -fauto-profile* -fcoverage-* -ftest-coverage -fplugin* "
    "-fpass-plugin* -fmodule* -fdump-* -fsave-* -fopt-info* -fstack-usage -fcallgraph-info* -ftime-* -fpch-* "
    "-fbranch-probabilities";
static const char HARMLESS[] = "-Wp,-[DU]* -Wa,--noexecstack --std=* --param* --target=* --pedantic*";
static const char *const UNCACHEABLE_VARIABLES[] = {"CCC_OVERRIDE_OPTIONS", "COMPILER_PATH", "GCC_EXEC_PREFIX",
                                                    "DEPENDENCIES_OUTPUT", "SUNPRO_DEPENDENCIES"};

static int names_a_file(const char *flag) {
  const char *value = strchr(flag, '=');
  struct stat status;
  return value && !starts_with(flag, "-D") && stat(value + 1, &status) == 0 && S_ISREG(status.st_mode);
}

static void add_option(struct words *list, const char *flag, const char *value) {
  words_add(list, flag);
  if (value) words_add(list, value);
}

static int take_dependency_flag(struct command *command, const char *flag, char *value) {
  if (matches_any(flag, "-MD -MMD")) {
    command->wants_dependencies = 1;
    command->omits_system_headers = strcmp(flag, "-MMD") == 0;
  } else if (strcmp(flag, "-MP") == 0) {
    command->wants_phony_targets = 1;
  } else if (value && strcmp(flag, "-MF") == 0) {
    command->dependency_file = value;
  } else if (value && (strcmp(flag, "-MT") == 0 || (strcmp(flag, "-MQ") == 0 && !strpbrk(value, " #$")))) {
    words_add(&command->dependency_targets, value);
  } else {
    return 0;
  }
  return 1;
}

static void take_option(const struct settings *settings, struct command *command, const char *flag, char *value) {
  int matters_to_object = 1;
  if (value && matches_any(flag, "-I -isystem -iquote -idirafter") && strcmp(value, "-") != 0) {
    words_add(&command->include_folders, value = mappable_path(settings, value, 1));
  } else if (value && matches_any(flag, "-include -imacros")) {
    words_add(&command->forced_includes, value);
  } else if (strcmp(flag, "-o") == 0) {
    command->output = value;
    matters_to_object = 0;
  } else if (strcmp(flag, "-c") == 0) {
    command->compiles_only = 1;
    matters_to_object = 0;
  } else if (value && strcmp(flag, "-x") == 0) {
    command->names_language = 1;
    if (!matches_any(value, "c c++") || command->sources.count > 0) command->cacheable = 0;
  } else if (take_dependency_flag(command, flag, value) || matches_any(flag, LINKER_FLAGS)) {
    matters_to_object = 0;
  } else if ((matches_any(flag, UNCACHEABLE) && !matches_any(flag, HARMLESS)) || names_a_file(value ? value : flag)) {
    if (strcmp(flag, "-D") != 0) command->cacheable = 0;
  }
  /* A definition stays one word, so that the key can tell it from a path. */
  if (value && matches_any(flag, "-D -I")) {
    flag = format("%s%s", flag, value);
    value = NULL;
  }
  add_option(&command->all, flag, value);
  if (matters_to_object) add_option(&command->compile_flags, flag, value);
}

static void take_operand(const struct settings *settings, struct command *command, char *path) {
  if (*path != '@' && matches_any(path, SOURCES)) {
    words_add(&command->sources, path = mappable_path(settings, path, 0));
  } else {
    command->has_other_inputs = 1;
    if (*path == '@' || !matches_any(path, LINKER_INPUTS)) command->cacheable = 0;
  }
  words_add(&command->all, path);
}

/* Every object of a program must use one C++ library. NULL drops the argument. */
static char *for_libstdcxx(char *argument) {
  if (matches_any(argument, "-stdlib=libc++ --stdlib=libc++ -lc++abi -l:libc++abi.a /usr/*/libc++abi.a")) return NULL;
  return matches_any(argument, "-lc++ -l:libc++.a /usr/*/libc++.a") ? "-lstdc++" : argument;
}

static int chooses_a_standard(char **arguments) {
  for (; *arguments; arguments++)
    if (matches_any(*arguments, "-std=* --std* -ansi -x* @* *.[sS]")) return 1;
  return 0;
}

struct command command_parse(const struct settings *settings, char **arguments, int is_cxx) {
  struct command command = {.cacheable = 1};
  if (is_cxx && settings->standard && !chooses_a_standard(arguments))
    take_option(settings, &command, settings->standard, NULL);
  while (*arguments) {
    char *flag = *arguments++, *value = NULL;
    if (settings->libstdcxx_only && !(flag = for_libstdcxx(flag))) continue;
    if (*flag != '-') {
      take_operand(settings, &command, flag);
      continue;
    }
    if (*arguments && matches_any(flag, TAKES_A_VALUE)) value = *arguments++;
    for (size_t index = 0; !value && index < sizeof JOINED / sizeof *JOINED; index++) {
      const size_t length = strlen(JOINED[index]);
      if (!starts_with(flag, JOINED[index]) || !flag[length] || flag[length] == '-') continue;
      value = flag + length;
      flag = (char *)JOINED[index];
    }
    take_option(settings, &command, flag, value);
  }
  for (size_t index = 0; index < sizeof UNCACHEABLE_VARIABLES / sizeof *UNCACHEABLE_VARIABLES; index++)
    if (getenv(UNCACHEABLE_VARIABLES[index])) command.cacheable = 0;
  return command;
}
