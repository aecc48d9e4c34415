// The decision table of docs/pull-requests.md, row by row.
import { describe, expect, test } from 'vitest';
import { attribute, blamedEdit, crashesOnBase, lackingEvidence } from '../../src/gate/attribution.js';
import { failsTheSameWay, leakOnBase } from '../../src/gate/correspondence.js';
import type { ChangedFile } from '../../src/gate/diff.js';
import type { Crash } from '../../src/triage/crash.js';
import type { BaseResult, Failure } from '../../src/triage/failure.js';
import { crash, edit, fails, failure, hunk, PASSES, stack, UNAVAILABLE } from '../support/evidence.js';

const HERE = crash('read:10 parse:30');
const ANOTHER_BUG = fails(crash('check:50', { type: 'abort' }));
const ELSEWHERE = edit(hunk(90, ['a();'], 90, ['b();']));
const IN_THE_STACK = edit(hunk(30, ['a();'], 30, ['read(p);']));
const block = (size: number) => ({ ...HERE, message: `0 bytes after ${size}`, allocated: stack('make:60 load:90') });
const diff = (edits: ChangedFile[]) => ({ files: edits, edits });
const CHECK_DELETED = edit(hunk(8, ['if (n > size) return;'], 7, []));
const UNSANITIZED = failure(HERE, PASSES, { unsanitized: true });
const DAMAGE = crash('fill:80', { access: 'write' });
const OVERRUN = crash('store:70 parse:28', { type: 'index-out-of-bounds' });
const afterOverrun = (base: BaseResult) => failure(HERE, PASSES, { earlierOverrun: { crash: OVERRUN, base } });

test.each<[string, Failure, Crash[], ChangedFile[], string]>([
  ['fails the same way', failure(HERE, fails(HERE)), [], IN_THE_STACK, 'old'],
  ['passes', failure(HERE, PASSES), [], ELSEWHERE, 'new'],
  ['passes, and fails another input with this stack', failure(HERE, PASSES), [HERE], ELSEWHERE, 'old'],
  ['does so, but the stack has a changed line', failure(HERE, PASSES), [HERE], IN_THE_STACK, 'new'],
  [
    'does so with the same block, which changed code now asks for',
    failure(block(48), PASSES),
    [block(48)],
    ELSEWHERE,
    'old',
  ],
  ['does so with a block of another size', failure(block(47), PASSES), [block(48)], ELSEWHERE, 'new'],
  [
    'does so with the same block, but its allocation is changed',
    failure(block(48), PASSES),
    [block(48)],
    edit(hunk(60, ['a();'], 60, ['b();'])),
    'new',
  ],
  [
    'does so with an exception of another type',
    failure({ ...HERE, message: "after throwing an instance of 'std::invalid_argument': stoi" }, PASSES),
    [{ ...HERE, message: "after throwing an instance of 'std::out_of_range': stoi" }],
    ELSEWHERE,
    'new',
  ],
  ['does so from another caller', failure(HERE, PASSES), [crash('read:10 other:70')], ELSEWHERE, 'new'],
  ['does so at another line of the function', failure(HERE, PASSES), [crash('read:12 parse:30')], ELSEWHERE, 'new'],
  [
    'does so, but a check above the line is gone',
    failure({ ...HERE, linesIntoFunction: 5 }, PASSES),
    [crash('read:11 parse:31')],
    CHECK_DELETED,
    'new',
  ],
  ['passes, though it makes the overrun that comes first', afterOverrun(fails(OVERRUN)), [], ELSEWHERE, 'old'],
  ['makes that overrun, but the stack has a changed line', afterOverrun(fails(OVERRUN)), [], IN_THE_STACK, 'new'],
  ['makes another overrun', afterOverrun(fails(crash('skip:60', { type: OVERRUN.type }))), [], ELSEWHERE, 'new'],
  ['makes no overrun', afterOverrun(PASSES), [], ELSEWHERE, 'new'],
  ['passes what shows only without sanitizers', UNSANITIZED, [{ ...DAMAGE, access: 'read' }], ELSEWHERE, 'new'],
  ['does so, and has a bug that damages memory', UNSANITIZED, [DAMAGE], ELSEWHERE, 'unproven'],
  ['has such a bug, but the stack has a changed line', UNSANITIZED, [DAMAGE], IN_THE_STACK, 'new'],
  ['has such a bug, but a sanitizer sees this one', failure(HERE, PASSES), [DAMAGE], ELSEWHERE, 'new'],
  ['fails another way, and has this bug too', failure(HERE, ANOTHER_BUG), [HERE], IN_THE_STACK, 'old'],
  ['fails another way, and passes a variant', failure(HERE, ANOTHER_BUG, { variants: [PASSES] }), [], ELSEWHERE, 'new'],
  ['fails another way, and the stack has a changed line', failure(HERE, ANOTHER_BUG), [], IN_THE_STACK, 'new'],
  [
    'fails another way, and that is all',
    failure(HERE, ANOTHER_BUG, { variants: [ANOTHER_BUG] }),
    [],
    ELSEWHERE,
    'unproven',
  ],
  [
    'fails another way, and a check above the line is gone',
    failure({ ...HERE, linesIntoFunction: 5 }, ANOTHER_BUG),
    [],
    CHECK_DELETED,
    'new',
  ],
  [
    'fails in that very check',
    failure({ ...HERE, linesIntoFunction: 5 }, fails(crash('read:8 parse:31', { type: 'null-dereference' }))),
    [],
    CHECK_DELETED,
    'unproven',
  ],
  ['lacks the target', failure(HERE, { outcome: 'lacks-target' }), [], ELSEWHERE, 'new'],
  [
    'lacks the target, and shows the bug in another',
    failure(HERE, { outcome: 'lacks-target' }),
    [HERE],
    ELSEWHERE,
    'old',
  ],
  ['cannot be run', failure(HERE, UNAVAILABLE), [], ELSEWHERE, 'unknown'],
  ['cannot be run, and the stack has a changed line', failure(HERE, UNAVAILABLE), [], IN_THE_STACK, 'new'],
  ['was not asked in time', failure(HERE), [], ELSEWHERE, 'unknown'],
])('the base %s', (_, seen, onBase, edits, age) => {
  expect(attribute(seen, onBase, diff(edits)).age).toBe(age);
});

