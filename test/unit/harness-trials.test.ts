// The decisions of a harness's trial: whose fault a failure is, and what to keep.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FIRST_CHOICES } from '../../src/harness/plan/choices.js';
import { blame, correctGuess } from '../../src/harness/trial/misuse.js';
import { faultyLines } from '../../src/harness/trial/program-text.js';
import { seedFiles, stringsIn } from '../../src/harness/trial/seeds.js';
import { chooseFew } from '../../src/harness/trial/selection.js';

const [entry, follow] = [
  { role: 'entry', key: 'parse' },
  { role: 'follow', key: 'print' },
];
const [destroy, free] = [
  { role: 'release', key: 'destroy', isTyped: true },
  { role: 'release', key: 'free' },
];
const FAILURE = {
  type: 'heap-buffer-overflow',
  message: '',
  inputSize: 20,
  functions: ['field', 'parse'],
  step: entry,
  othersPass: true,
};
const [BUG, DROP] = [{ bug: true }, { drop: expect.any(String) }];
const mend = (choices: object) => ({ mend: choices });
const assertion = (condition: string) => ({ type: 'assertion-failure', message: `Assertion \`${condition}' failed` });
const exception = (name: string) => ({
  type: 'uncaught-exception',
  message: `terminate called after throwing an instance of '${name}'`,
});
const leak = { type: 'memory-leak' };

test.each<[string, object, object, object?]>([
  ['a rare overflow', {}, BUG],
  ['a timeout in freeing a huge result', { type: 'timeout', step: free }, { tolerate: true }],
  ['a timeout with the default settings', { type: 'timeout' }, { tolerate: true }, { draft: { passesNothing: true } }],
  ['a read of the first byte of nothing', { inputSize: 0 }, BUG],
  ['an overflow on every input', { isCommon: true }, mend({ terminatesInput: true })],
  ['the same with a terminator', { isCommon: true }, DROP, { choices: { terminatesInput: true } }],
  ['strlen on an empty input', { inputSize: 0, seeksTerminator: true }, mend({ leastSize: 1 })],
  ['an empty range', { inputSize: 0 }, mend({ leastSize: 1 }), { shape: 'range' }],
  ['a crash that needs an option', { needsOptions: true }, mend({ fixesOptions: true })],
  ['a crash with guessed arguments', {}, DROP, { draft: { guessesValues: true } }],
  ['a crash against a documented condition', {}, DROP, { doc: 'Otherwise the behavior is undefined.' }],
  ["an overrun of the harness's scalar", { type: 'stack-buffer-overflow', variable: 'count' }, DROP],
  [
    'an overrun of a buffer whose size was told',
    { type: 'global-buffer-overflow', variable: 'out' },
    BUG,
    { draft: { buffers: ['out'] } },
  ],
  ['a null pointer', { type: 'null-dereference' }, BUG],
  [
    'a null pointer where the harness passes one',
    { type: 'null-dereference' },
    DROP,
    { draft: { passesNothing: true } },
  ],
  ['an assertion on the size', { ...assertion('length >= 8'), inputSize: 1 }, mend({ leastSize: 8 })],
  ['an assertion at the door', { ...assertion("text[0] == '{'"), functions: ['parse'] }, DROP],
  ['an assertion deep inside', assertion('depth == 0'), BUG],
  ['exit', { type: 'unexpected-exit' }, DROP],
  ["an abort in the library's error handler", { type: 'abort', functions: ['fatal_error', 'parse'] }, DROP],
  ["the library's own exception", exception('tiny::oops'), mend({ catchesAll: true })],
  ['an exception that escapes from at()', exception('std::out_of_range'), BUG],
  ['a huge allocation', { type: 'out-of-memory' }, { tolerate: true }],
  ['an endless loop in the library', { type: 'timeout' }, BUG],
  ["an endless loop of the harness's", { type: 'timeout', functions: [] }, DROP],
  ['a leak on an error path', leak, BUG],
  [
    'a leak of what a failed call handed over',
    leak,
    mend({ releasesAlways: true }),
    { draft: { releasesOnSuccess: true } },
  ],
  [
    'a leak that releasing more did not stop',
    leak,
    mend({ releasesAlways: false }),
    { choices: { releasesAlways: true } },
  ],
  ['a leak where something has no known destroyer', leak, DROP, { draft: { mayLeak: true } }],
  ['a leak after every success', { ...leak, othersPass: false, followsSuccess: true }, DROP],
  [
    'a leak after one of two destroyers',
    { ...leak, followsSuccess: true },
    mend({ avoided: ['destroy'], doubtsDestroyer: true, leakyDestroyer: 'destroy' }),
    { draft: { lines: [{ step: { ...destroy, hasRival: true } }] } },
  ],
  [
    'a leak after the other too',
    { ...leak, followsSuccess: true, othersPass: false },
    mend({ avoided: [], ignoresLeaks: true }),
    { choices: { avoided: ['destroy'], doubtsDestroyer: true, leakyDestroyer: 'destroy' } },
  ],
  [
    'a leak after every success with either',
    { ...leak, followsSuccess: true, othersPass: false },
    DROP,
    { choices: { doubtsDestroyer: true } },
  ],
  ['free of a borrowed result', { type: 'invalid-free', step: free }, mend({ avoided: ['free'] })],
  [
    'a rare double free in a destroyer',
    { type: 'double-free', step: destroy, freedIn: destroy, followsSuccess: true },
    BUG,
  ],
  [
    'a destroyer after a printer that consumed the result',
    { type: 'double-free', step: destroy, freedIn: follow },
    mend({ avoided: ['print'] }),
  ],
  ['a rare overflow in a printer', { step: follow }, BUG],
  ['an assertion in a printer', { ...assertion('is_array'), step: follow }, mend({ avoided: ['print'] })],
  ["a leak of a printer's result", { ...leak, step: follow }, mend({ avoided: ['print'] })],
])('%s', (_, failure, ruling, { choices = {}, draft = {}, doc = '', shape = 'bytes' }: any = {}) => {
  const candidate = {
    entry: { routine: { doc }, input: { shape } },
    choices: { ...FIRST_CHOICES, ...choices },
    draft: { lines: [], buffers: [], ...draft },
  };
  expect(blame({ ...FAILURE, ...failure } as any, candidate as any)).toEqual(ruling);
});

