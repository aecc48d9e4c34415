import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parser } from '../support/programs.js';
import { budget, harness, program, Project, ROOT, types } from '../support/project.js';

const fuzz = (source: string, ...args: string[]) =>
  new Project({ 'parse.c': source }).json('fuzz', 'parse.c', ...budget(), ...args);

test('a second run starts from what the first has learned, or without it if that cannot be read', async () => {
  const project = new Project({ 'parse.c': parser({ buggy: false }) });
  await project.build('parse.c');
  const path = '.leveret/out/.lessons/parse.json';
  const learnedAfterRun = async () => {
    // With one job, a seed and a budget make a run repeat, which therefore starts from nothing.
    expect((await project.json('fuzz', './parse', ...budget(3000), '--jobs', '2')).verdict).toBe('pass');
    return JSON.parse(project.read(path));
  };
  project.write({ [path]: readFileSync(`${ROOT}/test/fixtures/lessons-v1.json`) });
  const first = await learnedAfterRun();
  expect([first.tokens, first.mutations.edits]).toEqual([
    expect.arrayContaining([btoa('LZW'), btoa('HARE')]),
    expect.arrayContaining([[btoa('method='), 9, 4, btoa('LZW')]]),
  ]);
  project.write({ [path]: '{"version": 1, "tok' });
  expect((await learnedAfterRun()).tokens).not.toContain(btoa('LZW'));
});

