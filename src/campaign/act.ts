// Carries a verdict out: saves the corpora, hands a shard over, and updates the issues. It decides nothing.
import { nextRecord } from '../coverage/loss.js';
import { describeError } from '../host/errors.js';
import { illustrate } from '../report/illustration.js';
import type { Provenance } from '../report/markdown.js';
import { writeFindings } from '../report/out-folder.js';
import { updateIssues } from '../trackers/filing.js';
import type { Finding } from '../triage/finding.js';
import { withNativeReproducer } from '../triage/native-reproducer.js';
import type { Context } from './context.js';
import { recordOf, saveCorpora } from './corpus-storage.js';
import type { Gathered } from './gather.js';
import type { Verdict } from './judge.js';
import { bugsToStore } from './known-bugs.js';
import { copyCorpus } from './local-corpus.js';
import type { Plan } from './plan.js';
import { commandForAnywhere, commandForHere } from './reproduce.js';
import { offerShard } from './shards.js';

export interface Delivery {
  /** With their commands and their issues. */
  findings: Verdict['findings'];
  /** The targets whose corpus a store refused. */
  unsaved: Set<string>;
  handOverFailed: boolean;
}

export interface Whereabouts {
  provenance: Provenance;
  repositoryRoot: string;
}

function recordRun(plan: Plan, { runs, evidence }: Gathered, verdict: Verdict, commit: string | undefined): void {
  for (const run of runs.filter(({ fuzzer }) => fuzzer)) {
    const bugs = bugsToStore(run.target.name, run.restored.bugs, verdict, plan);
    const record = evidence.cancelled ? [] : [recordOf(run, bugs.length, commit)];
    const { functions, earlierReach } = evidence.targets[runs.indexOf(run)] ?? {};
    const stamp = { time: new Date().toISOString(), commit };
    const reach = functions ? nextRecord(earlierReach, functions, stamp) : earlierReach;
    run.corpus = { ...run.corpus, bugs, reach, history: [...run.corpus.history, ...record] };
  }
}

async function discardShards(names: string[], { exchange, budget, log }: Context): Promise<void> {
  await budget
    .excluding(async () => exchange?.discard(names))
    .catch((error: unknown) => {
      log.warn(`The shards' results could not be removed, so the next merge sees them again: ${describeError(error)}`);
    });
}

export async function act(
  plan: Plan,
  gathered: Gathered,
  verdict: Verdict,
  { provenance, repositoryRoot }: Whereabouts,
  context: Context,
): Promise<Delivery> {
  const { evidence, subject, runs, filer } = gathered;
  const { settings, budget, log, signal, startedAt } = context;
  const commandFor = (finding: Finding): string | undefined => {
    const target =
      subject.targets.find(({ name }) => name === finding.inputOf) ??
      subject.targets.find(({ name }) => finding.targets.includes(name));
    if (!target) return undefined;
    return plan.reportsTravel
      ? commandForAnywhere(finding, target, repositoryRoot, context)
      : commandForHere(finding, target, subject.named ?? target.builds[0].path, context);
  };
  const findings = await Promise.all(
    verdict.findings.map((finding) => {
      const shown = { ...illustrate(finding, subject.targets, repositoryRoot), reproduce: commandFor(finding) };
      return withNativeReproducer(shown, subject.targets, repositoryRoot);
    }),
  );

  if (plan.curates && plan.speaksForProject) recordRun(plan, gathered, verdict, provenance.commit);
  const saves = plan.saves && evidence.untouched === undefined;
  const unsaved = saves ? await saveCorpora(runs, plan, context) : new Set<string>();
  const handedOver =
    !plan.shard || (await offerShard(plan.shard, runs, plan.handsOverFindings ? findings : [], context));

  // Written first, in case the run is killed while it talks to the tracker.
  writeFindings(settings.out, findings);
  if (filer && !signal.aborted) {
    const situation = {
      issues: evidence.records.issues,
      findings,
      fixed: verdict.fixed,
      outdated: verdict.outdated,
      fixes: evidence.bisections?.fix,
      targets: subject.allNames,
      onDefaultBranch: plan.speaksForProject,
      startedAt,
      mostNewIssues: plan.mostNewIssues,
    };
    await budget.excluding(() => updateIssues(filer, situation, provenance, log));
    writeFindings(settings.out, findings);
  }
  for (const { target, corpus } of plan.copiesCorpus ? runs : []) copyCorpus(settings.out, target.name, corpus.inputs);
  const isSafe = unsaved.size === 0 && verdict.targetErrors.size === 0 && !signal.aborted;
  if (plan.mergesShards && isSafe) await discardShards(gathered.mergedShards, context);
  return { findings, unsaved, handOverFailed: !handedOver };
}
