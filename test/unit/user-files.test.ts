// Files as people really save them read like clean ones.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseConfig } from '../../src/config/file.js';
import { OPTIONS } from '../../src/config/options.js';
import { resolveSettings, valuesForTarget } from '../../src/config/settings.js';
import { parseDictionary, readDictionary } from '../../src/corpus/dictionary.js';
import { LeveretError } from '../../src/host/errors.js';
import { parseOptionsFile } from '../../src/toolchain/options-file.js';
import { Project, recordingLog } from '../support/project.js';

const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const SAVED_AS: [string, (text: string) => Buffer][] = [
  ['clean', (text) => Buffer.from(text)],
  ['with a BOM', (text) => Buffer.from(`\ufeff${text}`)],
  ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['CR', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
  ['UTF-16', (text) => utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['UTF-16, big-endian', (text) => utf16(`\ufeff${text}`).swap16()],
  ['UTF-16 without a BOM', utf16],
  ['with trailing spaces and blank lines', (text) => Buffer.from(`\n${text.replaceAll('\n', ' \t\n\n').trimEnd()}`)],
];

describe('dictionaries', () => {
  const TOKENS = [Buffer.from('BEGIN_7f3a'), Buffer.from('say "hi"'), Buffer.from([0xf0, 0x0d, 0, 0xff])];
  const CLEAN = 'open="BEGIN_7f3a"\nquote="say \\"hi\\""\nbytes="\\xF0\\x0D\\x00\\xFF"\n';

  test.each(SAVED_AS)('%s', (_, save) =>
    expect(parseDictionary(save(CLEAN))).toEqual({ tokens: TOKENS, badLines: [] }),
  );

  test.each([
    'open@1="BEGIN_7f3a"\nquote="say \\"hi\\""\nbytes@2="\\xF0\\x0D\\x00\\xFF"',
    '# tokens\n  open = "BEGIN_7f3a" # a note\n\tquote =\t"say "hi""\n"\\xf0\\r\\x00\\xff"',
    'BEGIN_7f3a\n"say \\"hi\\"",\n\\xF0\\x0D\\x00\\xFF',
  ])('%j', (text) => expect(parseDictionary(Buffer.from(text))).toEqual({ tokens: TOKENS, badLines: [] }));

  test('a bad line costs one warning, and a folder holds a token in each file', async () => {
    const [project, log] = [
      new Project({ 'bad.dict': CLEAN.replace('\n', '\nbroken="never closed\n'), 'folder/a': 'a "b"\n' }),
      recordingLog(),
    ];
    expect(await readDictionary(project.path('bad.dict'), log)).toEqual(TOKENS);
    expect(await readDictionary(project.path('folder'), log)).toEqual([Buffer.from('a "b"\n')]);
    expect(log.warnings).toEqual([expect.stringContaining('bad.dict, line 2')]);
  });

  test('one line past the limit is refused by name', async () => {
    const project = new Project({
      'most.dict': '"a"\n'.repeat(100_000),
      'more.dict': `${'"a"\r\n'.repeat(100_000)}"a"`,
    });
    expect(await readDictionary(project.path('most.dict'), recordingLog())).toHaveLength(100_000);
    await expect(readDictionary(project.path('more.dict'), recordingLog())).rejects.toThrow(
      /more\.dict: .* 100,000 lines/,
    );
  });

  test('any token survives being written and read', () => {
    const write = (token: Uint8Array) =>
      `"${[...token].map((byte) => (byte < 32 || byte === 92 || byte > 126 ? `\\x${byte.toString(16).padStart(2, '0')}` : String.fromCharCode(byte))).join('')}"\n`;
    fc.assert(
      fc.property(
        fc.array(fc.uint8Array({ minLength: 1 })),
        (tokens) =>
          void expect(parseDictionary(Buffer.from(tokens.map(write).join(''))).tokens).toEqual(
            tokens.map((token) => Buffer.from(token)),
          ),
      ),
    );
  });
});

describe('options files', () => {
  const CLEAN = '[libfuzzer]\nmax_len = 64\ntimeout = 5\nrss_limit_mb = 512\ndict = x.dict\n[asan]\ndetect_leaks = 0\n';
  const VALUES = {
    'max-len': 64,
    timeout: 5000,
    memory: 512 << 20,
    dict: ['/out/x.dict'],
    env: { ASAN_OPTIONS: 'detect_leaks=0' },
  };
  const parse = (bytes: Buffer, log = recordingLog()) => [parseOptionsFile('/out/x.options', bytes, log), log.warnings];

  test.each(SAVED_AS)('%s', (_, save) => expect(parse(save(CLEAN))).toEqual([VALUES, []]));

  test('letter case, colons, quotes and comments', () => {
    expect(
      parse(
        Buffer.from(
          '; ours\n[ LibFuzzer ]\nMax_Len: 64 # why\ntimeout=5\nrss_limit_mb=512\ndict="x.dict"\n[ASAN]\ndetect_leaks=0',
        ),
      ),
    ).toEqual([VALUES, []]);
  });

  test('what cannot be used is named with its line', () => {
    expect(parse(Buffer.from('[libfuzzer]\nmax_len = lots\nfocus_function = parse'))[1]).toEqual([
      expect.stringContaining('line 2: max_len needs'),
      expect.stringContaining('line 3'),
    ]);
  });

  test('no text makes it throw or yield a number that is not one', () => {
    const line = fc.oneof(
      fc.constantFrom('[libfuzzer]', '[asan]', '[env]'),
      fc
        .tuple(fc.constantFrom('max_len=', 'timeout:', 'rss_limit_mb =', ''), fc.string())
        .map((parts) => parts.join('')),
    );
    fc.assert(
      fc.property(
        fc.array(line),
        (lines) => !Object.values(parse(Buffer.from(lines.join('\n')))[0]).some(Number.isNaN),
      ),
    );
  });
});

describe('leveret.yml', () => {
  const CLEAN =
    'build: make café\ntime: 1h30m\nsanitizers: [address, undefined]\nfail-on: new, high\nfile-issues: false\ntargets:\n  parse:\n    max-len: 64K\nignore:\n  - id: 123456789e12\n    reason: known\n';
  const CONFIG = {
    values: {
      build: 'make café',
      time: 5_400_000,
      sanitizers: ['address', 'undefined'],
      'fail-on': ['new', 'high'],
      'file-issues': false,
    },
    targets: new Map([['parse', { 'max-len': 65536 }]]),
    ignore: [{ id: '123456789e12', reason: 'known' }],
  };
  const parse = (text: string | Buffer) => parseConfig('leveret.yml', Buffer.from(text), '/project');

  test.each(SAVED_AS)('%s', (_, save) => expect(parse(save(CLEAN))).toEqual(CONFIG));

  test('no-break spaces', () => expect(parse(CLEAN.replaceAll(' ', '\u00a0'))).toEqual(CONFIG));

  test('another code page is fine in a comment, and refused in a value', () => {
    const cyrillic = '\xcc\xf3\xec\xf3';
    expect(parse(Buffer.from(`# ${cyrillic}\n${CLEAN}`, 'latin1'))).toEqual(CONFIG);
    expect(() => parse(Buffer.from(`\nbuild: ${cyrillic}`, 'latin1'))).toThrow(/line 2: .*Save the file as UTF-8/);
  });

  test('Windows-1252, letter case and underscores', () => {
    expect(
      parse(
        Buffer.from(
          CLEAN.replace('fail-on: new', 'Fail_On: NEW').replace('false', 'No').replace('1h30m', '90 minutes'),
          'latin1',
        ),
      ),
    ).toEqual(CONFIG);
  });

  test.each([
    ['time: 5m\nsanitisers: address', 'line 2: "sanitisers" is not a key of the file. Did you mean "sanitizers"?'],
    ['\n\nmode: nighty', 'line 3: mode: "nighty" is not known. Did you mean "nightly"?'],
    ['targets:\n  a:\n    wieght: 2', 'line 3: "wieght" is not a key of the target a. Did you mean "weight"?'],
    ['time: [1, 2]', 'line 1: time: it takes one value'],
    ['ignore:\n  - id: abc', 'line 2: an ignore entry needs a reason'],
    ['jobs: 2\n\ttime: 1', 'this is not valid YAML'],
    ['constructor: 1', 'is not a key'],
  ])('%j is refused with its line and the mend', (text, message) => expect(() => parse(text)).toThrow(message));

  test('no text gets any error but one of ours', () => {
    const line = fc
      .tuple(
        fc.constantFrom('', '  ', '  - '),
        fc.constantFrom(...Object.keys(OPTIONS), 'ignore', 'env', 'args'),
        fc.oneof(fc.string(), fc.constantFrom('', '*a', '&a [*a]', '{}')),
      )
      .map(([indent, key, value]) => `${indent}${key}: ${value}`);
    fc.assert(
      fc.property(fc.array(line, { maxLength: 4 }), (lines) => {
        try {
          return parse(lines.join('\n')) !== undefined;
        } catch (error) {
          return error instanceof LeveretError;
        }
      }),
      { numRuns: 2000 },
    );
  });

  test("a flag beats a target's entry, which beats the top of the file; and a file past the limit is refused", async () => {
    const project = new Project({
      'leveret.yml': 'timeout: 1\nmemory: 100\nseeds: all\ntargets: { a: { timeout: 2, memory: 200, seeds: own } }',
    });
    const read = () => resolveSettings({ timeout: ['3'] }, { folder: project.root, describe: String, readsFile: true });
    expect(valuesForTarget(await read(), 'a')).toMatchObject({
      timeout: 3000,
      memory: 200 << 20,
      seeds: [project.path('own'), project.path('all')],
    });
    project.write({ 'leveret.yml': '#'.repeat(2 ** 20 + 1) });
    await expect(read()).rejects.toThrow('limit of 1 MiB');
  });
});

test('times and sizes', () => {
  expect(['90', '90s', '1.5m', '1h30m', '250ms', '2 Min'].map((text) => OPTIONS.time.kind.parse([text], ''))).toEqual([
    90e3, 90e3, 90e3, 5400e3, 250, 120e3,
  ]);
  expect(['512', '512M', '2g', '1.5 GiB'].map((text) => OPTIONS.memory.kind.parse([text], '') / 2 ** 20)).toEqual([
    512, 512, 2048, 1536,
  ]);
  for (const text of ['', '0', '5x', '1m30', '1,5m', '1.2.3'])
    expect(() => OPTIONS.time.kind.parse([text], '')).toThrow('is not a time');
});
