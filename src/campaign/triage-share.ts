// Triage takes its time from the search. While that still finds edges, what can wait gets a small share.

/** What can be done without, such as a shorter input for a hang, waits even when the run is about to end. */
export type Patience = 'until-the-end' | 'indefinite';

export interface Moment {
  elapsedMs: number;
  totalMs: number;
  /** When the search last found an edge, on the same clock. */
  lastEdgeMs: number;
  /** The part of its executions that has come since then. */
  barrenPart: number;
  triageMs: number;
  jobs: number;
  cores: number;
}

/** Of the time of all the jobs together. */
const SHARE = 0.1;
/** A task is not interrupted, so it starts only when this much has been saved up. */
const USUAL_TASK_MS = 1000;
/** The part of the run that is left for what must be done before it ends. */
const LAST_PART = 0.2;
/**
 * The search has stopped finding edges when it has had none for this part of its executions, and at least so long. By
 * the clock alone one slow input would look the same, and triage would then take the time that the next edge needs.
 */
const PLATEAU = { part: 0.25, leastMs: 500 };

export function isDue(patience: Patience, moment: Moment): boolean {
  const { elapsedMs, totalMs, lastEdgeMs, barrenPart, triageMs, jobs, cores } = moment;
  return (
    jobs < cores ||
    triageMs + USUAL_TASK_MS < SHARE * jobs * elapsedMs ||
    (barrenPart > PLATEAU.part && elapsedMs - lastEdgeMs > PLATEAU.leastMs) ||
    (patience === 'until-the-end' && elapsedMs > (1 - LAST_PART) * totalMs)
  );
}
