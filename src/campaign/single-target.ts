// `fuzz`, `triage` and `repro`: one target, no store, no base and no issues.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { AflSync } from '../corpus/afl-sync.js';
import { toInputs, writeInputs } from '../corpus/inputs.js';
import type { NamedInput } from '../corpus/seeds.js';
import { Repository } from '../gate/git.js';
import { failsRun } from '../gate/policy.js';
import { plural } from '../host/log.js';
import { writeFindings } from '../report/out-folder.js';
import { emptySnapshot } from '../stores/snapshot.js';
import type { Store } from '../stores/store.js';
import type { Builder } from '../toolchain/builder.js';
import type { Target } from '../toolchain/target.js';
import { Examiner } from '../triage/examiner.js';
import { Triage } from '../triage/triage.js';
import {
  applyIgnoreRules,
  conclude,
  NO_PROVENANCE,
  summarizeTarget,
  tryWithoutInstrumentation,
  type Facts,
  type Outcome,
} from './conclusion.js';
import type { Context } from './context.js';
import { Checkpoints, inputsIn } from './keeping.js';
import { commandForHere } from './reproduce.js';
import { Session } from './session.js';
import { TargetRun } from './target-run.js';

/** A target, and how the user named it. */
export interface Subject {
  target: Target;
  named: string;
  builder: Builder | undefined;
}

const MINIMIZE_MS = 30_000;

export async function withExaminer<T>({ settings, log }: Context, use: (examiner: Examiner) => Promise<T>): Promise<T> {
  const examiner = new Examiner((await Repository.around(settings.root))?.root ?? settings.root, log);
  try {
    return await use(examiner);
  } finally {
    examiner.close();
  }
}

/** The corpus in --out serves as the store, so that a second run goes on from the first. */
function plainFolderStore(folder: string): Store {
  const restored: string[] = [];
  const save: Store['save'] = (_, { inputs }, replaces) => {
    writeInputs(folder, inputs, replaces ? restored : []);
    for (const name of inputs.keys()) restored.push(name);
    return Promise.resolve();
  };
  return {
    description: folder,
    confidential: false,
    shared: true,
    restore: () => {
      for (const name of inputsIn(folder)) restored.push(name);
      return Promise.resolve({
        ...emptySnapshot(),
        inputs: toInputs(restored.map((name) => readFileSync(join(folder, name)))),
      });
    },
    save,
    checkpoint: (target, snapshot) => save(target, snapshot, false),
  };
}

async function finish(
  { target, named, builder }: Subject,
  triage: Triage,
  facts: Pick<Facts, 'targets' | 'passed' | 'problem'>,
  context: Context,
): Promise<Outcome> {
  if (builder) await tryWithoutInstrumentation(triage, builder, context);
  const findings = triage.findings();
  applyIgnoreRules(findings, context);
  for (const finding of findings) finding.reproduce = commandForHere(finding, target, named, context);
  writeFindings(context.settings.out, findings);
  return conclude({ ...facts, findings, failOn: undefined, provenance: NO_PROVENANCE }, context);
}

export function fuzzOne(subject: Subject, plain: Context): Promise<Outcome> {
  const { target } = subject;
  const { values, out } = plain.settings;
  const store = plainFolderStore(join(out, 'corpus', target.name));
  const context = { ...plain, store };
  return withExaminer(context, async (examiner) => {
    const run = new TargetRun(target, context);
    // A run that must repeat cannot start from what the last one left. It leaves that alone.
    const earlier = run.repeatable ? undefined : await store.restore(target.name);
    if (earlier) run.absorb(earlier);
    await run.prepare({ replayOnly: false, allTargets: [target.name], literals: [] });
    const sync = values['sync-dir'] ? new AflSync(values['sync-dir'], target.name) : undefined;
    const trade = async (triage: Triage): Promise<void> => {
      if (!sync) return;
      run.addSeeds(sync.importFinds(), 'given');
      sync.export('queue', [...(await run.harvest(false)).inputs.values()]);
      sync.export(
        'crashes',
        triage.findings().map(({ input }) => input),
      );
      sync.report(run.statistics(), target.timeoutMs);
    };
    const session = new Session([run], [], examiner, context);
    const checkpoints = new Checkpoints(context);
    await trade(session.triage);
    await session.run({
      betweenTurns: async (_, triage) => {
        await trade(triage);
        await checkpoints.passed(run);
        applyIgnoreRules(triage.findings(), context);
        return Boolean(values['fail-fast']) && triage.findings().some((finding) => failsRun(finding));
      },
    });
    await trade(session.triage);
    await store.save(target.name, await run.harvest(run.error !== undefined), true);
    return finish(subject, session.triage, { targets: [summarizeTarget(run)] }, context);
  });
}

/** Judges inputs one by one. `each` hears of every verdict. Stops early, with a problem, when time runs out. */
export async function judgeInputs(
  target: Target,
  inputs: NamedInput[],
  triage: Triage,
  signal: AbortSignal,
  each: (input: NamedInput, id: string | undefined) => void,
): Promise<string | undefined> {
  for (const [index, input] of inputs.entries()) {
    try {
      each(input, (await triage.judge(target, input.data))?.finding.id);
    } catch (error) {
      if (!signal.aborted) throw error;
      return `Stopped with ${plural(inputs.length - index, 'input')} not yet replayed.`;
    }
  }
  return undefined;
}

export function triageFolder(subject: Subject, inputs: NamedInput[], context: Context): Promise<Outcome> {
  const { target } = subject;
  const { budget, log, settings } = context;
  const signal = settings.values.time
    ? AbortSignal.any([context.signal, AbortSignal.timeout(Math.max(0, Math.round(budget.remaining())))])
    : context.signal;
  return withExaminer(context, async (examiner) => {
    const triage = new Triage(examiner, [], signal);
    const counts = new Map<string | undefined, number>();
    const shortest = [...inputs].sort((one, other) => one.data.length - other.data.length);
    const problem = await judgeInputs(target, shortest, triage, signal, (_, id) =>
      counts.set(id, (counts.get(id) ?? 0) + 1),
    );
    for (const entry of triage.cases) {
      entry.finding.notes.push(
        `${plural(counts.get(entry.finding.id) ?? 0, 'input')} of ${String(inputs.length)} showed it.`,
      );
      await triage.minimize(
        entry,
        Math.min(MINIMIZE_MS, settings.values.time ? budget.remaining() / triage.cases.length : Infinity),
      );
    }
    if (counts.has(undefined)) log.info(`${plural(counts.get(undefined) ?? 0, 'input')} did not fail.`);
    const run = new TargetRun(target, context);
    run.executionsElsewhere = [...counts.values()].reduce((sum, count) => sum + count, 0);
    return finish(
      subject,
      triage,
      {
        targets: [{ ...summarizeTarget(run), notes: [] }],
        passed: `None of ${plural(inputs.length, 'input')} fails.`,
        problem,
      },
      context,
    );
  });
}
