// The only code that sets a status or a verdict. It is a pure function of the plan and the evidence.
import { SEVERITIES } from '../config/options.js';
import { failsRun, reasonToIgnore } from '../gate/policy.js';
import { plural, withArticle } from '../host/log.js';
import type { Summary } from '../report/summary.js';
import { issueFor } from '../trackers/lifecycle.js';
import { describeBadCall } from '../triage/bad-call.js';
import { isFlaky } from '../triage/failure.js';
import { headline, type Finding } from '../triage/finding.js';
import type { Bug } from '../triage/grouping.js';
import { isFixed, isSiteFixed } from '../triage/known.js';
import { describeOverrun } from '../triage/overrun.js';
import { describeSequence } from '../triage/sequence.js';
import type { Evidence, Observations, Records, TargetEvidence } from './evidence.js';
import { describeBug, identifyBugs } from './findings.js';
import type { Plan } from './plan.js';

export interface JudgedFinding extends Finding {
  fails: boolean;
  /** Why the base could not be asked, for a finding that would fail the run if it were the change's. */
  undecided: string | undefined;
  bug: Bug;
}

export interface Verdict {
  verdict: Summary['verdict'];
  reason: string;
  /** The worst first. */
  findings: JudgedFinding[];
  /** Known bugs whose reproducers all pass. */
  fixed: Set<string>;
  /** Known bugs whose first reproducer passes. */
  outdated: Set<string>;
  /** By name: the targets that did not do their job. */
  targetErrors: Map<string, string>;
}

/** A bug that was fixed and has come back is not known, but new. */
function isKnown({ knownAs }: Bug, { issues }: Records): boolean {
  return knownAs.some((id) => issueFor(issues, id)?.state !== 'fixed');
}

function statusOf(bug: Bug, records: Records): Finding['status'] {
  const [{ failure, attribution }] = bug.leaders;
  if (isFlaky(failure)) return 'flaky';
  // What the base did counts for more than what an earlier run recorded.
  if (!attribution || attribution.obstacle !== undefined) return isKnown(bug, records) ? 'known' : 'new';
  return attribution.age === 'old' ? 'preexisting' : attribution.age === 'unproven' ? 'unproven' : 'new';
}

function notesOn(bug: Bug, status: Finding['status'], given: Evidence['given']): string[] {
  const [{ failure, attribution }] = bug.leaders;
  const shownBy = bug.failures.reduce((sum, { inputs }) => sum + inputs, 0);
  return [
    attribution &&
      status !== 'flaky' &&
      (status === 'known'
        ? `The base could not be asked: ${attribution.obstacle ?? ''}. An earlier run saw this bug.`
        : attribution.why),
    describeBadCall([failure, ...bug.failures].find(({ badCalls }) => badCalls?.length)?.badCalls?.at(-1)),
    describeOverrun(failure.earlierOverrun?.crash),
    describeSequence(failure.minimized),
    given && `${plural(shownBy, 'input')} of ${String(given.failures.length + given.left)} showed it.`,
    failure.withoutInstrumentation === false &&
      'It does not repeat in an unoptimised build without fuzzing instrumentation.',
  ].filter((note) => typeof note === 'string');
}

/** A bug that has come back has another cause than the one on its record. */
function withCause(finding: Finding, { records, bisections }: Pick<Evidence, 'records' | 'bisections'>): Finding {
  const isOnRecord = finding.status !== 'new' && issueFor(records.issues, finding.id)?.state !== 'fixed';
  const recorded = isOnRecord ? records.bugs.find(({ id }) => id === finding.id)?.cause : undefined;
  const cause = bisections?.cause[finding.id] ?? recorded;
  return cause ? { ...finding, introduced: cause.found, record: { ...finding.record, cause } } : finding;
}

export function judgeFindings(
  plan: Plan,
  seen: Observations & Pick<Evidence, 'given' | 'bisections'>,
): JudgedFinding[] {
  const findings = identifyBugs(seen).map((bug): JudgedFinding => {
    const status = statusOf(bug, seen.records);
    const described = withCause({ ...describeBug(bug, seen), status, notes: notesOn(bug, status, seen.given) }, seen);
    const finding = {
      ...described,
      ignored: reasonToIgnore(described, plan.ignore),
      issue: issueFor(seen.records.issues, bug.id)?.url,
    };
    const { age, obstacle } = bug.leaders[0].attribution ?? {};
    const wouldFail = failsRun(finding, plan.failOn);
    const undecided = wouldFail && status === 'new' && age === 'unknown' ? obstacle : undefined;
    return { ...finding, bug, undecided, fails: wouldFail && undecided === undefined };
  });
  const rank = ({ fails, severity }: JudgedFinding): number =>
    Number(fails) * SEVERITIES.length + SEVERITIES.indexOf(severity);
  return findings.sort((one, other) => rank(other) - rank(one) || (one.id < other.id ? -1 : 1));
}

function targetError(plan: Plan, target: TargetEvidence, findings: Finding[], cancelled: boolean): string | undefined {
  const { name, failure, idleHarness, unexamined } = target;
  if (failure !== undefined) return failure;
  // A crash that there was no time to look at must not become a pass.
  const unseen = findings.length === 0 ? unexamined?.crashes : plan.comparesWithBase && unexamined?.suspicious;
  if (unexamined && unseen && !cancelled)
    return `${name}: the time ran out before ${plural(unseen, 'failing input')} could be replayed. Run "leveret triage" on ${unexamined.folder}, or allow more time.`;
  if (idleHarness !== undefined && !findings.some(({ targets }) => targets.includes(name)))
    return `${name} runs none of the project's code: no input got out of ${idleHarness}. Make the harness call the code to test, give it seeds that pass its own checks, and compile any C or C++ in that code with $CFLAGS or $CXXFLAGS.`;
  return undefined;
}

