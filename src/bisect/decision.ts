// Which commit to try next, and what the trials so far prove. Both are pure functions.
//
// The search is for the commit at which the input's behaviour turned: to showing the bug, or for a fix to passing.
// A commit is named only if it has turned and each of its parents was seen not to have. Anything less is a range.
import type { Pinpoint, Trial } from '../triage/bisection.js';
import { MOST_RUNS, runsToPass } from './confidence.js';
import { ancestry, isCutOff, mainLine, type History } from './history.js';

export interface Search {
  readonly seeking: 'cause' | 'fix';
  readonly history: History;
  readonly canDeepen: boolean;
  /** At most one for each commit. */
  readonly trials: readonly Trial[];
  /** Commits that are said to lie before the turn. Each is checked, and is believed if it cannot be. */
  readonly assumed: readonly string[];
  /** Commits that are worth trying before any other, the best first. */
  readonly hints: readonly string[];
  /** The chance that is accepted of taking a commit that has the bug for one that has not. */
  readonly doubt: number;
}

export type Step = { action: 'try'; commit: string; runs: number } | { action: 'deepen' } | { action: 'stop' };

type Side = 'before' | 'after' | 'skipped';

/** After this many commits that tell nothing, a stretch between two of them is taken to be more of the same. */
const MOST_SKIPS = 10;
const FIRST_RUNS_OF_A_FIX = 20;
const COMPARED_SPLITS = 64;
/** The steps back double this far, where most new bugs come from, and then grow faster. */
const RECENT_COMMITS = 16;

interface Standing {
  sides: Map<string, Side>;
  /** The oldest commit that is known to have turned. */
  turned: string;
  /** The commits that bound the search from below. */
  floor: string[];
  /** Those at which the turn may be, `turned` first. */
  suspects: string[];
}

function sideOf({ outcome }: Trial, seeking: Search['seeking']): Side {
  if (outcome === 'shows') return seeking === 'cause' ? 'after' : 'before';
  if (outcome === 'passes' || outcome === 'lacks-code') return seeking === 'cause' ? 'before' : 'after';
  return 'skipped';
}

function standingOf({ history, trials, assumed, seeking }: Search): Standing | undefined {
  const sides = new Map(trials.map((trial) => [trial.commit, sideOf(trial, seeking)]));
  const order = [...history.keys()];
  const turned = order.findLast((commit) => sides.get(commit) === 'after');
  if (turned === undefined) return undefined;
  // A later commit that has not turned shows that the turn was undone, and says nothing of where it is.
  const floor = order.filter(
    (commit) =>
      (sides.get(commit) === 'before' || (sides.get(commit) === 'skipped' && assumed.includes(commit))) &&
      !ancestry(history, [commit]).has(turned),
  );
  const [above, below] = [ancestry(history, [turned]), ancestry(history, floor)];
  return { sides, turned, floor, suspects: order.filter((commit) => above.has(commit) && !below.has(commit)) };
}

/** The next commit on the way back to one that has not turned. Undefined once the end of the line has been tried. */
function stepBack({ history, canDeepen }: Search, { sides, turned }: Standing): string | { deepen: true } | undefined {
  const line = mainLine(history, turned);
  const deepest = line.findLastIndex((commit) => sides.has(commit));
  const covered = Math.max(1, [...history.keys()].indexOf(turned) + deepest);
  const next = line[deepest + covered * (covered < RECENT_COMMITS ? 1 : 3)];
  if (next === undefined && canDeepen && isCutOff(history, line.slice(-1))) return { deepen: true };
  return next ?? (deepest < line.length - 1 ? line.at(-1) : undefined);
}

/** The commit that leaves the fewest suspects, whichever way it goes. */
function evenSplit(history: History, suspects: string[]): string | undefined {
  const among = new Set(suspects);
  const stride = Math.ceil(suspects.length / COMPARED_SPLITS);
  const worstCase = (commit: string): number => {
    const { size } = ancestry(history, [commit], among);
    return Math.max(size, suspects.length - size);
  };
  return suspects
    .slice(1)
    .filter((_, index) => index % stride === 0)
    .map((commit) => ({ commit, left: worstCase(commit) }))
    .sort((one, other) => one.left - other.left)[0]?.commit;
}

