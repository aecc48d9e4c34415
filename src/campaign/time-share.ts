import type { TargetRun } from './target-run.js';

/** Of a target that holds changed code and reaches it, of one that only holds it, and of one that does not. */
const AIM_WEIGHTS = { reaches: 8, holds: 3, untouched: 1 };

interface Account {
  /** Time spent, divided by weight. */
  due: number;
  finds: number;
  fuzzedMsAtLastFind: number;
}

/** Divides the time among targets. It moves to those that still find something, and none is ever dropped. */
export class TimeShare {
  private readonly accounts: Map<TargetRun, Account>;

  constructor(runs: TargetRun[]) {
    this.accounts = new Map(runs.map((run) => [run, { due: 0, finds: 0, fuzzedMsAtLastFind: 0 }]));
  }

  next(): TargetRun | undefined {
    return [...this.accounts].filter(([run]) => !run.done).sort(([, one], [, other]) => one.due - other.due)[0]?.[0];
  }

  charge(run: TargetRun, ms: number): void {
    const account = this.accounts.get(run);
    if (!account) return;
    const { stages, changedLinesReached, waitingSeeds } = run.statistics();
    const finds = stages.reduce((sum, stage) => sum + stage.finds, 0);
    if (finds > account.finds || waitingSeeds > 0) account.fuzzedMsAtLastFind = run.fuzzedMs;
    account.finds = finds;
    // From 1 for a target that has just found something to a sixth for one that has been barren nearly all along.
    const promise = 1 / (1 + 5 * (1 - account.fuzzedMsAtLastFind / Math.max(1, run.fuzzedMs)));
    const aim =
      run.aim && !run.target.values.without?.includes('aim')
        ? changedLinesReached > 0
          ? AIM_WEIGHTS.reaches
          : AIM_WEIGHTS.holds
        : AIM_WEIGHTS.untouched;
    // An aimed target is there to find a bug, not an edge.
    account.due += ms / ((run.target.values.weight ?? 1) * aim * (aim > AIM_WEIGHTS.untouched ? 1 : promise));
  }
}
