// A whole run: build, restore, fuzz, triage, minimise, judge, save, report.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Mode } from '../config/options.js';
import { loadEngine } from '../engine/addon.js';
import { Repository } from '../gate/git.js';
import { failsRun } from '../gate/policy.js';
import { describeError } from '../host/errors.js';
import { ENCRYPTED_FINDINGS, prepareEncryption } from '../report/encrypted.js';
import type { Provenance } from '../report/markdown.js';
import { prepareOutFolder, writeFindings, writeReports } from '../report/out-folder.js';
import { updateIssues } from '../trackers/filing.js';
import { issueFor } from '../trackers/lifecycle.js';
import { Examiner } from '../triage/examiner.js';
import type { Finding } from '../triage/finding.js';
import type { Triage } from '../triage/triage.js';
import {
  applyIgnoreRules,
  conclude,
  failedOutcome,
  summarizeTarget,
  tryWithoutInstrumentation,
  type Outcome,
} from './conclusion.js';
import type { Context } from './context.js';
import { Checkpoints, coverageCollapsed, recordOf, restoreCorpora, saveCorpora, writeCorpus } from './keeping.js';
import { bugsToStore, Memory } from './memory.js';
import { buildProject } from './project.js';
import { Gate } from './pull-request.js';
import { commandForAnywhere, commandForHere } from './reproduce.js';
import { Session } from './session.js';
import { collectShards, joinFindings, offerShard, shareOfShard } from './shards.js';
import { TargetRun } from './target-run.js';

const DEFAULT_MOST_ISSUES = 10;

/** What a mode, a shard and the event come to. */
interface Duties {
  mode: Mode;
  comparesWithBase: boolean;
  /** Minimises the stored corpus, and records the run and its bugs. */
  curates: boolean;
  filesIssues: boolean;
  /** Findings may not travel where the public can read them, so such a shard reports its own. */
  handsOverFindings: boolean;
}

function chooseDuties({ settings: { values }, ci, secret, exchange }: Context): Duties {
  const forChange = ci.pullRequest !== undefined || values.base !== undefined;
  const mode = values.mode && values.mode !== 'auto' ? values.mode : forChange ? 'pr' : 'nightly';
  const handsOverFindings = values.shard !== undefined && (!secret || (exchange?.confidential ?? false));
  const reports = mode === 'nightly' || (mode === 'merge' && !forChange);
  return {
    mode,
    comparesWithBase: mode === 'pr' || (mode === 'regression' && forChange),
    curates: reports && !values.shard,
    filesIssues: reports && !handsOverFindings && (values['file-issues'] ?? ci.onDefaultBranch),
    handsOverFindings,
  };
}

function warnOfDisclosure({ settings: { values }, ci, log, secret, tracker }: Context): void {
  if (ci.isPublic && !values.disclosure) {
    log.warn(
      'This repository is public, so anyone can read the bugs that Leveret finds in its logs, artifacts and issues. Set disclosure to private to keep them out, or to public to accept that and silence this warning.',
    );
  }
  if (secret && ci.system !== 'local' && !values['encrypt-to'] && (!tracker || ci.pullRequest)) {
    log.warn(
      'Disclosure is private and this run files no issue, so the details of a finding stay on this machine. Set encrypt-to to get them in an encrypted artifact.',
    );
  }
}

class Campaign {
  private readonly duties: Duties;
  private runs: TargetRun[] = [];
  private gate: Gate | undefined;
  private examiner: Examiner | undefined;

  constructor(private readonly context: Context) {
    this.duties = chooseDuties(context);
  }

