// Whether a target reaches much less of the project than it did, and what to remember for the next comparison.
import type { Reached, ReachRecord } from '../stores/reach-record.js';

export interface FunctionReach {
  function: string;
  file: string;

  line: number;
  /** How many lines of code it has. */
  lines: number;
  reached: boolean;
}

export interface Loss {
  /** The commit of the run that it is compared with. */
  since: string | undefined;
  /** Lines of code in the functions that were entered then and still exist, and in those that are entered now. */
  before: number;
  now: number;
  /** How many functions were lost, and the largest of them. */
  count: number;
  functions: Omit<FunctionReach, 'reached'>[];
}

/** A target that keeps no more than this share has lost much. */
const MUCH_LESS = 0.75;
const LISTED_FUNCTIONS = 50;
const RUNS_TO_ACCEPT_A_LOSS = 7;

/** Compilers disagree about the qualifiers of an inlined function, so those do not count. */
export const functionKey = (file: string, name: string): string => `${file}\0${name.split('::').at(-1) ?? ''}`;

/** Code that was deleted is not lost, and code that took its place makes up for what is. */
export function findLoss(earlier: Reached, today: readonly FunctionReach[]): Loss | undefined {
  const byKey = new Map(today.map((own) => [functionKey(own.file, own.function), own]));
  const surviving = earlier.functions.flatMap(([file, name]) => byKey.get(functionKey(file, name)) ?? []);
  const size = (functions: readonly FunctionReach[]): number => functions.reduce((sum, { lines }) => sum + lines, 0);
  const [before, now] = [size(surviving), size(today.filter(({ reached }) => reached))];
  const lost = surviving.filter(({ reached }) => !reached).sort((one, other) => other.lines - one.lines);
  if (before === 0 || now > MUCH_LESS * before) return undefined;
  const functions = lost.map(({ function: name, file, line, lines }) => ({ function: name, file, line, lines }));
  return { since: earlier.commit, before, now, count: lost.length, functions: functions.slice(0, LISTED_FUNCTIONS) };
}

/** The default branch is reminded of its loss for some runs. A change does not answer for that. */
export function baselineOf(record: ReachRecord, isChange: boolean): Reached {
  return isChange ? record : (record.peak ?? record);
}

export function nextRecord(
  last: ReachRecord | undefined,
  today: readonly FunctionReach[],
  stamp: Pick<ReachRecord, 'time' | 'commit'>,
): ReachRecord {
  const baseline = last && baselineOf(last, false);
  const runs = (last?.peak?.runs ?? 0) + 1;
  const remembers = baseline && findLoss(baseline, today) && runs < RUNS_TO_ACCEPT_A_LOSS;
  return {
    version: 1,
    ...stamp,
    functions: today.filter(({ reached }) => reached).map((own) => [own.file, own.function, own.lines]),
    ...(remembers && { peak: { commit: baseline.commit, functions: baseline.functions, runs } }),
  };
}
