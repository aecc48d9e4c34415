// What is known of bugs from earlier runs, by their issues and by the store, and what the store is told in turn.
import { asClause } from '../host/errors.js';
import { issueFor } from '../trackers/lifecycle.js';
import type { Issue, Tracker } from '../trackers/tracker.js';
import type { Finding, KnownBug } from '../triage/finding.js';
import { remember, withoutDetails } from '../triage/known.js';
import type { Context } from './context.js';
import type { Records } from './evidence.js';
import type { Plan } from './plan.js';

/** A bug with no reproducer for the target is forgotten after this many runs that did not see it. */
const FORGET_AFTER_RUNS = 10;

/** Open issues first, since time may not reach the rest. Fixed bugs are replayed too, to see one come back. */
export function joinRecords(issues: Issue[], stored: KnownBug[]): Records {
  const filed = [...new Set(issues.map(({ bug }) => bug.id))]
    .flatMap((id) => issueFor(issues, id) ?? [])
    .sort((one, other) => Number(one.state !== 'open') - Number(other.state !== 'open') || other.number - one.number);
  const bugs = new Map<string, KnownBug>();
  for (const bug of [...filed.map((issue) => issue.bug), ...stored]) {
    // The sites and their reproducers belong together, so one record counts whole: the first that can be replayed.
    const first = bugs.get(bug.id);
    if (!first || (first.reproducer === undefined && (bug.reproducer !== undefined || !first.signature)))
      bugs.set(bug.id, { ...bug, ...(first?.cause && { cause: first.cause }) });
    else if (!first.cause && bug.cause) bugs.set(bug.id, { ...first, cause: bug.cause });
  }
  return { bugs: [...bugs.values()], issues };
}

/** `filer` is undefined unless the issues could be listed and it is safe to file more. */
export async function recallBugs(
  stored: KnownBug[],
  { filesIssues, secret }: Plan,
  { tracker, log, budget }: Context,
): Promise<{ records: Records; filer: Tracker | undefined }> {
  try {
    const issues = (await budget.excluding(async () => tracker?.list())) ?? [];
    const exposed = filesIssues && secret && tracker && !(await budget.excluding(() => tracker.isConfidential()));
    if (exposed)
      log.warn(
        'No issues are filed, because disclosure is private and the repository for them is public. Set issue-repository to a private one, with a github-token that can write there.',
      );
    return { records: joinRecords(issues, stored), filer: filesIssues && !exposed ? tracker : undefined };
  } catch (error) {
    const message = `Issues could not be listed, so none are filed or closed: ${asClause(error)}.`;
    if (filesIssues) log.warn(message);
    else log.info(message);
    return { records: joinRecords([], stored), filer: undefined };
  }
}

/** The bugs for a target's next snapshot. */
export function bugsToStore(
  target: string,
  restored: KnownBug[],
  { findings, fixed }: { findings: Finding[]; fixed: ReadonlySet<string> },
  { storesReproducers, secret }: Pick<Plan, 'storesReproducers' | 'secret'>,
): KnownBug[] {
  const seen = findings.filter(({ status, targets }) => status !== 'flaky' && targets.includes(target));
  const earlier = restored
    .filter(({ id }) => !fixed.has(id) && !seen.some((finding) => finding.id === id))
    .map((bug) =>
      bug.reproducer === undefined || !bug.targets.includes(target)
        ? { ...bug, runsUnseen: (bug.runsUnseen ?? 0) + 1 }
        : bug,
    )
    .filter(({ runsUnseen = 0 }) => runsUnseen < FORGET_AFTER_RUNS);
  // The commit that brought a bug is no secret unless the bug is.
  const discreetly = (bug: KnownBug): KnownBug => ({ ...withoutDetails(bug), ...(!secret && { cause: bug.cause }) });
  return [...earlier, ...seen.map(remember).map((bug) => (storesReproducers ? bug : discreetly(bug)))];
}