  async run(): Promise<Outcome> {
    const { context, duties } = this;
    const { settings, budget, ci } = context;
    const { shard, 'encrypt-to': keys, 'fail-on': failOn } = settings.values;
    const encrypt = keys && (await prepareEncryption(keys));
    const repository = await Repository.around(settings.root, context.gitCredentials);
    const root = repository?.root ?? settings.root;
    const provenance: Provenance = {
      commit: (await repository?.commitOf('HEAD')) ?? ci.commit,
      blobUrl: ci.blobUrl,
      runUrl: ci.runUrl,
    };
    warnOfDisclosure(context);

    const { project, builder, targets, allNames } = await buildProject(context, {
      sharesObjects: duties.mode === 'nightly' && !ci.pullRequest && (ci.system === 'local' || ci.onDefaultBranch),
    });
    const runs = (this.runs = shareOfShard(targets, shard).map((target) => new TargetRun(target, context)));
    await restoreCorpora(runs, context);
    const shards = duties.mode === 'merge' ? await collectShards(runs, context) : undefined;
    const memory = await Memory.recall(runs, duties.filesIssues, context);
    const { gate, untouched } = duties.comparesWithBase
      ? await Gate.open(repository, project, builder.compiler, runs, context)
      : {};
    this.gate = gate;

    const replayOnly = duties.mode === 'regression' || duties.mode === 'merge' || untouched !== undefined;
    for (const run of runs) await run.prepare({ replayOnly, allTargets: allNames, literals: gate?.literals() ?? [] });
    const triage = await this.fuzz(root, memory, replayOnly);
    const findings = joinFindings([...(shards?.findings ?? []), ...triage.findings()]);
    await this.judge(findings, memory);
    for (const finding of findings) finding.reproduce = this.commandFor(finding, root);

    await this.minimize(findings, triage, provenance);
    const change = await gate?.measureReach(findings);
    if (duties.mode !== 'regression' && untouched === undefined && (!shard || context.store?.shared))
      await saveCorpora(runs, duties.curates, context);
    await tryWithoutInstrumentation(triage, builder, context);
    const handedOver = !shard || (await offerShard(shard, runs, duties.handsOverFindings ? findings : [], context));
    await budget.excluding(() => this.report(findings, triage, memory, provenance));
    for (const { target, corpus } of runs) writeCorpus(settings.out, target.name, corpus);
    writeFindings(settings.out, findings);
    if (findings.length > 0) await encrypt?.(settings.out, findings);
    if (shards && !runs.some(({ notes, error }) => error ?? notes.includes('not saved')))
      await this.discard(shards.merged);

    const problem = this.findProblem(memory, shards?.merged.length, handedOver);
    const passed =
      untouched && `The change leaves every target as it was (${untouched}), so the corpus was only replayed.`;
    return conclude(
      {
        mode: duties.mode,
        targets: runs.map(summarizeTarget),
        findings,
        failOn,
        provenance,
        problem,
        passed,
        change,
        undecided: gate?.undecided,
      },
      context,
    );
  }

  close(): void {
    this.gate?.close();
    this.examiner?.close();
  }

  private async fuzz(root: string, memory: Memory, replayOnly: boolean): Promise<Triage> {
    const { context } = this;
    const { 'fail-fast': failFast, 'fail-on': failOn } = context.settings.values;
    const session = new Session(this.runs, memory.bugs(), (this.examiner = new Examiner(root, context.log)), context);
    const checkpoints = new Checkpoints(context);
    await session.run({
      betweenTurns: async (run, triage) => {
        if (!replayOnly && (!context.settings.values.shard || context.store?.shared)) await checkpoints.passed(run);
        const settled = triage.cases.filter(({ minimized }) => minimized).map(({ finding }) => finding);
        await this.judge(settled, memory);
        return Boolean(failFast) && settled.some((finding) => failsRun(finding, failOn));
      },
    });
    return session.triage;
  }

  private async judge(findings: Finding[], memory: Memory): Promise<void> {
    applyIgnoreRules(findings, this.context);
    await this.gate?.judge(findings, memory);
    // A pull request's shards have asked the base, which counts for more than an issue.
    const settled = this.gate !== undefined || (this.duties.mode === 'merge' && !this.duties.curates);
    for (const finding of findings) {
      finding.issue = issueFor(memory.issues, finding.id)?.url;
      if (!settled && finding.status !== 'flaky') finding.status = memory.knows(finding.id) ? 'known' : 'new';
    }
  }

