/* The fork server. See protocol.h. */
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <sys/prctl.h>
#include <sys/signalfd.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "runtime.h"

static void send_to_engine(const void *message, size_t size) {
  if (kernel_send(LEVERET_SOCKET_FD, message, size, MSG_NOSIGNAL) != (ssize_t)size) leveret_quit(0);
}

/* The server outlives neither the engine nor its socket, and takes the child's whole group with it. */
static int32_t receive_command(void) {
  int32_t command = 0;
  ssize_t received = 0;
  do received = kernel_read(LEVERET_SOCKET_FD, &command, sizeof command);
  while (received < 0 && errno == EINTR);
  if (received == sizeof command) return command;
  if (leveret_child) {
    kernel_kill(-leveret_child, SIGKILL);
    kernel_kill(leveret_child, SIGKILL);
    kernel_wait(leveret_child, NULL, 0);
  }
  leveret_quit(0);
}

static int32_t supervise_child(int child_events) {
  for (;;) {
    struct pollfd events[] = {{LEVERET_SOCKET_FD, POLLIN, 0}, {child_events, POLLIN, 0}};
    /* The timeout covers a SIGCHLD that a sanitizer's background thread received instead. */
    kernel_poll(events, 2, 20);
    if (events[0].revents) kernel_kill(leveret_child, receive_command());
    struct signalfd_siginfo event;
    if (events[1].revents && kernel_read(child_events, &event, sizeof event) < 0) continue;
    int status = 0;
    if (kernel_wait(leveret_child, &status, WNOHANG) != leveret_child) continue;
    kernel_kill(-leveret_child, SIGKILL);
    leveret_child = 0;
    return status;
  }
}

static void become_child(pid_t server, int child_events, const sigset_t *mask, const struct sigaction *on_child) {
  setpgid(0, 0);
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (getppid() != server) leveret_quit(0);
  kernel_close(child_events);
  kernel_close(LEVERET_SOCKET_FD);
  sigaction(SIGCHLD, on_child, NULL);
  sigprocmask(SIG_SETMASK, mask, NULL);
  leveret_child = kernel_getpid();
  leveret_shared->child = leveret_child;
}

/* Output matters only until the hello: a finding's report comes from a fresh process. */
static void discard_output(void) {
  const int nowhere = kernel_open(AT_FDCWD, "/dev/null", O_WRONLY);
  if (nowhere < 0) return;
  dup2(nowhere, STDOUT_FILENO);
  dup2(nowhere, STDERR_FILENO);
  if (nowhere > STDERR_FILENO) {
    kernel_close(nowhere);
  } else {
    fcntl(nowhere, F_SETFD, 0);
  }
}

void leveret_serve_forks(uint32_t traits) {
  discard_output();
  sigset_t child_signal, mask;
  sigemptyset(&child_signal);
  sigaddset(&child_signal, SIGCHLD);
  sigprocmask(SIG_BLOCK, &child_signal, &mask);
  struct sigaction by_default = {.sa_handler = SIG_DFL}, on_child;
  sigaction(SIGCHLD, &by_default, &on_child);
  const int child_events = signalfd(-1, &child_signal, SFD_NONBLOCK | SFD_CLOEXEC);
  const pid_t server = kernel_getpid();

  const struct leveret_hello hello = {LEVERET_MAGIC, LEVERET_PROTOCOL_VERSION, traits};
  send_to_engine(&hello, sizeof hello);
  for (;;) {
    while (receive_command() != LEVERET_FORK) continue;
    int32_t status = 0;
    do {
      leveret_shared->phase = traits & LEVERET_STARTS_IN_CHILD ? LEVERET_STARTING : LEVERET_BETWEEN_INPUTS;
      const pid_t forked = fork();
      if (forked < 0) leveret_quit(1);
      if (forked == 0) {
        become_child(server, child_events, &mask, &on_child);
        return;
      }
      leveret_child = forked;
      status = supervise_child(child_events);
    } while (leveret_shared->phase == LEVERET_RETIRED && WIFEXITED(status));
    /* In this order: once the engine has the status, it may post the next batch. */
    leveret_set_state(LEVERET_DIED);
    send_to_engine(&status, sizeof status);
  }
}

void leveret_serve(uint32_t traits) {
  traits |= leveret_sanitizer_traits();
  if (!leveret_child && !leveret_is_forkable()) {
    leveret_shared->unforkable_traits = traits | LEVERET_STARTS_IN_CHILD;
    leveret_quit(0);
  }
  leveret_add_extra_counters();
  leveret_watch_lines();
  leveret_publish_coverage();
  leveret_catch_faults();
  leveret_watch_sanitizer(leveret_shared->allocation_limit);
  (void)fflush(NULL);
  if (leveret_child) {
    leveret_shared->phase = LEVERET_BETWEEN_INPUTS;
  } else {
    leveret_serve_forks(traits);
  }
}
