import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readEnding } from '../../src/triage/ending.js';
import { readRecording } from '../reports/recording.js';

const FOLDER = join(import.meta.dirname, '../reports');
const NAMES = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.txt'));
const read = (name: string) => readRecording(readFileSync(join(FOLDER, name), 'utf8'));
// A title that names a compiler is skipped where that is missing, and these need none.
const titled = NAMES.map((name) => [name.replace('-', ' '), name]);

test.each(titled)('%s', (_, name) => {
  const { expected, ending } = read(name);
  const report = readEnding(ending);
  expect({
    TYPE: report?.type ?? 'none',
    ACCESS: [report?.access, report?.size].join(' ').trim(),
    POSITION: report?.position,
    MESSAGE: report?.message.includes(expected.MESSAGE ?? '') ? expected.MESSAGE : report?.message,
    STACKS: report?.stacks.map(({ role }) => role).join(' '),
    LINE: String(report?.stacks[0]?.frames.find(({ file }) => !file?.startsWith('/usr/local/go/'))?.line),
  }).toMatchObject(expected);
  for (const { frames } of report?.stacks ?? []) {
    const own = expected.LINE
      ? { file: '/project/faults_test.go' }
      : { module: '/project/faults', address: expect.any(Number) };
    expect(frames).toContainEqual(expect.objectContaining(own));
    expect(frames).not.toContainEqual({ module: '/forged', address: 1 });
  }
});

test.each(titled.filter(([, name]) => name.endsWith('-named.txt')))(
  '%s has the frames of the plain report',
  (_, name) => {
    const stacks = (path: string) => readEnding(read(path).ending)?.stacks;
    expect(stacks(name)).toEqual(stacks(name.replace('-named', '')));
  },
);

test.each(titled.filter(([, name]) => /address-after-free|undefined-signed\.|thread-race/.test(name)))(
  '%s reads the same from a program that has no report file',
  (_, name) => {
    const { ending } = read(name);
    const foreign = { ...ending, reported: undefined, flagged: false, hasHarness: false, status: 113 };
    expect(readEnding(foreign)?.stacks).toEqual(readEnding(ending)?.stacks);
  },
);

test.each([0, 1, 70])('a program that prints a report and exits with %i has not failed', (status) => {
  const { printed } = read('gcc-12/address-after-free.txt').ending;
  for (const reported of ['', undefined])
    expect(readEnding({ status, signal: null, printed, reported, flagged: false, hasHarness: false })).toBeUndefined();
});
