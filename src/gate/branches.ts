// Which branch a run is for, and which is the default one.
import type { CiContext } from '../host/ci.js';
import type { Repository } from './git.js';

export interface Branches {
  /** Undefined when nothing names it, as for a detached HEAD or outside git. */
  current: string | undefined;
  default: string | undefined;
}

const USUAL_DEFAULTS = ['main', 'master'];

async function usualDefault(repository: Repository | undefined, current: string): Promise<string | undefined> {
  if (USUAL_DEFAULTS.includes(current)) return current;
  for (const name of USUAL_DEFAULTS) {
    for (const ref of [`refs/heads/${name}`, `refs/remotes/origin/${name}`])
      if (await repository?.commitOf(ref)) return name;
  }
  return undefined;
}

/** `named` is the default-branch option. Only in CI is the remote asked: a laptop may be offline, or want a password. */
export async function findBranches(
  repository: Repository | undefined,
  ci: CiContext,
  named: string | undefined,
): Promise<Branches> {
  const symbolic = async (ref: string): Promise<string | undefined> =>
    (await repository?.line('symbolic-ref', '--quiet', ref))?.replace(/^refs\/(heads|remotes\/origin)\//, '');
  const current = ci.branch ?? (await symbolic('HEAD'));
  const stated = named?.replace(/^refs\/heads\//, '') ?? ci.defaultBranch;
  if (stated !== undefined || current === undefined || ci.pullRequest) return { current, default: stated };
  const asked = ci.system === 'local' ? undefined : await repository?.askForDefaultBranch();
  return {
    current,
    default: asked ?? (await symbolic('refs/remotes/origin/HEAD')) ?? (await usualDefault(repository, current)),
  };
}
