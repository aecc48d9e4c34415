// Carries a bisection out: asks the decision for a step, takes it, and stops when there is none or no time for one.
import type { Repository } from '../gate/git.js';
import type { LeveretError } from '../host/errors.js';
import type { Pinpoint, Trial } from '../triage/bisection.js';
import { exhausts } from '../triage/crash.js';
import { conclude, nextStep, obstacles, type Search } from './decision.js';
import { likelyCommits, readHistory, subjectOf } from './git-history.js';
import { isCutOff, type History } from './history.js';
import { TrialRunner, type Quarry } from './trial.js';
import type { Workshop } from './workshop.js';

export interface Question extends Quarry {
  /** The newest commit to look at. */
  tip: string;
  /** Commits that are said to lie before the one that is sought. */
  assumed: string[];
  /** From an earlier run. */
  trials: Trial[];
  onTrial?: ((trial: Trial) => Promise<void> | void) | undefined;
}

export interface Answer {
  /** Undefined when the tip does not do what the question takes it to do. */
  found: Pinpoint | undefined;
  /** False when the signal ended the search. */
  finished: boolean;
  trials: Trial[];
  /** Why `found` is only a range: commits that tell nothing, or history that could not be fetched. */
  obstacles: Trial[];
  isCutOff: boolean;
  /** What the last build that failed printed. */
  problem: LeveretError | undefined;
}

/** A hang takes long to show, and is told from a slow pass by a margin, so it gets fewer replays. */
const DOUBT = { usual: 1e-4, slow: 1e-2 };
const FIRST_DEEPENING = 64;

/** Resolves to the longer history, or to nothing if origin has no more to give. */
async function deepen(repository: Repository, history: History, tip: string): Promise<History | undefined> {
  const oldest = [...history.keys()].filter((commit) => isCutOff(history, [commit]));
  await repository.deepen(oldest, Math.max(FIRST_DEEPENING, 4 * history.size));
  const longer = await readHistory(repository, tip);
  return longer.size > history.size ? longer : undefined;
}

export async function bisect(question: Question, workshop: Workshop, signal: AbortSignal): Promise<Answer> {
  const { repository } = workshop.checkout;
  const { seeking, tip, assumed, sighting, family } = question;
  const runner = new TrialRunner(question, workshop, signal);
  const looking = async (history: History): Promise<Pick<Search, 'history' | 'canDeepen' | 'hints'>> => ({
    history,
    canDeepen: isCutOff(history, [...history.keys()]),
    hints: sighting ? await likelyCommits(repository, history, sighting.commit, sighting.crash) : [],
  });
  let search: Search = {
    seeking,
    assumed,
    trials: question.trials,
    doubt: exhausts(family) ? DOUBT.slow : DOUBT.usual,
    ...(await looking(await readHistory(repository, tip))),
  };
  try {
    for (let step = nextStep(search); step.action !== 'stop' && !signal.aborted; step = nextStep(search)) {
      if (step.action === 'deepen') {
        const longer = await deepen(repository, search.history, tip);
        search = { ...search, ...(longer ? await looking(longer) : { canDeepen: false }) };
        continue;
      }
      const trial = await runner.run(step.commit, step.runs);
      const outdated = [trial.commit, ...(trial.outcome === 'shows' ? await runner.reconsider() : [])];
      search = { ...search, trials: [...search.trials.filter(({ commit }) => !outdated.includes(commit)), trial] };
      await question.onTrial?.(trial);
    }
  } catch (error) {
    if (!signal.aborted) throw error;
  }
  const found = conclude(search);
  return {
    found: found?.commit ? { ...found, subject: await subjectOf(repository, found.commit) } : found,
    finished: nextStep(search).action === 'stop',
    trials: search.trials.filter(({ commit }) => search.canDeepen || search.history.has(commit)),
    obstacles: obstacles(search),
    isCutOff: isCutOff(search.history, [...search.history.keys()]),
    problem: runner.problem,
  };
}
