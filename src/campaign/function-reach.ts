// Gathers which functions a target reaches, for the default branch's record and to compare with that.
import type { FunctionReach } from '../coverage/loss.js';
import { measureFunctions } from '../coverage/reach.js';
import type { SourceMap } from '../debug-info/source-map.js';
import type { Context } from './context.js';
import { recordOf } from './corpus-storage.js';
import type { Plan } from './plan.js';
import type { TargetRun } from './target-run.js';

const LONGEST_MS = 60_000;
/** In graces past the run's time. What is left of the overshoot that a run is allowed is for saving. */
const LATEST = 1.4;

/** A run that keeps no record looks only when the target has fewer edges than it had. */
function isWorthMeasuring(run: TargetRun, plan: Plan): boolean {
  if (!run.fuzzer || run.error || !plan.mode || plan.shard) return false;
  if (plan.curates) return true;
  const [today, last] = [recordOf(run, 0, undefined), run.restored.history.at(-1)];
  return run.restored.reach !== undefined && (today.build !== last?.build || today.edges < last.edges);
}

/** `waiting` counts this target and those that are still to be measured. */
export async function gatherFunctionReach(
  run: TargetRun,
  plan: Plan,
  { corpus, sources, waiting }: { corpus: Buffer[]; sources: SourceMap; waiting: number },
  { budget, signal }: Context,
): Promise<FunctionReach[] | undefined> {
  if (!isWorthMeasuring(run, plan) || signal.aborted) return undefined;
  const { functions = [], peak } = run.restored.reach ?? {};
  const earlier = [...functions, ...(peak?.functions ?? [])];
  const limitMs = Math.min(LONGEST_MS, (budget.remaining() + LATEST * budget.graceMs) / Math.min(waiting, 2));
  // The run stands without it.
  return measureFunctions({ target: run.target, corpus, sources, earlier, limitMs }, signal).catch(() => undefined);
}
