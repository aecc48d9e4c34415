// In which order triage takes up its kinds of work, and which of them wait for its share of the time.
import type { Lane } from '../triage/candidate-queue.js';
import type { Patience } from './triage-share.js';

export type Work =
  /** Count how often a failure repeats that the verdict may rest on. */
  | 'confirm'
  /** Replay a known bug's reproducer. */
  | 'recheck'
  /** Examine an input that crashed after the search had ended. */
  | 'latecomer'
  /** Replay one candidate of a class that nobody has looked at. */
  | 'first-look'
  /** Have the base sort candidates. */
  | 'screen'
  /** Go on with a crash that did not repeat at once, which takes seconds. */
  | 'pursue'
  /** Gather what may yet change a finding's status, or join two findings. */
  | 'inquire'
  /** Confirm and minimise the failure that speaks for a bug. */
  | 'polish-speaker'
  /** The same for its other places. */
  | 'polish-others'
  /** Replay more candidates of a class that may still hold something new. */
  | 'second-look';

export interface Situation {
  lane: Lane;
  isPullRequest: boolean;
  hasFindings: boolean;
  /** Only what a pull request's verdict depends on goes on. */
  isLate: boolean;
  isDue: Record<Patience, boolean>;
}

export function triageOrder({ lane, isPullRequest, hasFindings, isLate, isDue }: Situation): Work[] {
  // A crash is quickly looked at, and a pull request's verdict must not wait.
  const isLeisurely = lane === 'slow' && !isPullRequest;
  if (isLeisurely && !isDue['until-the-end']) return [];
  const refines = !isLate && isDue[lane === 'crashes' ? 'until-the-end' : 'indefinite'];
  const order: [Work, boolean][] = [
    ['confirm', true],
    // A known hang must be seen to be the same before another is taken for a new one.
    ['recheck', !isLate && isLeisurely],
    ['latecomer', lane === 'crashes'],
    ['first-look', true],
    ['screen', isPullRequest && (lane === 'crashes' || !isLate)],
    // It waits only where the verdict cannot rest on it alone.
    ['pursue', isPullRequest || !hasFindings || isDue['until-the-end']],
    ['inquire', true],
    ['recheck', !isLate && !isLeisurely],
    ['polish-speaker', refines],
    ['polish-others', refines && isDue.indefinite],
    ['second-look', refines],
  ];
  return order.filter(([, isWanted]) => isWanted).map(([work]) => work);
}
