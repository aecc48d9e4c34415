import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readMarker, writeMarker } from '../../src/trackers/marker.js';
import type { Crash } from '../../src/triage/crash.js';
import type { Recheck } from '../../src/triage/failure.js';
import type { KnownBug } from '../../src/triage/finding.js';
import { groupFailures, type Suspect } from '../../src/triage/grouping.js';
import { isFixed, matchKnown } from '../../src/triage/known.js';
import { SourceFile } from '../../src/languages/c/source-site.js';
import { isTrustedByAllCallers, traceBadValue } from '../../src/triage/value-origin.js';
import { crash, failure, knownBug } from '../support/evidence.js';

const suspect = (shown: Crash, age?: 'new' | 'old' | 'unproven', edit?: string): Suspect => ({
  failure: failure(shown),
  attribution: age && { age, why: '' },
  edit,
});
const nullAt = (frames: string, origin?: string) => crash(frames, { type: 'null-dereference', origin });
const wild = (frames: string) => suspect(crash(frames, { type: 'segv' }));
const stale = (frames: string) => suspect(crash(frames, { type: 'heap-use-after-free' }));
/** A leak in `name`, whose inputs also lose the blocks of `others`. */
function leak(name: string, holder: string, ...others: string[]): Suspect {
  const lost = (at: string) => crash(at, { type: 'memory-leak', holder: crash(`${holder}:1`).location });
  return { failure: failure(lost(name), undefined, { lostWith: [name, ...others].map((at) => lost(at).site.id) }) };
}
const groupsOf = (suspects: Suspect[], known: KnownBug[] = []) =>
  groupFailures(suspects, known, [])
    .map(({ failures }) =>
      failures
        .map(({ crash: own }) => own.location?.line)
        .sort()
        .join('+'),
    )
    .sort()
    .join(' ');

test.each<[string, Suspect[], string]>([
  ['one place, reached from two callers', [suspect(crash('read:10 a:30')), suspect(crash('read:10 b:40'))], '10+10'],
  [
    'two reads of one block under the same conditions',
    [10, 11].map((line) => suspect(crash(`read:${line}`, { object: 'p' }))),
    '10+11',
  ],
  [
    'reads of two blocks under the same conditions',
    [suspect(crash('read:10', { object: 'p' })), suspect(crash('read:11', { object: 'q' }))],
    '10 11',
  ],
  [
    'two branches of one function',
    [suspect(crash('read:10', { guards: 'x' })), suspect(crash('read:20', { guards: 'y' }))],
    '10 20',
  ],
  ['three uses of one null', ['a:10', 'b:20', 'c:30'].map((at) => suspect(nullAt(at, 'a.c:5 line'))), '10+20+30'],
  ['uses of two nulls', [suspect(nullAt('a:10', 'a.c:5 line')), suspect(nullAt('b:20', 'a.c:6 mark'))], '10 20'],
  ['nulls that cannot be traced', [suspect(nullAt('a:10')), suspect(nullAt('b:20'))], '10 20'],
  ['a wild read, and one that lands in a free block', [wild('read:10 a:30'), stale('read:10 a:30')], '10+10'],
  ['a wild read, and a use after free from another caller', [wild('read:10 a:30'), stale('read:10 b:40')], '10 10'],
  ['a read just past a block, and a use after free', [suspect(crash('read:10')), stale('read:10')], '10 10'],
  ['two blocks that are only lost together', [leak('a:10', 'a', 'b:20'), leak('b:20', 'b', 'a:10')], '10+20'],
  ['a block that is only lost with another', [leak('a:10', 'a'), leak('b:20', 'b', 'a:10')], '10 20'],
  ['the same, where one function holds both', [leak('a:10', 'f'), leak('b:20', 'f', 'a:10')], '10+20'],
  [
    'two blocks of one function that are also lost alone',
    [leak('a:10', 'f'), leak('b:20', 'f', 'a:10'), leak('b:20', 'f')],
    '10 20+20',
  ],
  ['crashes that one edit brought', ['a:10', 'b:20'].map((at) => suspect(crash(at), 'new', 'a.c:5')), '10+20'],
  [
    'two kinds of crash behind one edit',
    [suspect(crash('a:10'), 'new', 'a.c:5'), suspect(nullAt('b:20'), 'new', 'a.c:5')],
    '10 20',
  ],
  [
    'an old and a new crash at one place',
    [suspect(crash('read:10'), 'old'), suspect(crash('read:10'), 'new')],
    '10 10',
  ],
  [
    'a new crash, and the same one not proven',
    [suspect(crash('read:10'), 'unproven'), suspect(crash('read:10'), 'new')],
    '10+10',
  ],
])('the findings for %s', (_, suspects, groups) => {
  expect(groupsOf(suspects)).toBe(groups);
});

