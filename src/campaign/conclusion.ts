// The verdict, and the summary that says why.
import { SEVERITIES, type FailTerm, type Mode } from '../config/options.js';
import { failsRun, reasonToIgnore } from '../gate/policy.js';
import { asClause, describeError, LeveretError } from '../host/errors.js';
import { plural, type Log } from '../host/log.js';
import type { Provenance } from '../report/markdown.js';
import { writeReports } from '../report/out-folder.js';
import { stabilityOf } from '../report/status.js';
import { errorSummary, redact, type ChangeSummary, type Summary, type TargetSummary } from '../report/summary.js';
import type { Builder } from '../toolchain/builder.js';
import { sanitizerFlavours, withoutInstrumentation } from '../toolchain/flavour.js';
import { recognise } from '../toolchain/recognise.js';
import { FindingRecord, headline, type Finding } from '../triage/finding.js';
import { familyOf } from '../triage/severity.js';
import type { Triage } from '../triage/triage.js';
import type { Context } from './context.js';
import type { TargetRun } from './target-run.js';

export interface Outcome {
  summary: Summary;
  findings: Finding[];
  /** Those whose inputs and reports may be shown: all, or under private disclosure none. */
  shown: Finding[];
  provenance: Provenance;
}

export interface Facts {
  mode?: Mode;
  targets: TargetSummary[];
  findings: Finding[];
  failOn: FailTerm[] | undefined;
  provenance: Provenance;
  /** Why the run did not do its job, apart from a target's own failure. */
  problem?: string | undefined;
  /** What to say of a pass, if not the count of executions. */
  passed?: string | undefined;
  change?: ChangeSummary | undefined;
  undecided?: Map<string, string> | undefined;
}

export const NO_PROVENANCE: Provenance = { commit: undefined, blobUrl: undefined, runUrl: undefined };

const STALLED_AFTER_RUNS = 3;

export function summarizeTarget(run: TargetRun): TargetSummary {
  const { target, restored, corpus, notes, timeline, error } = run;
  const statistics = run.statistics();
  const [before, ...since] = corpus.history
    .filter(({ build }) => build === corpus.history.at(-1)?.build)
    .slice(-STALLED_AFTER_RUNS - 1);
  const stalled =
    before !== undefined && since.length === STALLED_AFTER_RUNS && since.every(({ edges }) => edges <= before.edges);
  return {
    name: target.name,
    executions: statistics.executions + run.executionsElsewhere,
    edges: statistics.edges,
    corpus: { restored: restored.inputs.size, saved: notes.includes('not saved') ? 0 : corpus.inputs.size },
    coverage: target.coverage,
    seconds: Math.round(run.fuzzedMs) / 1000,
    sanitizerExecutions: statistics.sanitizerExecutions,
    stability: stabilityOf(statistics),
    stages: statistics.stages,
    timeline,
    history: corpus.history,
    stalled,
    notes: [
      ...notes,
      ...(target.coverage === 'blind' ? ['fuzzed blind, without coverage'] : []),
      ...(statistics.waitingSeeds > 0
        ? [`${plural(statistics.waitingSeeds, 'input')} not replayed yet, and kept`]
        : []),
      ...(stalled ? [`no new edge in ${String(STALLED_AFTER_RUNS)} runs`] : []),
    ],
    error,
  };
}

export function applyIgnoreRules(findings: Finding[], { settings }: Context): void {
  for (const finding of findings) finding.ignored = reasonToIgnore(finding, settings.file.ignore);
}

/** Rules our own instrumentation out as the cause, where one more build is cheap. */
export async function tryWithoutInstrumentation(
  triage: Triage,
  builder: Builder,
  { settings, budget, signal }: Context,
): Promise<void> {
  const cases = triage.cases.filter(({ finding }) => finding.status === 'new' && finding.type !== 'timeout');
  for (const flavour of sanitizerFlavours(settings.values.sanitizers)) {
    const own = cases.filter(({ finding }) => finding.build.name === flavour.name);
    if (own.length === 0 || !builder.affordsAnother() || signal.aborted) continue;
    const limit = (): AbortSignal =>
      AbortSignal.any([
        signal,
        AbortSignal.timeout(Math.round(Math.max(0, Math.min(10_000, budget.remaining() + budget.graceMs * 1.3)))),
      ]);
    try {
      const programs = await budget.excluding(() => builder.buildFlavour(withoutInstrumentation(flavour)));
      for (const { finding, target } of own) {
        const build = programs.get(target.name);
        const crash =
          build &&
          (await triage.examiner.examine(target, finding.minimized, limit(), [
            { ...build, traits: recognise(build.path) },
          ]));
        if (build)
          finding.withoutInstrumentation =
            crash !== undefined && familyOf(crash.report.type) === finding.signature.family;
        if (finding.withoutInstrumentation === false)
          finding.notes.push('It does not repeat in a build without fuzzing instrumentation.');
      }
    } catch (error) {
      // This is a second opinion: the finding stands without it.
      if (!(error instanceof LeveretError || error instanceof DOMException)) throw error;
    }
  }
}