test.each([
  ['junk fails and something succeeds', [], false, true, undefined],
  ['junk succeeds', [], true, true, { flipped: ['f'] }],
  ['nothing succeeds', [], false, false, { flipped: ['f'] }],
  ['nothing succeeds the other way either', ['f'], false, false, { flipped: [], settled: ['f'] }],
])('a guessed status, when %s', (_, flipped, byJunk, ever, correction) => {
  const guard = { text: '', guess: { key: 'f', onlyFeeds: false } };
  expect(correctGuess({ ...FIRST_CHOICES, flipped }, guard, { byJunk, ever })).toEqual(correction);
});

const THRIFT = { most: 3, leastGain: 5, leastShare: 0.1 };
const reach = (item: string, from: number, to: number) => ({
  item,
  edges: new Set(Array.from({ length: to - from }, (_, at) => from + at)),
});

test.each([
  ['a subset adds nothing', [reach('a', 0, 50), reach('b', 0, 100)], ['b']],
  ['the earlier wins a near tie', [reach('a', 0, 100), reach('b', 0, 102)], ['a']],
  ['another part of the library is kept', [reach('a', 0, 100), reach('b', 90, 130), reach('c', 95, 135)], ['a', 'c']],
  ['one that reaches nothing is not', [reach('a', 0, 0)], []],
])('of several, %s', (_, all, kept) => {
  expect(chooseFew(all, THRIFT)).toEqual(kept);
});

test('the few are distinct, and no more than asked for', () => {
  fc.assert(
    fc.property(fc.array(fc.uniqueArray(fc.nat(60))), (lists) => {
      const kept = chooseFew(
        lists.map((edges, item) => ({ item, edges: new Set(edges) })),
        THRIFT,
      );
      return new Set(kept).size === kept.length && kept.length <= THRIFT.most;
    }),
    { seed: 1 },
  );
});

test.each([
  ['clang', 'all.c:7:3: error: no such\nall.c:9:1: note: here', [[7, 'no such']]],
  [
    "clang's template",
    'In file included from all.c:2:\nx.h:3:1: error: bad\nall.c:12:5: note: in instantiation',
    [[12, 'bad']],
  ],
  ["gcc's template", 'all.c:12:5:   required from here\nx.h:3:1: error: bad', [[12, 'bad']]],
  ['the linker', "ld: /tmp/all.c:20: undefined reference to `f'", [[20, "undefined reference to `f'"]]],
])('the line that %s blames', (_, output, lines) => {
  expect([...faultyLines(output, 'all.c')]).toEqual(lines);
});

test("a test's strings become seeds, behind the bytes that choose options", () => {
  const strings = stringsIn('#include "x.h"\n// "no"\nf("{\\"a\\"" \n ":\\x01}", \'"\', R"j([1])j");');
  const files = seedFiles(
    strings.map((data) => ({ name: '.a b.txt', data })),
    1,
  );
  expect([...files].map(([name, data]) => [name, data.toString()])).toEqual([
    ['_a_b.txt', '\0{"a":\x01}'],
    ['_a_b-2.txt', '\0[1]'],
  ]);
});
