/* Fatal signals. A handler of the target's own goes on getting them, since it may mend the fault, as a garbage
 * collector's does. If it ends the process instead, the finding is the signal and not that exit. */
#include <signal.h>

#include "failure.h"

LEVERET_WEAK void __sanitizer_print_stack_trace(void);

enum { SIGNAL_STACK_BYTES = 1 << 17, HANDLER_FRAMES = 64 };

typedef void signal_handler(int signal_number, siginfo_t *info, void *context);

static struct sigaction own_handlers[NSIG];
/* The signal that a handler of the target's was last given, unless that has returned. */
static volatile struct {
  int number;
  uintptr_t pc;
} handed_over;

static uintptr_t first_handler;
static int has_sanitizers_handler;

/* Of SIGSEGV. Not with sigaction, which a sanitizer that has yet to start would intercept. */
static uintptr_t installed_handler(void) {
  uintptr_t action[8] = {0};
  syscall(SYS_rt_sigaction, SIGSEGV, NULL, action, _NSIG / 8);
  return action[0];
}

void leveret_note_first_handler(void) { first_handler = installed_handler(); }

/* A handler that left with longjmp is no longer on the stack. */
void leveret_fail_if_handling_signal(void) {
  if (!handed_over.number) return;
  void *frames[HANDLER_FRAMES];
  if (leveret_backtrace(frames, HANDLER_FRAMES, handed_over.pc) > 0 && (uintptr_t)frames[0] == handed_over.pc)
    leveret_fail(LEVERET_FAULT_SIGNAL, (uint64_t)handed_over.number, handed_over.pc);
}

static int is_code(uintptr_t address) {
  struct leveret_image image;
  return leveret_find_image(address, &image) && leveret_is_in_code(&image, address);
}

static int is_outside_code(const siginfo_t *info, const ucontext_t *context) {
  return info->si_signo == SIGSEGV && info->si_code > 0 &&
         (uintptr_t)info->si_addr == (uintptr_t)LEVERET_PROGRAM_COUNTER(context);
}

static int has_caller(const ucontext_t *context) { return is_code(LEVERET_RETURN_ADDRESS(context) - 1); }

/* A call through a bad pointer faults where there is no code, and no unwinder can start from there. This makes the
 * context that of the call. */
static void step_back_to_call(const siginfo_t *info, ucontext_t *context) {
  const uintptr_t pc = (uintptr_t)LEVERET_PROGRAM_COUNTER(context);
  if (!is_outside_code(info, context) || !has_caller(context)) return;
  const uintptr_t call = LEVERET_RETURN_ADDRESS(context) - 1;
  LEVERET_PROGRAM_COUNTER(context) += (intptr_t)(call - pc);
  LEVERET_STACK_POINTER(context) += LEVERET_PUSHED_BY_CALL;
}

static enum leveret_fault_cause cause_of(const siginfo_t *info, const ucontext_t *context) {
  if (is_outside_code(info, context) && !has_caller(context) && LEVERET_HAS_JUST_RETURNED(context))
    return LEVERET_AT_RETURN;
  if (info->si_signo != SIGSEGV || info->si_code != SI_KERNEL) return LEVERET_AT_ADDRESS;
  const uintptr_t pc = (uintptr_t)LEVERET_PROGRAM_COUNTER(context);
  return is_code(pc) && LEVERET_IS_RETURN(pc) ? LEVERET_AT_RETURN : LEVERET_AT_WILD_ADDRESS;
}

/* Returns the address of the instruction. */
static uintptr_t note_fault(const siginfo_t *info, const ucontext_t *context) {
  leveret_fault_address = info->si_code > 0 ? (uintptr_t)info->si_addr : 0;
  leveret_fault_cause = cause_of(info, context);
  leveret_fault_stack_pointer = (uintptr_t)LEVERET_STACK_POINTER(context);
  return leveret_fault_pc = (uintptr_t)LEVERET_PROGRAM_COUNTER(context);
}

