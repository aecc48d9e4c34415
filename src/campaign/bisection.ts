// Gathers, within the `bisect` allowance, which commits brought a run's bugs and which fixed others.
import { bisect, type Question } from '../bisect/search.js';
import { Workshop } from '../bisect/workshop.js';
import type { Repository } from '../gate/git.js';
import { asClause } from '../host/errors.js';
import { digest } from '../host/files.js';
import { plural } from '../host/log.js';
import { describePinpoint, PLAIN } from '../report/pinpoint.js';
import { objectFolders } from '../toolchain/object-cache.js';
import { commitOfIssue } from '../trackers/issue-text.js';
import { issueFor } from '../trackers/lifecycle.js';
import type { Bisection, Trial } from '../triage/bisection.js';
import { matchKnown, reproducerOf, sitesOf } from '../triage/known.js';
import type { Context } from './context.js';
import type { Bisections } from './evidence.js';
import type { Gathered } from './gather.js';
import type { Verdict } from './judge.js';
import type { Plan } from './plan.js';

interface Job {
  id: string;
  question: Omit<Question, 'trials'>;
  /** How far earlier runs got. */
  earlier: Bisection | undefined;
}

/** Of each outcome. The latest trials are the nearest to the answer, and an issue has little room. */
const KEPT_TRIALS = 12;

function searchesForCauses(plan: Plan, { evidence, subject }: Gathered, verdict: Verdict, tip: string): Job[] {
  const { issues, bugs } = evidence.records;
  const jobs = verdict.findings.flatMap(({ id, status, ignored, bug, record, minimized }): Job[] => {
    const { crash, target: name } = bug.leaders[0].failure;
    const [target, issue] = [subject.targets.find((own) => own.name === name), issueFor(issues, id)];
    const earlier = record?.cause;
    // Without a place for its result, a search would be made again in every run.
    const hasNoPlace = plan.secret && !issue && status === 'known';
    const isWanted = status !== 'flaky' && ignored === undefined && issue?.state !== 'dismissed' && !hasNoPlace;
    if (!target || !isWanted || (earlier && !earlier.unfinished)) return [];
    const fixedAt = bugs.find((known) => known.id === id)?.fix?.found?.range[1];
    const quarry = { target, build: crash.build.name, inputs: [minimized], family: crash.signature.family };
    const question = { ...quarry, sighting: { commit: tip, crash }, tip, assumed: fixedAt ? [fixedAt] : [] };
    return [{ id, earlier, question: { seeking: 'cause', ...question } }];
  });
  return jobs.sort((one, other) => Number(!!one.earlier) - Number(!!other.earlier));
}

function searchesForFixes({ evidence, subject, runs, filer }: Gathered, verdict: Verdict, tip: string): Job[] {
  const seen = new Set(verdict.findings.flatMap(({ id, knownAs = [] }) => [id, ...knownAs]));
  return (filer ? evidence.records.issues : []).flatMap(({ bug, state, body }): Job[] => {
    const isDue = state === 'open' || (state === 'fixed' && bug.fix?.unfinished !== undefined);
    const target = subject.targets.find(({ name }) => bug.targets.includes(name));
    const inputs = sitesOf(bug).flatMap((site) => reproducerOf(site) ?? []);
    if (!isDue || !target || !verdict.fixed.has(bug.id) || seen.has(bug.id) || inputs.length === 0) return [];
    const lastRun = runs.find((run) => run.target === target)?.restored.history.at(-1)?.commit;
    const earlier = state === 'fixed' ? bug.fix : undefined;
    const question: Job['question'] = {
      seeking: 'fix',
      target,
      build: bug.sanitizer ?? target.builds[0].name,
      inputs,
      family: bug.signature?.family ?? '',
      recognises: (crash, site) =>
        matchKnown(crash, [bug], [{ bug: bug.id, site, target: target.name, crash, conclusive: true }]).ids.length > 0,
      tip,
      assumed: [earlier ? undefined : lastRun, bug.cause?.found?.range[1], commitOfIssue(body)].flatMap(
        (one) => one ?? [],
      ),
    };
    return [{ id: bug.id, earlier, question }];
  });
}

