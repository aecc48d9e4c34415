// Builds, restores, fuzzes and replays, and says what it saw. It decides nothing, and changes nothing outside.
import { relative } from 'node:path';
import { AflSync } from '../corpus/afl-sync.js';
import { toInputs, writeInputs } from '../corpus/inputs.js';
import type { SourceMap } from '../debug-info/source-map.js';
import type { Repository } from '../gate/git.js';
import { mayFailOnOldBugs } from '../gate/policy.js';
import { findIdleHarness } from '../gate/project-code.js';
import { describeError } from '../host/errors.js';
import { plural } from '../host/log.js';
import { usableCores } from '../host/machine.js';
import type { Builder } from '../toolchain/builder.js';
import type { Project } from '../toolchain/project.js';
import { confirmingBuilds, type Target } from '../toolchain/target.js';
import type { Tracker } from '../trackers/tracker.js';
import { Examiner } from '../triage/examiner.js';
import type { Context } from './context.js';
import { Checkpoints, harvestCorpus, restoreCorpora } from './corpus-storage.js';
import { Deadlines } from './deadlines.js';
import type { Evidence, TargetEvidence, Unexamined } from './evidence.js';
import { FunctionSurvey } from './function-reach.js';
import { Investigation } from './investigation.js';
import { judgeFindings } from './judge.js';
import { recallBugs } from './known-bugs.js';
import { traceOverruns } from './overruns.js';
import type { Plan } from './plan.js';
import { describeReach, hunksReached, measureReach, PullRequest } from './pull-request.js';
import { tryWithoutInstrumentation } from './second-opinion.js';
import { Session } from './session.js';
import { collectShards, shareOfShard } from './shards.js';
import { openSources } from './sources.js';
import { TargetRun } from './target-run.js';

/** What is to be fuzzed. */
export interface Subject {
  targets: Target[];
  /** With those that are not selected. */
  allNames: string[];
  builder?: Builder | undefined;
  project?: Project | undefined;
  /** How the user named a single target. */
  named?: string | undefined;
}

export interface Assignment {
  build(plan: Plan): Promise<Subject>;
  /** For a plan whose work is `given`. */
  inputs?: Buffer[] | undefined;
}

/** The evidence, and beside it what acting on a verdict needs. */
export interface Gathered {
  evidence: Evidence;
  subject: Subject;
  runs: TargetRun[];
  filer: Tracker | undefined;
  /** What may be discarded once the merged result is safe. */
  mergedShards: string[];
}

export class Gathering {
  private runs: TargetRun[] = [];
  private pullRequest: PullRequest | undefined;
  private examiner: Examiner | undefined;
  private survey: FunctionSurvey | undefined;
  private deadlines: Deadlines | undefined;

  constructor(
    private readonly plan: Plan,
    private readonly repository: Repository | undefined,
    private readonly context: Context,
  ) {}

