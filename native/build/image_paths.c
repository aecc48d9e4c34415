/* A library that is preloaded into a recipe's build, so that /src, /out and /work mean the build's own folders, as
 * they do in OSS-Fuzz's image. That takes neither root nor a user namespace.
 *
 * LEVERET_IMAGE_PATHS holds `PATH=REAL` pairs with a colon after each. The first that matches counts.
 *
 * It also runs inside programs that have a sanitizer, so it calls nothing that one intercepts. It includes none of
 * libc's declarations of what it replaces: they differ between versions, and all that matters here is that each
 * argument fits a register. */
#include <dlfcn.h>
#include <stdarg.h>
#include <stddef.h>
#include <sys/syscall.h>

enum { LONGEST_PATH = 4096, MOST_ARGUMENTS = 256, SEES_LINKS = 16, HERE = -100 /* AT_FDCWD */ };

extern char **environ;
long syscall(long number, ...);
int *__errno_location(void);
typedef long any;
typedef any (*function)(any, any, any, any, any, any);

/* What follows `prefix` in `text`, where the prefix ends at `end`; NULL if the text starts otherwise. */
static const char *after(const char *text, const char *prefix, char end) {
  for (; *prefix != end; prefix++)
    if (!*prefix || *text++ != *prefix) return NULL;
  return text;
}

static const char *past(const char *text, char end) {
  while (*text && *text++ != end) continue;
  return text;
}

static const char *table(void) {
  static const char *found;
  for (char **variable = environ; !found && variable && *variable; variable++)
    found = after(*variable, "LEVERET_IMAGE_PATHS=", 0);
  return found ? found : "";
}

/* The pair's real path with `rest` after it. */
static any joined(const char *pair, const char *rest, char *room) {
  size_t length = 0;
  for (const char *real = past(pair, '='); *real && *real != ':' && length < LONGEST_PATH - 1;)
    room[length++] = *real++;
  while (*rest && length < LONGEST_PATH - 1) room[length++] = *rest++;
  room[length] = 0;
  return *rest ? 0 : (any)room;
}

/* The pair of the last whole path, if that was one of the folders itself. */
static const char *entered;

/* `mkdir -p /work/a/b` enters /work, and goes on with "a". Where /work/a stays the host's, it must get back there. */
static any redirect_name(const char *name, char *room) {
  const char *folder = entered;
  for (const char *pair = table(); folder && *name && *pair; pair = past(pair, ':')) {
    const char *rest = after(pair, folder, '=');
    rest = rest && *rest == '/' ? after(rest + 1, name, 0) : NULL;
    if (rest && *rest == '=') return joined(pair, "", room);
  }
  return 0;
}

static any redirect_path(const char *path, char *room) {
  while (path[1] == '/') path++;
  entered = NULL;
  for (const char *pair = table(); *pair; pair = past(pair, ':')) {
    const char *rest = after(path, pair, '=');
    if (!rest || (*rest && *rest != '/')) continue;
    if (!*rest) entered = pair;
    return joined(pair, rest, room);
  }
  return 0;
}

static any redirect(any given, char *room) {
  const char *path = (const char *)given;
  const any changed = !path ? 0 : *path == '/' ? redirect_path(path, room) : redirect_name(path, room);
  return changed ? changed : given;
}

/* Before glibc 2.36, dlsym gives the oldest version of a function that has several. */
static function find_next(const char *name) {
#ifdef __GLIBC__
  static const char *const NEWEST[][2] = {
      {"realpath", "GLIBC_2.3"}, {"posix_spawn", "GLIBC_2.15"}, {"glob", "GLIBC_2.27"}, {"nftw", "GLIBC_2.3.3"}};
  for (size_t index = 0; index < sizeof NEWEST / sizeof *NEWEST; index++) {
    void *found = after(name, NEWEST[index][0], 0) ? dlvsym(RTLD_NEXT, name, NEWEST[index][1]) : NULL;
    if (found) return (function)found;
  }
#endif
  return (function)dlsym(RTLD_NEXT, name);
}

/* A build's own /usr/local has links to what the host has there. Whoever followed one by hand would never arrive. */
static int links_back(const char *real, const char *path) {
  char target[LONGEST_PATH];
  const int error = *__errno_location();
  const long length = syscall(SYS_readlinkat, (long)HERE, real, target, sizeof target - 1);
  *__errno_location() = error;
  if (length <= 0) return 0;
  target[length] = 0;
  const char *rest = after(path, target, 0);
  return rest && !*rest;
}

/* `paths` has a bit for each argument that is a path. */
static any forward(function *next, const char *name, int paths, any *arguments) {
  char rooms[2][LONGEST_PATH];
  if (!*next) *next = find_next(name);
  for (int index = 0, used = 0; index < 4; index++) {
    if (!(paths >> index & 1)) continue;
    const any given = arguments[index], real = redirect(given, rooms[used++]);
    if (real != given && !(paths & SEES_LINKS && links_back((const char *)real, (const char *)given)))
      arguments[index] = real;
  }
  return *next ? (*next)(arguments[0], arguments[1], arguments[2], arguments[3], arguments[4], arguments[5]) : -1;
}