const LEAK = crash('read:10 parse:30', {
  type: 'memory-leak',
  causeWithin: [
    { file: 'a.c', first: 10, last: 20 },
    { file: 'a.c', first: 30, last: 40 },
  ],
});
const HANG = crash('read:10', { type: 'timeout', causeWithin: [{ file: 'a.c', first: 8, last: 20 }] });
const rewrite = (line: number, before = 'a();', after = 'b();') => edit(hunk(line, [before], line, [after]));

test.each<[string, Crash, ChangedFile[], string[] | undefined, string]>([
  ['a leak, behind whose allocation a line is changed', LEAK, rewrite(15), ['a.c:15'], 'new'],
  ["a leak, in whose caller's rest a line is changed", LEAK, rewrite(40), ['a.c:40'], 'new'],
  ['a leak that may run through such a line', LEAK, rewrite(15), undefined, 'new'],
  ['a leak that does not run through it', LEAK, rewrite(15), [], 'old'],
  ['a leak, above whose allocation a line is changed', LEAK, rewrite(9), ['a.c:9'], 'old'],
  ['a leak, behind whose function a line is changed', LEAK, rewrite(21), ['a.c:21'], 'old'],
  ['a leak behind a line that is only indented', LEAK, rewrite(15, 'a();', '  a( ); '), ['a.c:15'], 'old'],
  ['a leak that runs past a free that is gone', LEAK, rewrite(90, 'node_free(p);'), ['a.c:90'], 'new'],
  ['a leak that runs past a free that is renamed', LEAK, rewrite(90, 'free(p);', 'xfree(p);'), ['a.c:90'], 'old'],
  ['a hang whose loop has lost a step', HANG, edit(hunk(16, ['at++;'], 15, [])), ['a.c:15'], 'new'],
  ['a hang behind whose loop a line is deleted', HANG, edit(hunk(21, ['at++;'], 20, [])), ['a.c:20'], 'old'],
  ['a hang that runs past a free that is gone', HANG, rewrite(90, 'free(p);'), ['a.c:90'], 'old'],
])('the base passes the input, and has the same stack as %s', (_, shown, edits, hunks, age) => {
  expect(attribute(failure(shown, PASSES, { hunks }), [shown], diff(edits)).age).toBe(age);
});

