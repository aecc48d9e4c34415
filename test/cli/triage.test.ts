// Reports come from real buggy programs under each compiler, and ids must agree among them.
import { beforeAll, describe, expect, test } from 'vitest';
import { findProgram } from '../../src/host/files.js';
import { parser } from '../support/programs.js';
import { COMPILERS, harness, Project, types } from '../support/project.js';

const FUNCTIONS = `#include <stdexcept>
#define KEEP __attribute__((noinline))
static int table[4];
KEEP static void free_node(char *p) { *(volatile char *)p = 1; }
KEEP static int descend(int n) { volatile char pad[64] = {0}; return n < 0 ? 0 : descend(n + 1) + pad[n % 64]; }
KEEP static void die(const char *why) { fputs(why, stderr); abort(); }
KEEP static void insist(int holds) { if (!holds) abort(); }
KEEP static int step(int n) { return n * 3; }
KEEP static void spin(void) {
  for (;;) {
    sink = step(sink) & 7;
  }
}
namespace ns { template <class T> struct Box { static T get(const T *p, size_t n) { return ((const volatile T *)p)[n]; } }; }`;

/** By input: the statement, the type that it must get, and the function that must be blamed. */
const BUGS: Record<string, [string, string, string?]> = {
  a: ['sink = ns::Box<uint8_t>::get(data, size);', 'heap-buffer-overflow', 'get'],
  b: ['char *p = (char *)malloc(4); free(p);\n free_node(p);', 'heap-use-after-free', 'free_node'],
  c: ['char *volatile p = (char *)malloc(4); free(p); free(p);', 'double-free'],
  d: ['volatile char b[4]; b[sink % 2 + 4] = 1;', 'stack-buffer-overflow'],
  e: ['sink = ((volatile int *)table)[size + 3];', 'global-buffer-overflow'],
  f: ['int *volatile p = 0; *p = 1;', 'null-dereference'],
  g: ['int *volatile p = (int *)0x123456789; sink = *p;', 'segv'],
  h: ['sink = descend(0);', 'stack-overflow', 'descend'],
  i: ['assert(size == 0);', 'assertion-failure'],
  j: ['throw std::runtime_error("thrown");', 'uncaught-exception'],
  k: ['exit(0);', 'unexpected-exit'],
  l: ['sink = 7 / (int)(sink & 0x100);', 'floating-point-exception'],
  m: ['void *volatile p = malloc(9); p = 0;', 'memory-leak'],
  n: ['void *volatile p = malloc(300 << 20); free(p);', 'out-of-memory'],
  o: ['spin();', 'timeout', 'spin'],
  p: ['die("one");', 'abort'],
  q: ['die("two");', 'abort'],
  r: ['insist(size == 0);', 'abort'],
  s: ['insist(size == 9);', 'abort'],
  t: ['char *p = (char *)malloc(40);\n memcpy(p, data, size + 30); sink = p[size]; free(p);', 'heap-buffer-overflow'],
  u: ['char *p = (char *)malloc(40);\n memcpy(p, data, size + 31); sink = p[size]; free(p);', 'heap-buffer-overflow'],
  v: ['raise(SIGUSR1);', 'fatal-signal', ''],
  w: ['__builtin_trap();', 'illegal-instruction'],
  x: ['int (*volatile hook)(int) = 0; sink = hook(1);', 'null-dereference'],
  y: ['int (*volatile hook)(int) = (int (*)(int))0x123456789; sink = hook(2);', 'segv'],
  z: ['int (*volatile hook)(int) = (int (*)(int))table; sink = hook(3);', 'segv'],
};

const source = (bugs: Record<string, string[]>, before = '') =>
  harness(
    Object.entries(bugs)
      .map(([key, [statement]]) => `if (size == 1 && data[0] == '${key}') {\n  ${statement}\n}`)
      .join('\n'),
    before,
  );

async function replayAll(
  compiler: string,
  text: string,
  keys: string[],
  sanitizers: string,
  extra: string[] = [],
  env = {},
) {
  const project = new Project({ 'bugs.cc': text, ...Object.fromEntries(keys.map((key) => [`inputs/${key}`, key])) });
  project.env = { CC: compiler, ...env };
  await project.build('bugs.cc', '--sanitizers', sanitizers, '--fast-build', 'never', '--', ...extra);
  const { inputs, findings, reason } = await project.json(
    'repro',
    './bugs',
    'inputs',
    '--timeout',
    '300ms',
    '--memory',
    '256M',
  );
  if (!inputs) throw new Error(reason);
  return Object.fromEntries(
    inputs.map(({ path, finding }: any) => [path.at(-1), findings.find(({ id }: any) => id === finding)]),
  );
}

