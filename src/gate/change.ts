// Finds a pull request's base, and what differs from it.
import type { CiContext } from '../host/ci.js';
import { LeveretError } from '../host/errors.js';
import { readChanges, type ChangedFile } from './diff.js';
import type { Repository } from './git.js';

export interface Change {
  /** Undefined when the base cannot be had. */
  readonly base: string | undefined;
  readonly files: ChangedFile[];
  /** The same without changes of white space, for following a line into the base. */
  readonly edits: ChangedFile[];
}

export interface BaseQuestion {
  /** The base option. */
  named: string | undefined;
  defaultBranch: string | undefined;
  ci: CiContext;
}

/** A reused workspace and a re-run event both remember an old base. The bugs that came since are not the change's. */
async function findBase(repository: Repository, { named, defaultBranch, ci }: BaseQuestion): Promise<string> {
  const inCi = ci.system !== 'local';
  if (named) return repository.forkPoint(await repository.obtain(named, inCi && named.startsWith('origin/')));
  const { baseCommit, baseBranch, headCommit } = ci.pullRequest ?? {};
  const [first, second, ...more] = await repository.parentsOfHead();
  if (first && second && second === headCommit && more.length === 0) return repository.obtain(first);
  const forkFromBranch = async (): Promise<string> =>
    repository.forkPoint(await repository.obtain(`origin/${baseBranch ?? defaultBranch ?? 'HEAD'}`, inCi));
  if (!baseCommit) return forkFromBranch();
  const stated = await repository.forkPoint(await repository.obtain(baseCommit));
  if (!baseBranch || stated === first) return stated;
  const current = await forkFromBranch().catch(() => stated);
  // A branch that has taken the change in already is no base for it.
  const isLater =
    current !== (await repository.commitOf('HEAD')) &&
    (await repository.line('merge-base', stated, current)) === stated;
  return isLater ? current : stated;
}

/** A base that cannot be found does not stop the fuzzing: it matters only if there is a finding. */
export async function findChange(
  repository: Repository | undefined,
  question: BaseQuestion,
  ours: string[],
): Promise<{ change: Change; problem?: LeveretError }> {
  try {
    if (!repository) throw new LeveretError('the project is not in a git checkout');
    const base = await findBase(repository, question);
    const files = await readChanges(repository, base, ours);
    return { change: { base, files, edits: await readChanges(repository, base, ours, 'ignored') } };
  } catch (error) {
    if (!(error instanceof LeveretError)) throw error;
    return { change: { base: undefined, files: [], edits: [] }, problem: error };
  }
}