test.each<[string, Failure, ChangedFile[], string | undefined]>([
  ['an old bug', failure(HERE, fails(HERE)), ELSEWHERE, undefined],
  ['a crash in changed code that the base passes', failure(HERE, PASSES), IN_THE_STACK, undefined],
  ['a crash in old code that the base passes', failure(HERE, PASSES), ELSEWHERE, 'crashes'],
  ['one that a search of the base has found', failure(HERE, PASSES, { foundOnBase: [HERE] }), ELSEWHERE, undefined],
  ['a crash that another may hide on the base', failure(HERE, ANOTHER_BUG), IN_THE_STACK, 'crashes'],
  ['a crash that the base cannot be asked about', failure(HERE, UNAVAILABLE), ELSEWHERE, undefined],
  ['an old leak that an edit may cause too', failure(LEAK, PASSES, { foundOnBase: [LEAK] }), rewrite(15), 'hunks'],
])('the evidence that is lacking for %s', (_, seen, edits, expected) => {
  expect(lackingEvidence(seen, crashesOnBase([seen]), diff(edits))).toBe(expected);
});

describe('failing the same way', () => {
  const leak = (frames: string, statement: string) => crash(frames, { type: 'memory-leak', statement });
  const INTO_HELPER = edit(
    hunk(4, [], 5, ['char *make() {', 'return malloc(n);', '}']),
    hunk(10, ['p = malloc(n);'], 13, ['p = make();']),
  );
  const OUT_OF_HELPER = edit(
    hunk(5, ['char *make() {', 'return malloc(n);', '}'], 4, []),
    hunk(13, ['p = make();'], 10, ['p = malloc(n);']),
  );
  const REWRITTEN = edit(hunk(10, ['x = p[n];'], 10, ['x = q[n];']));

  test.each<[string, Crash, Crash, ChangedFile[], boolean]>([
    ['lines have moved', crash('read:12 parse:32'), HERE, edit(hunk(2, [], 3, ['', ''])), true],
    ['another line has moved into its place', HERE, HERE, edit(hunk(2, [], 3, ['', ''])), false],
    [
      'the function is renamed',
      crash('take:10 parse:30'),
      HERE,
      edit(hunk(8, ['int read() {'], 8, ['int take() {'])),
      true,
    ],
    ['the file is renamed', crash('read:10@b.c'), HERE, [{ path: 'b.c', oldPath: 'a.c', hunks: [] }], true],
    ['a file of the same name crashes', crash('read:10@lib/a.c'), HERE, ELSEWHERE, false],
    ['code went into a function of its own', leak('make:6 read:13', 'new'), leak('read:10', 'old'), INTO_HELPER, true],
    ['code came out of one', leak('read:10', 'new'), leak('make:6 read:13', 'old'), OUT_OF_HELPER, true],
    ['a read has become a write', { ...HERE, access: 'write' }, { ...HERE, access: 'read' }, ELSEWHERE, false],
    ['the kind differs', crash('read:10', { type: 'null-dereference' }), HERE, ELSEWHERE, false],
    [
      'a rewritten line overruns another block',
      crash('read:10', { statement: 'q[n]', allocated: stack('other:60') }),
      crash('read:10', { statement: 'p[n]', allocated: stack('make:40') }),
      REWRITTEN,
      false,
    ],
    [
      'a hang is caught elsewhere, or by the memory limit',
      crash('grow:70', { type: 'out-of-memory' }),
      crash('loop:20', { type: 'timeout' }),
      ELSEWHERE,
      true,
    ],
  ])('when %s', (_, after, before, edits, same) => {
    expect(failsTheSameWay(after, before, edits)).toBe(same);
  });
});