function latestOfEachOutcome(trials: Trial[]): Trial[] {
  const later = ({ outcome }: Trial, at: number): number =>
    trials.slice(at + 1).filter((other) => other.outcome === outcome).length;
  return trials.filter((trial, at) => later(trial, at) < KEPT_TRIALS);
}

async function carryOut({ question, earlier }: Job, workshop: Workshop, signal: AbortSignal): Promise<Bisection> {
  const inputs = digest(...question.inputs).slice(0, 12);
  // That a commit passed another input says where to look, but proves nothing.
  const trials = (earlier?.unfinished?.trials ?? []).map((trial) =>
    trial.outcome === 'passes' && earlier?.unfinished?.inputs !== inputs ? { ...trial, runs: 0 } : trial,
  );
  if (signal.aborted) return earlier ?? { version: 1, unfinished: { inputs, trials } };
  const answer = await bisect({ ...question, trials }, workshop, signal);
  return {
    version: 1,
    found: answer.found ?? (answer.finished ? undefined : earlier?.found),
    unfinished: answer.finished ? undefined : { inputs, trials: latestOfEachOutcome(answer.trials) },
  };
}

/** A job that is killed while it bisects must not lose what it has fuzzed. */
async function checkpoint(plan: Plan, { runs }: Gathered, { store }: Context): Promise<void> {
  for (const { target, corpus } of plan.saves ? runs.filter(({ fuzzer }) => fuzzer) : [])
    await store?.checkpoint(target.name, store.shared ? { ...corpus, bugs: [] } : corpus).catch(() => undefined);
}

function tell(plan: Plan, { id, question }: Job, { found, unfinished }: Bisection, { log }: Context): void {
  const verb = question.seeking === 'cause' ? 'introduced' : 'fixed';
  // A commit would lead anyone to the bug.
  if (found && !unfinished && !plan.secret) log.info(`${id} was ${verb} by ${describePinpoint(found, PLAIN).join('')}`);
  if (unfinished)
    log.info(`The time for bisecting ran out at ${id}. The next run goes on; set bisect higher to get there sooner.`);
}

/** Whatever goes wrong here, the findings stand. */
export async function gatherBisections(
  plan: Plan,
  gathered: Gathered,
  verdict: Verdict,
  repository: Repository | undefined,
  context: Context,
): Promise<Bisections | undefined> {
  const { settings, budget, log } = context;
  const { project, builder } = gathered.subject;
  if (plan.bisectMs === 0 || !repository || !project || !builder || context.signal.aborted) return undefined;
  const tip = await repository.commitOf('HEAD');
  const fixes = tip && plan.speaksForProject ? searchesForFixes(gathered, verdict, tip) : [];
  // Fixes come first: they are a night's commits away, and their closing comments are written now.
  const jobs = [...fixes, ...(tip ? searchesForCauses(plan, gathered, verdict, tip) : [])];
  if (jobs.length === 0 || (await repository.parentsOfHead()).length === 0) return undefined;

  await checkpoint(plan, gathered, context);
  log.info(`Bisecting ${plural(jobs.length, 'bug')}, for up to ${String(Math.ceil(plan.bisectMs / 1000))} s`);
  const allowance = new AbortController();
  const timer = setTimeout(allowance.abort.bind(allowance), plan.bisectMs);
  const signal = AbortSignal.any([context.signal, allowance.signal]);
  // The objects of old commits must not push today's out of the cache that later runs share.
  const folders = project.objectFolders.length > 0 ? objectFolders(settings.root, false) : [];
  const checkout = { repository, project: { ...project, objectFolders: folders }, compiler: builder.compiler };
  const workshop = new Workshop(checkout, { settings, log, signal, compiling: (work) => budget.compiling(work) });
  const results: Bisections = { cause: {}, fix: {} };
  for (const job of jobs) {
    try {
      const result = await carryOut(job, workshop, signal);
      results[job.question.seeking][job.id] = result;
      tell(plan, job, result, context);
    } catch (error) {
      log.warn(`${job.id} could not be bisected${plan.secret ? '' : `: ${asClause(error)}`}.`);
    }
  }
  clearTimeout(timer);
  await workshop.close().catch(() => undefined);
  return results;
}
