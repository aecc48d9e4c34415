// How often an input must pass before that says anything, given how reliably it shows the bug where the bug is.
import type { Trial } from '../triage/bisection.js';

type Rate = Pick<Trial, 'runs' | 'shows'>;

export const MOST_RUNS = 2000;
/** Stands in until the bug has been seen, and catches one that shows in a twentieth of its replays. */
export const RUNS_BEFORE_A_SIGHTING = 100;

/** By Laplace's rule of succession, which allows for how little a few replays say of the true rate. */
function missesToRuleOut({ runs, shows }: Rate, doubt: number): number {
  let misses = 0;
  for (let chance = 1; chance > doubt; misses++) {
    if (misses === MOST_RUNS) return Infinity;
    chance *= (runs - shows + 1 + misses) / (runs + 2 + misses);
  }
  return misses;
}

/** `doubt` is the chance that is accepted of a commit with the bug passing them all. Infinite if that takes too many. */
export function runsToPass(trials: readonly Trial[], doubt: number): number {
  const showing = trials.filter(({ outcome }) => outcome === 'shows');
  if (showing.length === 0) return RUNS_BEFORE_A_SIGHTING;
  // The rate may differ from commit to commit, so once a replay has missed, the worst commit counts.
  const flaky = showing.filter(({ runs, shows }) => shows < runs);
  const total = showing.reduce((sum, { shows }) => sum + shows, 0);
  const rates = flaky.length > 0 ? flaky : [{ runs: total, shows: total }];
  return Math.max(...rates.map((rate) => missesToRuleOut(rate, doubt)));
}
