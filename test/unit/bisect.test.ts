import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runsToPass } from '../../src/bisect/confidence.js';
import { conclude, nextStep, type Search } from '../../src/bisect/decision.js';
import { nestDeeper } from '../../src/bisect/deeper-input.js';
import { findScaffolding, graftsFor } from '../../src/bisect/graft.js';
import { ancestry, isCutOff, type History } from '../../src/bisect/history.js';
import type { Trial } from '../../src/triage/bisection.js';

interface World extends Partial<Pick<Search, 'seeking' | 'assumed' | 'hints'>> {
  history: History;
  /** The chance that one replay at a commit shows the bug, or why there is no replay. */
  behaviour(commit: string): number | Trial['outcome'];
  /** How many commits a shallow clone has, and whether origin has the rest. */
  shallow?: { depth: number; fetches: boolean };
  random?: () => number;
}

function seeded(seed: number) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** Runs a whole search. `each` sees it before every step. */
function search(world: World, each: (state: Search) => void = () => {}) {
  const { history, behaviour, shallow, random = seeded(1), seeking = 'cause', assumed = [], hints = [] } = world;
  const visible = (depth: number) => {
    const part = new Map([...history].slice(0, depth));
    return { history: part, canDeepen: isCutOff(part, [...part.keys()]) };
  };
  let state: Search = { seeking, assumed, hints, trials: [], doubt: 1e-4, ...visible(shallow?.depth ?? Infinity) };
  let builds = 0;
  for (let step = nextStep(state); step.action !== 'stop'; step = nextStep(state)) {
    each(state);
    if (step.action === 'deepen') {
      state = { ...state, ...(shallow?.fetches ? visible(4 * state.history.size) : { canDeepen: false }) };
      continue;
    }
    if (++builds > 3 * history.size + 10) throw new Error('the search does not end');
    const { commit } = step;
    const does = behaviour(commit);
    const trial: Trial = { commit, outcome: typeof does === 'number' ? 'passes' : does, runs: 0, shows: 0 };
    while (typeof does === 'number' && trial.runs < Math.max(step.runs, trial.shows && 200)) {
      trial.runs++;
      if (random() < does) Object.assign(trial, { outcome: 'shows', shows: trial.shows + 1 });
      if (trial.shows >= (trial.shows === trial.runs ? 3 : 5)) break;
    }
    state = { ...state, trials: [...state.trials.filter((own) => own.commit !== commit), trial] };
  }
  return { ...conclude(state), builds };
}

/** One character for each commit, the oldest first. Commits are named by their place. */
const MEANINGS: Record<string, number | Trial['outcome']> = {
  '.': 0,
  B: 1,
  f: 0.3,
  r: 0.08,
  x: 'does-not-build',
  o: 'fails-otherwise',
  '?': 'unclear',
  '-': 'lacks-code',
};

function line(picture: string, rest: Partial<World> = {}): World {
  const names = [...picture].map((_, place) => String(place)).reverse();
  const history = new Map(names.map((name, index) => [name, names.slice(index + 1, index + 2)]));
  return { history, behaviour: (commit) => MEANINGS[picture[Number(commit)]], ...rest };
}

/** Like "m:ab a:r b:r r:", the tip first, with the commits that do not pass. */
function graph(shape: string, states: Record<string, string>, rest: Partial<World> = {}): World {
  const history = new Map(shape.split(' ').map((entry) => [entry[0], [...entry.slice(2)]]));
  const stateOf = (commit: string) => Object.keys(states).find((state) => states[state].includes(commit)) ?? '.';
  return { history, behaviour: (commit) => MEANINGS[stateOf(commit)], ...rest };
}

const FORK = 't:m m:bd d:c c:r b:a a:r r:';

