// A stack machine for one-letter commands, each with a decimal operand. "(" nests, and "!" runs the rest as a macro.
// Each "bug:" comment lists inputs that reach one planted bug.
#include <assert.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct machine {
  int *stack, *registers;
  int depth;
  char *label;
};

static int constants[8];
static volatile int result;

static void die(const char *why) {
  fprintf(stderr, "%s\n", why);
  abort();
}

static void *xmalloc(size_t size) {
  void *memory = malloc(size);
  if (!memory) die("out of memory");
  return memory;
}

static void push(struct machine *machine, int value) {
  machine->stack[machine->depth++] = value;  // bug: p9 p20 d8
}

static int load(const struct machine *machine, long index) {
  return machine->registers[index];  // bug: l4 l6 l900000000 s5
}

static void free_label(struct machine *machine) { free(machine->label); }

static void rename_machine(struct machine *machine, long length) {
  free_label(machine);
  if (length == 0) return;
  machine->label = xmalloc(8);
  memset(machine->label, 'x', length);  // bug: n9 n30
}

static size_t label_length(const struct machine *machine) {
  return strlen(machine->label);  // bug: n0w0 n0W0
}

static int collatz(long value) {
  int steps = 0;
  while (value != 1) {  // bug: z0 Z0
    value = value % 2 ? 3 * value + 1 : value / 2;
    result = ++steps & 0xff;
    steps &= 0xff;
  }
  return steps;
}

static long factorial(long value) {
  result = (int)value;
  return value == 1 ? 1 : value * factorial(value - 2) + result;  // bug: f2 f8
}

static void execute(struct machine *machine, char command, long operand) {
  switch (command) {
    case 'p':
      while (operand-- > 0) push(machine, 1);
      break;
    case 'd':
      for (long copy = 0; copy <= operand; copy++) push(machine, machine->depth);
      break;
    case 'l': result = load(machine, operand); break;
    case 's': result = load(machine, 0) + load(machine, operand); break;
    case 'c':
      result = ((volatile int *)constants)[operand];  // bug: c8 c10
      break;
    case 'o':
      result = machine->stack[machine->depth - operand];  // bug: o1 o3
      break;
    case '/':
      result = result / (int)(operand % 7);  // bug: /0 /14
      break;
    case 'j':
      if (operand > 100) die("jump out of range");  // bug: j101 j999
      break;
    case 'k':
      if (operand % 4) die("misaligned call");  // bug: k1 k7
      break;
    case 'a':
      assert(operand < 64);  // bug: a64 a100
      break;
    case 'n': rename_machine(machine, operand); break;
    case 'w': result = (int)label_length(machine); break;
    case 'W': push(machine, (int)label_length(machine)); break;
    case 'z': result = collatz(operand); break;
    case 'Z': push(machine, collatz(operand * 2)); break;
    case 'f': result = (int)factorial(operand); break;
  }
}

static void run(struct machine *machine, const char *text);

static void expand_macro(struct machine *machine, const char *text) {
  char *copy = strdup(text);
  run(machine, copy);
  free(copy);
}

static void run(struct machine *machine, const char *text) {
  while (*text) {
    const char command = *text++;
    if (command == '(') return run(machine, text);
    if (command == '!') return expand_macro(machine, text);
    execute(machine, command, strtol(text, (char **)&text, 10));
  }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  struct machine machine = {xmalloc(8 * sizeof(int)), calloc(4, sizeof(int)), 0, strdup("main")};
  char *text = strndup((const char *)data, size);
  run(&machine, text);
  free(text);
  free(machine.stack);
  free(machine.registers);
  free(machine.label);
  return 0;
}