  async gather(assignment: Assignment): Promise<Gathered> {
    const { plan, repository, context } = this;
    const pullRequest = plan.comparesWithBase ? await PullRequest.read(repository, context) : undefined;
    this.pullRequest = pullRequest;
    const sources = await openSources(repository, context.settings.root, plan.mode !== undefined, pullRequest?.change);
    const subject = await assignment.build(plan);
    const { project, builder } = subject;
    const checkout = repository && project && builder && { repository, project, compiler: builder.compiler };
    const base = pullRequest?.openBase(checkout, subject.allNames);

    const runs = (this.runs = shareOfShard(subject.targets, plan.shard).map(
      (target) => new TargetRun(target, context),
    ));
    if (plan.restores) await restoreCorpora(runs, subject.allNames, context);
    const shards = plan.mergesShards ? await collectShards(runs, context) : undefined;
    const stored = runs.flatMap(({ restored }) => restored.bugs);
    const { records, filer } = await recallBugs(stored, plan, context);

    if (plan.work !== 'given') await this.loadTargets(subject, sources);
    this.survey = new FunctionSurvey(runs, sources, plan, context);
    const mayPass = plan.work === 'search' && checkout;
    const untouched = mayPass ? await pullRequest?.proveUntouched(runs, checkout, sources) : undefined;
    const mutates = plan.work === 'search' && untouched === undefined;

    const examiner = (this.examiner = new Examiner(sources, context.log));
    const deadlines = (this.deadlines = new Deadlines(plan, runs, context));
    const runOf = (target: Target): TargetRun | undefined => runs.find((run) => run.target === target);
    const investigation = new Investigation({
      targets: runs.filter(({ error }) => !error).map(({ target }) => target),
      allNames: subject.allNames,
      examiner,
      base,
      confirmsOldBugs: mayFailOnOldBugs(plan.failOn),
      records,
      change: pullRequest?.change,
      inherited: shards?.failures ?? [],
      seed: context.seed,
      deadline: deadlines.deadline,
      overtime: deadlines.overtime,
      minimizeMs: plan.minimizesFindings ? (waiting) => deadlines.minimizeMs(waiting) : undefined,
      searchProgress: () => ({
        elapsedMs: context.budget.elapsed(),
        totalMs: context.budget.totalMs,
        lastEdgeMs: Math.max(0, ...runs.map(({ lastEdgeMs }) => lastEdgeMs)),
        barrenPart: Math.min(...runs.map(({ barrenPart }) => barrenPart)),
        jobs: Math.max(1, ...runs.map(({ jobs }) => jobs)),
        cores: usableCores(),
      }),
      hunksReached: (target, input) => hunksReached(runOf(target)?.aim, input),
      onBrokenTarget: (target, error) => runOf(target)?.fail(error),
    });
    const given = assignment.inputs && (await this.replayGiven(assignment.inputs, investigation, deadlines));
    if (!given) await this.fuzz(mutates, investigation, examiner);
    await investigation.idle();
    if (builder && plan.minimizesFindings) {
      // Only a project in another language has sanitizers of its own.
      if (!project?.sanitizers) await traceOverruns(plan, investigation, { builder, examiner, base, runs }, context);
      await tryWithoutInstrumentation(plan, investigation, { builder, examiner, targets: subject.targets }, context);
    }

    const targets: TargetEvidence[] = [];
    for (const run of runs) targets.push(await this.describe(run, investigation, sources, subject));
    const evidence = {
      ...investigation.observations(),
      targets,
      untouched,
      given,
      mergedShards: shards?.merged.length,
      cancelled: context.signal.aborted,
    };
    return { evidence, subject, runs, filer, mergedShards: shards?.merged ?? [] };
  }

  close(): void {
    this.deadlines?.close();
    this.pullRequest?.close();
    this.examiner?.close();
    this.survey?.close();
  }

  private async loadTargets({ allNames }: Subject, sources: SourceMap): Promise<void> {
    const { plan, pullRequest } = this;
    const urgent = pullRequest?.changedInputs(sources.tree.folder) ?? new Set<string>();
    for (const run of this.runs) {
      await run.load({
        allTargets: allNames,
        mutates: plan.work === 'search',
        judgesChange: plan.comparesWithBase,
        urgent,
      });
      run.aim = await pullRequest?.aim(run, sources);
    }
  }

  private async replayGiven(
    inputs: Buffer[],
    investigation: Investigation,
    { deadline }: Deadlines,
  ): Promise<Evidence['given']> {
    const [run] = this.runs;
    const failures: (number | undefined)[] = [];
    try {
      for (const input of run ? inputs : [])
        failures.push(run && (await investigation.examineGiven(run.target, input)));
    } catch (error) {
      if (!deadline.aborted) throw error;
    }
    if (run) run.executionsElsewhere += failures.length;
    const passing = failures.filter((index) => index === undefined).length;
    if (passing > 0 && this.plan.minimizesFindings) this.context.log.info(`${plural(passing, 'input')} did not fail.`);
    return { failures, left: inputs.length - failures.length };
  }