test('sites that an earlier run joined stay one bug, under its id, when the first of them is fixed', () => {
  const sites = [nullAt('a:10'), nullAt('b:20'), nullAt('c:30')];
  const known = knownBug(sites[0], ...sites.slice(1));
  expect(
    groupFailures(
      sites.slice(1).map((own) => suspect(own)),
      [known],
      [],
    ),
  ).toMatchObject([{ id: known.id, leaders: [{}, {}] }]);
});

test.each([
  ['comes of the same bad call as the first', true, true],
  ['may have a cause of its own', undefined, false],
])('a site whose reproducer found no room in the issue, and which %s', (_, followsFirst, closes) => {
  const others = [{ site: crash('b:20').site, reproducer: 'A'.repeat(5000), followsFirst }];
  const filed = readMarker(writeMarker({ ...knownBug(crash('a:10')), others })) as KnownBug;
  const passes = { bug: filed.id, site: 0, target: 'parse', crash: undefined, conclusive: true };
  expect([isFixed(filed, []), isFixed(filed, [passes])]).toEqual([false, closes]);
});

test('in any order the same failures give the same findings, each with an id of its own', () => {
  const any = fc
    .record({
      name: fc.constantFrom('a', 'b', 'c'),
      line: fc.integer({ min: 1, max: 3 }),
      origin: fc.constantFrom(undefined, 'x', 'y'),
      age: fc.constantFrom<'old' | 'new'>('old', 'new'),
    })
    .map(({ name, line, origin, age }) => suspect(crash(`${name}:${line}`, { origin, object: String(line) }), age));
  fc.assert(
    fc.property(fc.array(any, { maxLength: 8 }), (suspects) => {
      const bugs = groupFailures(suspects, [], []);
      const byId = (found: typeof bugs) => Object.fromEntries(found.map(({ id, failures }) => [id, new Set(failures)]));
      expect(byId(groupFailures(suspects.toReversed(), [], []))).toEqual(byId(bugs));
      expect(new Set(bugs.map(({ id }) => id)).size).toBe(bugs.length);
      expect(bugs.flatMap(({ failures }) => failures)).toHaveLength(suspects.length);
    }),
    { seed: 1, numRuns: 300 },
  );
});

