// What to do about each issue, as a pure function of what a run saw.
import { SEVERITIES } from '../config/options.js';
import type { FindingRecord } from '../triage/finding.js';
import type { Issue } from './tracker.js';

export type Sighting = Pick<FindingRecord, 'id' | 'severity' | 'status' | 'ignored'>;

export interface Situation<F extends Sighting> {
  issues: Issue[];
  findings: F[];
  /** Bugs whose recorded reproducers passed every replay. */
  fixed: ReadonlySet<string>;
  onDefaultBranch: boolean;
  startedAt: number;
  mostNewIssues: number;
}

export type Step<F extends Sighting> =
  | { action: 'file'; finding: F }
  | { action: 'hold'; finding: F }
  | { action: 'reopen'; finding: F; issue: Issue }
  /** The bug is still there, but its recorded reproducer no longer shows it. */
  | { action: 'refresh'; finding: F; issue: Issue }
  | { action: 'close'; issue: Issue };

/** The issue that speaks for a bug: an open one, else one that was fixed, else a dismissed one; the oldest. */
export function issueFor(issues: Issue[], id: string): Issue | undefined {
  const rank = ({ state }: Issue): number => ['open', 'fixed', 'dismissed'].indexOf(state);
  return issues
    .filter(({ bug }) => bug.id === id)
    .sort((one, other) => rank(one) - rank(other) || one.number - other.number)[0];
}

export function planIssues<F extends Sighting>({
  issues,
  findings,
  fixed,
  onDefaultBranch,
  startedAt,
  mostNewIssues,
}: Situation<F>): Step<F>[] {
  const reportable = findings
    .filter(({ status, ignored }) => status !== 'flaky' && ignored === undefined)
    .sort(
      (one, other) =>
        SEVERITIES.indexOf(other.severity) - SEVERITIES.indexOf(one.severity) || (one.id < other.id ? -1 : 1),
    );
  const unfiled = reportable.filter(({ id }) => !issueFor(issues, id));
  const steps = unfiled.map((finding, index): Step<F> => ({
    action: index < mostNewIssues ? 'file' : 'hold',
    finding,
  }));
  // Another branch may lack the fix, or the bug.
  if (!onDefaultBranch) return steps;

  for (const finding of reportable) {
    const issue = issueFor(issues, finding.id);
    // One that was closed while we ran was fixed by a later commit than ours.
    if (issue?.state === 'fixed' && (issue.closedAt ?? 0) <= startedAt)
      steps.push({ action: 'reopen', finding, issue });
    if (issue?.state === 'open' && fixed.has(finding.id)) steps.push({ action: 'refresh', finding, issue });
  }
  for (const issue of issues) {
    if (issue.state === 'open' && fixed.has(issue.bug.id) && !findings.some(({ id }) => id === issue.bug.id))
      steps.push({ action: 'close', issue });
  }
  return steps;
}
