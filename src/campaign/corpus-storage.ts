// Restoring and saving each target's corpus. No failure of a store ends a run, and none goes unsaid.
import pLimit from 'p-limit';
import { asClause } from '../host/errors.js';
import { plural } from '../host/log.js';
import type { RunRecord, Snapshot } from '../stores/snapshot.js';
import type { Store } from '../stores/store.js';
import { formerNames } from '../toolchain/renamed-targets.js';
import { searchedBuild } from '../toolchain/target.js';
import type { Context } from './context.js';
import type { Plan } from './plan.js';
import type { TargetRun } from './target-run.js';

const AT_ONCE = 16;
/** Coverage this far below the last run's suggests a broken build or harness, not a redundant corpus. */
const COLLAPSE = 0.7;
const RUNS_TO_ACCEPT_A_COLLAPSE = 7;
/** Jobs that each run some of the targets end within this long of each other. */
const ONE_RUN_MS = 12 * 3600_000;
const SCREENING_MS = { atTheEnd: 60_000, inAHurry: 1000 };

function forEachRun(runs: TargetRun[], { budget }: Context, work: (run: TargetRun) => Promise<void>): Promise<unknown> {
  const limit = pLimit(AT_ONCE);
  return budget.excluding(() => Promise.all(runs.map((run) => limit(work, run))));
}

function restore(store: Store, name: string, { log }: Context): Promise<Snapshot | undefined> {
  return store.restore(name).catch((error: unknown) => {
    log.warn(
      `${name}: the corpus could not be restored from ${store.description}: ${asClause(error)}. What is stored there is left as it is.`,
    );
    return undefined;
  });
}

const lastRunOf = ({ history }: Snapshot): number => Date.parse(history.at(-1)?.time ?? '') || 0;

/** A target that the default branch has never run may be an old one under a new name. */
async function inheritCorpora(runs: TargetRun[], allNames: string[], store: Store, context: Context): Promise<void> {
  const newcomers = runs.filter(({ restored }) => restored.history.length === 0);
  if (newcomers.length === 0) return;
  const stored = await context.budget.excluding(async () => store.targets?.()).catch(() => undefined);
  const former = formerNames(
    (stored ?? []).filter((name) => !newcomers.some(({ target }) => target.name === name)),
    allNames,
  );
  const latestRun = Math.max(...runs.map(({ restored }) => lastRunOf(restored)));
  await forEachRun(newcomers, context, async (run) => {
    const name = former.get(run.target.name);
    const snapshot = name === undefined ? undefined : await restore(store, name, context);
    // Otherwise the others have run without it, so it went before this one came.
    if (name === undefined || !snapshot || lastRunOf(snapshot) < latestRun - ONE_RUN_MS) return;
    run.absorb({ ...snapshot, history: [], reach: undefined });
    run.coldStart = false;
    context.log.info(`${run.target.name}: takes over the corpus of ${name}, which the build no longer makes`);
  });
}