test.each<[string, string[], ChangedFile[], string | undefined]>([
  ['one deleted check', ['a.c:7'], CHECK_DELETED, 'a.c:7'],
  ['two edits', ['a.c:7', 'a.c:90'], edit(...CHECK_DELETED[0].hunks, ...ELSEWHERE[0].hunks), undefined],
  ['an edit that deletes two checks', ['a.c:7'], edit(hunk(8, ['if (a) return;', 'if (b) return;'], 7, [])), undefined],
  ['the new line that it crashes in', ['a.c:10'], edit(hunk(10, ['a();'], 10, ['b();'])), undefined],
  ['a new call', ['a.c:30'], edit(hunk(29, [], 30, ['read(p);'])), undefined],
  ['a changed call', ['a.c:30'], IN_THE_STACK, 'a.c:30'],
  [
    'a changed allocation and another edit',
    ['a.c:60', 'a.c:90'],
    edit(hunk(60, ['a();'], 60, ['b();']), ...ELSEWHERE[0].hunks),
    'the block of a.c:60',
  ],
])('the edit to blame for an input that runs through %s', (_, hunks, files, blamed) => {
  expect(blamedEdit(failure({ ...HERE, allocated: stack('make:60') }, PASSES, { hunks }), files)).toBe(blamed);
});

test.each([
  ['static const line *lookup(int at)', 'lookup()'],
  ['int measure(int (*lookup)(int))', undefined],
])('a bad result of lookup, after two edits under "%s", is blamed on %s', (heading, blamed) => {
  const files = edit(...[90, 94].map((line) => ({ ...hunk(line, ['a();'], line, ['b();']), heading })));
  expect(blamedEdit(failure({ ...HERE, producer: 'lookup' }, PASSES, { hunks: ['a.c:90', 'a.c:94'] }), files)).toBe(
    blamed,
  );
});

test.each([
  ['an assertion that becomes an exception', 'uncaught-exception', 'check:30', 'assertion-failure', true],
  [
    'an assertion that becomes an exception at another line',
    'uncaught-exception',
    'check:33',
    'assertion-failure',
    false,
  ],
  ['an overflow that becomes an abort', 'abort', 'check:30', 'heap-buffer-overflow', false],
])('%s', (_, type, at, oldType, isSame) => {
  const before = crash('check:30', { type: oldType, statement: 'old' });
  expect(failsTheSameWay(crash(at, { type }), before, IN_THE_STACK)).toBe(isSame);
});

describe('of the blocks that the base loses with the same input', () => {
  const leak = (frames: string, message = 'Direct leak') =>
    crash(frames, { type: 'memory-leak', message, holder: stack(frames)[1] });
  const [NAME, STATE] = [leak('make:10 name:20'), leak('open:40 parse:50')];
  const HELD = leak('make:10 name:20', 'Indirect leak');
  const [COPIED, DUPLICATED] = [leak('copy:60 read:30'), leak('duplicate:70 read:30')];

  test.each<[string, Crash[], Crash[], ChangedFile[], Crash | undefined]>([
    ['the same one counts', [NAME, STATE], [STATE, NAME], ELSEWHERE, NAME],
    ['also where another block held it', [NAME], [STATE, HELD], ELSEWHERE, HELD],
    ['another that is still lost does not', [NAME, STATE], [STATE], ELSEWHERE, undefined],
    ['another that is no longer lost may be this one', [NAME], [STATE], ELSEWHERE, STATE],
    [
      'one from another caller of the constructor does not',
      [leak('make:10 tag:80'), NAME],
      [NAME],
      ELSEWHERE,
      undefined,
    ],
    ['unless that call is new code', [leak('make:10 tag:90')], [NAME], ELSEWHERE, NAME],
    ['one that a rewritten call made counts', [COPIED, STATE], [STATE, DUPLICATED], IN_THE_STACK, DUPLICATED],
    ['any part of a ring counts for a ring', [leak('add:90', 'Indirect leak')], [HELD], ELSEWHERE, HELD],
  ])('%s', (_, now, lost, edits, expected) => {
    expect(leakOnBase(now[0], now, lost, edits)).toBe(expected);
  });
});
