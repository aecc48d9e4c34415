// Targets that Leveret did not build.
import { describe, expect, test } from 'vitest';
import { parser } from '../support/programs.js';
import { budget, harness, program, Project, start, types, until } from '../support/project.js';

const LADDER =
  "if (n >= 2 && b[0] == 'B') { sink++;\n if (b[1] == 'U') *(volatile int *)(uintptr_t)(sink & 0) = 1;\n if (b[1] == 'A') abort(); }";
const reader = (stream: string) =>
  program(
    `volatile int sink;\nint main(int c, char **v) {\n char b[16]; size_t n = fread(b, 1, 16, ${stream});\n ${LADDER}\n return 0; }`,
  );
const SEEDED = { 'seeds/one': 'Bq' };
const fuzz = (project: Project, ...args: string[]) =>
  project.json('fuzz', './target', '--seeds', 'seeds', '--max-len', '4', ...budget(12_000), ...args);

async function built(source: string, command: string, files = {}) {
  const project = new Project({ 'target.c': source, ...SEEDED, ...files });
  expect(await project.shell(command)).toMatchObject({ status: 0 });
  return project;
}

describe('AFL++ builds', () => {
  const persistent = program(
    `volatile int sink;\n__AFL_FUZZ_INIT();\nint main(void) { __AFL_INIT(); unsigned char *b = __AFL_FUZZ_TESTCASE_BUF;\n while (__AFL_LOOP(500)) { int n = __AFL_FUZZ_TESTCASE_LEN;\n ${LADDER} } }`,
  );
  const branches = `void wide(int n) {\n${Array.from({ length: 34 }, (_, group) => `}\n#define B${group}(k) if (n == k) sink++;\nvoid wide${group}(int n) { K1000(B${group})`).join('\n')} }`;
  const repeat =
    '#define K10(B) B(1) B(2) B(3) B(4) B(5) B(6) B(7) B(8) B(9) B(10)\n#define K100(B) K10(B) K10(B) K10(B) K10(B) K10(B) K10(B) K10(B) K10(B) K10(B) K10(B)\n#define K1000(B) K100(B) K100(B) K100(B) K100(B) K100(B) K100(B) K100(B) K100(B) K100(B) K100(B)\nextern volatile int sink;\n';

  test.each([
    ['afl-clang-fast, on standard input', reader('stdin'), 'afl-clang-fast -g target.c -o target', []],
    ['afl-gcc, with @@', reader('fopen(v[1], "r")'), 'afl-gcc -g -O0 target.c -o target', ['--', '@@']],
    ['persistent and deferred, in shared memory', persistent, 'afl-clang-fast -g target.c -o target', []],
    [
      'a libFuzzer harness with ASan',
      harness(`const uint8_t *b = data; size_t n = size;\n${LADDER}`),
      'AFL_USE_ASAN=1 afl-clang-fast -g -fsanitize=fuzzer target.c -o target',
      [],
    ],
    [
      'a map of more than 64 KiB',
      persistent,
      'afl-clang-fast -O0 -c wide.c && afl-clang-fast -g wide.o target.c -o target && test $(AFL_DUMP_MAP_SIZE=1 ./target) -gt 65536',
      [],
    ],
  ])('%s', async (_, source, command, args) => {
    const project = await built(source, command, { 'wide.c': repeat + branches, tokens: '"BA"\n"BU"' });
    const result = await fuzz(project, '--dict', 'tokens', '--runs', '1500', ...args);
    expect([types(result), result.targets[0].coverage]).toEqual([['abort', 'null-dereference'], 'afl']);
    expect(
      result.findings
        .map(({ id, frames }: any) => [project.read(`.leveret/out/findings/${id}/minimized`), frames[0].file])
        .sort(),
    ).toEqual([
      ['BA', 'target.c'],
      ['BU', 'target.c'],
    ]);
  });

  test('a persistent child that is stopped between inputs does not outlive kill -9', async () => {
    const project = await built(persistent.replace(LADDER, 'sink = n;'), 'afl-clang-fast target.c -o target');
    const running = project.leveret('fuzz', './target', '--jobs', '4');
    await until(() => running.printed().includes('executions'));
    running.child.kill('SIGKILL');
    await expect.poll(() => project.survivors(), { timeout: 20_000 }).toEqual([]);
  });

  test("afl-clang-lto's built-in dictionary is used", async () => {
    const project = await built(
      program('int main(void) { char b[32] = ""; if (read(0, b, 31) > 0 && !strcmp(b, "sesame")) abort(); }'),
      'afl-clang-lto -g target.c -o target',
    );
    expect((await fuzz(project, '--max-len', '16', '--without', 'binary-strings', '--fail-fast')).status).toBe(1);
  });

  test('finds cross to and from a running afl-fuzz, whose tools read ours and whose folder we read', async () => {
    const hashed = (word: string) =>
      `h == ${[...Buffer.from(word)].reduce((h, c) => (Math.imul(h, 16777619) ^ c) >>> 0, 0)}u`;
    const source = harness(
      `unsigned h = 0; for (size_t i = 0; i < size; i++) h = h * 16777619u ^ data[i];\nif (${hashed('from afl')}) sink++;\nif (${hashed('from leveret')}) sink--;\nif (size == 3) abort();`,
    );
    const project = await built(source, 'AFL_DONT_OPTIMIZE=1 afl-clang-fast -g -fsanitize=fuzzer target.c -o target', {
      'theirs/a': 'from afl',
      'ours/a': 'from leveret',
    });
    const ours = project.leveret(
      'fuzz',
      './target',
      '--seeds',
      'ours',
      '--sync-dir',
      'sync',
      '--jobs',
      '1',
      '--time',
      '2m',
    );
    const queueHas = (folder: string, text: string) =>
      project.has(folder) &&
      project.list(folder).some((name) => name.startsWith('id:') && project.read(`${folder}/${name}`) === text);
    await until(() => queueHas('sync/leveret/queue', 'from leveret'));
    const env = {
      AFL_NO_UI: '1',
      AFL_SKIP_CPUFREQ: '1',
      AFL_NO_AFFINITY: '1',
      AFL_I_DONT_CARE_ABOUT_MISSING_CRASHES: '1',
      AFL_IMPORT_FIRST: '1',
      AFL_DISABLE_TRIM: '1',
    };
    const theirs = start(['afl-fuzz', '-M', 'main', '-i', 'theirs', '-o', 'sync', '--', './target'], project.root, env);
    await until(() => queueHas('sync/main/queue', 'from leveret') && project.has('sync/main/crashes/README.txt'));
    // By its third report from now, our instance has imported and run what is there.
    const reports = new Set();
    await until(() => reports.add(project.read('sync/leveret/fuzzer_stats')).size > 3);
    const whatsup = await project.shell('TERM=dumb afl-whatsup sync');
    for (const { child } of [ours, theirs]) child.kill('SIGINT');
    await Promise.all([ours, theirs]);
    expect(project.contents('.leveret/out/corpus/target')).toContain('from afl');
    expect(whatsup.stdout).toMatch(/>>> leveret-target[^]*Fuzzers alive : 2/);
    expect(types(await project.json('triage', './target', 'sync'))).toEqual(['abort']);
    await project.json('cmin', './target', '--in', 'sync', '--out', 'few');
    expect(project.contents('few')).toEqual(expect.arrayContaining(['from afl', 'from leveret']));
  });
});

