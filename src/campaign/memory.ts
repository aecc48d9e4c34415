// What is known of bugs from earlier runs: by their issues, and by the store.
import { asClause } from '../host/errors.js';
import { issueFor } from '../trackers/lifecycle.js';
import type { Issue, Tracker } from '../trackers/tracker.js';
import type { Finding, KnownBug } from '../triage/finding.js';
import { remember } from '../triage/known.js';
import type { Context } from './context.js';
import type { TargetRun } from './target-run.js';

/** A bug with no reproducer on record is forgotten after this many runs that did not see it. */
const FORGET_AFTER_RUNS = 10;

export class Memory {
  private constructor(
    /** Undefined unless the issues could be listed and it is safe to file more. */
    readonly tracker: Tracker | undefined,
    readonly issues: Issue[],
    private readonly stored: KnownBug[],
  ) {}

  static async recall(runs: TargetRun[], files: boolean, { tracker, log, secret, budget }: Context): Promise<Memory> {
    const stored = runs.flatMap(({ restored }) => restored.bugs);
    try {
      const issues = (await budget.excluding(async () => tracker?.list())) ?? [];
      const exposed = files && secret && tracker && !(await budget.excluding(() => tracker.isConfidential()));
      if (exposed)
        log.warn(
          'No issues are filed, because disclosure is private and the repository for them is public. Set issue-repository to a private one, with a github-token that can write there.',
        );
      return new Memory(files && !exposed ? tracker : undefined, issues, stored);
    } catch (error) {
      const message = `Issues could not be listed, so none are filed or closed: ${asClause(error)}.`;
      if (files) log.warn(message);
      else log.info(message);
      return new Memory(undefined, [], stored);
    }
  }

  /** Open issues first, since time may not reach the rest. Fixed bugs are replayed too, to see one come back. */
  bugs(): KnownBug[] {
    const filed = [...new Set(this.issues.map(({ bug }) => bug.id))].flatMap((id) => issueFor(this.issues, id) ?? []);
    const ordered = filed.sort(
      (one, other) => Number(one.state !== 'open') - Number(other.state !== 'open') || other.number - one.number,
    );
    const bugs = new Map<string, KnownBug>();
    for (const bug of [...ordered.map((issue) => issue.bug), ...this.stored])
      bugs.set(bug.id, { ...bug, ...bugs.get(bug.id) });
    return [...bugs.values()];
  }

  /** A bug that was fixed and has come back is not known, but new. */
  knows(id: string): boolean {
    const issue = issueFor(this.issues, id);
    return issue ? issue.state !== 'fixed' : this.stored.some((bug) => bug.id === id);
  }
}

/** The bugs for a target's next snapshot. Where strangers can read it, they get no more than the ids. */
export function bugsToStore(
  run: TargetRun,
  findings: Finding[],
  fixed: ReadonlySet<string>,
  withDetails: boolean,
): KnownBug[] {
  const seen = findings.filter(({ status, targets }) => status !== 'flaky' && targets.includes(run.target.name));
  const earlier = run.restored.bugs
    .filter(({ id }) => !fixed.has(id) && !seen.some((finding) => finding.id === id))
    .map((bug) => (bug.reproducer === undefined ? { ...bug, runsUnseen: (bug.runsUnseen ?? 0) + 1 } : bug))
    .filter(({ runsUnseen = 0 }) => runsUnseen < FORGET_AFTER_RUNS);
  return [
    ...earlier,
    ...seen.map((finding) => (withDetails ? remember(finding) : { id: finding.id, targets: finding.targets })),
  ];
}
