// Crashes in several functions are one finding just when one call gave them all a bad pointer or length.
import { expect, test } from 'vitest';
import { budget, BUILD, harness, Project } from '../support/project.js';

/** Each shape has two functions that crash, which the input's second byte chooses between. */
const SHAPES: Record<string, { parameters: string; bodies: string[]; call: string; findings: number }> = {
  length: {
    parameters: 'const uint8_t *bytes, size_t length',
    bodies: ['for (size_t at = 0; at < length; at++) sink = bytes[at];', 'if (length > 1) sink = bytes[1];'],
    call: 'size_t claimed = data[2];\nCALL(data + 2, claimed)',
    findings: 1,
  },
  end: {
    parameters: 'const uint8_t *at, const uint8_t *end',
    bodies: ['while (at < end) sink = *at++;', 'if (end - at > 1) sink = at[1];'],
    call: 'const uint8_t *stop = data + data[2];\nCALL(data + 2, stop)',
    findings: 1,
  },
  offset: {
    parameters: 'const uint8_t *record',
    bodies: ['if (sink < 999) sink = record[0];', 'if (sink < 999) sink = record[1];'],
    call: 'const uint8_t *record = data + size + data[2] % 4;\nCALL(record)',
    findings: 1,
  },
  wild: {
    parameters: 'volatile int *row, int count',
    bodies: ['while (count--) *row++ = sink;', 'while (count--) row[count] = sink;'],
    call: 'static int picture[64];\nint *row = picture + (uint32_t)(0 - data[2]);\nCALL(row, size)',
    findings: 1,
  },
  stack: {
    parameters: 'volatile int *numbers, int count',
    bodies: ['while (count--) *numbers++ = 0;', 'if (count > 4) sink = numbers[4];'],
    call: 'int four[4];\nint wanted = data[2] % 8 + 4;\nCALL(four, wanted)',
    findings: 1,
  },
  // The functions are told the truth, and each has its own wrong check.
  checks: {
    parameters: 'const uint8_t *bytes, size_t length',
    bodies: ['for (size_t at = 0; at <= length; at++) sink = bytes[at];', 'if (length > 0) sink = bytes[1];'],
    call: 'size_t left = size - 2;\nCALL(data + 2, left)',
    findings: 2,
  },
  cursor: {
    parameters: 'const uint8_t *at, const uint8_t *end',
    bodies: ['if (at <= end) sink = *at;', 'if (end) sink = at[1];'],
    call: 'const uint8_t *next = data + size;\nCALL(next, data + size)',
    findings: 2,
  },
  index: {
    parameters: 'int *row, const uint8_t *bytes',
    bodies: ['row[(uint32_t)(0 - bytes[2])] = sink;', 'sink = row[(uint32_t)(1 - bytes[2])];'],
    call: 'static int picture[64];\nint *row = picture;\nCALL(row, data)',
    findings: 2,
  },
};

const entries = Object.entries(SHAPES);
const functions = entries.flatMap(([shape, { parameters, bodies }]) =>
  bodies.map((body, index) => `static void ${shape}_${index}(${parameters}) {\n${body}\n}`),
);
const blocks = entries.map(([shape, { call }], index) => {
  const both = (_: string, list: string) =>
    `if (data[1] == '0') ${shape}_0(${list});\nif (data[1] == '1') ${shape}_1(${list});`;
  return `if (size == 3 && data[0] == '${index}') {\n${call.replace(/CALL\((.*)\)$/, both)}\n}`;
});

// The compiler inlines all of these, so that only the second build shows the calls.
test.each(['gcc', 'clang-14'])('%s', async (compiler) => {
  const project = new Project({
    'parse.c': harness(blocks.join('\n'), functions.join('\n')),
    'leveret.yml': JSON.stringify({ build: '$CC $CFLAGS -O1 parse.c $LIB_FUZZING_ENGINE -o $OUT/parse' }),
    ...Object.fromEntries(entries.flatMap((_, shape) => [0, 1].map((n) => [`seeds/${shape}${n}`, `${shape}${n}A`]))),
  });
  project.env = { CC: compiler };
  const { findings, reason } = await project.json('run', '--seeds', 'seeds', ...budget(100), '--fast-build', 'never');
  expect(findings, reason).not.toEqual([]);
  const of = (shape: string) => findings.filter(({ location }: any) => location.function.startsWith(`${shape}_`));
  expect(entries.map(([shape]) => [shape, of(shape).map(({ sites }: any) => sites.length)])).toEqual(
    entries.map(([shape, { findings: count }]) => [shape, count === 1 ? [1] : [0, 0]]),
  );
  expect(of('length')[0].notes).toEqual([
    expect.stringMatching(/^Look first at LLVMFuzzerTestOneInput \(parse.c:\d+\): .* as length reached past the end/),
  ]);
});

function dispatching(...chosen: number[]) {
  const { parameters, bodies } = SHAPES.length;
  const handlers = chosen.map((body, index) => `static void handler_${index}(${parameters}) {\n${bodies[body]}\n}`);
  const table = `void (*handlers[])(${parameters}) = {${chosen.map((_, index) => `handler_${index}`)}};`;
  const body = `if (size == 2) handlers[data[0] % ${chosen.length}](data + 1, data[1]);`;
  return { 'parse.c': harness(body, [...handlers, table].join('\n')), 'inputs/a': '0A', 'inputs/b': '1A' };
}

test('a call through a table shows in the optimised build', async () => {
  const project = new Project(dispatching(0, 1));
  await project.build('parse.c', '--fast-build', 'never');
  expect((await project.json('triage', './parse', 'inputs')).findings).toMatchObject([{ sites: [{}] }]);
});

test('a site that a later run finds joins the bug that is known', async () => {
  const project = new Project(dispatching(0));
  project.env = { CC: 'gcc' };
  const night = () =>
    project.json('run', '--build', BUILD, '--seeds', 'inputs', '--fast-build', 'never', ...budget(100));
  const [{ id }] = (await night()).findings;
  project.write(dispatching(0, 1));
  expect(await night()).toMatchObject({ status: 0, findings: [{ id, status: 'known', sites: [{}] }] });
});

test('sites that two shards find are joined by the merging job', async () => {
  const project = new Project({ ...dispatching(0, 1), 'seeds-1/a': '0A', 'seeds-2/b': '1A' });
  project.env = { CC: 'gcc' };
  const run = (...options: string[]) => project.json('run', '--build', BUILD, '--fast-build', 'never', ...options);
  for (const shard of [1, 2]) {
    const { findings, reason } = await run('--shard', `${shard}/2`, '--seeds', `seeds-${shard}`, ...budget(4));
    expect(findings, reason).toMatchObject([{ location: { function: `handler_${shard - 1}` }, sites: [] }]);
  }
  expect((await run('--mode', 'merge')).findings).toMatchObject([{ sites: [{}] }]);
});
