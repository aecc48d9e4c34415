// When triage must stop.
import type { Context } from './context.js';
import type { Plan } from './plan.js';
import type { TargetRun } from './target-run.js';

const TICK_MS = 50;
/** A runner kills a cancelled step after 7.5 s. */
const CANCEL_GRACE_MS = 1500;
/** How long a pull request's last failing inputs may take to compare with the base, beside a few timeouts. */
const OVERTIME_MS = 30_000;
const GIVEN_MINIMIZE_MS = 30_000;

export class Deadlines {
  private readonly usual = new AbortController();
  private readonly last = new AbortController();
  private readonly ticker: NodeJS.Timeout;
  private cancelledAt = Infinity;

  constructor(
    private readonly plan: Plan,
    runs: TargetRun[],
    private readonly context: Context,
  ) {
    const { budget, signal } = context;
    const overtimeMs = OVERTIME_MS + 4 * Math.max(0, ...runs.map(({ target }) => target.timeoutMs));
    this.ticker = setInterval(() => {
      if (signal.aborted) this.cancelledAt = Math.min(this.cancelledAt, performance.now());
      const isCancelled = performance.now() >= this.cancelledAt + (plan.work === 'given' ? 0 : CANCEL_GRACE_MS);
      if (isCancelled || this.remaining() < -budget.graceMs) this.usual.abort();
      if (isCancelled || this.remaining() < -budget.graceMs - overtimeMs) this.last.abort();
    }, TICK_MS);
  }

  /** The run's time is up. */
  get deadline(): AbortSignal {
    return this.usual.signal;
  }

  /** Even what a pull request's verdict depends on must end. */
  get overtime(): AbortSignal {
    return this.last.signal;
  }

  /** How long minimising one finding may take, when `waiting` are to be minimised. */
  minimizeMs(waiting: number): number {
    const { totalMs, graceMs } = this.context.budget;
    const most = this.plan.work === 'given' ? GIVEN_MINIMIZE_MS : Math.min(Math.max(3000, totalMs / 10), 60_000);
    return Math.min(most, (this.remaining() + graceMs * 0.7) / waiting);
  }

  close(): void {
    clearInterval(this.ticker);
    this.usual.abort();
    this.last.abort();
  }

  /** Inputs that were given are all replayed, unless a time was given too. */
  private remaining(): number {
    const { budget, settings } = this.context;
    return this.plan.work === 'given' && settings.given.time === undefined ? Infinity : budget.remaining();
  }
}
