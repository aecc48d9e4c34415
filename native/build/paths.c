/* The paths of the private copy, and those that are recorded in their place. */
#include <stdlib.h>
#include <string.h>

#include "launcher.h"

#define ANY_STAGE "\001"

int is_inside(const char *folder, const char *path) {
  return starts_with(path, folder) && (path[strlen(folder)] == '/' || !path[strlen(folder)]);
}

char *folder_of(const char *path) {
  const char *slash = strrchr(path, '/');
  return slash ? format("%.*s", slash == path ? 1 : (int)(slash - path), path) : ".";
}

const char *name_of(const char *path) {
  const char *slash = strrchr(path, '/');
  return slash ? slash + 1 : path;
}

/* As the compilers do it: by the text alone, and the longest prefix wins. */
char *recorded_path(const struct settings *settings, const char *path) {
  for (size_t index = settings->from.count; index-- > 0;)
    if (starts_with(path, settings->from.at[index]))
      return format("%s%s", settings->to.at[index], path + strlen(settings->from.at[index]));
  return (char *)path;
}

/* An absolute path without its dots and doubled slashes. */
static char *normalized(const char *path) {
  char *result = format("%s/", path), *end = result;
  for (size_t length; *(path += strspn(path, "/")); path += length) {
    length = strcspn(path, "/");
    if (length == 2 && starts_with(path, "..")) {
      while (end > result && *--end != '/') continue;
    } else if (length != 1 || *path != '.') {
      *end++ = '/';
      end = mempcpy(end, path, length);
    }
  }
  *end = 0;
  return result;
}

static int holds_mapped_paths(const struct settings *settings, const char *folder) {
  for (size_t index = 0; index < settings->from.count; index++)
    if (is_inside(folder, settings->from.at[index]) && strcmp(folder, settings->from.at[index]) != 0) return 1;
  return 0;
}

/* A map misses `../project/a.c` and a path through a link. A file's own name stays, even if it is a link,
 * because its includes are looked for beside that name. */
char *mappable_path(const struct settings *settings, char *path, int is_folder) {
  char *folder = realpath(is_folder ? path : folder_of(path), NULL);
  if (!folder || settings->keeps_paths) return path;
  char *real = is_folder ? folder : format("%s/%s", folder, name_of(path));
  const int absolute = *path == '/';
  if (!is_inside(settings->stage, real) && !is_inside(settings->stage, absolute ? path : settings->cwd)) return path;
  const char *as_given =
      absolute ? recorded_path(settings, path) : format("%s/%s", recorded_path(settings, settings->cwd), path);
  const int right = strcmp(normalized(as_given), recorded_path(settings, real)) == 0;
  return right && !holds_mapped_paths(settings, folder) ? path : real;
}

char *without_stage(const struct settings *settings, const char *text) {
  return replace_all(text, settings->stage, ANY_STAGE);
}

char *with_stage(const struct settings *settings, const char *text) {
  return replace_all(text, ANY_STAGE, settings->stage);
}