describe('AddressSanitizer and the runtime', () => {
  const variants = [...COMPILERS, 'gcc -O0, moved lines, addr2line', 'clang-14 -O2'];
  const seen: Record<string, any> = {};
  beforeAll(async () => {
    const text = source(BUGS, FUNCTIONS);
    for (const variant of variants) {
      const [compiler, level] = variant.split(/,? /);
      const moved = variant.includes('moved');
      const env = moved ? { LEVERET_SYMBOLIZER: findProgram('addr2line') } : {};
      seen[variant] = await replayAll(
        compiler,
        moved ? `\n\n${text.replaceAll('{\n', '\n{ // a comment\n\n')}` : text,
        Object.keys(BUGS),
        'address',
        level ? [level] : [],
        env,
      );
    }
  });

  test.each(variants)('%s: each report gets its type and its function', (variant) => {
    const actual = Object.values<any>(seen[variant]).map((finding) => [
      finding?.type,
      finding?.status,
      finding?.signature.function,
    ]);
    expect(actual).toEqual(Object.values(BUGS).map(([, type, name = 'LLVMFuzzerTestOneInput']) => [type, 'new', name]));
  });

  test('one bug has one id everywhere, and no two bugs share one', () => {
    const ids = (variant: string) =>
      Object.fromEntries(Object.entries<any>(seen[variant]).map(([key, { id }]) => [key, id]));
    for (const variant of variants) expect(ids(variant)).toEqual(ids('gcc'));
    expect(new Set(Object.values(ids('gcc'))).size).toBe(Object.keys(BUGS).length);
  });

  test('severity follows the kind and the access, and the allocation and the free are shown', () => {
    const { a, b, f, m } = seen['clang-19'];
    expect([a, b, f, m].map(({ severity }) => severity)).toEqual(['high', 'critical', 'medium', 'low']);
    expect(b).toMatchObject({
      access: 'write of size 1',
      allocated: [{ file: 'bugs.cc' }],
      freed: [{ file: 'bugs.cc' }],
      replays: { repeated: b.replays.tried },
    });
  });
});

test.runIf(process.arch === 'x64').each(['gcc', 'clang-14'])(
  '%s: faults that have no address, without a sanitizer',
  async (compiler) => {
    const bugs = {
      a: ['int *volatile p = (int *)0x4141414141414141; sink = *p;'],
      b: ['smash(65, size * 64);'],
      c: ['smash(0, size * 64);'],
      d: ['void (*volatile call)(void) = 0; call(); sink = 1;'],
    };
    const smash =
      '__attribute__((noinline)) static void smash(int byte, size_t n) { char b[8]; static void *(*volatile fill)(void *, int, size_t) = memset; fill(b, byte, n); }';
    const seen = await replayAll(compiler, source(bugs, smash), Object.keys(bugs), 'none', ['-fno-stack-protector']);
    expect(seen).toMatchObject({
      a: { type: 'segv', severity: 'high', location: { function: 'LLVMFuzzerTestOneInput' } },
      b: { type: 'stack-buffer-overflow', severity: 'high', location: { function: 'smash' } },
      c: { type: 'stack-buffer-overflow', severity: 'high' },
      d: { type: 'null-dereference', location: { function: 'LLVMFuzzerTestOneInput' } },
    });
  },
);

const UNDEFINED = {
  a: ['volatile int most = 2147483647; sink = most + (int)size;', 'signed-integer-overflow'],
  b: ['sink = 1 << (size + 40);', 'undefined-shift'],
  c: ['sink = 7 / (int)(sink & 0x100);', 'division-by-zero'],
  d: ['static int t[2]; sink = t[size + 4]; t[0]++;', 'index-out-of-bounds'],
  e: ['int *volatile p = (int *)((char *)&sink + size); sink = *p;', 'misaligned-access'],
  f: ['int *volatile p = 0; *p = 1;', 'null-dereference'],
};
const RACE =
  '#include <pthread.h>\nstatic long shared, written;\nstatic void *writer(void *p) { *(volatile long *)&shared = 1; __atomic_store_n(&written, 1, __ATOMIC_RELAXED); return p; }';