test('leaves the files that the interface promises', async () => {
  const project = new Project({ 'parse.c': parser() });
  const { json: summary, status } = await project.leveret('fuzz', 'parse.c', '--json', '--out', 'out', ...budget());
  expect(status).toBe(1);
  expect(JSON.parse(project.read('out/summary.json'))).toEqual(summary);
  expect(summary).toMatchObject({
    schema: 1,
    verdict: 'fail',
    targets: [
      { name: 'parse', executions: 20_000, corpus: { restored: 0, saved: project.list('out/corpus/parse').length } },
    ],
    findings: [
      {
        type: 'heap-buffer-overflow',
        severity: 'high',
        status: 'new',
        targets: ['parse'],
        frames: [{ function: 'read_field', file: 'parse.c' }, { function: 'LLVMFuzzerTestOneInput' }],
      },
    ],
  });
  const folder = `out/findings/${summary.findings[0].id}`;
  expect(project.list(folder)).toEqual(['finding.json', 'input', 'minimized', 'report.txt']);
  expect(project.read(`${folder}/minimized`)).toBe('HARE');
  expect(project.read(`${folder}/report.txt`)).toMatch(/#0 in read_field parse.c:\d+/);
  expect((await project.json('fuzz', 'parse.c', '--out', 'out', '--runs', '1')).targets[0].corpus.restored).toBe(
    summary.targets[0].corpus.saved,
  );
});

test('one seed gives one run, and another seed another', async () => {
  const project = new Project({
    'parse.c': harness(
      'for (size_t i = 0; i + 1 < size; i++) { if (data[i] < 9) sink++; if (data[i] == data[i + 1]) sink--; }',
    ),
  });
  await project.build('parse.c');
  const corpus = async (seed: string, out: string) => {
    await project.json('fuzz', './parse', '--seed', seed, '--runs', '50000', '--out', out);
    return project.list(`${out}/corpus/parse`);
  };
  const first = await corpus('1', 'a');
  expect(await corpus('1', 'b')).toEqual(first);
  expect(await corpus('2', 'c')).not.toEqual(first);
});

test('goes on for the whole budget past crashes, hangs and memory blow-ups', async () => {
  const source = harness(`if (size != 4) return 0;
    if (!memcmp(data, "bang", 4)) abort();
    if (!memcmp(data, "spin", 4)) for (;;) sink++;
    if (!memcmp(data, "huge", 4)) { char *volatile p = malloc(300 << 20); free(p); }`);
  const result = await fuzz(source, '--timeout', '200ms', '--memory', '256M', '--runs', '3000');
  expect([types(result), result.targets[0].executions]).toEqual([['abort', 'out-of-memory', 'timeout'], 3000]);
});

test('fuzzes when every seed crashes', async () => {
  const project = new Project({
    'parse.c': harness("if (size < 2 || data[0] == 'x') abort();\nif (data[1] == 'y') sink = data[size];"),
    'seeds/a': 'xa',
    'seeds/b': 'xb',
  });
  expect(types(await project.json('fuzz', 'parse.c', '--seeds', 'seeds', ...budget(5000)))).toEqual([
    'abort',
    'heap-buffer-overflow',
  ]);
});

test('a bug that most inputs hit does not hide one behind it', async () => {
  const source = harness(`if (size < 8) return 0;
    if (data[0] % 8) sink = data[size];
    if (!memcmp(data + 1, "behind", 6)) abort();`);
  expect(types(await fuzz(source, '--runs', '5000'))).toEqual(['abort', 'heap-buffer-overflow']);
});

test('blames the input that corrupted the heap, not the one that dies of it', async () => {
  const source = harness(
    `static char *volatile block; if (!block) { block = malloc(16); *(victim = calloc(1, 16)) = 0; }
    if (*victim) abort();
    if (size == 2) memset(block, 1, 1 + (data[1] + 1) / 256 * 32);`,
    'static volatile char *victim;',
  );
  const project = new Project({ 'parse.c': source, 'seeds/a': 'Ma' });
  const { findings } = await project.json(
    'fuzz',
    'parse.c',
    '--seeds',
    'seeds',
    ...budget(),
    '--without',
    'sanitizer-havoc,new-paths,compares,value-profile',
  );
  expect(findings).toMatchObject([{ type: 'heap-buffer-overflow', status: 'new' }]);
  expect(project.read(`.leveret/out/findings/${findings[0].id}/minimized`)).toBe('0\xff');
});

describe('inputs that allocate much', () => {
  test('are seldom run on the sanitizer build', async () => {
    // Half of all inputs are hungry, with no edge of their own. Each that is judged leaves a byte.
    const source = harness(
      `size_t odd = size;
      for (size_t at = 0; at < size && at < 4; at++) odd ^= data[at];
      char *volatile block = malloc(8 + (odd % 2 << 22));
      free(block);
      if (__asan_init) write(tally, "x", odd % 2);`,
      `#include <fcntl.h>\nvoid __asan_init(void) __attribute__((weak));\nstatic int tally;
      int LLVMFuzzerInitialize(int *count, char ***words) { tally = open(getenv("TALLY"), O_WRONLY | O_APPEND); return 0; }`,
    );
    const project = new Project({ 'parse.c': source });
    await project.build('parse.c');
    const judged = async (...args: string[]) => {
      project.write({ tally: '' }).env.TALLY = project.path('tally');
      expect((await project.json('fuzz', './parse', ...budget(), ...args)).verdict).toBe('pass');
      return project.read('tally').length;
    };
    expect(await judged()).toBeLessThan((await judged('--without', 'hungry-inputs')) / 3);
  });

  test.each([
    ['address', 'out-of-memory'],
    ['undefined', undefined],
  ])('with %s, a rare one that is past the limit and takes no new edge gives: %s', async (sanitizers, type) => {
    const source = harness(`if (size < 2) return 0;
      char *volatile block = malloc(8 + ((size_t)(data[1] % 2) << 22) + ((size_t)((data[0] ^ data[1]) + 1) >> 8 << 29));
      free(block);`);
    const project = new Project({ 'parse.c': source });
    await project.build('parse.c', '--sanitizers', sanitizers);
    const result = await project.json('fuzz', './parse', ...budget(3000), '--memory', '256M', '--fail-fast');
    expect([types(result), result.warnings]).toEqual([type ? [type] : [], []]);
  });

  test('still show a bug that only a sanitizer sees', async () => {
    const source = harness(
      `if (size == 3 && !memcmp(data, "big", 3)) { char *volatile block = malloc(1 << 23); sink = block[1 << 23]; free(block); }`,
    );
    expect(types(await fuzz(source, '--without', 'sanitizer-havoc,new-paths,value-profile'))).toEqual([
      'heap-buffer-overflow',
    ]);
  });

  test('or are slow for another reason, still show a hang that only a sanitizer build has', async () => {
    const source = harness(
      `if (size == 4 && !memcmp(data, "slow", 4)) while (__asan_init) sink++;`,
      'void __asan_init(void) __attribute__((weak));',
    );
    // With two jobs the engine goes by the clock, and so gives up on a find early.
    const alone = ['--without', 'sanitizer-havoc,new-paths,value-profile'];
    expect(types(await fuzz(source, '--jobs', '2', '--timeout', '0.5', ...alone))).toEqual(['timeout']);
  });

  test('as seeds do not hold the search up, and are all judged in the end', async () => {
    const source = harness(
      `const int is_seed = size == 5 && !memcmp(data, "seed", 4);
      char *volatile block = malloc(is_seed ? 1 << 26 : 1);
      if (!is_seed != !!__asan_init && size) write(tally, is_seed ? "s" : "m", 1);
      if (is_seed && data[4] == 'h') sink = block[1 << 26];
      free(block);`,
      `#include <fcntl.h>\nvoid __asan_init(void) __attribute__((weak));\nstatic int tally;
      int LLVMFuzzerInitialize(int *count, char ***words) { tally = open(getenv("TALLY"), O_WRONLY | O_APPEND); return 0; }`,
    );
    const seeds = Object.fromEntries([...'abcdefgh'].map((name) => [`seeds/${name}`, `seed${name}`]));
    const project = new Project({ 'parse.c': source, tally: '', ...seeds });
    await project.build('parse.c');
    project.env.TALLY = project.path('tally');
    const result = await project.json('fuzz', './parse', '--seeds', 'seeds', ...budget(200));
    expect(types(result)).toEqual(['heap-buffer-overflow']);
    expect(project.read('tally').split('s', 8).join('')).toMatch(/m{20}/);
  });

  test.each([
    ['a static program', '-static', 'hhhh'],
    ['an allocator in the program', 'bump.c', 'oooo'],
    ['an allocator in a library', './libbump.so', 'oooo'],
    ['a preloaded allocator', '', 'oooo'],
  ])('are measured without harm to %s', async (name, inputs, owners) => {
    const project = new Project({
      'parse.c': harness(
        `char *blocks[] = {malloc(9), calloc(3, 3), realloc(malloc(1), 9), strdup((char *)&sink)};
        for (int at = 0; at < 4; at++) putchar(owns && owns(blocks[at]) ? 'o' : 'h'), free(blocks[at]);`,
        'int owns(void *) __attribute__((weak));',
      ),
      'bump.c': program(`static _Alignas(16) char pool[1 << 22];\nstatic size_t used;
        int owns(void *block) { return (size_t)((char *)block - pool) < sizeof pool; }
        void *malloc(size_t size) { void *block = pool + used; used += (size | 15) + 1; return block; }
        void *calloc(size_t count, size_t size) { return malloc(count * size); }
        void *realloc(void *old, size_t size) { void *block = malloc(size); return old ? memmove(block, old, size) : block; }
        void free(void *block) { if (block && !owns(block)) abort(); }`),
    });
    const { stdout, stderr } = await project.shell(`clang -shared -fPIC bump.c -o libbump.so
      leveret build parse.c -o parse --sanitizers none --fast-build always -- ${inputs}
      ${name.includes('preloaded') ? 'LD_PRELOAD=./libbump.so' : ''} ./parse.leveret/fast parse.c`);
    expect(stdout, stderr).toContain(owners);
  });
});

test('blames a leak on the input that leaks, among others that only cache', async () => {
  const project = new Project({
    'parse.c': harness(
      `static void *cache[256]; if (size && !cache[data[0]]) cache[data[0]] = malloc(1);\nif (size == 4 && !memcmp(data, "drip", 4)) { void *volatile p = malloc(9); p = 0; }`,
    ),
  });
  const { findings } = await project.json('fuzz', 'parse.c', ...budget());
  expect(findings).toMatchObject([{ type: 'memory-leak', severity: 'low' }]);
  expect(project.read(`.leveret/out/findings/${findings[0].id}/minimized`)).toBe('drip');
});

test('several sanitizers judge one corpus', async () => {
  const source = harness(
    `if (size != 1) return 0;
    if (data[0] == 'a') { sink = data[1]; }
    if (data[0] == 'u') { volatile int most = 2147483647; sink = most + data[0]; }
    if (data[0] == 'm') { int *volatile p = malloc(4); if (*p) sink++; free(p); }
    if (data[0] == 't') {
      pthread_t t; __atomic_store_n(&raced, 0, __ATOMIC_RELAXED); pthread_create(&t, 0, race, 0);
      // A relaxed flag orders the two writes in time, and not for ThreadSanitizer.
      while (!__atomic_load_n(&raced, __ATOMIC_RELAXED)) usleep(100);
      race(0); pthread_join(t, 0);
    }`,
    '#include <pthread.h>\nstatic long shared, raced;\n__attribute__((noinline)) static void *race(void *p) { *(volatile long *)&shared = 1; __atomic_store_n(&raced, 1, __ATOMIC_RELAXED); return p; }',
  );
  const result = await fuzz(source, '--sanitizers', 'address,undefined,memory,thread,leak', '--runs', '3000');
  expect(types(result)).toEqual([
    'data-race',
    'heap-buffer-overflow',
    'signed-integer-overflow',
    'use-of-uninitialized-value',
  ]);
});

test('a crash that does not repeat is flaky, shows its rate, and fails nothing', async () => {
  const result = await fuzz(harness('if (size == 77 && symlink("only", "once") == 0) abort();'), '--runs', '2000');
  expect(result).toMatchObject({ status: 0, findings: [{ status: 'flaky', replays: { repeated: 0 } }] });
});

test('an input that the harness rejects stays out of the corpus', async () => {
  const project = new Project({
    'parse.c': harness(
      "if (size > 1 && data[0] == 'r') { if (data[1] == 's') sink++; return -1; }\nif (size && data[0] == 'k') sink--;",
    ),
  });
  await project.json('fuzz', 'parse.c', ...budget());
  const corpus = project.contents('.leveret/out/corpus/parse');
  expect([corpus.some((input) => input[0] === 'k'), corpus.some((input) => /^r[^]/.test(input))]).toEqual([
    true,
    false,
  ]);
});

test('trimming shortens an entry and keeps its path', async () => {
  const project = new Project({
    'parse.c': harness('if (size >= 4 && !memcmp(data, "keep", 4)) sink++;'),
    'seeds/a': `keep${'x'.repeat(3000)}`,
  });
  const longest = async (...args: string[]) => {
    await project.json(
      'fuzz',
      'parse.c',
      '--seeds',
      'seeds',
      ...budget(),
      '--out',
      `out${args.length}`,
      '--without',
      'compares,havoc,splice,deterministic,sanitizer-havoc',
      ...args,
    );
    return project.contents(`out${args.length}/corpus/parse`).find((input) => input.startsWith('keep'))?.length;
  };
  expect(await longest()).toBeLessThan(100);
  expect(await longest('--without', 'trim')).toBe(3004);
});

test('low stability gets a warning that names the function', async () => {
  const wobble = `__attribute__((noinline)) static void wobble(void) { static unsigned n; n++; ${[2, 3].map((k) => `if (n % ${k}) sink++; else sink ^= ${k};`).join(' ')} }`;
  const { warnings } = await fuzz(
    harness('wobble(); if (size == 777) sink--;', wobble),
    '--runs',
    '2000',
    '--templates',
    'none',
  );
  expect(warnings).toEqual([expect.stringMatching(/stability is \d+%.* in wobble/)]);
});

test('jobs share one budget and one queue', async () => {
  const result = await fuzz(parser(), '--jobs', '3', '--runs', '60000');
  expect([types(result), result.targets[0].executions]).toEqual([['heap-buffer-overflow'], 60_000]);
});

test.each(['explore', 'fast', 'exploit', 'rare', 'mmopt', 'coe'])(
  'the %s schedule climbs a ladder of single bytes',
  async (schedule) => {
    const ladder = [...'hares'].map((char, at) => `if (data[${at}] != '${char}') return 0; sink++;`).join('\n');
    const result = await fuzz(
      harness(`if (size < 5) return 0;\n${ladder}\nabort();`),
      '--schedule',
      schedule,
      '--without',
      'compares,templates',
      '--runs',
      '3000000',
      '--fail-fast',
    );
    expect(result.status).toBe(1);
  },
);

test('a target with no seeds keeps the templates that reach something', async () => {
  const hashed = (count: number) => `unsigned h = 0; for (size_t i = 0; i < ${count}; i++) h = h * 31 + data[i];`;
  const project = new Project({
    'parse.c': harness(
      `if (size < 8) return 0; ${hashed(4)} if (h == ${[...Buffer.from('GGUF')].reduce((h, c) => h * 31 + c, 0)}) sink++;`,
    ),
  });
  await project.json('fuzz', 'parse.c', ...budget(100));
  const corpus = project.contents('.leveret/out/corpus/parse');
  expect([corpus.length, corpus.some((input) => input.startsWith('GGUF'))]).toEqual([3, true]);
  expect(await project.json('fuzz', 'parse.c', '--templates', 'jsno')).toMatchObject({
    status: 2,
    reason: expect.stringContaining('Did you mean "json"?'),
  });
});

describe('programs with their own main', () => {
  const check = 'if (n >= 4 && !memcmp(b, "main", 4)) abort();';
  test.each([
    ['standard input', `int main(void) { char b[64]; size_t n = fread(b, 1, 64, stdin); ${check} return n % 3; }`, []],
    [
      '@@',
      `int main(int c, char **v) { char b[64]; size_t n = fread(b, 1, 64, fopen(v[2], "r")); ${check} _exit(c); }`,
      ['--', '-f', '@@'],
    ],
    ['__AFL_INIT', `int main(void) { sleep(0); __AFL_INIT(); char b[64]; ssize_t n = read(0, b, 64); ${check} }`, []],
    [
      '__AFL_LOOP',
      `int main(void) { while (__AFL_LOOP(100)) { char b[64]; size_t n = fread(b, 1, 64, stdin); ${check} } }`,
      [],
    ],
    [
      '__AFL_FUZZ_INIT',
      `__AFL_FUZZ_INIT();\nint main(void) { __AFL_INIT(); unsigned char *b = __AFL_FUZZ_TESTCASE_BUF; while (__AFL_LOOP(1000)) { int n = __AFL_FUZZ_TESTCASE_LEN; ${check} } }`,
      [],
    ],
  ])('%s', async (_, source, args) => {
    const project = new Project({ 'main.c': program(source) });
    const { findings } = await project.json('fuzz', 'main.c', ...budget(3000), '--fail-fast', ...args);
    expect(findings).toMatchObject([{ type: 'abort', status: 'new' }]);
    expect(project.read(`.leveret/out/findings/${findings[0].id}/minimized`)).toBe('main');
  });

  test('deferred start-up happens once, and a persistent loop runs many inputs in one process', async () => {
    const note = (file: string) => `{ FILE *f = fopen("${file}", "a"); fputc('.', f); fclose(f); }`;
    const project = new Project({
      'main.c': program(
        `int main(void) { ${note('starts')} __AFL_INIT(); ${note('children')} while (__AFL_LOOP(500)) getchar(); }`,
      ),
    });
    await project.json('fuzz', 'main.c', ...budget(5000), '--sanitizers', 'none');
    expect(project.read('starts').length).toBeLessThan(5);
    expect(project.read('children').length).toBeGreaterThanOrEqual(10);
    expect(project.read('children').length).toBeLessThan(20);
  });
});