function countByStatus(findings: Summary['findings']): string {
  const counts = new Map<string, number>();
  for (const { status, ignored } of findings)
    counts.set(ignored ? 'ignored' : status, (counts.get(ignored ? 'ignored' : status) ?? 0) + 1);
  return [...counts].map(([status, count]) => `${String(count)} ${status}`).join(', ');
}

function decide(
  findings: Summary['findings'],
  { targets, problem, passed, undecided, failOn }: Facts,
): Pick<Summary, 'verdict' | 'reason'> {
  const failing = findings.filter(({ fails }) => fails);
  if (failing[0]) {
    const kind = failing.every(({ status }) => status === 'new') ? 'new bug' : 'bug';
    return {
      verdict: 'fail',
      reason: `Found ${plural(failing.length, kind)}${failing.length > 1 ? ', the worst a' : ':'} ${headline(failing[0])}.`,
    };
  }
  const open = findings.find((finding) => undecided?.has(finding.id) && failsRun(finding, failOn));
  const idle = targets.find(({ executions }) => executions === 0);
  const futile = targets.find(
    ({ name, edges, seconds, coverage }) =>
      edges === 0 && seconds > 0 && coverage !== 'blind' && !findings.some((finding) => finding.targets.includes(name)),
  );
  const error =
    problem ??
    (open &&
      `Found a ${open.type}, but cannot tell whether the change brought it, because the base could not be asked: ${asClause(undecided?.get(open.id))}.`) ??
    targets.find((target) => target.error)?.error ??
    (idle && `No input was executed on ${idle.name}, so nothing is known of it. Give the run more time.`) ??
    (futile &&
      `No input ran to its end on ${futile.name}: each was too slow, or the harness returned -1. Give it valid seeds, or more time.`);
  if (error) return { verdict: 'error', reason: error };
  const effort = `${plural(
    targets.reduce((sum, { executions }) => sum + executions, 0),
    'execution',
  )} of ${targets.length === 1 ? (targets[0]?.name ?? '') : plural(targets.length, 'target')}`;
  if (findings.length === 0) return { verdict: 'pass', reason: passed ?? `No bug was found in ${effort}.` };
  return { verdict: 'pass', reason: `No finding fails the run, after ${effort}: ${countByStatus(findings)}.` };
}

export function failedOutcome(error: unknown, warnings: string[], log: Log): Outcome {
  if (error instanceof LeveretError) log.quote(error.detail);
  return {
    summary: { ...errorSummary(describeError(error)), warnings },
    findings: [],
    shown: [],
    provenance: NO_PROVENANCE,
  };
}

/** Writes the reports. */
export function conclude(facts: Facts, context: Context): Outcome {
  const { settings, secret, warnings, seed } = context;
  const { mode, targets, provenance, change, failOn, undecided } = facts;
  const fails = (finding: Finding): boolean => failsRun(finding, failOn) && !undecided?.has(finding.id);
  const rank = (finding: Finding): number =>
    Number(fails(finding)) * SEVERITIES.length + SEVERITIES.indexOf(finding.severity);
  const findings = [...facts.findings].sort((one, other) => rank(other) - rank(one) || (one.id < other.id ? -1 : 1));
  const records = findings.map((finding) => ({
    ...(secret ? redact(finding) : FindingRecord.parse(finding)),
    fails: fails(finding),
  }));
  const summary: Summary = {
    schema: 1,
    ...decide(records, facts),
    mode,
    commit: provenance.commit,
    seed,
    targets,
    findings: records,
    change,
    warnings,
  };
  const shown = secret ? [] : findings;
  writeReports(settings.out, summary, shown, provenance);
  return { summary, findings, shown, provenance };
}