/** Why the run as a whole did not do its job. */
function runError(plan: Plan, evidence: Evidence): string | undefined {
  const { targets, records, given } = evidence;
  if (given && given.left > 0) return `Stopped with ${plural(given.left, 'input')} not yet replayed.`;
  if (evidence.cancelled && plan.mode) return 'The run was cancelled before its time was up.';
  if (evidence.handOverFailed) return "This shard's results could not be handed to the merging job.";
  if (evidence.mergedShards === 0)
    return 'No shard has left a result to merge, so nothing is known to have been fuzzed. Check that the shards ran, with the same store.';
  if (!plan.replaysAll) return undefined;
  if (targets.every(({ seeds, failure }) => seeds === 0 && !failure) && records.bugs.length === 0)
    return 'There is nothing to replay: no stored corpus, no seeds and no known reproducer. Run in nightly mode first, or set seeds.';
  const unfinished = targets.find(({ finished }) => !finished);
  return (
    unfinished && `The time ran out before all the inputs of ${unfinished.name} were replayed. Give the run more time.`
  );
}

function untestedError({ targets }: Evidence, findings: Finding[]): string | undefined {
  const idle = targets.find(({ executions }) => executions === 0);
  if (idle) return `No input was executed on ${idle.name}, so nothing is known of it. Give the run more time.`;
  const futile = targets.find(
    ({ name, statistics, seconds, coverage }) =>
      statistics.edges === 0 &&
      seconds > 0 &&
      coverage !== 'blind' &&
      !findings.some((one) => one.targets.includes(name)),
  );
  return (
    futile &&
    `No input ran to its end on ${futile.name}: each was too slow, or the harness returned -1. Give it valid seeds, or more time.`
  );
}

function reasonToPass({ targets, untouched, given }: Evidence, findings: Finding[]): string {
  const executions = targets.reduce((sum, target) => sum + target.executions, 0);
  const effort = `${plural(executions, 'execution')} of ${targets.length === 1 ? (targets[0]?.name ?? '') : plural(targets.length, 'target')}`;
  if (findings.length > 0) {
    const labels = findings.map(({ status, ignored }) => (ignored === undefined ? status : 'ignored'));
    const counts = [...new Set(labels)].map(
      (label) => `${String(labels.filter((own) => own === label).length)} ${label}`,
    );
    return `No finding fails the run, after ${effort}: ${counts.join(', ')}.`;
  }
  if (given) return `None of ${plural(given.failures.length, 'input')} fails.`;
  return untouched === undefined
    ? `No bug was found in ${effort}.`
    : `The change leaves every target as it was (${untouched}), so the corpus was only replayed.`;
}

function decide(
  plan: Plan,
  evidence: Evidence,
  findings: JudgedFinding[],
  [firstTargetError]: Iterable<string>,
): Pick<Verdict, 'verdict' | 'reason'> {
  const failing = findings.filter(({ fails }) => fails);
  if (failing[0]) {
    const count = plural(failing.length, failing.every(({ status }) => status === 'new') ? 'new bug' : 'bug');
    const worst = plan.secret ? failing[0].type : headline(failing[0]);
    return {
      verdict: 'fail',
      reason: `Found ${count}${failing.length > 1 ? `, the worst ${withArticle(worst)}` : `: ${worst}`}.`,
    };
  }
  const open = findings.find(({ undecided }) => undecided !== undefined);
  const error =
    runError(plan, evidence) ??
    (open &&
      `Found ${withArticle(open.type)}, but cannot tell whether the change brought it, because the base could not be asked: ${open.undecided ?? ''}.`) ??
    firstTargetError ??
    untestedError(evidence, findings);
  return error ? { verdict: 'error', reason: error } : { verdict: 'pass', reason: reasonToPass(evidence, findings) };
}

/** What the findings and the rest of the evidence mean for the run as a whole. */
export function conclude(
  plan: Plan,
  evidence: Evidence,
  findings: JudgedFinding[],
): Pick<Verdict, 'verdict' | 'reason' | 'targetErrors'> {
  const targetErrors = new Map(
    evidence.targets.flatMap((target) => {
      const error = targetError(plan, target, findings, evidence.cancelled);
      return error === undefined ? [] : [[target.name, error]];
    }),
  );
  return { ...decide(plan, evidence, findings, targetErrors.values()), targetErrors };
}

export function judge(plan: Plan, evidence: Evidence): Verdict {
  const findings = judgeFindings(plan, evidence);
  const { verdict, reason, targetErrors } = conclude(plan, evidence, findings);
  // A reproducer that passes on a broken target proves nothing.
  const provable = evidence.records.bugs.filter(({ targets }) => !targets.some((name) => targetErrors.has(name)));
  return {
    verdict,
    reason,
    findings,
    fixed: new Set(provable.filter((bug) => isFixed(bug, evidence.rechecks)).map(({ id }) => id)),
    outdated: new Set(provable.filter((bug) => isSiteFixed(bug, 0, evidence.rechecks)).map(({ id }) => id)),
    targetErrors,
  };
}