/** `allNames` are the build's targets, with those that are not selected. */
export async function restoreCorpora(runs: TargetRun[], allNames: string[], context: Context): Promise<void> {
  const { store, log } = context;
  if (!store) return;
  await forEachRun(runs, context, async (run) => {
    const snapshot = await restore(store, run.target.name, context);
    if (snapshot) run.absorb(snapshot);
    run.coldStart = !snapshot;
  });
  await inheritCorpora(runs, allNames, store, context);
  for (const { target, coldStart, restored } of runs) {
    if (coldStart) log.info(`${target.name}: cold start, with no corpus from ${store.description}`);
    else if (restored.inputs.size > 0)
      log.info(`${target.name}: restored ${plural(restored.inputs.size, 'input')} from ${store.description}`);
  }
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
function coverageCollapsed(run: TargetRun): boolean {
  const { build, edges } = recordOf(run, 0, undefined);
  const recent = run.restored.history.slice(-RUNS_TO_ACCEPT_A_COLLAPSE).filter((record) => record.build === build);
  return run.statistics().waitingSeeds === 0 && recent.some((record) => edges < COLLAPSE * record.edges);
}

/** What was restored is public already, and stays. */
async function withoutBugs(run: TargetRun, corpus: Snapshot, limitMs: number): Promise<Snapshot> {
  const { inputs: stored } = run.restored;
  const harmless = await run.screen.harmless(
    new Map([...corpus.inputs].filter(([name]) => !stored.has(name))),
    limitMs,
  );
  return { ...corpus, inputs: new Map([...corpus.inputs].filter(([name]) => stored.has(name) || harmless.has(name))) };
}

const screens = ({ screensCorpus }: Plan, hasFindings: boolean): boolean =>
  screensCorpus === 'always' || (screensCorpus === 'after-a-finding' && hasFindings);

/** Leaves in `run.corpus` what is to be saved. A target that is not sound is no measure of what the corpus needs. */
export async function harvestCorpus(
  run: TargetRun,
  plan: Plan,
  { hasFindings, isSound }: { hasFindings: boolean; isSound: boolean },
  { log, signal }: Context,
): Promise<void> {
  if (!run.fuzzer) return;
  const collapsed = plan.curates && coverageCollapsed(run);
  if (collapsed)
    log.warn(
      `${run.target.name} reaches far fewer edges than in recent runs, so no stored input is dropped. Check its harness and its build.`,
    );
  const corpus = await run.harvest(!plan.curates || collapsed || !isSound || run.error !== undefined);
  if (!screens(plan, hasFindings)) return;
  run.corpus = await withoutBugs(run, corpus, signal.aborted ? SCREENING_MS.inAHurry : SCREENING_MS.atTheEnd);
}

/** In a shared store the restored archive stays, and what it knew of bugs may be out of date by now. */
const asAddition = (snapshot: Snapshot, shared: boolean): Snapshot => (shared ? { ...snapshot, bugs: [] } : snapshot);

/** Resolves to the targets whose corpus was not saved. */
export async function saveCorpora(runs: TargetRun[], { curates }: Plan, context: Context): Promise<Set<string>> {
  const { store, log } = context;
  const unsaved = new Set<string>();
  if (!store) return unsaved;
  await forEachRun(
    runs.filter(({ fuzzer }) => fuzzer),
    context,
    async ({ target, corpus }) => {
      try {
        await store.save(target.name, curates ? corpus : asAddition(corpus, store.shared), curates);
      } catch (error) {
        unsaved.add(target.name);
        log.warn(`${target.name}: the corpus was not saved to ${store.description}: ${asClause(error)}.`);
      }
    },
  );
  return unsaved;
}

/** Saves now and then, so that a killed run loses little, and lets shards trade their finds. */
export class Checkpoints {
  private readonly due = new Map<TargetRun, number>();
  private readonly intervalMs: number;

  constructor(
    private readonly plan: Plan,
    private readonly context: Context,
  ) {
    this.intervalMs = Math.min(Math.max(2000, context.budget.totalMs / 10), 120_000);
  }

  async passed(run: TargetRun, hasFindings: boolean): Promise<void> {
    const { store, budget, log } = this.context;
    if (
      !store ||
      run.done ||
      budget.elapsed() < (this.due.get(run) ?? this.intervalMs) ||
      budget.remaining() < this.intervalMs / 2
    )
      return;
    const start = performance.now();
    try {
      const harvest = asAddition(await run.harvest(false), store.shared);
      const { inputs, ...rest } = screens(this.plan, hasFindings)
        ? await withoutBugs(run, harvest, SCREENING_MS.inAHurry)
        : harvest;
      // What was restored is in the store already, and stays there until the final save.
      await store.checkpoint(run.target.name, {
        ...rest,
        inputs: store.shared
          ? new Map([...inputs].filter(([name]) => !run.restored.inputs.has(name)))
          : new Map([...inputs, ...run.restored.inputs]),
      });
      const traded = this.plan.tradesFinds && !run.repeatable ? await store.restore(run.target.name) : undefined;
      if (traded) run.absorb(traded);
    } catch (error) {
      log.warn(`${run.target.name}: a checkpoint in ${store.description} failed: ${asClause(error)}.`);
    }
    // However large the corpus or slow the store, this stays a small part of the time.
    this.due.set(run, budget.elapsed() + Math.max(this.intervalMs, 20 * (performance.now() - start)));
  }
}