describe('the decision', () => {
  test.each<[string, World, string | null | undefined, (string | null)[]?]>([
    ['in the middle', line('.....BBBBBBB'), '5', ['4', '5']],
    ['at the tip', line('.........B'), '9', ['8', '9']],
    ['in the first commit', line('BBBBB'), '0', [null, '0']],
    ['not at the tip', line('..BBB.'), undefined],
    ['a tip that does not build', line('..BBx'), undefined],
    ['commits that do not build on both sides', line('.xx..BBxxxBxxB'), '5'],
    ['a parent that does not build', line('...xBBB'), null, ['2', '4']],
    ['a guilty commit that does not build', line('...xxxBB'), null, ['2', '6']],
    ['one good commit among the unbuildable', line('.xxx.BxxxB'), '5'],
    ['a past that never builds', line('xxxxxxBBB'), null, [null, '6']],
    ['a past that lacks the code', line('------BBB'), '6'],
    ['another crash long before', line('.ooo...BBBB'), '7'],
    ['another crash that hid this one', line('..oooBBB'), null, ['1', '5']],
    ['another crash that hides it for a while', line('..BoooooBB'), '2'],
    ['a slow pass', line('..??BB'), null, ['1', '4']],
    ['a flaky input', line('......ffffffff'), '6'],
    ['a rare one', line('...rrrrr'), '3'],
    ['one that became steady later', line('...fffffBBBBBB'), '3'],
    ['a good commit that is given', line('BB...BBB', { assumed: ['2'] }), '5'],
    ['one that has the bug', line('..BBBBBB', { assumed: ['5'] }), '2'],
    ['one that does not build', line('BBx..BBB', { assumed: ['2'] }), '5'],
    ['one that does not build, and is the parent', line('..xBBB', { assumed: ['2'] }), null, ['2', '3']],
    ['a fix that was undone, with a hint', line(`.BBBB.${'B'.repeat(20)}`, { hints: ['5'] }), '6'],
    ['a shallow clone', line('...BBBBBBBBBB', { shallow: { depth: 1, fetches: true } }), '3'],
    ['one that cannot be deepened', line('...BBBBB', { shallow: { depth: 2, fetches: false } }), null, [null, '6']],
    ['one that is deep enough', line('......BB', { shallow: { depth: 3, fetches: false } }), '6'],
    ['on a merged branch', graph(FORK, { B: 'tmd' }), 'd', ['c', 'd']],
    ['at the start of one', graph(FORK, { B: 'tmdc' }), 'c', ['r', 'c']],
    ['on the main line beside one', graph(FORK, { B: 'tmba' }), 'a'],
    ['in the merge itself', graph(FORK, { B: 'tm' }), 'm', ['b', 'm']],
    ['a merge with a side that does not build', graph(FORK, { B: 'tm', x: 'cd' }), null, ['b', 'm']],
    ['before a fork, and fixed on one side only', graph(`${FORK}s s:`, { B: 'tmdcra' }), 'r'],
    ['a fix', line('..BBB....', { seeking: 'fix', assumed: ['2'] }), '5', ['4', '5']],
    ['a fix of a flaky bug', line('fffff....', { seeking: 'fix', assumed: ['0'] }), '5'],
    ['a fix that does not build', line('BBx..', { seeking: 'fix', assumed: ['0'] }), null, ['1', '3']],
    ['a fix on a merged branch', graph(FORK, { B: 'rabc' }, { seeking: 'fix', assumed: ['b'] }), 'd'],
    ['a fix of a bug that no commit shows', line('.....', { seeking: 'fix' }), undefined],
  ])('%s', (_, world, commit, range) => {
    const found = search(world);
    expect(found.commit).toBe(commit);
    if (range) expect(found.range).toEqual(range);
  });

  test.each([
    ['a recent commit', `${'.'.repeat(996)}BBBB`, 7],
    ['an old one', '.'.repeat(100) + 'B'.repeat(900), 20],
    ['one behind a long stretch that does not build', '.'.repeat(100) + 'x'.repeat(800) + 'B'.repeat(100), 35],
  ])('%s among 1,000 takes few builds', (_, picture, most) => {
    expect(search(line(picture)).builds).toBeLessThanOrEqual(most);
  });

  test('a merged branch and a long past that do not build leave the main line to be searched', () => {
    const world = line(`${'x'.repeat(300)}BBBBBB`);
    const history = new Map([['merge', ['305', 'side']], ['side', ['299']], ...world.history]);
    const behaviour = (commit: string) =>
      commit === 'merge' ? 1 : commit === 'side' ? 'does-not-build' : world.behaviour(commit);
    const hints = ['side', ...Array.from({ length: 12 }, (_, index) => String(20 * index))];
    expect(search({ history, behaviour, hints })).toMatchObject({ commit: null, range: [null, '300'] });
  });

  const worlds = fc.record({
    links: fc.array(fc.tuple(fc.nat(3), fc.option(fc.nat(12), { freq: 2 })), {
      minLength: 1,
      maxLength: 60,
      size: 'max',
    }),
    guilty: fc.nat(),
    skipped: fc.oneof(fc.constant([]), fc.array(fc.nat(60), { maxLength: 25 })),
    rate: fc.constantFrom(1, 1, 0.6, 0.2),
    assumed: fc.array(fc.nat(60).map(String), { maxLength: 1 }),
    hints: fc.array(fc.nat(60).map(String), { maxLength: 4 }),
    shallow: fc.option(fc.record({ depth: fc.integer({ min: 1, max: 9 }), fetches: fc.boolean() }), { nil: undefined }),
    seeking: fc.constantFrom('cause' as const, 'fix' as const),
    seed: fc.nat(),
  });

  test('over any history, at any point of the search: never a wrong commit, nor a range without the right one', () => {
    let named = 0;
    fc.assert(
      fc.property(worlds, ({ links, guilty, skipped, rate, seed, assumed, ...rest }) => {
        const all = new Map<string, string[]>([['0', []]]);
        for (const [index, steps] of links.entries()) {
          const parents = steps.flatMap((back) => (back === null ? [] : String(Math.max(0, index - back))));
          all.set(String(index + 1), [...new Set(parents)]);
        }
        const tip = String(links.length);
        const reached = ancestry(all, [tip]);
        const history = new Map([...all].reverse().filter(([commit]) => reached.has(commit)));
        const candidates = [...history.keys()].filter((commit) => rest.seeking === 'cause' || commit !== '0');
        const truth = candidates[guilty % candidates.length];
        const hasTurned = (commit: string) => ancestry(history, [commit]).has(truth);
        const isSkipped = (commit: string) => commit !== tip && skipped.includes(Number(commit));
        const behaviour = (commit: string) =>
          isSkipped(commit) ? 'does-not-build' : hasTurned(commit) === (rest.seeking === 'cause') ? rate : 0;
        // What the user says of a commit that cannot be tried has to be true.
        const said = assumed.filter((commit) => history.has(commit) && !(isSkipped(commit) && hasTurned(commit)));
        const check = ({ commit, range }: Partial<ReturnType<typeof conclude>> = {}) => {
          expect([truth, null, undefined]).toContain(commit);
          if (range) expect([range[0] !== null && hasTurned(range[0]), hasTurned(range[1])]).toEqual([false, true]);
        };
        const world = { ...rest, history, behaviour, assumed: said, random: seeded(seed) };
        const found = search(world, (state) => check(conclude(state)));
        check(found);
        if (skipped.length === 0 && rest.shallow?.fetches !== false) expect(found.commit).toBe(truth);
        named += Number(found.commit === truth);
      }),
      { seed: 1, numRuns: 400 },
    );
    expect(named).toBeGreaterThan(250);
  });

  test('a pass from when the input seemed steady is tried again once it has missed', () => {
    const trials: Trial[] = [
      { commit: '2', outcome: 'shows', runs: 3, shows: 3 },
      { commit: '0', outcome: 'passes', runs: 19, shows: 0 },
      { commit: '1', outcome: 'shows', runs: 40, shows: 5 },
    ];
    const state: Search = {
      ...line('.BB'),
      trials,
      seeking: 'cause',
      canDeepen: false,
      assumed: [],
      hints: [],
      doubt: 1e-4,
    };
    expect([conclude(state)?.commit, nextStep(state)]).toEqual([null, { action: 'try', commit: '0', runs: 141 }]);
  });

  test.each([
    [3, 3, 20],
    [12, 12, 6],
    [5, 50, 177],
    [1, 200, Infinity],
  ])('after %i shows in %i replays, a pass takes %d replays', (shows, runs, needed) => {
    expect(runsToPass([{ commit: '', outcome: 'shows', shows, runs }], 1e-4)).toBe(needed);
  });
});