  private async fuzz(mutates: boolean, investigation: Investigation, examiner: Examiner): Promise<void> {
    const { plan, runs, context, pullRequest } = this;
    const hints = this.repository && pullRequest?.hints(this.repository.root);
    for (const run of runs) await run.start({ mutates, hints, everyCrash: plan.comparesWithBase });
    const checkpoints = mutates && plan.saves ? new Checkpoints(plan, context) : undefined;
    const folder = context.settings.values['sync-dir'];
    const syncs = new Map(folder ? runs.map((run) => [run, new AflSync(folder, run.target.name)]) : []);
    const trade = async (run: TargetRun): Promise<void> => {
      const sync = syncs.get(run);
      if (sync)
        await run.tradeWith(
          sync,
          investigation.log.failures.map(({ input }) => input),
        );
    };
    for (const run of runs) await trade(run);
    const session = new Session(runs, investigation, examiner, plan.failFast, context);
    await session.run(async (run) => {
      await trade(run);
      await checkpoints?.passed(run, investigation.log.failures.length > 0);
      await pullRequest?.baseSettled();
      if (!plan.failFast || !this.hasFailed(investigation)) return false;
      // What triage has yet to learn may show the bug to be an old one.
      await investigation.idle();
      return this.hasFailed(investigation);
    });
    await investigation.idle();
    for (const run of runs) await trade(run);
  }

  private hasFailed(investigation: Investigation): boolean {
    return judgeFindings(this.plan, investigation.observations()).some(({ fails }) => fails);
  }

  private async describe(
    run: TargetRun,
    investigation: Investigation,
    sources: SourceMap,
    { project }: Subject,
  ): Promise<TargetEvidence> {
    const { plan, context } = this;
    const { target } = run;
    const statistics = run.statistics();
    const corpus = [...(await run.harvest(true)).inputs.values()];
    const folder = project && relative(sources.tree.folder, project.root);
    const question = { target, edges: statistics.edges, corpus, sources, folder };
    const isWorthAsking = run.fuzzer && !run.error && !context.signal.aborted && !plan.mergesShards;
    const idleHarness = isWorthAsking
      ? await findIdleHarness(question, context.signal).catch(() => undefined)
      : undefined;
    const reachMs =
      Math.max(600, Math.min(30_000, context.budget.totalMs / 60)) / this.runs.filter(({ aim }) => aim).length;
    const reach = await measureReach(run, investigation.log.failures, reachMs);
    if (reach.lateCrashes.length > 0 && !this.hasFailed(investigation))
      await investigation.examineLate(target, reach.lateCrashes);
    const { failures } = investigation.log;
    const functions = await this.survey?.measure(run, corpus);
    await harvestCorpus(run, plan, { hasFindings: failures.length > 0, isSound: idleHarness === undefined }, context);
    return {
      name: target.name,
      coverage: target.coverage,
      executions: statistics.executions + run.executionsElsewhere,
      statistics,
      seconds: Math.round(run.fuzzedMs) / 1000,
      timeline: run.timeline,
      seeds: run.seedCount,
      restored: run.restored.inputs.size,
      coldStart: run.coldStart,
      finished: run.done,
      failure: run.error,
      idleHarness,
      unexamined: this.keepUnexamined(target, investigation),
      changedLines: describeReach(run, reach, failures),
      functions,
      earlierReach: run.restored.reach,
    };
  }

  private keepUnexamined(target: Target, investigation: Investigation): Unexamined | undefined {
    const { settings, log } = this.context;
    const classes = investigation.unexamined().filter((own) => own.target === target);
    const candidates = classes.flatMap((own) => own.candidates.slice(0, 1));
    if (candidates.length === 0) return undefined;
    const folder = `${settings.out}/unexamined`;
    try {
      writeInputs(`${folder}/${target.name}`, toInputs(candidates.map(({ input }) => input)));
    } catch (error) {
      log.warn(describeError(error));
    }
    const crashes = classes.filter(({ lane }) => lane === 'crashes');
    log.warn(
      `${target.name}: the time ran out before ${plural(candidates.length, crashes.length > 0 ? 'failing input' : 'slow input')} could be replayed. Run "leveret triage" on ${folder}, or allow more time.`,
    );
    const confirming = confirmingBuilds(target).map((build) => target.builds.indexOf(build));
    const suspicious = crashes.filter(
      ({ candidates: [first], screening = 'passes' }) =>
        screening === 'passes' && confirming.includes(first?.build ?? 0),
    );
    return { crashes: crashes.length, suspicious: suspicious.length, folder };
  }
}