// test/unit/reports.test.ts reads every compiler's reports. These show that each sanitizer is built and replayed.
describe.each(['gcc', 'clang-19'])('%s', (compiler) => {
  const typesOf = async (bugs: Record<string, string[]>, sanitizer: string, before = '') => {
    const found = Object.values<any>(await replayAll(compiler, source(bugs, before), Object.keys(bugs), sanitizer));
    expect(found.map((finding) => [finding?.type, finding?.location?.file])).toEqual(
      Object.values(bugs).map(([, type]) => [type, 'bugs.cc']),
    );
  };
  test('UndefinedBehaviorSanitizer', () => typesOf(UNDEFINED, 'undefined'));
  test('ThreadSanitizer', () =>
    typesOf(
      {
        a: [
          'pthread_t t; pthread_create(&t, 0, writer, 0); while (!__atomic_load_n(&written, __ATOMIC_RELAXED)) usleep(100); sink = shared; pthread_join(t, 0);',
          'data-race',
        ],
      },
      'thread',
      RACE,
    ));
  test('LeakSanitizer', () => typesOf({ m: BUGS.m } as any, 'leak'));
  // gcc has none.
  if (compiler !== 'gcc')
    test('MemorySanitizer', () =>
      typesOf({ a: ['int *volatile p = (int *)malloc(4); if (*p) sink++;', 'use-of-uninitialized-value'] }, 'memory'));
  test('a stack without a sanitizer', () =>
    typesOf(Object.fromEntries([...'fhikoxz'].map((key) => [key, BUGS[key]])) as any, 'none', FUNCTIONS));
});

test.each(COMPILERS)('%s -O2 does not fold two bugs whose code is alike into one', async (compiler) => {
  const twin = (name: string) => `static void ${name}(size_t size) {
    void *p = malloc(24); last = p;
    if (size > 1) free(p);
  }`;
  const functions = `static void *volatile last;\n${twin('owner')}\n${twin('group')}
    static void field(const uint8_t *data) {
      if (data[0] == 'c') {
        sink = data[8];
      } else {
        sink = data[4];
      }
    }`;
  const body = `if (size != 1) return 0;
    switch (data[0]) {
      case 'a': owner(size); break;
      case 'b': group(size); break;
      default: field(data);
    }
    last = 0;`;
  const found = await replayAll(compiler, harness(body, functions), ['a', 'b', 'c', 'd'], 'address', ['-O2']);
  const findings = Object.values<any>(found);
  expect(findings.map(({ signature }) => signature.function)).toEqual(['owner', 'group', 'field', 'field']);
  expect(new Set(findings.map(({ id }) => id)).size).toBe(4);
});

test('a recursion that runs out of stack inside malloc has its stack, and keeps the levels that it has to spare', async () => {
  const descend = `static void descend(const uint8_t *at, const uint8_t *end) {
    void *volatile node = malloc(8);
    if (at < end && *at == '(') descend(at + 1, end);
    free(node);
  }`;
  const input = '('.repeat(1 << 19);
  const project = new Project({ 'parse.c': harness('descend(data, data + size);', descend), 'crashes/deep': input });
  const { findings } = await project.json('triage', 'parse.c', 'crashes', '--out', 'out');
  expect(findings).toMatchObject([{ type: 'stack-overflow', location: { function: 'descend' } }]);
  expect(project.read(`out/findings/${findings[0].id}/minimized`)).toHaveLength(input.length);
});

test('triage makes one finding of one bug, whichever caller and recursion depth reached it', async () => {
  const functions = `static int last(const uint8_t *d, size_t n) { return d[n]; }
    static int nested(const uint8_t *d, size_t n) { return n && *d == '(' ? 1 + nested(d + 1, n - 1) : last(d, n); }`;
  const inputs = ['(', '(((((((((x', 'direct', 'x harmless'];
  const project = new Project({
    'parse.c': harness(
      "if (size && *data == '(') sink = nested(data, size);\nif (size && *data == 'd') sink = last(data, size);",
      functions,
    ),
    ...Object.fromEntries(inputs.map((text, index) => [`crashes/id:${index},sig:06`, text])),
  });
  const result = await project.json('triage', 'parse.c', 'crashes', '--out', 'out');
  expect(result).toMatchObject({
    status: 1,
    findings: [{ location: { function: 'last' }, notes: ['3 inputs of 4 showed it.'] }],
    stderr: expect.stringContaining('1 input did not fail'),
  });
  expect(project.read(`out/findings/${result.findings[0].id}/minimized`)).toBe('(');
});

test.each([
  ['in one round', "if (size && *data == 'x') sink = data[size];", 'x'.repeat(40)],
  ['by way of another read', "if (size && *data == 'x') { sink = data[1]; sink = data[size]; }", 'x'.repeat(40)],
])("a finding's sizes are those of the input that it shows, which was minimised %s", async (_, body, input) => {
  const project = new Project({ 'parse.c': harness(body), 'crashes/long': input });
  const [{ id, message }] = (await project.json('triage', 'parse.c', 'crashes', '--out', 'out')).findings;
  expect([message, project.read(`out/findings/${id}/report.txt`)]).toEqual([
    expect.stringContaining(' 1-byte region'),
    expect.stringContaining(' 1-byte region'),
  ]);
});