describe('what an old commit borrows', () => {
  const files = ['leveret.yml', 'Makefile', 'README', 'src/lib.c', 'src/new.c', 'fuzz/parse.c', 'fuzz/common.h'];
  const crashIn = (...stack: string[]): any => {
    const frames = stack.map((file) => ({ function: 'f', file, line: 1 }));
    return { frames, location: frames[0], allocated: [], freed: [] };
  };
  const grafts = (crash: any, commit: Record<string, string[]>, all = files) => {
    const clues = {
      files: all,
      harnesses: [crash.frames.at(-1).file],
      recipeText: 'cc $SRC/src/new.c',
      mentioning: ['Makefile'],
    };
    const presence = (path: string): any => Object.keys(commit).find((how) => commit[how].includes(path)) ?? 'same';
    return graftsFor(findScaffolding({ ...clues, crash }), { presence, moves: [] }, 'todays');
  };

  test("today's harness and recipe, and never the project's code", () => {
    const commit = {
      lacks: ['leveret.yml', 'fuzz/parse.c', 'fuzz/common.h', 'src/new.c'],
      differs: ['Makefile', 'src/lib.c'],
    };
    expect(grafts(crashIn('src/lib.c', 'fuzz/parse.c'), commit).slice(0, 2)).toEqual([
      { borrowed: ['fuzz/parse.c', 'fuzz/common.h', 'leveret.yml'], blank: [], moved: [] },
      { borrowed: ['fuzz/parse.c', 'fuzz/common.h', 'leveret.yml', 'Makefile'], blank: ['src/new.c'], moved: [] },
    ]);
  });

  test('a harness that holds the fault is not lent to a commit that lacks it', () => {
    expect(grafts(crashIn('fuzz/parse.c'), { lacks: files }).flatMap(({ borrowed }) => borrowed)).not.toContain(
      'fuzz/parse.c',
    );
  });

  test.each([
    ['an older harness is replaced', ['src/lib.c', 'fuzz/parse.c'], ['fuzz/parse.c']],
    ['not one that holds the fault', ['fuzz/parse.c'], []],
    ["not one inside the project's own file", ['src/lib.c', 'src/new.c'], []],
    ['one among the tests is', ['lib.go', 'lib_test.go'], ['lib_test.go']],
    ['a project with fuzz in its name keeps its code', ['fuzzy/a/match.c', 'fuzz/parse.c'], ['fuzz/parse.c']],
  ])('%s', (_, stack, borrowed) => {
    const all = [...stack, 'fuzzy/b/other.c'];
    expect(grafts(crashIn(...stack), { differs: all }, all)[0].borrowed).toEqual(borrowed);
  });
});

test('an input that overflows the stack is nested deeper in its own pattern', () => {
  const deeper = String(nestDeeper(Buffer.from(`head${'{"a":'.repeat(100)}1${'}'.repeat(100)}`)));
  expect(deeper).toMatch(/^head(\{"a":){500,}1\}{100}$/);
  expect(nestDeeper(Buffer.from('short'))).toBeUndefined();
});
