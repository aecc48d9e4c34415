import { describe, expect, test } from 'vitest';
import type { Evidence } from '../../src/campaign/evidence.js';
import { judge } from '../../src/campaign/judge.js';
import { Failure, type Recheck } from '../../src/triage/failure.js';
import { encodeSequence } from '../../src/triage/sequence.js';
import {
  crash,
  edit,
  evidence,
  fails,
  failure,
  fuzzedTarget,
  hunk,
  knownBug,
  PASSES,
  planFor,
  UNAVAILABLE,
} from '../support/evidence.js';

const [BUG, OTHER] = [crash('read:10 parse:30'), crash('check:50', { type: 'abort' })];
const KNOWN = { bugs: [knownBug(BUG)], issues: [] };
const EDITS = edit(hunk(90, ['a();'], 90, ['b();']));
const FLAKY = { replays: { repeated: 3, tried: 10 } };
const WRITE = { ...BUG, access: 'write' };
const ECHO = failure(OTHER, undefined, {
  unsanitized: true,
  input: encodeSequence([{ input: Buffer.from('a'), repeats: 2 }]),
});
const LEAK = crash('keep:60', { type: 'memory-leak' });
const LEAK_WITHOUT_STACK = failure(crash('none:0', { type: LEAK.type }), undefined, {
  replays: { repeated: 0, tried: 5 },
});
const unexamined = (suspicious: number) => fuzzedTarget({ unexamined: { crashes: 2, suspicious, folder: 'left' } });

function outcome(values: object, seen: Partial<Evidence>) {
  const { verdict, findings } = judge(planFor({ values }), evidence(seen));
  return [verdict, ...findings.map(({ status }) => status)].join(' ');
}

test.each<[string, Partial<Evidence>, string]>([
  ['nothing', {}, 'pass'],
  ['a bug', { failures: [failure(BUG)] }, 'fail new'],
  ['a leak that only the search saw', { failures: [LEAK_WITHOUT_STACK, failure(LEAK)] }, 'fail new flaky'],
  [
    'the same, beside a leak that takes several inputs',
    { failures: [LEAK_WITHOUT_STACK, failure(LEAK, undefined, { input: ECHO.input })] },
    'fail new',
  ],
  ['a known bug', { failures: [failure(BUG)], records: KNOWN }, 'pass known'],
  ['a known bug and another', { failures: [failure(BUG), failure(OTHER)], records: KNOWN }, 'fail new known'],
  [
    'a bug whose issue was closed as fixed',
    { failures: [failure(BUG)], records: { ...KNOWN, issues: [{ state: 'fixed', bug: KNOWN.bugs[0] } as any] } },
    'fail new',
  ],
  ['a crash that seldom repeats', { failures: [failure(BUG, undefined, FLAKY)] }, 'pass flaky'],
  ['a write out of bounds, and a later input that dies of it', { failures: [failure(WRITE), ECHO] }, 'fail new'],
  ['such an input, and only a read', { failures: [failure({ ...BUG, access: 'read' }), ECHO] }, 'fail new new'],
  ['no execution', { targets: [fuzzedTarget({ executions: 0 })] }, 'error'],
  ['no input that ran to its end', { targets: [fuzzedTarget({ statistics: { edges: 0 } as any })] }, 'error'],
  ['a harness that calls nothing', { targets: [fuzzedTarget({ idleHarness: 'fuzz.c' })] }, 'error'],
  ['a broken target', { targets: [fuzzedTarget(), fuzzedTarget({ name: 'b', failure: 'dies' })] }, 'error'],
  [
    'a broken target, and a bug in another',
    { targets: [fuzzedTarget(), fuzzedTarget({ name: 'b', failure: 'dies' })], failures: [failure(BUG)] },
    'fail new',
  ],
  ['crashes that there was no time for', { targets: [unexamined(0)] }, 'error'],
  ['a cancellation', { cancelled: true }, 'error'],
  ['no shard to merge', { mergedShards: 0 }, 'error'],
])('a night with %s', (_, seen, expected) => {
  expect(outcome({}, seen)).toBe(expected);
});

