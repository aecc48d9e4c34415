// Fuzzes the targets in turns until the time is up, with triage running beside them.
import { plural } from '../host/log.js';
import { stabilityOf } from '../report/status.js';
import type { Examiner } from '../triage/examiner.js';
import type { Context } from './context.js';
import type { Investigation } from './investigation.js';
import type { TargetRun } from './target-run.js';
import { TimeShare } from './time-share.js';

/** Called between turns, while no target runs. Resolves to true to end the fuzzing. */
export type BetweenTurns = (run: TargetRun) => Promise<boolean>;

const TICK_MS = 100;
const LONGEST_TURN_MS = 1000;
/** With more targets than this, one that waits its turn gives its processes up. */
const RESIDENT_TARGETS = 8;
const TIMELINE_POINTS = 200;
const STABLE = 0.9;

export class Session {
  private current: { run: TargetRun; since: number } | undefined;

  constructor(
    private readonly runs: TargetRun[],
    private readonly investigation: Investigation,
    private readonly examiner: Examiner,
    /** The engine then ends its turn at each crash candidate. */
    private readonly failFast: boolean,
    private readonly context: Context,
  ) {}

  async run(betweenTurns: BetweenTurns): Promise<void> {
    const ticker = setInterval(() => {
      this.tick();
    }, TICK_MS);
    this.context.signal.addEventListener('abort', this.tick.bind(this), { once: true });
    try {
      await this.takeTurns(betweenTurns);
      for (const run of this.runs) await this.rest(run);
    } finally {
      clearInterval(ticker);
      this.context.showProgress(undefined);
    }
    for (const run of this.runs) await this.warnOfTrouble(run);
  }

  private async takeTurns(betweenTurns: BetweenTurns): Promise<void> {
    const { budget, signal } = this.context;
    const share = new TimeShare(this.runs);
    // Writing the corpus out comes after the fuzzing, and takes time for each input.
    const savingMs = Math.min(
      budget.totalMs / 3,
      this.runs.reduce((sum, { seedCount }) => sum + seedCount * 0.06, 0),
    );
    const left = (): number => budget.remaining() - savingMs;
    const crowded = this.runs.length > RESIDENT_TARGETS;
    const turnMs = Math.max(
      20,
      Math.min(crowded ? 30_000 : LONGEST_TURN_MS, left() / this.runs.length / (crowded ? 3 : 6)),
    );
    for (let run = share.next(); run && !signal.aborted; run = share.next()) {
      // Every target gets a first turn, however late it is.
      const untried = this.runs.filter(({ fuzzedMs, done }) => fuzzedMs === 0 && !done).length;
      if (left() <= 0 && (run.fuzzedMs > 0 || left() < -budget.graceMs / 2)) break;
      const limitMs = Math.max(run.fuzzedMs === 0 ? 200 : 0, left() / Math.max(1, untried));
      this.current = { run, since: performance.now() };
      await run.fuzz(turnMs, run.repeatable ? Math.max(200, left()) : limitMs);
      share.charge(run, performance.now() - this.current.since);
      this.current = undefined;
      this.record(run, run.fuzzedMs);
      if (crowded || run.done) await this.rest(run);
      const waits = this.waitsForTriage(run);
      if (this.collect(run) > 0 && waits) await this.investigation.idle();
      if (await betweenTurns(run)) break;
    }
  }

  /** Once a bug has turned out not to end the run, waiting for more of its kind would leave no time for the search. */
  private waitsForTriage({ repeatable }: TargetRun): boolean {
    return this.failFast && (repeatable || this.investigation.bugCount() === 0);
  }

  private async rest(run: TargetRun): Promise<void> {
    await run.fuzzer?.finish().catch((error: unknown) => {
      run.fail(error);
    });
    this.collect(run);
  }

  private collect({ target, fuzzer }: TargetRun): number {
    const candidates = fuzzer?.takeCandidates() ?? [];
    this.investigation.add(target, candidates);
    return candidates.length;
  }

  private record(run: TargetRun, fuzzedMs: number): void {
    const { timeline } = run;
    const { budget } = this.context;
    const statistics = run.statistics();
    if (statistics.edges > (timeline.at(-1)?.edges ?? 0)) run.lastEdgeMs = budget.elapsed();
    const seconds = Math.round(fuzzedMs) / 1000;
    if (timeline.length >= TIMELINE_POINTS)
      timeline.splice(0, Infinity, ...timeline.filter((_, index) => index % 2 === 0));
    // The last point moves on until it is far enough from the one before to stay.
    if (seconds - (timeline.at(-2)?.seconds ?? -Infinity) < seconds / (TIMELINE_POINTS / 4)) timeline.pop();
    timeline.push({ seconds, edges: statistics.edges });
    this.context.showProgress({
      target: run.target.name,
      elapsedMs: budget.elapsed(),
      totalMs: budget.totalMs,
      fuzzedMs,
      statistics,
      findings: this.investigation.bugCount(),
    });
  }

  private tick(): void {
    if (this.context.signal.aborted) for (const { fuzzer } of this.runs) fuzzer?.cancel();
    if (!this.current) return;
    if (!this.failFast) this.collect(this.current.run);
    this.record(this.current.run, this.current.run.fuzzedMs + performance.now() - this.current.since);
  }

  private async warnOfTrouble(run: TargetRun): Promise<void> {
    const { log, signal, budget } = this.context;
    const statistics = run.statistics();
    const { name } = run.target;
    if (statistics.mutatorFailures > 0)
      log.warn(
        `${name}: its custom mutator crashed or hung ${plural(statistics.mutatorFailures, 'time')}. That is a bug in the mutator, not a finding.`,
      );
    if (statistics.spoiledChildren > 0)
      log.warn(
        `${name}: some inputs leave state behind that stops later ones early, so its process was started again ${plural(statistics.spoiledChildren, 'time')}. The search is faster if the harness resets that state.`,
      );
    if (stabilityOf(statistics) >= STABLE || signal.aborted) return;
    const hasTime = budget.remaining() > -budget.graceMs / 2;
    const locations = hasTime ? await run.fuzzer?.locateUnstableEdges(200).catch(() => []) : [];
    const counts = new Map<string, number>();
    for (const place of await this.examiner.functionsAt(locations?.slice(0, 200) ?? []))
      counts.set(place, (counts.get(place) ?? 0) + 1);
    const functions = [...counts]
      .sort(([, one], [, other]) => other - one)
      .slice(0, 5)
      .map(([place]) => place);
    log.warn(
      `${name}: stability is ${(100 * stabilityOf(statistics)).toFixed(0)}%: one input does not always take the same path${functions.length > 0 ? `, in ${functions.join(', ')}` : ''}. Reset state between inputs, and fix clocks and random seeds in the harness.`,
    );
  }
}