  private commandFor(finding: Finding, root: string): string | undefined {
    const { context } = this;
    const target = this.runs.find((run) => finding.targets.includes(run.target.name))?.target;
    const travels = context.ci.system !== 'local' || context.tracker !== undefined;
    return (
      target &&
      (travels
        ? commandForAnywhere(finding, target, root, context)
        : commandForHere(finding, target, target.builds[0].path, context))
    );
  }

  private async minimize(findings: Finding[], triage: Triage, { commit }: Provenance): Promise<void> {
    const { context, duties } = this;
    for (const run of this.runs.filter(({ fuzzer }) => fuzzer)) {
      const collapsed = duties.curates && coverageCollapsed(run);
      if (collapsed)
        context.log.warn(
          `${run.target.name} reaches far fewer edges than in recent runs, so no stored input is dropped. Check its harness and its build.`,
        );
      const corpus = await run.harvest(!duties.curates || collapsed || run.error !== undefined);
      if (!duties.curates) continue;
      corpus.bugs = bugsToStore(run, findings, triage.fixed, (context.store?.confidential ?? false) && !context.secret);
      if (!context.signal.aborted) corpus.history = [...corpus.history, recordOf(run, corpus.bugs.length, commit)];
    }
  }

  private async report(
    findings: Finding[],
    triage: Triage,
    { tracker, issues }: Memory,
    provenance: Provenance,
  ): Promise<void> {
    const { settings, ci, startedAt, log, signal } = this.context;
    // Written first, in case the run is killed while it talks to the tracker.
    writeFindings(settings.out, findings);
    if (!tracker || signal.aborted) return;
    const broken = this.runs.filter(({ error }) => error).map(({ target }) => target.name);
    const fixed = new Set(
      [...triage.fixed].filter((id) => !issueFor(issues, id)?.bug.targets.some((name) => broken.includes(name))),
    );
    const situation = {
      issues,
      findings,
      fixed,
      onDefaultBranch: ci.onDefaultBranch,
      startedAt,
      mostNewIssues: settings.values['max-issues'] ?? DEFAULT_MOST_ISSUES,
    };
    await updateIssues(tracker, situation, provenance, log);
  }

  private async discard(merged: string[]): Promise<void> {
    const { exchange, budget, log, signal } = this.context;
    if (signal.aborted) return;
    await budget
      .excluding(async () => exchange?.discard(merged))
      .catch((error: unknown) => {
        log.warn(
          `The shards' results could not be removed, so the next merge sees them again: ${describeError(error)}`,
        );
      });
  }

  private findProblem(memory: Memory, mergedShards: number | undefined, handedOver: boolean): string | undefined {
    if (this.context.signal.aborted) return 'The run was cancelled before its time was up.';
    if (!handedOver) return "This shard's results could not be handed to the merging job.";
    if (mergedShards === 0)
      return 'No shard has left a result to merge, so nothing is known to have been fuzzed. Check that the shards ran, with the same store.';
    if (this.duties.mode !== 'regression') return undefined;
    if (this.runs.every(({ seedCount, error }) => seedCount === 0 && !error) && memory.bugs().length === 0)
      return 'There is nothing to replay: no stored corpus, no seeds and no known reproducer. Run in nightly mode first, or set seeds.';
    const unfinished = this.runs.find(({ done }) => !done);
    return (
      unfinished &&
      `The time ran out before all the inputs of ${unfinished.target.name} were replayed. Give the run more time.`
    );
  }
}

/** Whatever goes wrong, there is an outcome, and its reports are written if they can be. */
export async function runCampaign(context: Context): Promise<Outcome> {
  const campaign = new Campaign(context);
  const { out } = context.settings;
  try {
    prepareOutFolder(out);
    rmSync(join(out, ENCRYPTED_FINDINGS), { force: true });
    await context.budget.excluding(() => loadEngine(context.log));
    return await campaign.run();
  } catch (error) {
    const outcome = failedOutcome(error, context.warnings, context.log);
    try {
      writeReports(out, outcome.summary, [], outcome.provenance);
    } catch {
      // The reason may be just that the folder cannot be written to.
    }
    return outcome;
  } finally {
    campaign.close();
  }
}
