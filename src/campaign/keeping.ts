// Restoring and saving each target's corpus. No failure of a store ends a run, and none goes unsaid.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import pLimit from 'p-limit';
import { INPUT_NAME, writeInputs } from '../corpus/inputs.js';
import { asClause } from '../host/errors.js';
import { plural } from '../host/log.js';
import type { RunRecord, Snapshot } from '../stores/snapshot.js';
import { searchedBuild } from '../toolchain/target.js';
import type { Context } from './context.js';
import type { TargetRun } from './target-run.js';

const AT_ONCE = 16;
/** Coverage this far below the last run's suggests a broken build or harness, not a redundant corpus. */
const COLLAPSE = 0.7;
const RUNS_TO_ACCEPT_A_COLLAPSE = 7;

function forEachRun(runs: TargetRun[], { budget }: Context, work: (run: TargetRun) => Promise<void>): Promise<unknown> {
  const limit = pLimit(AT_ONCE);
  return budget.excluding(() => Promise.all(runs.map((run) => limit(work, run))));
}

export async function restoreCorpora(runs: TargetRun[], context: Context): Promise<void> {
  const { store, log } = context;
  if (!store) return;
  await forEachRun(runs, context, async (run) => {
    const { name } = run.target;
    const snapshot = await store.restore(name).catch((error: unknown) => {
      log.warn(
        `${name}: the corpus could not be restored from ${store.description}: ${asClause(error)}. What is stored there is left as it is.`,
      );
    });
    if (snapshot) run.absorb(snapshot);
    else run.notes.push('cold start');
    log.info(
      snapshot
        ? `${name}: restored ${plural(snapshot.inputs.size, 'input')} from ${store.description}`
        : `${name}: cold start, with no corpus from ${store.description}`,
    );
  });
}

export function recordOf(run: TargetRun, findings: number, commit: string | undefined): RunRecord {
  const { name, compiler } = searchedBuild(run.target);
  const { edges, executions } = run.statistics();
  return {
    time: new Date().toISOString(),
    commit,
    build: `${compiler} ${name}`,
    edges,
    corpus: run.corpus.inputs.size,
    executions: executions + run.executionsElsewhere,
    findings,
  };
}

/** Whether minimising against today's build could throw away what tomorrow's needs. */
export function coverageCollapsed(run: TargetRun): boolean {
  const { build, edges } = recordOf(run, 0, undefined);
  const recent = run.restored.history.slice(-RUNS_TO_ACCEPT_A_COLLAPSE).filter((record) => record.build === build);
  return run.statistics().waitingSeeds === 0 && recent.some((record) => edges < COLLAPSE * record.edges);
}

export async function saveCorpora(runs: TargetRun[], replaces: boolean, context: Context): Promise<void> {
  const { store, log } = context;
  if (!store) return;
  await forEachRun(
    runs.filter(({ fuzzer }) => fuzzer),
    context,
    async ({ target, corpus, notes }) => {
      try {
        await store.save(target.name, corpus, replaces);
      } catch (error) {
        notes.push('not saved');
        log.warn(`${target.name}: the corpus was not saved to ${store.description}: ${asClause(error)}.`);
      }
    },
  );
}

export function inputsIn(folder: string): string[] {
  return existsSync(folder) ? readdirSync(folder).filter((name) => INPUT_NAME.test(name)) : [];
}

export function writeCorpus(out: string, target: string, { inputs }: Snapshot): void {
  const folder = join(out, 'corpus', target);
  writeInputs(folder, inputs, inputsIn(folder));
}

/** Saves now and then, so that a killed run loses little, and lets shards trade their finds. */
export class Checkpoints {
  private readonly due = new Map<TargetRun, number>();
  private readonly intervalMs: number;

  constructor(private readonly context: Context) {
    this.intervalMs = Math.min(Math.max(2000, context.budget.totalMs / 10), 120_000);
  }

  async passed(run: TargetRun): Promise<void> {
    const { store, budget, settings, log } = this.context;
    if (
      !store ||
      run.done ||
      budget.elapsed() < (this.due.get(run) ?? this.intervalMs) ||
      budget.remaining() < this.intervalMs / 2
    )
      return;
    const start = performance.now();
    try {
      const { inputs, ...rest } = await run.harvest(false);
      // What was restored is in the store already, and stays there until the final save.
      await store.checkpoint(run.target.name, {
        ...rest,
        inputs: store.shared
          ? new Map([...inputs].filter(([name]) => !run.restored.inputs.has(name)))
          : new Map([...inputs, ...run.restored.inputs]),
      });
      const traded =
        settings.values.shard && store.shared && !run.repeatable ? await store.restore(run.target.name) : undefined;
      if (traded) run.absorb(traded);
    } catch (error) {
      log.warn(`${run.target.name}: a checkpoint in ${store.description} failed: ${asClause(error)}.`);
    }
    // However large the corpus or slow the store, this stays a small part of the time.
    this.due.set(run, budget.elapsed() + Math.max(this.intervalMs, 20 * (performance.now() - start)));
  }
}
