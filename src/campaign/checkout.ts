import { relative } from 'node:path';
import { Repository } from '../gate/git.js';
import { LeveretError } from '../host/errors.js';
import { refusalOfCheckout } from '../host/pull-request.js';
import type { Context } from './context.js';

/** Throws if a pull request's run would not see the pull request. Resolves to the project's folder in its repository. */
export async function checkPullRequest({ ci, settings }: Pick<Context, 'ci' | 'settings'>): Promise<string> {
  const { pullRequest } = ci;
  const repository = pullRequest && (await Repository.around(settings.root));
  const commit = await repository?.commitOf('HEAD');
  const baseTip = pullRequest?.baseBranch && (await repository?.commitOf(`origin/${pullRequest.baseBranch}`));
  // These two modes are asked for by name, and do not claim to have tested the change.
  const testsChange = settings.values.mode !== 'nightly' && settings.values.mode !== 'merge';
  const refusal =
    pullRequest && testsChange && refusalOfCheckout(pullRequest, ci.commit, commit ? { commit, baseTip } : undefined);
  if (refusal) throw new LeveretError(refusal);
  return relative(repository?.root ?? settings.root, settings.root);
}