test.each<[string, Partial<Evidence>, string]>([
  ['an old bug', { failures: [failure(BUG, fails(BUG))] }, 'pass preexisting'],
  ['a new bug', { failures: [failure(BUG, PASSES)] }, 'fail new'],
  [
    'a bug that the store knows and the base has fixed',
    { failures: [failure(BUG, PASSES)], records: KNOWN },
    'fail new',
  ],
  [
    'a new bug with the id of an old one',
    { failures: [failure(BUG, fails(BUG)), failure(crash('read:14 parse:30'), PASSES)], records: KNOWN },
    'fail new preexisting',
  ],
  ['a bug that a fix may have uncovered', { failures: [failure(BUG, fails(OTHER))] }, 'pass unproven'],
  [
    'a bug that a fix has uncovered',
    { failures: [failure(BUG, fails(OTHER), { variants: [fails(BUG)] })] },
    'pass preexisting',
  ],
  ['a fix that brings a bug', { failures: [failure(BUG, fails(OTHER), { variants: [PASSES] })] }, 'fail new'],
  ['a bug, and no base to ask', { failures: [failure(BUG, UNAVAILABLE)] }, 'error new'],
  ['a known bug, and no base to ask', { failures: [failure(BUG, UNAVAILABLE)], records: KNOWN }, 'pass known'],
  [
    'more of an old bug than there was time for',
    { failures: [failure(BUG, fails(BUG))], targets: [unexamined(0)] },
    'pass preexisting',
  ],
  [
    'an old bug, and a crash that the base passes and there was no time for',
    { failures: [failure(BUG, fails(BUG))], targets: [unexamined(1)] },
    'error preexisting',
  ],
])('a pull request with %s', (_, seen, expected) => {
  expect(outcome({ base: 'main' }, { change: { base: 'main', files: EDITS, edits: EDITS }, ...seen })).toBe(expected);
});

describe('a bug with two sites', () => {
  const bug = knownBug(BUG, OTHER);
  const recheck = (site: number, fields = {}): Recheck => ({
    bug: bug.id,
    site,
    target: 'parse',
    crash: undefined,
    conclusive: true,
    ...fields,
  });

  test.each<[string, Partial<Evidence>, boolean]>([
    ['both reproducers pass', { rechecks: [recheck(0), recheck(1)] }, true],
    ['one still fails', { rechecks: [recheck(0), recheck(1, { crash: OTHER })] }, false],
    ['one was not replayed', { rechecks: [recheck(0)] }, false],
    [
      'they pass without the sanitizer',
      { rechecks: [0, 1].map((site) => recheck(site, { conclusive: false })) },
      false,
    ],
    [
      'they pass on a harness that calls nothing',
      { rechecks: [recheck(0), recheck(1)], targets: [fuzzedTarget({ idleHarness: 'fuzz.c' })] },
      false,
    ],
  ])('is fixed or not when %s', (_, seen, isFixed) => {
    const { fixed } = judge(planFor(), evidence({ records: { bugs: [bug], issues: [] }, ...seen }));
    expect(fixed.has(bug.id)).toBe(isFixed);
  });
});

test('failures that have been through JSON get the same verdict', () => {
  const failures = [
    failure(BUG, fails(OTHER), { variants: [PASSES], input: Buffer.from([0, 255]) }),
    failure(OTHER, fails(OTHER)),
  ];
  const travelled = failures.map((own) => Failure.decode(JSON.parse(JSON.stringify(Failure.encode(own)))));
  const verdictOn = (seen: Failure[]) =>
    judge(
      planFor({ values: { base: 'main' } }),
      evidence({ failures: seen, change: { base: 'main', files: EDITS, edits: EDITS } }),
    );
  expect(verdictOn(travelled)).toEqual(verdictOn(failures));
  expect(verdictOn(travelled).verdict).toBe('fail');
});

test('under private disclosure the reason does not say where the bug is', () => {
  const reason = (values: object) => judge(planFor({ values }), evidence({ failures: [failure(BUG)] })).reason;
  expect(reason({})).toBe('Found 1 new bug: heap-buffer-overflow in read (a.c).');
  expect(reason({ disclosure: 'private' })).toBe('Found 1 new bug: heap-buffer-overflow.');
});