/* mkstemp and its kin write the name that they chose into the end of their argument. */
static any forward_template(function *next, const char *name, any *arguments) {
  char room[LONGEST_PATH], *given = (char *)arguments[0];
  arguments[0] = redirect(arguments[0], room);
  const any result = forward(next, name, 0, arguments);
  if (arguments[0] != (any)room) return result;
  char *end = (char *)past(given, 0);
  for (const char *chosen = past(room, 0); end > given && end[-1] != '/';) *--end = *--chosen;
  return result == (any)room ? (any)given : result;
}

#define REPLACE(name, call)                                                    \
  any leveret_##name(any a, any b, any c, any d, any e, any f) __asm__(#name); \
  any leveret_##name(any a, any b, any c, any d, any e, any f) {               \
    static function next;                                                      \
    any arguments[] = {a, b, c, d, e, f};                                      \
    return call;                                                               \
  }
#define PATHS(name, bits) REPLACE(name, forward(&next, #name, bits, arguments))
#define FIRST(name) PATHS(name, 1)
#define SECOND(name) PATHS(name, 2)
#define THIRD(name) PATHS(name, 4)
#define FIRST_LINK(name) PATHS(name, 1 | SEES_LINKS)
#define SECOND_LINK(name) PATHS(name, 2 | SEES_LINKS)
#define THIRD_LINK(name) PATHS(name, 4 | SEES_LINKS)
#define TEMPLATE(name) REPLACE(name, forward_template(&next, #name, arguments))
#define AND_64(kind, name) kind(name) kind(name##64)

// clang-format off
AND_64(FIRST, open) AND_64(FIRST, creat) AND_64(FIRST, fopen) AND_64(FIRST, freopen) AND_64(FIRST, truncate)
AND_64(FIRST, stat) AND_64(FIRST_LINK, lstat) AND_64(FIRST, statfs) AND_64(FIRST, statvfs) AND_64(FIRST, scandir)
AND_64(FIRST, nftw) AND_64(FIRST, glob) FIRST(realpath)
FIRST(__open_2) FIRST(__open64_2) FIRST(opendir) FIRST(access) FIRST(eaccess) FIRST(euidaccess)
FIRST(chdir) FIRST(mkdir) FIRST(rmdir) FIRST(unlink) FIRST(remove) FIRST(mkfifo) FIRST(pathconf) FIRST(chmod)
FIRST(lchmod) FIRST(chown) FIRST(lchown) FIRST(utime) FIRST(utimes) FIRST(lutimes) FIRST_LINK(readlink)
FIRST_LINK(__readlink_chk) FIRST(__realpath_chk) FIRST(canonicalize_file_name) FIRST(getxattr) FIRST(lgetxattr)
FIRST(setxattr) FIRST(lsetxattr) FIRST(listxattr) FIRST(llistxattr) FIRST(removexattr) FIRST(lremovexattr)
FIRST(execve) FIRST(execv) FIRST(execvp) FIRST(execvpe)

AND_64(SECOND, openat) AND_64(SECOND_LINK, fstatat) AND_64(SECOND, __xstat) AND_64(SECOND_LINK, __lxstat)
SECOND(__openat_2) SECOND(__openat64_2) SECOND_LINK(statx) SECOND(faccessat) SECOND(mkdirat) SECOND(unlinkat) SECOND(fchmodat)
SECOND(fchownat) SECOND(utimensat) SECOND_LINK(readlinkat) SECOND(posix_spawn) SECOND(posix_spawnp)
SECOND(posix_spawn_file_actions_addchdir_np)

AND_64(THIRD_LINK, __fxstatat) THIRD(posix_spawn_file_actions_addopen)

PATHS(rename, 3) PATHS(link, 3) PATHS(symlink, 3) PATHS(symlinkat, 5) PATHS(renameat, 10) PATHS(renameat2, 10)
PATHS(linkat, 10)

AND_64(TEMPLATE, mkstemp) AND_64(TEMPLATE, mkostemp) AND_64(TEMPLATE, mkstemps) AND_64(TEMPLATE, mkostemps)
TEMPLATE(mkdtemp)

    // clang-format on

    /* libc's own execl would go past the execv above. */
    static any execute_list(function execute, any path, any first, va_list rest) {
  any list[MOST_ARGUMENTS] = {first};
  for (int index = 1; list[index - 1]; index++) {
    if (index == MOST_ARGUMENTS) return -1;
    list[index] = va_arg(rest, any);
  }
  return execute(path, (any)list, 0, 0, 0, 0);
}

#define LISTED(name, with_array)                                    \
  any leveret_##name(any path, any first, ...) __asm__(#name);      \
  any leveret_##name(any path, any first, ...) {                    \
    va_list rest;                                                   \
    va_start(rest, first);                                          \
    const any result = execute_list(with_array, path, first, rest); \
    va_end(rest);                                                   \
    return result;                                                  \
  }

LISTED(execl, leveret_execv)
LISTED(execlp, leveret_execvp)
