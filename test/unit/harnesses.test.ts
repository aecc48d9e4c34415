// The decisions behind running a libFuzzer harness as libFuzzer would.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MIB } from '../../src/host/text.js';
import { parseOptionsFile, warnOfStrayFiles } from '../../src/toolchain/options-file.js';
import { sanitizerOptions, wantsLeakChecks } from '../../src/toolchain/sanitizer-options.js';
import { findConflict } from '../../src/toolchain/sharing.js';
import { findBuildUp, findSequence, type Trial } from '../../src/triage/history.js';
import { decodeSequence, encodeSequence, isSequence, type Step } from '../../src/triage/sequence.js';
import { Project, recordingLog } from '../support/project.js';

const expand = (steps: Step[] = []) =>
  steps.flatMap(({ input, repeats }) => Array(repeats).fill(input.toString('latin1')));

describe('a sequence', () => {
  const step = fc.record({ input: fc.uint8Array({ maxLength: 3 }).map(Buffer.from), repeats: fc.nat(3) });

  test('holds its inputs, and is an ordinary input once a byte of them changes', () => {
    fc.assert(
      fc.property(fc.array(step, { minLength: 1 }), fc.nat(), (steps, at) => {
        const bytes = encodeSequence(steps);
        expect(expand(decodeSequence(bytes))).toEqual(expand(steps));
        bytes[16 + (at % (bytes.length - 16))] ^= 1;
        expect(isSequence(bytes)).toBe(false);
      }),
    );
  });

  test('of version 1 stays readable', () => {
    expect(
      expand(
        decodeSequence(
          Buffer.from('894c56525345510a01000000101aafb401000000040000006f70656e0200000003000000757365', 'hex'),
        ),
      ),
    ).toEqual(['open', 'use', 'use']);
  });
});

describe('the search for a sequence', () => {
  /** A made-up target, whose `state` starts empty in each process. It returns the type of its failure. */
  const trialOf =
    (target: (input: string, state: Record<string, number>) => string | false): Trial =>
    async (steps) => {
      const state = { calls: 0, bytes: 0 };
      for (const { input, repeats } of steps) {
        for (let run = 0; run < repeats; run++) {
          state.calls++;
          const type = target(input.toString(), state);
          if (type)
            return { report: { type, message: '', stacks: [], text: '' }, samples: [], inputsBegun: state.calls };
        }
      }
      return undefined;
    };
  const noise = (count: number) => Array.from({ length: count }, (_, index) => `noise ${index}`);
  const buffers = (inputs: string[]) => inputs.map((input) => Buffer.from(input));
  const afterClose = (input: string, state: Record<string, number>) => {
    if (input.includes('U') && state.closed) return 'use-after-free';
    if (input.includes('C')) state.closed = 1;
    return false;
  };

  test.each<[string, Parameters<typeof trialOf>[0], string[], string[]]>([
    ['the second call', (_, { calls }) => calls === 2 && 'abort', noise(2), ['', '']],
    ['the 500th call', (_, { calls }) => calls === 500 && 'abort', noise(500), Array(500).fill('')],
    ['two inputs far apart', afterClose, [...noise(300), 'a C b', ...noise(700), 'U!'], ['C', 'U']],
    [
      'two inputs, where shorter ones have another bug',
      (input, state) => (input.length < 2 ? 'abort' : afterClose(input, state)),
      ['CC', 'UU'],
      ['CC', 'UU'],
    ],
    [
      'an earlier input alone, which is left to the minimiser',
      (input) => input.includes('!') && 'abort',
      ['a!', ...noise(9)],
      ['a!'],
    ],
    ['chance', () => false, noise(99), []],
  ])('finds what needs %s', async (_, target, history, expected) => {
    expect(expand(await findSequence(buffers(history), trialOf(target), () => true))).toEqual(expected);
  });

  test('finds the input that makes memory build up, and none where it levels off', async () => {
    const history = buffers([...noise(50), 'grow', ...noise(50)]);
    const growing = (most: number) =>
      trialOf(
        (input, state) =>
          (state.bytes = Math.min(most, state.bytes + Number(input === 'grow'))) > 99 && 'out-of-memory',
      );
    expect(await findBuildUp(history, growing(Infinity))).toEqual([{ input: Buffer.from('grow'), repeats: 200 }]);
    expect(await findBuildUp(history, growing(80))).toBeUndefined();
  });
});

test.each([
  ['a scratch file', { read: ['/p/./t'], written: ['/p/t'] }, { sharing: 'in-turns', over: '/p/t' }],
  ['shared memory', { read: ['/dev/shm/t'], written: ['/dev/shm/t'] }, { sharing: 'in-turns', over: '/dev/shm/t' }],
  ['a port', { held: ['port 80'] }, { sharing: 'never', over: 'port 80' }],
  ['a name with the process in it', { read: ['/tmp/PID'], written: ['/tmp/PID'], held: ['/tmp/PID'] }, undefined],
  ['a log', { written: ['/p/log'] }, undefined],
  ['a device, and our input file', { read: ['/dev/null', '/ours/in'], written: ['/dev/null', '/ours/in'] }, undefined],
])('two processes with %s', (_, uses, conflict) => {
  const footprint = (pid: string) =>
    JSON.parse(JSON.stringify({ read: [], written: [], held: [], ...uses }).replaceAll('PID', pid));
  expect(findConflict([footprint('1'), footprint('2')], '/ours')).toEqual(conflict);
});

