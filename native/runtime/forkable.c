/* Whether start-up has left the process with something that a forked child would not have. */
#include <dirent.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base.h"

static nlink_t first_threads;
static ino_t first_socket;
static int had_children;

static nlink_t count_threads(void) {
  struct stat tasks;
  return stat("/proc/self/task", &tasks) == 0 ? tasks.st_nlink : 0;
}

static ino_t socket_inode(void) {
  struct stat socket;
  return fstat(LEVERET_SOCKET_FD, &socket) == 0 && S_ISSOCK(socket.st_mode) ? socket.st_ino : 0;
}

static int has_children(void) {
  siginfo_t child;
  return waitid(P_ALL, 0, &child, WEXITED | WNOHANG | WNOWAIT) == 0;
}

/* Not with strstr, which would log a compare. */
static int file_mentions(int folder, const char *name, const char *word) {
  char text[1024];
  const int file = kernel_open(folder, name, O_RDONLY);
  if (file < 0) return 0;
  const ssize_t size = kernel_read(file, text, sizeof text);
  kernel_close(file);
  for (ssize_t start = 0; start < size; start++) {
    ssize_t matched = 0;
    while (word[matched] && start + matched < size && text[start + matched] == word[matched]) matched++;
    if (!word[matched]) return 1;
  }
  return 0;
}

static int has_timers(void) {
  static const int clocks[] = {ITIMER_REAL, ITIMER_VIRTUAL, ITIMER_PROF};
  for (size_t index = 0; index < sizeof clocks / sizeof *clocks; index++) {
    struct itimerval timer;
    /* One that fires once is a limit on the whole process's life, which would be blamed on an input. */
    if (getitimer(clocks[index], &timer) == 0 && (timer.it_interval.tv_sec || timer.it_interval.tv_usec)) return 1;
  }
  return file_mentions(AT_FDCWD, "/proc/self/timers", "ID:");
}

static int has_record_locks(void) {
  DIR *descriptors = opendir("/proc/self/fdinfo");
  if (!descriptors) return 0;
  int found = 0;
  for (const struct dirent *entry = NULL; !found && (entry = readdir(descriptors));) {
    found = file_mentions(dirfd(descriptors), entry->d_name, ": POSIX");
  }
  closedir(descriptors);
  return found;
}

void leveret_note_first_state(void) {
  first_threads = count_threads();
  first_socket = socket_inode();
  had_children = has_children();
}

int leveret_is_forkable(void) {
  return count_threads() <= first_threads && socket_inode() == first_socket && has_children() <= had_children &&
         !has_timers() && !has_record_locks();
}
