// The one pipeline of `run`, `fuzz`, `triage` and `repro`: plan, gather, judge, act.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { loadEngine } from '../engine/addon.js';
import { findBranches } from '../gate/branches.js';
import { Repository } from '../gate/git.js';
import { ENCRYPTED_FINDINGS, prepareEncryption } from '../report/encrypted.js';
import { warningOfLoss } from '../report/lost-reach.js';
import { markDiff } from '../report/marked-diff.js';
import { prepareOutFolder, writeReports } from '../report/out-folder.js';
import { sourceLines } from '../report/source-text.js';
import { redact, type Summary } from '../report/summary.js';
import { FindingRecord } from '../triage/finding.js';
import { act } from './act.js';
import { gatherBisections } from './bisection.js';
import type { Context } from './context.js';
import { Gathering, type Assignment, type Gathered } from './gather.js';
import { conclude, judge, type Verdict } from './judge.js';
import {
  failedOutcome,
  lossOf,
  NO_PROVENANCE,
  summarizeChange,
  summarizeTarget,
  warningOfBacklog,
  warningOfFewPaths,
  type Outcome,
} from './outcome.js';
import { isForChange, plan as makePlan, type Occasion, type Plan } from './plan.js';
import { buildProject } from './project.js';

export interface Judged {
  plan: Plan;
  gathered: Gathered;
  verdict: Verdict;
  repository: Repository | undefined;
}

/** The pipeline up to the verdict. Nothing outside has been changed yet, but for checkpoints of the corpus. */
export async function reachVerdict(
  command: Occasion['command'],
  assignment: Assignment,
  context: Context,
): Promise<Judged> {
  const { settings, ci, store, exchange, tracker, budget, log } = context;
  const { values, file } = settings;
  const repository = await Repository.around(settings.root, context.gitCredentials);
  const needsBranch = command === 'run' && (values.mode === 'nightly' || !isForChange({ values, ci }));
  const branches = needsBranch
    ? await budget.excluding(() => findBranches(repository, ci, values['default-branch']))
    : { current: undefined, default: undefined };
  const plan = makePlan({ command, values, ignore: file.ignore, ci, branches, store, exchange, hasTracker: !!tracker });
  for (const warning of plan.warnings) log.warn(warning);
  const gathering = new Gathering(plan, repository, context);
  try {
    const seen = await gathering.gather(assignment);
    const verdict = judge(plan, seen.evidence);
    const bisections = await budget.excluding(() => gatherBisections(plan, seen, verdict, repository, context));
    if (!bisections) return { plan, gathered: seen, verdict, repository };
    // Only a verdict says which bugs are worth bisecting, and the results are then more evidence.
    const gathered = { ...seen, evidence: { ...seen.evidence, bisections } };
    return { plan, gathered, verdict: judge(plan, gathered.evidence), repository };
  } finally {
    gathering.close();
  }
}

export async function runPipeline(
  command: Occasion['command'],
  assignment: Assignment,
  context: Context,
): Promise<Outcome> {
  const { settings, ci, budget, log, signal, warnings, seed } = context;
  const keys = command === 'run' ? settings.values['encrypt-to'] : undefined;
  const encrypt = keys && (await prepareEncryption(keys));
  const { plan, gathered, verdict, repository } = await reachVerdict(command, assignment, context);
  const { evidence, runs } = gathered;
  const provenance = plan.mode
    ? { commit: (await repository?.commitOf('HEAD')) ?? ci.commit, blobUrl: ci.blobUrl, runUrl: ci.runUrl }
    : NO_PROVENANCE;
  const whereabouts = { provenance, repositoryRoot: repository?.root ?? settings.root };
  const { findings, unsaved, handOverFailed } = await act(plan, gathered, verdict, whereabouts, context);
  if (findings.length > 0) await encrypt?.(settings.out, findings);

  // A shard that cannot hand its results over has not done its job either.
  const final = conclude(plan, { ...evidence, handOverFailed, cancelled: signal.aborted }, verdict.findings);
  const change = summarizeChange(evidence);
  if (change?.lines === 0 && change.unmapped.length > 0 && evidence.untouched === undefined)
    log.warn(
      `The search was not aimed, because no changed line of ${change.unmapped.slice(0, 5).join(', ')}${change.unmapped.length > 5 ? ' and others' : ''} was found in a target. Such a line is a macro or data, is not compiled, or is generated from without #line.`,
    );
  const sound = evidence.targets.filter(({ name }) => !final.targetErrors.has(name));
  const passedChange = plan.comparesWithBase && final.verdict === 'pass';
  const cautions = [...sound.map(warningOfFewPaths), ...(passedChange ? sound.map(warningOfBacklog) : [])];
  for (const warning of cautions) if (warning) log.warn(warning);
  const withheld = plan.secret && findings.length > 0;
  const summary: Summary = {
    schema: 1,
    verdict: final.verdict,
    reason: final.reason,
    mode: plan.mode,
    commit: provenance.commit,
    seed,
    seconds: budget.seconds(runs.reduce((sum, { fuzzedMs }) => sum + fuzzedMs, 0)),
    targets: evidence.targets.map((target, index) =>
      summarizeTarget(target, evidence.targets, {
        saved: unsaved.has(target.name) ? undefined : runs[index]?.corpus.inputs.size,
        history: runs[index]?.corpus.history ?? [],
        error: final.targetErrors.get(target.name),
        lost: lossOf(target, plan, withheld),
      }),
    ),
    findings: findings.map((finding) => ({
      ...(plan.secret ? redact(finding) : FindingRecord.parse(finding)),
      fails: finding.fails,
    })),
    change,
    warnings,
  };
  for (const { name, lost } of summary.targets) if (lost) log.warn(warningOfLoss(name, lost));
  const shown = plan.secret ? [] : findings;
  const changedLines = evidence.targets.flatMap((target) => target.changedLines ?? []);
  const changed = withheld ? [] : (evidence.change?.files ?? []);
  const diff = markDiff(changed, changedLines, sourceLines(whereabouts.repositoryRoot));
  writeReports(settings.out, summary, shown, provenance, diff);
  return { summary, findings, shown, provenance };
}

/** A project's run. Whatever goes wrong, there is an outcome, and its reports are written if they can be. */
export async function runCampaign(context: Context): Promise<Outcome> {
  const { budget, log, warnings } = context;
  const { out } = context.settings;
  try {
    prepareOutFolder(out);
    rmSync(join(out, ENCRYPTED_FINDINGS), { force: true });
    await budget.excluding(() => loadEngine(log));
    const build: Assignment['build'] = ({ speaksForProject }) =>
      budget.compiling(() => buildProject(context, { sharesObjects: speaksForProject }));
    return await runPipeline('run', { build }, context);
  } catch (error) {
    const outcome = failedOutcome(error, warnings, log);
    try {
      writeReports(out, outcome.summary, [], outcome.provenance);
    } catch {
      // The reason may be just that the folder cannot be written to.
    }
    return outcome;
  }
}