describe("the user's sanitizer options", () => {
  const compiledIn = (...options: string[]) => ({ options, hasSuppressions: false });
  const inEffect = (compiled: string, env: Record<string, string>, tool: string, name: string) => {
    const ours = sanitizerOptions(compiledIn(compiled), [env], {
      purpose: 'fuzz',
      hasRuntime: true,
      detectLeaks: true,
    });
    return [...`${compiled}:${ours[`${tool}_OPTIONS`]}`.matchAll(new RegExp(`\\b${name}=(\\w+)`, 'g'))].at(-1)?.[1];
  };

  test.each([
    ['', {}, 'ASAN', 'alloc_dealloc_mismatch', '0'],
    ['alloc_dealloc_mismatch=1', {}, 'ASAN', 'alloc_dealloc_mismatch', '1'],
    ['quarantine_size_mb=99', { ASAN_OPTIONS: 'quarantine_size_mb=7' }, 'ASAN', 'quarantine_size_mb', '7'],
    ['', { ASAN_OPTIONS: 'exitcode=0' }, 'ASAN', 'exitcode', '113'],
    ['', { UBSAN_OPTIONS: 'halt_on_error=0' }, 'UBSAN', 'halt_on_error', '0'],
    ['', { TSAN_OPTIONS: 'halt_on_error=0' }, 'TSAN', 'halt_on_error', '1'],
    ['', { ASAN_OPTIONS: 'symbolize=1' }, 'ASAN', 'symbolize', '0'],
    ['', { LSAN_OPTIONS: 'print_suppressions=0 suppressions="a b"' }, 'UBSAN', 'symbolize', '1'],
  ])('%j and %j give %s %s=%s', (compiled, env, tool, name, value) => {
    expect(inEffect(compiled, env, tool, name)).toBe(value);
  });

  test.each([
    ['detect_leaks=0', {}, false],
    ['detect_leaks=0', { ASAN_OPTIONS: 'verbosity=0,detect_leaks=1' }, true],
    ['', { LSAN_OPTIONS: 'detect_leaks=no' }, false],
    ['', { ASAN_OPTIONS: 'log_path="detect_leaks=0"' }, true],
  ])('%j and %j ask for leak checks: %s', (compiled, env, wanted) => {
    expect(wantsLeakChecks(compiledIn(compiled), [env])).toBe(wanted);
  });
});

describe('NAME.options', () => {
  const read = (text: string) => {
    const log = recordingLog();
    return { ...parseOptionsFile('/out/a.options', Buffer.from(`[libfuzzer]\n${text}`), log), warnings: log.warnings };
  };

  test.each([
    ['malloc_limit_mb = 16', { allocationBytes: 16 * MIB - 1 }],
    ['rss_limit_mb = 0', { memory: 0 }],
    ['timeout = 0', { timeout: 20 * 24 * 3600_000 }],
    ['max_len = random(10, 500)', { 'max-len': 500 }],
    ['only_ascii = 1', { onlyAscii: true }],
    ['seed_inputs = a,b', { seeds: ['/out/a', '/out/b'] }],
    ['use_cmp = 0\ncross_over = 0', { without: ['compares', 'splice', 'donors'] }],
    ['close_fd_mask = 3\nlen_control = 0\nhandle_segv = 2\n[afl]\nanything = 1', {}],
    ['[lsan]\nsuppressions = my file', { env: { LSAN_OPTIONS: 'suppressions="my file"' } }],
  ])('honours %j', (text, values) => expect(read(text)).toEqual({ env: {}, warnings: [], ...values }));

  test.each([
    ['max_total_time = 60', /max_total_time .*set time/],
    ['ignore_timeouts = 1', /fail-on/],
    ['handle_abrt = 0', /no counterpart of handle_abrt/],
    ['constructor = 1', /no counterpart of constructor/],
    ['[libfuzer]\nmax_len = 1', /no section \[libfuzer\]/],
  ])('warns of %j', (text, warning) => expect(read(text).warnings).toEqual([expect.stringMatching(warning)]));

  test('and a seed archive are named when no target has their name', async () => {
    const project = new Project({ parse: '', 'parse.options': '', 'parser_seed_corpus.zip': '' });
    await project.shell('chmod +x parse');
    const log = recordingLog();
    warnOfStrayFiles(project.root, log);
    expect(log.warnings).toEqual([expect.stringMatching(/^parser_seed_corpus.zip is not used.*Did you mean "parse"/)]);
  });
});