describe('a known bug', () => {
  const bug = crash('read:10', { statement: 'p[n]', object: 'p' });
  const twin = crash('read:20', { statement: 'q[n]', object: 'q' });
  const renamed = crash('take:10', { statement: 'p[n]', object: 'p' });
  const unrelated = crash('other:70');
  const [recorded, released] = [knownBug(bug), { ...knownBug(bug), site: undefined }];
  const lost = (statement: string, object: string) =>
    crash('make:10', { type: 'memory-leak', guards: statement, statement, object });
  const [leaked, zeroed, another] = [lost('s=malloc(n)', 's'), lost('s=calloc(n,1)', 's'), lost('t=strdup(p)', 't')];
  const stackless = knownBug(crash('hand_over:0', { type: 'segv', statement: '' }));

  test.each<[string, Crash, KnownBug, Crash | undefined, boolean]>([
    ['its own crash', bug, recorded, undefined, true],
    ['another bug that its id would fit', twin, recorded, bug, false],
    ["its reproducer's crash after a rename", renamed, recorded, renamed, true],
    ['a crash that its reproducer meets once the bug is fixed', unrelated, recorded, unrelated, false],
    ["its reproducer's crash, whose stack an earlier release could not read", bug, stackless, bug, true],
    [
      'a ring of lost blocks, recorded by its largest',
      { ...unrelated, formerSite: bug.site },
      recorded,
      undefined,
      true,
    ],
    ["its reproducer's leak, once the block is allocated in another way", zeroed, knownBug(leaked), zeroed, true],
    ["its reproducer's leak of another variable's block", another, knownBug(leaked), another, false],
    ['its own crash, by a record without a site', bug, released, bug, true],
    ['its own crash, by such a record that has no reproducer', bug, released, undefined, true],
    ['another bug that such a record fits, while its reproducer shows which it is', twin, released, bug, false],
  ])('and %s', (_, seen, known, replayed, matches) => {
    const rechecks: Recheck[] = replayed
      ? [{ bug: known.id, site: 0, target: 'parse', crash: replayed, conclusive: true }]
      : [];
    expect(matchKnown(seen, [known], rechecks).ids).toEqual(matches ? [known.id] : []);
  });
});

describe('the origin of a bad value', () => {
  const source = new SourceFile(`static int width(const line *l) {
    return l->end - l->start;
  }
  int measure(ctx *c, int at) {
    c->calls++;
    const line *found = lookup(c, at);
    const line *next = lookup(c, at + 1);
    if (at > 9) return found->start;
    if (at > 8) return width(found);
    if (at > 7) return width(next);
    if (at > 6) return found->end + next->end;
    int count = c->count(at);
    if (at > 5) return c->total / count;
    int zero = 0;
    return c->total / zero;
  }`);

  test.each<[string, number[], string | undefined]>([
    ['null-dereference', [8], '6 found lookup'],
    ['null-dereference', [2, 9], '6 found lookup'],
    ['null-dereference', [2, 10], '7 next lookup'],
    ['null-dereference', [11], undefined],
    ['division', [13], '12 count'],
    ['division', [15], undefined],
  ])('a %s at lines %j comes from %s', (family, lines, origin) => {
    const calls = lines.map((line) => ({
      frame: { function: line < 4 ? 'width' : 'measure', file: 'a.c', line },
      source: source.siteAt(line),
    }));
    const found = traceBadValue(family, calls)?.origin;
    expect(found && [found.line, found.variable, found.producer].join(' ').trim()).toBe(origin);
  });

  const caller = (use: string) => `int f(int at) {\n  const line *l = lookup(at);\n  ${use}\n}\n`;
  const [DEFINED, TRUSTS] = [
    'static const line *\nlookup(int at) {\n  return 0;\n}\n',
    caller('if (l->end == 0) return l[1].end;'),
  ];

  test.each<[string, string[], boolean]>([
    ['three callers, and none checks', [DEFINED, TRUSTS, TRUSTS, TRUSTS], true],
    ['two callers', [DEFINED, TRUSTS, TRUSTS], false],
    ['callers in other files too', [DEFINED.replace('static', ''), TRUSTS, TRUSTS, TRUSTS], false],
    ...[
      'if (!l) return 0;',
      'if (l != NULL) g();',
      'if (NULL == l) g();',
      'if (l) g();',
      'return l ? 1 : 0;',
      'if (lookup(1)) g();',
    ].map((check): [string, string[], boolean] => [
      `a caller with "${check}"`,
      [DEFINED, TRUSTS, TRUSTS, TRUSTS, caller(check)],
      false,
    ]),
  ])('whether a null is the fault of a function that has %s', (_, parts, expected) => {
    expect(isTrustedByAllCallers('lookup', parts.join(''))).toBe(expected);
  });
});
