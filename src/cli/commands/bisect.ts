import { firstSighting } from '../../bisect/first-sighting.js';
import { subjectOf } from '../../bisect/git-history.js';
import { bisect as search, type Answer } from '../../bisect/search.js';
import { Workshop } from '../../bisect/workshop.js';
import { describeProject } from '../../campaign/project.js';
import { loadEngine } from '../../engine/addon.js';
import { Repository } from '../../gate/git.js';
import { asClause, LeveretError } from '../../host/errors.js';
import { plural } from '../../host/log.js';
import { describePinpoint, PLAIN, shortCommit, TRIAL_OUTCOMES } from '../../report/pinpoint.js';
import { compilerFor } from '../../toolchain/builder.js';
import type { Pinpoint, Trial } from '../../triage/bisection.js';
import { headline } from '../../triage/finding.js';
import type { Invocation } from '../command.js';
import { readAll } from '../inputs.js';
import { withWorkflowBuild } from '../workflow-build.js';

async function readInput(invocation: Invocation): Promise<Buffer> {
  const [first, ...others] = await readAll(invocation.operands, invocation);
  if (!first || others.length > 0)
    throw new LeveretError(`${invocation.operands.join(' ')} holds several inputs. Name the file of one of them.`);
  return first.data;
}

async function resolveCommit(repository: Repository, flag: string, revision: string): Promise<string> {
  return repository.obtain(revision).catch((error: unknown) => {
    throw new LeveretError(`${flag}: ${asClause(error)}. Name a commit, a branch or a tag.`);
  });
}

/** A good commit on another branch vouches for the history that it shares with the bad one. */
async function lowerBound(repository: Repository, good: string, bad: string): Promise<string> {
  const shared = (await repository.line('merge-base', good, bad)) ?? good;
  if (shared === bad)
    throw new LeveretError('--good must be older than --bad, which it is the same as or descends from. Swap them.');
  return shared;
}

function reasonsForRange({ obstacles, isCutOff }: Answer, { range: [good] }: Pinpoint): string[] {
  const reasons = [...new Set(obstacles.map(({ outcome }) => outcome))].map((outcome) => {
    const [first, ...others] = obstacles.filter((trial) => trial.outcome === outcome);
    const more = others.length > 0 ? `, like ${plural(others.length, 'other commit')}` : '';
    return `${shortCommit(first?.commit ?? '')} ${TRIAL_OUTCOMES[outcome]}${more}.`;
  });
  if (isCutOff && !good) reasons.push('The clone is shallow, and origin gave no more of the history.');
  return reasons.length > 0 ? reasons : ['The input shows the bug too rarely for a pass to prove anything.'];
}

function describeAnswer(answer: Answer, found: Pinpoint, builds: number): string {
  const [good, bad] = found.range;
  return [
    `Introduced by ${describePinpoint(found, PLAIN).join('')}, found in ${plural(builds, 'build')}.`,
    ...(found.commit ? [] : reasonsForRange(answer, found)),
    found.commit
      ? `See it with: git show ${shortCommit(bad)}`
      : `List them with: git log ${good ? `${shortCommit(good)}..` : ''}${shortCommit(bad)}`,
  ].join('\n');
}

export async function bisect(invocation: Invocation): Promise<number> {
  const { terminal } = invocation;
  const { root } = invocation.context.settings;
  const flags = invocation.flags as Partial<Record<'target' | 'good' | 'bad', string>>;
  const input = await readInput(invocation);
  const repository = await Repository.around(root);
  if (!repository) throw new LeveretError(`${root} is not in a git checkout, so it has no history to search.`);
  const context = await withWorkflowBuild(invocation.context, repository.root);
  const { settings, log, signal } = context;
  const tip = await resolveCommit(repository, '--bad', flags.bad ?? 'HEAD');
  const good = flags.good && (await lowerBound(repository, await resolveCommit(repository, '--good', flags.good), tip));
  await loadEngine(log);
  const checkout = { repository, project: await describeProject(settings), compiler: await compilerFor(context) };
  const workshop = new Workshop(checkout, { ...context, compiling: (work) => work() });
  const onTrial = async ({ commit, outcome, runs, shows }: Trial): Promise<void> => {
    const rate = shows > 0 && shows < runs ? ` in ${String(shows)} of ${String(runs)} replays` : '';
    const subject = await subjectOf(repository, commit);
    log.info(`  ${shortCommit(commit)}  ${(TRIAL_OUTCOMES[outcome] + rate).padEnd(17)}  ${subject}`);
    if (commit === good && outcome === 'shows') log.warn('--good has the bug too, so the search goes further back.');
  };
  try {
    const first = await firstSighting({ commit: tip, targetName: flags.target, input }, workshop, context);
    const absent = `The input does not fail at ${shortCommit(tip)}. Check --target and --sanitizers, commit any change that it needs, or give a commit at which it fails with --bad.`;
    if (!first) throw new LeveretError(absent);
    const { target, crash } = first;
    log.info(`Looking for the commit that brought: ${headline(crash)}`);
    const question = {
      seeking: 'cause' as const,
      target,
      build: crash.build.name,
      inputs: [input],
      family: crash.signature.family,
      sighting: { commit: tip, crash },
      tip,
      assumed: good ? [good] : [],
      trials: [],
      onTrial,
    };
    const answer = await search(question, workshop, signal);
    const { found } = answer;
    if (!answer.finished) throw new LeveretError('Cancelled.');
    if (!found) throw new LeveretError(`The input failed once at ${shortCommit(tip)}, and not again in that way.`);
    if (answer.obstacles.some(({ outcome }) => outcome === 'does-not-build')) log.quote(answer.problem?.detail ?? '');
    const { builds } = workshop;
    terminal.result({ schema: 1, ...found, builds, trials: answer.trials }, describeAnswer(answer, found, builds));
    return 0;
  } finally {
    await workshop.close();
  }
}