static void leveret_on_fatal_signal(int signal_number, siginfo_t *info, void *context) {
  leveret_give_up_unwinding();
  leveret_fail_if_handling_signal();
  step_back_to_call(info, context);
  leveret_fail(LEVERET_FAULT_SIGNAL, (uint64_t)signal_number, note_fault(info, context));
}

static void leveret_hand_over(int signal_number, siginfo_t *info, void *context) {
  leveret_give_up_unwinding();
  const struct sigaction *own = &own_handlers[signal_number];
  /* A sanitizer never resumes. Any other handler may, and must see the context as it is. */
  if (has_sanitizers_handler) step_back_to_call(info, context);
  const uintptr_t pc = note_fault(info, context);
  handed_over.number = signal_number;
  handed_over.pc = pc;
  if (own->sa_flags & SA_SIGINFO) {
    own->sa_sigaction(signal_number, info, context);
  } else {
    own->sa_handler(signal_number);
  }
  handed_over.number = 0;
  /* With the default action back, or inside abort, the signal comes again and leaves no stack. */
  struct sigaction now;
  if (signal_number == SIGABRT || (sigaction(signal_number, NULL, &now) == 0 && now.sa_handler == SIG_DFL))
    leveret_fail(LEVERET_FAULT_SIGNAL, (uint64_t)signal_number, pc);
}

/* A replay that hangs is asked for its stack several times, and goes on running in between. */
static void on_stop_signal(int signal_number, siginfo_t *info, void *context) {
  (void)signal_number;
  (void)info;
  if (leveret_shared) leveret_fail(LEVERET_FAULT_STOPPED, 0, 0);
  if (leveret_reporting) return;
  leveret_leave_target();
  const uintptr_t pc = (uintptr_t)LEVERET_PROGRAM_COUNTER((ucontext_t *)context);
  leveret_report(LEVERET_FAULT_STOPPED, 0, pc);
  leveret_sample_returns(pc);
}

static void handle_if_default(int signal_number, signal_handler *handler, int flags) {
  struct sigaction action;
  if (sigaction(signal_number, NULL, &action) != 0 || action.sa_handler != SIG_DFL) return;
  action = (struct sigaction){.sa_sigaction = handler, .sa_flags = SA_SIGINFO | SA_ONSTACK | flags};
  sigaction(signal_number, &action, NULL);
}

static void stand_before_own_handler(int signal_number) {
  struct sigaction action;
  if (sigaction(signal_number, NULL, &action) != 0 || action.sa_handler == SIG_DFL || action.sa_handler == SIG_IGN)
    return;
  own_handlers[signal_number] = action;
  action.sa_sigaction = leveret_hand_over;
  action.sa_flags |= SA_SIGINFO | SA_ONSTACK;
  sigaction(signal_number, &action, NULL);
}

void leveret_catch_faults(void) {
  static int caught;
  if (caught++) return;
  /* The first backtrace loads the unwinder, which a signal handler must not do. */
  void *frame = NULL;
  leveret_backtrace(&frame, 1, 0);

  has_sanitizers_handler = __sanitizer_print_stack_trace && installed_handler() == first_handler;
  static char signal_stack[SIGNAL_STACK_BYTES];
  stack_t stack;
  if (sigaltstack(NULL, &stack) == 0 && (stack.ss_flags & SS_DISABLE)) {
    stack = (stack_t){.ss_sp = signal_stack, .ss_size = sizeof signal_stack};
    sigaltstack(&stack, NULL);
  }
  static const int fatal[] = {SIGSEGV, SIGBUS, SIGILL, SIGFPE, SIGABRT, SIGSYS};
  for (size_t index = 0; index < sizeof fatal / sizeof *fatal; index++) {
    stand_before_own_handler(fatal[index]);
    handle_if_default(fatal[index], leveret_on_fatal_signal, SA_NODEFER);
  }
  handle_if_default(SIGTRAP, leveret_on_fatal_signal, SA_NODEFER);
  handle_if_default(LEVERET_STOP_SIGNAL, on_stop_signal, SA_RESTART);
}
