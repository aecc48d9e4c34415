import { describe, expect, test } from 'vitest';
import { parser } from '../support/programs.js';
import { budget, BUILD, buildWithGcc, COMPILERS, harness, Project } from '../support/project.js';

buildWithGcc();

function change(before: Record<string, string>, after: Record<string, string>, build = BUILD) {
  const project = new Project({ 'leveret.yml': `build: ${build}` });
  project.commit(before);
  project.commit(after);
  return project;
}

const gate = (project: Project, ...args: string[]) => project.json('run', '--base', 'HEAD~1', ...budget(), ...args);
const statuses = ({ findings }: any) => findings.map(({ type, status }: any) => `${type} ${status}`).sort();
const SHALLOW = 'if (size > 0 && data[0] > 64) {\n abort();\n}\n';

describe('judging', () => {
  test('an old shallow bug neither fails the change nor hides a new one', async () => {
    const deep = 'if (size > 5 && memcmp(data, "0deep", 5) == 0) {\n sink = data[size];\n}';
    const result = await gate(change({ 'parse.c': harness(SHALLOW) }, { 'parse.c': harness(SHALLOW + deep) }));
    expect([result.status, statuses(result)]).toEqual([1, ['abort preexisting', 'heap-buffer-overflow new']]);
  });

  test('with fail-fast, an old bug does not end the search, and a new one does', async () => {
    const deep = 'if (size > 5 && memcmp(data, "0deep", 5) == 0) {\n sink = data[size];\n}';
    const project = change({ 'parse.c': harness(SHALLOW) }, { 'parse.c': harness(SHALLOW + 'sink = size;') });
    // With two jobs the search goes on beside triage.
    const flags = ['--fail-fast', '--jobs', '2'];
    const innocent = await gate(project, ...flags, '--runs', '3000');
    expect([innocent.status, statuses(innocent), innocent.targets[0].executions]).toEqual([
      0,
      ['abort preexisting'],
      3000,
    ]);
    project.commit({ 'parse.c': harness(SHALLOW + deep) });
    const guilty = await gate(project, ...flags, '--runs', '100000000');
    expect(statuses(guilty)).toContain('heap-buffer-overflow new');
    expect(guilty.targets[0].executions).toBeLessThan(100_000_000);
  });

  test.each([
    [8, 'timeout preexisting'],
    [0, 'timeout new'],
  ])('an input that takes 12 tenths of the timeout, and %i on the base, is a %s', async (tenths, expected) => {
    const slow = (count: number) => ({
      'parse.c': harness(
        `if (size == 4 && !memcmp(data, "slow", 4))\n for (int i = 0; i < ${count}; i++) usleep(1e5);`,
      ),
      'seeds/slow': 'slow',
    });
    const flags = ['--mode', 'regression', '--seeds', 'seeds', '--timeout', '1s'];
    expect(statuses(await gate(change(slow(tenths), slow(12)), ...flags))).toEqual([expected]);
  });

  test('an old bug stays old when its function and its file are renamed', async () => {
    const project = change({ 'parse.c': parser() }, {});
    project.git('mv', 'parse.c', 'new "näme".c');
    project.write({ 'new "näme".c': parser({ name: 'take_field', padding: '\n\n' }) });
    const result = await gate(project);
    expect([result.status, statuses(result)]).toEqual([0, ['heap-buffer-overflow preexisting']]);
    expect((await gate(project, '--fail-on', 'any')).status).toBe(1);
  });

  test('a bug that the store knows, but that the base has fixed, is new', async () => {
    const project = change({}, { 'parse.c': parser() });
    await project.json('run', ...budget());
    project.commit({ 'parse.c': parser({ buggy: false }) });
    project.commit({ 'parse.c': parser() });
    // One execution cannot find it: the known reproducer does.
    expect(statuses(await gate(project, '--runs', '1'))).toEqual(['heap-buffer-overflow new']);
  });

  test('a target that the change adds answers for its findings', async () => {
    const project = change(
      { 'old.c': harness('sink = size;') },
      { 'added.c': parser() },
      'for f in *.c; do $CC $CFLAGS $f $LIB_FUZZING_ENGINE -o $OUT/${f%.c}; done',
    );
    const result = await gate(project);
    expect(result.findings).toMatchObject([
      { status: 'new', targets: ['added'], notes: [expect.stringContaining('does not have this target')] },
    ]);
    expect(result.targets.map(({ notes }: any) => notes.at(-1))).toEqual([
      expect.stringContaining('more time'),
      expect.stringContaining('less time'),
    ]);
  });

  test('a base that does not build blames the change only for a stack through changed lines', async () => {
    const broken = { 'parse.c': parser(), 'other.c': 'does not compile' };
    expect(await gate(change(broken, { 'other.c': 'int other(void) { return 1; }' }))).toMatchObject({
      status: 2,
      reason: expect.stringContaining('it does not build'),
    });
    expect(
      (await gate(change({ ...broken, 'parse.c': parser({ buggy: false }) }, { 'parse.c': parser(), 'other.c': '' })))
        .status,
    ).toBe(1);
  });

  test('a base that cannot be fetched matters only when there is a finding', async () => {
    const missing = ['--base', 'f'.repeat(40)];
    expect(await gate(change({}, { 'parse.c': parser({ buggy: false }) }), ...missing)).toMatchObject({
      status: 0,
      warnings: [expect.stringContaining('could not be fetched')],
    });
    expect((await gate(change({}, { 'parse.c': parser() }), ...missing)).status).toBe(2);
  });
});

