// Carries out the lifecycle's plan against a tracker, without ever filing one bug twice.
import { setTimeout as sleep } from 'node:timers/promises';
import { asClause } from '../host/errors.js';
import { plural, type Log } from '../host/log.js';
import type { Provenance } from '../report/markdown.js';
import type { Bisection } from '../triage/bisection.js';
import type { Finding } from '../triage/finding.js';
import { remember } from '../triage/known.js';
import { bisectionText, findingText, issueBody, issueTitle, withCause } from './issue-text.js';
import { issueFor, planIssues, type Situation, type Step } from './lifecycle.js';
import { replaceMarker } from './marker.js';
import { LABEL, NotPermitted, type Issue, type Tracker } from './tracker.js';

/** A lock this old was left by a job that died. */
const STALE_LOCK_MS = 10 * 60_000;
/** GitHub asks for a second between requests that create content. */
const PAUSE_MS = 1000;

const idOfStep = (step: Step<Finding>): string => ('finding' in step ? step.finding.id : step.issue.bug.id);

class Filer {
  private readonly locks: string[] = [];
  private readonly created: Pick<Issue, 'number' | 'url'>[] = [];

  constructor(
    private readonly tracker: Tracker,
    private readonly provenance: Provenance,
    private readonly log: Log,
  ) {}

  async carryOut(situation: Situation<Finding>): Promise<void> {
    const intended = planIssues(situation);
    const held = intended.filter(({ action }) => action === 'hold').length;
    if (held > 0)
      this.log.warn(
        `${plural(held, 'finding')} did not get an issue, because max-issues is ${String(situation.mostNewIssues)}. Later runs file them.`,
      );
    const ours = new Set<string>();
    try {
      for (const step of intended)
        if (step.action !== 'hold' && (await this.lock(idOfStep(step)))) ours.add(idOfStep(step));
      if (ours.size === 0) return;
      // Planned again under the locks: another job may have acted since this run began.
      const issues = await this.tracker.list();
      for (const finding of situation.findings) finding.issue ??= issueFor(issues, finding.id)?.url;
      for (const step of planIssues({ ...situation, issues })) if (ours.has(idOfStep(step))) await this.attempt(step);
      if (this.created.length > 0) await this.withdrawDuplicates();
    } finally {
      for (const name of this.locks) await this.tracker.deleteLabel(name).catch(() => undefined);
    }
  }

  private async lock(id: string): Promise<boolean> {
    const name = `${LABEL}-filing-${id}`;
    let since: string | undefined;
    try {
      since = await this.tracker.createLabel(name, new Date().toISOString());
    } catch {
      // Without labels there is no lock. A duplicate is then withdrawn afterwards.
      return true;
    }
    if (since !== undefined && Date.now() - Date.parse(since) < STALE_LOCK_MS) {
      this.log.info(`Another job is updating the issue for ${id}.`);
      return false;
    }
    this.locks.push(name);
    return true;
  }

  private async attempt(step: Step<Finding>): Promise<void> {
    try {
      await this.take(step);
    } catch (error) {
      if (error instanceof NotPermitted) throw error;
      this.log.warn(
        `Could not ${['file', 'close', 'reopen'].includes(step.action) ? step.action : 'update'} the issue for ${idOfStep(step)}: ${asClause(error)}. The next run tries again.`,
      );
    }
  }

  /** The state changes before the comment is made, so a failure in between cannot repeat the comment. */
  private async take(step: Step<Finding>): Promise<void> {
    const commit = this.provenance.commit ?? 'the latest commit';
    if (step.action === 'file') {
      step.finding.issue = (await this.file(step.finding)).url;
      this.log.info(`Filed ${step.finding.issue}`);
    } else if (step.action === 'close') {
      await this.close(step.issue, step.fix, commit);
    } else if (step.action === 'credit') {
      const { number, body, bug } = step.issue;
      await this.tracker.update(number, { body: replaceMarker(body, { ...bug, fix: step.fix }) });
      await this.announce(step.issue, 'Fixed by', step.fix);
    } else if (step.action === 'trace') {
      const [{ number, body, bug }, cause] = [step.issue, step.finding.record?.cause];
      const traced = withCause(replaceMarker(body, { ...bug, cause }), cause, this.provenance);
      await this.tracker.update(number, { body: traced });
      if (bug.cause?.unfinished && cause) await this.announce(step.issue, 'Introduced by', cause);
    } else if (step.action !== 'hold') {
      const bug = remember(step.finding);
      await this.tracker.update(step.issue.number, {
        state: 'open',
        body: withCause(replaceMarker(step.issue.body, bug), bug.cause, this.provenance),
      });
      const news = {
        reopen: `This bug is back at ${commit}.`,
        refresh: `At ${commit} the input above passes, but another shows the same bug.`,
        shorten: 'A much shorter input shows the same bug.',
        extend: undefined,
      }[step.action];
      if (news)
        await this.tracker.comment(step.issue.number, `${news}\n\n${findingText(step.finding, this.provenance)}`);
      this.log.info(`${step.action === 'reopen' ? 'Reopened' : 'Updated'} ${step.issue.url}`);
    }
  }

  private async close({ number, url, body, bug }: Issue, fix: Bisection | undefined, commit: string): Promise<void> {
    await this.tracker.update(number, { state: 'fixed', ...(fix && { body: replaceMarker(body, { ...bug, fix }) }) });
    const by = fix?.found ? ` by ${bisectionText(fix, this.provenance)}` : '';
    await this.tracker.comment(
      number,
      `Fixed${by}. At ${commit} the input passes every replay. This issue reopens if the bug comes back.`,
    );
    this.log.info(`Closed ${url} as fixed`);
  }

  /** Only the end of a search that took several runs is worth a notification. */
  private async announce({ number, url }: Issue, what: string, search: Bisection): Promise<void> {
    if (search.found && !search.unfinished)
      await this.tracker.comment(number, `${what} ${bisectionText(search, this.provenance)}.`);
    this.log.info(`Updated ${url}`);
  }

  private async file(finding: Finding): Promise<Pick<Issue, 'number' | 'url'>> {
    if (this.created.length > 0) await sleep(PAUSE_MS);
    for (let attempt = 1; ; attempt++) {
      try {
        const issue = await this.tracker.create(issueTitle(finding), issueBody(finding, this.provenance));
        this.created.push(issue);
        return issue;
      } catch (error) {
        if (error instanceof NotPermitted) throw error;
        // The request may have arrived all the same.
        await sleep(2 * PAUSE_MS);
        const arrived = issueFor(await this.tracker.list(), finding.id);
        if (arrived) return arrived;
        if (attempt === 2) throw error;
      }
    }
  }

  private async withdrawDuplicates(): Promise<void> {
    const issues = await this.tracker.list();
    for (const issue of issues.filter(({ number }) => this.created.some((ours) => ours.number === number))) {
      const original = issueFor(issues, issue.bug.id);
      if (!original || original.number === issue.number) continue;
      await this.tracker.update(issue.number, { state: 'duplicate' });
      await this.tracker.comment(issue.number, `Duplicate of #${String(original.number)}`);
    }
  }
}

/** Never fails the run: the findings are in its summary and its files either way. */
export async function updateIssues(
  tracker: Tracker,
  situation: Situation<Finding>,
  provenance: Provenance,
  log: Log,
): Promise<void> {
  try {
    await new Filer(tracker, provenance, log).carryOut(situation);
  } catch (error) {
    log.warn(`Issues were not updated: ${asClause(error)}. The findings are in this run's results.`);
  }
}
