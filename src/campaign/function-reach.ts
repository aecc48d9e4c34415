// Gathers which functions each target reaches, for the default branch's record and to compare with that.
import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import { findFunctions, type CompiledFunction } from '../coverage/function-entries.js';
import type { FunctionReach } from '../coverage/loss.js';
import { measureFunctions } from '../coverage/reach.js';
import type { SourceMap } from '../debug-info/source-map.js';
import type { Context } from './context.js';
import { recordOf } from './corpus-storage.js';
import type { Plan } from './plan.js';
import type { TargetRun } from './target-run.js';

const LIMIT_MS = { least: 250, most: 60_000 };
/** In graces past the run's time. What is left of the overshoot that a run is allowed is for saving. */
const LATEST = 1.4;
/** Listing more functions than this takes a core for a while, so a change pays for it only if it has lost edges. */
const QUICKLY_LISTED = 2000;

export class FunctionSurvey {
  private readonly listings = new Map<TargetRun, Promise<CompiledFunction[] | undefined>>();
  private readonly inTurn = pLimit(1);
  private readonly over = new AbortController();

  /** Starts listing the targets' functions, beside the fuzzing, since little time is left after it. */
  constructor(
    private readonly runs: TargetRun[],
    private readonly sources: SourceMap,
    private readonly plan: Plan,
    private readonly context: Context,
  ) {
    for (const run of plan.mode && !plan.shard ? runs : [])
      if (plan.curates || (run.restored.reach?.functions.length ?? Infinity) <= QUICKLY_LISTED) this.list(run);
  }

  /** Undefined when it is not needed or cannot be told. The run stands without it. */
  async measure(run: TargetRun, corpus: Buffer[]): Promise<FunctionReach[] | undefined> {
    const { budget, signal } = this.context;
    const { target, restored } = run;
    if (!run.fuzzer || run.error || signal.aborted) return undefined;
    if (!this.listings.has(run) && restored.reach && !this.plan.shard && hasFewerEdges(run)) this.list(run);
    const listing = this.listings.get(run);
    if (!listing) return undefined;
    const waiting = this.runs.length - this.runs.indexOf(run);
    const leftMs = budget.remaining() + LATEST * budget.graceMs;
    const limitMs = Math.min(LIMIT_MS.most, Math.max(LIMIT_MS.least / this.runs.length, leftMs / Math.min(waiting, 2)));
    const end = performance.now() + limitMs;
    const late = sleep(limitMs, undefined, { signal: AbortSignal.any([signal, this.over.signal]) });
    const functions = await Promise.race([listing, late.catch(() => undefined)]);
    const earlier = [...(restored.reach?.functions ?? []), ...(restored.reach?.peak?.functions ?? [])];
    const question = { target, corpus, sources: this.sources, earlier, end };
    return functions && measureFunctions(functions, question).catch(() => undefined);
  }

  close(): void {
    this.over.abort();
  }

  private list(run: TargetRun): void {
    const listing = this.inTurn(() => findFunctions(run.target, this.sources, this.over.signal));
    this.listings.set(
      run,
      listing.catch(() => undefined),
    );
  }
}

function hasFewerEdges(run: TargetRun): boolean {
  const [today, last] = [recordOf(run, 0, undefined), run.restored.history.at(-1)];
  return today.build !== last?.build || today.edges < last.edges;
}