describe('aiming', () => {
  const guarded = (body: string) => harness(`if (size > 2 && data[0] == 'x') {\n${body}\n}`);

  test.each(COMPILERS)(
    '%s: says which changed lines were reached, in a working directory, without building the base',
    async (compiler) => {
      const after = guarded('sink = 2;\nif (getenv("NEVER_SET")) {\nsink = 3;\nputs("unreached");\n}\n/* no code */');
      const project = change(
        { 'lib/parse.c': guarded('sink = 1;'), 'lib/leveret.yml': `build: ${BUILD}` },
        { 'lib/parse.c': after },
      );
      project.env.CC = compiler;
      const result = await gate(project, '--working-directory', 'lib');
      const line = after.split('\n').indexOf('sink = 3;') + 1;
      expect(result.change).toMatchObject({
        lines: 4,
        reached: 2,
        unreached: [line, line + 1].map((number) => ({ file: 'lib/parse.c', line: number })),
      });
      expect(result.stderr).not.toContain('Building the base');
    },
  );

  test("uses the change's literals, which no compare gives away", async () => {
    const hashed =
      'static unsigned hash(const void *p, size_t n) { unsigned h = 1; while (n--) h = h * 33 ^ ((const volatile char *)p)[n]; return h; }';
    const project = change(
      { 'parse.c': harness('', hashed) },
      {
        'parse.c': harness(
          'if (size >= 9 && hash(data, 9) == hash("open%sdoor", 9)) abort();'.replace('%s', '%d'),
          hashed,
        ),
      },
    );
    expect((await gate(project, '--runs', '100000')).status).toBe(1);
    expect((await gate(project, '--runs', '100000', '--without', 'aim', '--store', 'none')).status).toBe(0);
  });

  test('uses the keys that guard the calls on the way to the change, in another file', async () => {
    const callers = harness(
      'if (size >= 9 && hash(data, 9) == hash("open%ddoor", 9)) hall(data + 9, size - 9);',
      `static unsigned hash(const void *p, size_t n) { unsigned h = 1; while (n--) h = h * 33 ^ ((const volatile char *)p)[n]; return h; }
void room(void);
static void hall(const uint8_t *data, size_t size) {
  if (size >= 7 && hash(data, 7) == hash("and%dit", 7)) room();
}`,
    );
    const room = (body: string) => `#include <stdlib.h>\nvoid room(void) {\n${body}\n}\n`;
    const build = '$CC $CFLAGS parse.c room.c $LIB_FUZZING_ENGINE -o $OUT/parse';
    const project = change({ 'parse.c': callers, 'room.c': room('') }, { 'room.c': room('abort();') }, build);
    expect(statuses(await gate(project, '--runs', '200000', '--without', 'binary-strings'))).toEqual(['abort new']);
  });

  test("runs the change's test data, which no search would come upon", async () => {
    const guard = 'unsigned h = 1; for (size_t at = 0; at < size; at++) h = h * 33 ^ data[at];';
    const hash = [...Buffer.from('a rare one')].reduce((sum, byte) => (Math.imul(sum, 33) ^ byte) >>> 0, 1);
    const project = change(
      { 'parse.c': harness(`${guard} sink = h;`) },
      { 'parse.c': harness(`${guard}\nif (h == ${hash}u) abort();`), 'tests/new.txt': 'a rare one' },
    );
    expect(await gate(project)).toMatchObject({ status: 1, findings: [{ status: 'new' }] });
  });

  test.each([
    ['only documents changed', { 'README.md': 'words' }],
    ['the base compiles to the same code', { 'tools/unused.c': 'int unused;' }],
    ['nothing differs from the base', {}],
  ])('passes at once when %s', async (why, files) => {
    const result = await gate(change({ 'parse.c': parser() }, files), '--runs', '100000000');
    expect(result).toMatchObject({ status: 0, reason: expect.stringContaining(why) });
  });

  test('fuzzes a change to a macro or to the build, though no compiled line changed', async () => {
    const source = harness('if (size == 4) sink = data[LAST];', '#include "last.h"');
    expect(
      (await gate(change({ 'parse.c': source, 'last.h': '#define LAST 3' }, { 'last.h': '#define LAST 4' }))).status,
    ).toBe(1);
  });
});

test('regression mode replays without mutating, and its verdict repeats', async () => {
  const project = change({}, { 'parse.c': parser(), 'tests/harmless': 'a' });
  const replay = (...args: string[]) => project.json('run', '--mode', 'regression', ...args);
  expect(await replay()).toMatchObject({ status: 2, reason: expect.stringContaining('nothing to replay') });
  expect(await replay('--seeds', 'tests')).toMatchObject({ status: 0, targets: [{ executions: 2 }] });
  project.write({ 'tests/bug': 'HARE' });
  for (let run = 0; run < 2; run++) expect((await replay('--seeds', 'tests')).status).toBe(1);
});