test('a libFuzzer binary gets a message that says how to rebuild it', async () => {
  expect(await fuzz(await built(parser(), 'clang -fsanitize=fuzzer target.c -o target && strip target'))).toMatchObject(
    { status: 2, reason: expect.stringContaining('leveret build') },
  );
});

describe('binary-only', () => {
  test.each([
    ['stripped PIE, on standard input', 'gcc -O1 -s -pie -fPIE', 'stdin', []],
    ['static and stripped, with @@', 'gcc -O1 -s -static', 'fopen(v[1], "r")', ['--', '@@']],
    ['aarch64', 'aarch64-linux-gnu-gcc -O1 -s', 'stdin', []],
  ])('%s: each crash is told apart without symbols', async (_, compiler, stream, args) => {
    const project = await built(
      reader(stream).replace(
        'abort(); }',
        "abort();\n if (b[1] == 'B') *(volatile char *)(uintptr_t)(sink & 0) = 2; }",
      ),
      `${compiler} target.c -o target`,
    );
    const { findings, targets } = await fuzz(
      project.write({ tokens: '"BA"\n"BB"\n"BU"' }),
      '--qemu',
      '--dict',
      'tokens',
      '--runs',
      '400',
      ...args,
    );
    expect(findings.map(({ id }: any) => project.read(`.leveret/out/findings/${id}/minimized`)).sort()).toEqual([
      'BA',
      'BB',
      'BU',
    ]);
    expect(targets[0].coverage).toBe('qemu');
  });

  test('a library is covered only on request', async () => {
    const main = program('int parse(int); int main(void) { return parse(getchar()); }');
    const project = await built(
      main,
      'gcc -shared -fPIC lib.c -o libparse.so && gcc target.c -L. -lparse -Wl,-rpath,$PWD -o target',
      { 'lib.c': "int parse(int c) { if (c == 'a') return 1; return 0; }", a: 'a', b: 'b' },
    );
    const differs = async (...args: string[]) =>
      (await project.leveret('showmap', './target', 'a', '--qemu', ...args)).stdout !==
      (await project.leveret('showmap', './target', 'b', '--qemu', ...args)).stdout;
    expect([await differs(), await differs('--qemu-libs', 'libparse')]).toEqual([false, true]);
  });

  test('a missing QEMU, or one without plugins, gets a message that names the package', async () => {
    const project = await built(reader('stdin'), 'gcc target.c -o target && mkdir bin');
    project.env.PATH = project.path('bin');
    expect((await fuzz(project, '--qemu')).reason).toContain('Install the package qemu-user');
    await start(['sh', '-c', 'printf "#!/bin/sh\\necho usage" > bin/qemu-x86_64; chmod +x bin/*'], project.root);
    expect((await fuzz(project, '--qemu')).reason).toMatch(/without plugin support.*qemu-user/);
  });

  test('blind fuzzing finds a shallow bug, and the summary says that it was blind', async () => {
    const result = await fuzz(await built(reader('stdin'), 'gcc -g target.c -o target'), '--blind', '--fail-fast');
    expect(result).toMatchObject({
      status: 1,
      targets: [{ coverage: 'blind', notes: ['fuzzed blind, without coverage'] }],
      findings: [{ location: { function: 'main' } }],
    });
  });
});
