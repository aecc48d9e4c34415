/* System calls that do not go through libc's names. A harness often replaces these with mocks, by defining them or
 * with --wrap, and the runtime must still reach the engine. */
#ifndef LEVERET_KERNEL_H
#define LEVERET_KERNEL_H

#include <fcntl.h>
#include <poll.h>
#include <sys/syscall.h>
#include <unistd.h>

static inline pid_t kernel_getpid(void) { return (pid_t)syscall(SYS_getpid); }
static inline void kernel_kill(pid_t pid, int signal_number) { syscall(SYS_kill, pid, signal_number); }
static inline void kernel_close(int file) { syscall(SYS_close, file); }
static inline ssize_t kernel_read(int file, void *bytes, size_t size) { return syscall(SYS_read, file, bytes, size); }

static inline int kernel_open(int folder, const char *path, int flags) {
  return (int)syscall(SYS_openat, folder, path, flags | O_CLOEXEC, 0600);
}

static inline pid_t kernel_wait(pid_t pid, int *status, int options) {
  return (pid_t)syscall(SYS_wait4, pid, status, options, NULL);
}

static inline ssize_t kernel_send(int socket, const void *bytes, size_t size, int flags) {
  return syscall(SYS_sendto, socket, bytes, size, flags, NULL, 0);
}

static inline void kernel_poll(struct pollfd *events, nfds_t count, long milliseconds) {
  long limit[] = {0, milliseconds * 1000000};
  syscall(SYS_ppoll, events, count, limit, NULL, 0);
}

#endif