/** Commits that tell nothing come in stretches, so the best one to try is far from all of them. */
function awayFromSkips(history: History, { sides, turned, suspects }: Standing): string | undefined {
  const stretches: string[][] = [[]];
  for (const commit of suspects.slice(1)) {
    if (sides.has(commit)) stretches.push([]);
    else stretches.at(-1)?.push(commit);
  }
  // Below a merge, a side that tells nothing must not keep the search from the other.
  const among = new Set(suspects);
  const belowTurn = (history.get(turned) ?? []).map((parent) => {
    const line = mainLine(history, parent).filter((commit) => among.has(commit));
    const end = line.findIndex((commit) => sides.has(commit));
    return end < 0 ? line : line.slice(0, end);
  });
  const worthTrying = stretches.length <= MOST_SKIPS ? stretches : [...belowTurn, stretches.at(-1) ?? []];
  const [longest = []] = worthTrying.sort((one, other) => other.length - one.length);
  return longest[longest.length >> 1];
}

function narrow(search: Search, standing: Standing): string | { deepen: true } | undefined {
  const { history, assumed, hints, canDeepen } = search;
  const { sides, floor, suspects } = standing;
  const suggested = [...assumed, ...hints].find((commit) => !sides.has(commit) && suspects.includes(commit));
  const next = suggested ?? (floor.length === 0 ? stepBack(search, standing) : undefined);
  if (next !== undefined) return next;
  if (canDeepen && isCutOff(history, suspects)) return { deepen: true };
  return suspects.slice(1).some((commit) => sides.has(commit))
    ? awayFromSkips(history, standing)
    : evenSplit(history, suspects);
}

/** The commits whose trials an answer rests on. */
function witnesses({ history }: Search, { turned, floor, suspects }: Standing): string[] {
  const parents = suspects.length === 1 ? (history.get(turned) ?? []) : [];
  const bounding = new Set(suspects.flatMap((commit) => history.get(commit) ?? []));
  const nearest = floor.filter((commit, index) => index === 0 || bounding.has(commit));
  return [turned, ...parents.filter((parent) => history.has(parent)), ...nearest];
}

/** A pass that turns out to have had too few replays is tried again, so a search for a fix can start with few. */
function runsNeeded({ trials, doubt, seeking }: Search): number {
  const isUnseen = !trials.some(({ outcome }) => outcome === 'shows');
  return seeking === 'fix' && isUnseen ? FIRST_RUNS_OF_A_FIX : runsToPass(trials, doubt);
}

function isUnderTried(search: Search, commit: string): boolean {
  const trial = search.trials.find((own) => own.commit === commit);
  return trial === undefined || (trial.outcome === 'passes' && trial.runs < runsNeeded(search));
}

export function nextStep(search: Search): Step {
  const { history, trials, assumed, canDeepen } = search;
  const runs = runsNeeded(search);
  const attempt = (commit: string | undefined): Step =>
    commit === undefined || runs > MOST_RUNS ? { action: 'stop' } : { action: 'try', commit, runs };
  if (canDeepen && [...trials.map(({ commit }) => commit), ...assumed].some((commit) => !history.has(commit)))
    return { action: 'deepen' };

  const standing = standingOf(search);
  const [tip] = history.keys();
  if (!standing) return attempt(trials.some(({ commit }) => commit === tip) ? undefined : tip);
  const next = narrow(search, standing);
  if (typeof next === 'object') return { action: 'deepen' };
  return attempt(next ?? witnesses(search, standing).find((commit) => isUnderTried(search, commit)));
}

/** True at any point of a search. Undefined while no commit is known to have turned. */
export function conclude(search: Search): Pinpoint | undefined {
  const standing = standingOf(search);
  // Passes alone do not bound a fix: the bug may show rarely, or under conditions that these builds lack.
  const isSeen = search.trials.some(({ outcome }) => outcome === 'shows');
  if (!standing || !isSeen || isUnderTried(search, standing.turned)) return undefined;
  const { sides, turned, floor } = standing;
  const parents = search.history.get(turned) ?? [];
  const isProven = (commit: string): boolean => sides.get(commit) === 'before' && !isUnderTried(search, commit);
  // A first commit can bring a bug, but cannot fix one.
  if (parents.every(isProven) && (parents.length > 0 || search.seeking === 'cause'))
    return { commit: turned, range: [parents[0] ?? null, turned] };
  const [nearest] = floor
    .filter((commit) => !isUnderTried(search, commit))
    .map((commit) => ({ commit, cleared: ancestry(search.history, [commit]).size }))
    .sort((one, other) => other.cleared - one.cleared);
  return { commit: null, range: [nearest?.commit ?? null, turned] };
}

/** The trials that keep a range from being narrower. */
export function obstacles(search: Search): Trial[] {
  const standing = standingOf(search);
  if (!standing) return [];
  const near = new Set([...standing.suspects, ...(search.history.get(standing.turned) ?? [])]);
  return search.trials.filter(({ commit }) => near.has(commit) && standing.sides.get(commit) === 'skipped');
}
