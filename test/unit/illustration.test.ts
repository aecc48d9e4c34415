import { symlinkSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { baselineOf, findLoss, nextRecord } from '../../src/coverage/loss.js';
import { parseDiff } from '../../src/gate/diff.js';
import { excerptsOf, numberedLines } from '../../src/report/excerpts.js';
import { explain } from '../../src/report/explanation.js';
import { previewInput } from '../../src/report/input-preview.js';
import { markDiff } from '../../src/report/marked-diff.js';
import { sourceLines } from '../../src/report/source-text.js';
import { redact } from '../../src/report/summary.js';
import { decodeSnapshot, emptySnapshot, encodeSnapshot } from '../../src/stores/snapshot.js';
import { encodeSequence } from '../../src/triage/sequence.js';
import { sampleFinding } from '../support/findings.js';
import { Project } from '../support/project.js';

const at = (name: string, line = 1, file = 'lib.c') => ({ function: name, file, line });

test.each<[object, string]>([
  [
    { access: 'write of size 4', allocated: [at('xmalloc'), at('grow')] },
    'parse writes 4 bytes past the end of a block that grow allocated.',
  ],
  [
    { access: 'read of size 1', allocated: [], message: 'x, 1 bytes before a 3-byte region' },
    'parse reads 1 byte before the start of the input.',
  ],
  [
    { access: 'write of size 1', allocated: [], message: 'heap-buffer-overflow on address 0x60200000becd' },
    'parse writes 1 byte on the heap, far from any block.',
  ],
  [
    { type: 'heap-use-after-free', access: 'read', freed: [at('xfree'), at('drop')] },
    'parse reads memory in a block that drop has already freed.',
  ],
  [{ type: 'double-free', freed: [at('parse')] }, 'parse frees a block that it has already freed.'],
  [{ type: 'timeout', location: undefined }, 'The target does not finish within the time limit for one input.'],
  [{ type: 'some-new-kind' }, 'parse fails with: some new kind.'],
])('the sentence for %j', (fields, sentence) => {
  expect(explain(sampleFinding(fields))).toBe(sentence);
});

test.each<[string | Buffer, string, string]>([
  ['{"é": 1}\n[2]', 'text', '{"é": 1}\n[2]'],
  ['key = \\ \r\n', 'escaped', 'key = \\\\ \\r\\n'],
  ['a line ', 'escaped', 'a line\\x{20}'],
  ['the name\u00000', 'escaped', 'the name\\x{00}0'],
  ['it is not what it seems to be\u202e', 'escaped', 'it is not what it seems to be\\x{e2}\\x{80}\\x{ae}'],
  [Buffer.from([0xff, 0, 0x41]), 'hex', expect.stringContaining('ff 00 41')],
  ['', 'hex', '(empty)'],
  ['x'.repeat(1 << 20), 'text', `${'x'.repeat(1000)}\n... and more`],
  [
    encodeSequence([
      { input: Buffer.from('open'), repeats: 1 },
      { input: Buffer.from('close'), repeats: 2 },
    ]),
    'sequence',
    'Step 1 (4 bytes, as text):\n  open\nStep 2 (5 bytes, 2 times, as text):\n  close',
  ],
])('input %# is shown in the form that suits it', (input, form, shown) => {
  expect(previewInput(Buffer.from(input))).toMatchObject({ form, shown });
});

describe('source excerpts', () => {
  const source = 'void f(void) {\n\tchar *p = malloc(1);\n\tfree(p);\n\n\t*p = 0; /* é */\n}\n';

  test.each([
    ['UTF-8', Buffer.from(source)],
    ['CRLF with a byte-order mark', Buffer.from(`\ufeff${source.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', Buffer.from(`\ufeff${source}`, 'utf16le')],
    ['Windows-1252', Buffer.from(source, 'latin1')],
  ])('show the fault, the free and the allocation of a file in %s', (_, bytes) => {
    const finding = sampleFinding({
      location: at('memcpy', 9, '/usr/x.c'),
      frames: [at('f', 5)],
      freed: [at('f', 3)],
      allocated: [at('f', 2)],
    });
    const excerpts = excerptsOf(finding, sourceLines(new Project({ 'lib.c': bytes }).root)).map(numberedLines);
    expect(excerpts.map((lines) => lines.find((line) => line.startsWith('>')))).toEqual([
      '> 5 |     *p = 0; /* é */',
      '> 3 |     free(p);',
      '> 2 |     char *p = malloc(1);',
    ]);
  });

  test('come from no file but a source file of the repository', () => {
    const project = new Project({ '../outside.c': 'secret', '.git/config': 'secret', 'folder.c/x': '' });
    symlinkSync('../outside.c', project.path('out.c'));
    symlinkSync('.git/config', project.path('in.c'));
    const paths = [
      '../outside.c',
      project.path('../outside.c'),
      '.git/config',
      'out.c',
      'in.c',
      'folder.c',
      'none.c',
      '\0.c',
    ];
    expect(paths.filter(sourceLines(project.root))).toEqual([]);
  });

  test('are withheld under private disclosure, with the sentence, the input and the commit', () => {
    expect(JSON.stringify(redact(sampleFinding({ targets: [], build: undefined }, 'secret')))).not.toMatch(
      /secret|bbbb/,
    );
  });
});

test('a marked diff shows each line once, in order, with every added and removed one', () => {
  const project = new Project();
  const lines = fc.array(fc.nat(9).map(String), { maxLength: 30, size: 'max' });
  const text = (of: string[]) => of.map((line) => `${line}\n`).join('');
  project.commit();
  fc.assert(
    fc.property(lines, lines, (before, after) => {
      project.write({ 'a.c': text(before) }).git('add', 'a.c');
      const files = parseDiff(Buffer.from(project.write({ 'a.c': text(after) }).git('diff', '-U0')));
      const rows = markDiff(files, [], () => after)[0]?.rows ?? [];
      const shown = rows.filter(({ line }) => line !== undefined);
      expect(shown.map(({ line }) => line)).toEqual(
        [...new Set(shown.map(({ line }) => Number(line)))].sort((one, other) => one - other),
      );
      expect(shown.map((row) => row.text)).toEqual(shown.map(({ line }) => after[Number(line) - 1]));
      for (const kind of ['added', 'removed'] as const)
        expect(rows.filter((row) => row.kind === kind).map((row) => row.text)).toEqual(
          files[0]?.hunks.flatMap((hunk) => hunk[kind]) ?? [],
        );
    }),
    { seed: 1, numRuns: 25 },
  );
});

describe('a loss of reach', () => {
  /** A capital letter is a function that is entered. Each has ten lines. */
  const today = (letters: string) =>
    [...letters].map((letter) => ({ ...at(letter.toLowerCase()), lines: 10, reached: letter < 'a' }));
  const record = (letters: string, last?: any) => nextRecord(last, today(letters), { time: '1', commit: letters });

  test.each([
    ['the same', 'ABCDE', undefined],
    ['a little less', 'ABCDe', undefined],
    ['much less', 'ABCde', ['d', 'e']],
    ['code that was deleted', 'AB', undefined],
    ['code that was renamed', 'AWXYZ', undefined],
    ['code that was replaced, and kept', 'AbcdeWXYZ', undefined],
    ['new code that nothing reaches', 'ABCDEwxyz', undefined],
    ['much less of what is left', 'Ab', ['b']],
  ])('%s', (_, letters, lost) => {
    expect(findLoss(record('ABCDE'), today(letters))?.functions.map((own) => own.function)).toEqual(lost);
  });

  test('is told to the default branch for a week, and is not laid on a later change', () => {
    const warned = [];
    for (let night = 0, last = record('ABCDE'); night < 9; night++, last = record('Abcde', last)) {
      warned.push(findLoss(baselineOf(last, false), today('Abcde'))?.since);
      if (night > 0) expect(findLoss(baselineOf(last, true), today('Abcde'))).toBeUndefined();
    }
    expect(warned).toEqual([...Array(7).fill('ABCDE'), undefined, undefined]);
  });

  test('records of a later version cost neither the corpus nor the known bug', async () => {
    const reopened = async (version: any) => {
      const bugs = [{ id: '0123456789ab', targets: [], cause: { version } }];
      return decodeSnapshot(
        't',
        await encodeSnapshot('t', { ...emptySnapshot(), bugs, reach: { ...record('A'), version } }),
      );
    };
    expect(await reopened(1)).toMatchObject({ reach: record('A'), bugs: [{ cause: { version: 1 } }] });
    expect(await reopened(2)).toMatchObject({ reach: undefined, bugs: [{ id: '0123456789ab', cause: undefined }] });
  });
});