test('a report in an unknown form is a finding with its text', async () => {
  const project = new Project({
    'parse.c': harness(
      'fputs("PANIC in a form of its own\\n", stderr); syscall(SYS_exit_group, 9);',
      '#include <sys/syscall.h>',
    ),
    input: 'x',
  });
  expect((await project.json('repro', 'parse.c', 'input')).findings).toMatchObject([
    { type: 'unexpected-exit', report: expect.stringContaining('PANIC in a form of its own') },
  ]);
});

test('a crash that repeats every other time is flaky, and passes', async () => {
  const project = new Project({
    'parse.c': harness('if (unlink("toggle") == 0) abort();\nfclose(fopen("toggle", "w"));'),
    input: 'x',
  });
  const {
    status,
    findings: [{ replays, ...finding }],
  } = await project.json('repro', 'parse.c', 'input');
  expect([status, finding.status, replays.repeated]).toEqual([0, 'flaky', Math.ceil(replays.tried / 2)]);
});

test('the id of a released finding does not change', async () => {
  const project = new Project({
    'parse.c': parser(),
    'guarded.c': harness("switch (size) {\ncase 4:\n  if (data[0] == 'H')\n    abort();\n}"),
    input: 'HARE',
  });
  const ids = [await project.json('repro', 'parse.c', 'input'), await project.json('repro', 'guarded.c', 'input')].map(
    ({ findings }) => findings[0].id,
  );
  expect(ids).toEqual(['f4eb5fc749f0', '8e56632d5932']);
});

test('without any symboliser a crash is still a finding', async () => {
  const project = new Project({ 'parse.c': parser(), input: 'HARE' });
  await project.build('parse.c');
  project.env.PATH = project.root;
  const result = await project.json('repro', './parse', 'input');
  expect([types(result), result.stderr]).toEqual([
    ['heap-buffer-overflow'],
    expect.stringContaining('Install llvm or binutils'),
  ]);
});

test('one mistake with sizes or loops is one finding, however it ends', async () => {
  const before = `#include <string>
#include <vector>
static void reserve(size_t count) {
  std::vector<int> numbers;
  numbers.resize(count);
  sink = numbers[0];
}
static void copy(size_t length) {
  char text[length];
  memset(text, 1, length);
  sink = text[sink & 1];
}
static void collect(const uint8_t *data, size_t size) {
  std::vector<std::string> words;
  for (size_t at = 0; at < size;) {
    if (*data == 'f') words.push_back(std::string(4000, 'x'));
    sink++;
    if (data[at] == '!') at++;
  }
}
static char *text_of(size_t size) {
  char *text = (char *)malloc(4);
  if (size > 4)
    text = (char *)realloc(text, size);
  return text;
}`;
  const body = `if (*data <= 'b') reserve(*data == 'a' ? 1ul << 30 : 1ul << 62);
else if (*data <= 'd') copy(*data == 'c' ? 20ul << 20 : 0x9000000ul + (size_t)&sink % 2);
else if (*data <= 'f') collect(data, size);
else { char *volatile text = text_of(*data == 'g' ? 1 : 9); text = 0; }`;
  const seen = await replayAll('clang-14', harness(body, before), [...'abcdefgh'], 'address');
  const pairs = ['ab', 'cd', 'ef', 'gh'].map(
    ([one, other]) => seen[one].id === seen[other].id && seen[one].signature.function,
  );
  expect(pairs).toEqual(['reserve', 'copy', 'collect', 'text_of']);
});

test('with clang-14, one block that is not initialised is one finding, wherever it is used', async () => {
  const before = `#define KEEP __attribute__((noinline))
KEEP static int *make(void) { return (int *)malloc(8); }
KEEP static void use_first(int *pair) { if (pair[0]) puts(""); }
KEEP static void use_second(int *pair) { if (pair[1]) puts(""); }
KEEP static void use_local(int *pair) { if (pair[0] > 1) puts(""); }`;
  const body = `int *pair = make();\nint local[2];\nif (*data == 'd') use_local(local);\nelse (*data == 'a' ? use_first : use_second)(pair);\nfree(pair);`;
  const seen = await replayAll('clang-14', harness(body, before), [...'abd'], 'memory');
  expect([seen.a.id === seen.b.id, seen.d.id === seen.b.id]).toEqual([true, false]);
});
