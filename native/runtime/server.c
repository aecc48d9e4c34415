/* The fork server. See protocol.h. */
#include <errno.h>
#include <limits.h>
#include <linux/futex.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/signalfd.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include "runtime.h"

struct leveret_shared *leveret_shared;
static pid_t child;

_Noreturn void leveret_quit(int status) {
  for (;;) syscall(SYS_exit_group, status);
}

_Noreturn void leveret_retire(void) {
  leveret_shared->phase = LEVERET_RETIRED;
  leveret_quit(0);
}

int leveret_is_child(void) { return child != 0 && child == getpid(); }

void leveret_set_state(enum leveret_state state) {
  __atomic_store_n(&leveret_shared->state, state, __ATOMIC_SEQ_CST);
  syscall(SYS_futex, &leveret_shared->state, FUTEX_WAKE, INT_MAX, NULL, NULL, 0);
}

int leveret_attach(void) {
  if (leveret_shared) return 1;
  if (!getenv(LEVERET_SERVE_VARIABLE)) return 0;
  /* Programs that the target starts must not take themselves for the target. */
  unsetenv(LEVERET_SERVE_VARIABLE);
  void *memory = mmap(NULL, sizeof *leveret_shared, PROT_READ | PROT_WRITE, MAP_SHARED, LEVERET_MEMORY_FD, 0);
  if (memory == MAP_FAILED) {
    perror("leveret: cannot map the engine's memory");
    leveret_quit(1);
  }
  leveret_shared = memory;
  return 1;
}

static void send_to_engine(const void *message, size_t size) {
  if (send(LEVERET_SOCKET_FD, message, size, MSG_NOSIGNAL) != (ssize_t)size) leveret_quit(0);
}

/* The server outlives neither the engine nor its socket, and takes the child's whole group with it. */
static int32_t receive_command(void) {
  int32_t command = 0;
  ssize_t received = 0;
  do received = recv(LEVERET_SOCKET_FD, &command, sizeof command, 0);
  while (received < 0 && errno == EINTR);
  if (received == sizeof command) return command;
  if (child) {
    kill(-child, SIGKILL);
    kill(child, SIGKILL);
    waitpid(child, NULL, 0);
  }
  leveret_quit(0);
}

static int32_t supervise_child(int child_events) {
  for (;;) {
    struct pollfd events[] = {{LEVERET_SOCKET_FD, POLLIN, 0}, {child_events, POLLIN, 0}};
    /* The timeout covers a SIGCHLD that a sanitizer's background thread received instead. */
    poll(events, 2, 20);
    if (events[0].revents) kill(child, receive_command());
    struct signalfd_siginfo event;
    if (events[1].revents && read(child_events, &event, sizeof event) < 0) continue;
    int status = 0;
    if (waitpid(child, &status, WNOHANG) != child) continue;
    kill(-child, SIGKILL);
    child = 0;
    return status;
  }
}

static void become_child(pid_t server, int child_events, const sigset_t *mask, const struct sigaction *on_child) {
  setpgid(0, 0);
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (getppid() != server) leveret_quit(0);
  close(child_events);
  close(LEVERET_SOCKET_FD);
  sigaction(SIGCHLD, on_child, NULL);
  sigprocmask(SIG_SETMASK, mask, NULL);
  child = getpid();
  leveret_shared->child = child;
}

/* Output matters only until the hello: a finding's report comes from a fresh process. */
static void discard_output(void) {
  (void)fflush(NULL);
  FILE *nowhere = fopen("/dev/null", "we");
  if (!nowhere) return;
  dup2(fileno(nowhere), STDOUT_FILENO);
  dup2(fileno(nowhere), STDERR_FILENO);
  (void)fclose(nowhere);
}

void leveret_serve(uint32_t traits) {
  close(LEVERET_MEMORY_FD);
  leveret_watch_lines();
  leveret_publish_coverage();
  leveret_catch_faults();
  leveret_watch_allocations(leveret_shared->allocation_limit);
  discard_output();

  sigset_t child_signal, mask;
  sigemptyset(&child_signal);
  sigaddset(&child_signal, SIGCHLD);
  sigprocmask(SIG_BLOCK, &child_signal, &mask);
  struct sigaction by_default = {.sa_handler = SIG_DFL}, on_child;
  sigaction(SIGCHLD, &by_default, &on_child);
  const int child_events = signalfd(-1, &child_signal, SFD_NONBLOCK | SFD_CLOEXEC);
  const pid_t server = getpid();

  const struct leveret_hello hello = {LEVERET_MAGIC, LEVERET_PROTOCOL_VERSION, traits | leveret_sanitizer_traits()};
  send_to_engine(&hello, sizeof hello);
  for (;;) {
    while (receive_command() != LEVERET_FORK) continue;
    int32_t status = 0;
    do {
      leveret_shared->phase = LEVERET_BETWEEN_INPUTS;
      const pid_t forked = fork();
      if (forked < 0) leveret_quit(1);
      if (forked == 0) {
        become_child(server, child_events, &mask, &on_child);
        return;
      }
      child = forked;
      status = supervise_child(child_events);
    } while (leveret_shared->phase == LEVERET_RETIRED && WIFEXITED(status));
    /* In this order: once the engine has the status, it may post the next batch. */
    leveret_set_state(LEVERET_DIED);
    send_to_engine(&status, sizeof status);
  }
}
