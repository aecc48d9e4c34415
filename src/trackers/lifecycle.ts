// What to do about each issue, as a pure function of what a run saw.
import { isDeepStrictEqual } from 'node:util';
import { SEVERITIES } from '../config/options.js';
import type { Bisection } from '../triage/bisection.js';
import type { Finding } from '../triage/finding.js';
import { reproducerOf, sitesOf } from '../triage/known.js';
import { OTHER_SITES } from './marker.js';
import type { Issue } from './tracker.js';

export type Sighting = Pick<Finding, 'id' | 'severity' | 'status' | 'ignored' | 'knownAs' | 'record'> &
  Partial<Pick<Finding, 'minimized'>>;

export interface Situation<F extends Sighting> {
  issues: readonly Issue[];
  findings: F[];
  /** Bugs whose recorded reproducers passed every replay. */
  fixed: ReadonlySet<string>;
  /** Bugs whose first reproducer did, which is the one that their issue shows. */
  outdated?: ReadonlySet<string>;
  /** The searches for the commits that fixed bugs, by id. */
  fixes?: Record<string, Bisection> | undefined;
  /** All that the build makes. */
  targets?: readonly string[];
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
  /** The minimiser has got much further with the reproducer. */
  | { action: 'shorten'; finding: F; issue: Issue }
  /** The bug crashes at a place that the marker lacks, or the marker names a target that has gone. */
  | { action: 'extend'; finding: F; issue: Issue }
  /** The search for the commit that brought the bug has got further. */
  | { action: 'trace'; finding: F; issue: Issue }
  | { action: 'close'; issue: Issue; fix: Bisection | undefined }
  /** The issue was closed before the search for the fixing commit had ended, and that has got further. */
  | { action: 'credit'; issue: Issue; fix: Bisection };

/** A reproducer is replaced when it shrinks to half, and by this many bytes more. */
const WORTH_SHORTENING = 16;

/** The issue that speaks for a bug: an open one, else one that was fixed, else a dismissed one; the oldest. */
export function issueFor(issues: readonly Issue[], id: string): Issue | undefined {
  const rank = ({ state }: Issue): number => ['open', 'fixed', 'dismissed'].indexOf(state);
  return issues
    .filter(({ bug }) => bug.id === id)
    .sort((one, other) => rank(one) - rank(other) || one.number - other.number)[0];
}

const hasAdvanced = (search: Bisection | undefined, recorded: Bisection | undefined): search is Bisection =>
  search !== undefined && !isDeepStrictEqual(JSON.parse(JSON.stringify(search)), recorded);

function updateFor(
  finding: Sighting,
  { bug }: Issue,
  isOutdated: boolean,
  targets: readonly string[] | undefined,
): 'refresh' | 'shorten' | 'extend' | 'trace' | undefined {
  if (isOutdated) return 'refresh';
  if (finding.minimized && 2 * finding.minimized.length + WORTH_SHORTENING < (reproducerOf(bug)?.length ?? 0))
    return 'shorten';
  if (targets && bug.targets.some((name) => !targets.includes(name))) return 'extend';
  const recorded = sitesOf(bug).map(({ site }) => site?.id);
  const others = finding.record?.others ?? [];
  const isComplete = [finding.record, ...others].every((own) => recorded.includes(own?.site?.id));
  if (others.length > 0 && !isComplete && recorded.length <= OTHER_SITES.most) return 'extend';
  return hasAdvanced(finding.record?.cause, bug.cause) ? 'trace' : undefined;
}

export function planIssues<F extends Sighting>({
  issues,
  findings,
  fixed,
  outdated = fixed,
  fixes = {},
  targets,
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
  const idsOf = ({ id, knownAs = [] }: F): string[] => [id, ...knownAs];
  const unfiled = reportable.filter((finding) => !idsOf(finding).some((id) => issueFor(issues, id)));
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
    const update = issue?.state === 'open' ? updateFor(finding, issue, outdated.has(finding.id), targets) : undefined;
    if (issue && update) steps.push({ action: update, finding, issue });
  }
  for (const issue of issues) {
    const { id } = issue.bug;
    if (!fixed.has(id) || findings.some((finding) => idsOf(finding).includes(id))) continue;
    const fix = fixes[id];
    if (issue.state === 'open') steps.push({ action: 'close', issue, fix });
    if (issue.state === 'fixed' && issue.bug.fix?.unfinished && hasAdvanced(fix, issue.bug.fix))
      steps.push({ action: 'credit', issue, fix });
  }
  return steps;
}
