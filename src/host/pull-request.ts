// A pull request as a CI system describes it, and whether the checkout holds it.

export interface PullRequest {
  number?: number | undefined;
  /** A commit, or else a branch of `origin`. */
  baseCommit?: string | undefined;
  baseBranch?: string | undefined;
  headCommit?: string | undefined;
  /** The repository that it was opened in, where that may not be the one that the run belongs to. */
  repository?: HostedRepository | undefined;
  /** The name of the event, if it is one whose default checkout does not hold the pull request. */
  indirectEvent?: string | undefined;
}

export interface HostedRepository {
  host: string;
  /** OWNER/NAME, or longer on GitLab. */
  path: string;
}

/** From the page of a pull request on GitHub, GitLab or Gitea, or from a URL that git can clone. */
export function repositoryAt(url = ''): HostedRepository | undefined {
  const [, host, rest] = /^(?:\w+:\/\/)?(?:[^@/]+@)?([\w.-]+)(?::\d+\/|[:/])(.+)$/.exec(url) ?? [];
  const path = rest?.replace(/(\/(pulls?|(-\/)?merge_requests)\/\d+|\.git)?\/*$/, '');
  return host && path && /^[\w.-]+(\/[\w.-]+)+$/.test(path) ? { host: host.toLowerCase(), path } : undefined;
}

export interface Checkout {
  commit: string;
  /** The commit of the base branch at `origin`, if the checkout has it. */
  baseTip: string | undefined;
}

/**
 * Why the run would pass without having seen the pull request, if it would. A workflow may rebase or merge
 * before it calls us, so only a checkout that is known to be something else is refused.
 */
export function refusalOfCheckout(
  { indirectEvent, headCommit, baseCommit }: PullRequest,
  eventCommit: string | undefined,
  checkout: Checkout | undefined,
): string | undefined {
  if (headCommit && checkout?.commit === headCommit) return undefined;
  const asDelivered = !checkout || checkout.commit === eventCommit;
  const isBase = checkout && [baseCommit, checkout.baseTip].includes(checkout.commit);
  if (indirectEvent && (asDelivered || isBase))
    return `The pull request is not checked out, so nothing of it would be tested: on ${indirectEvent} the checkout is the default branch or the base. Run this workflow on pull_request instead, which works for forks too.`;
  if (headCommit && isBase && !asDelivered)
    return 'The pull request is not checked out, so nothing of it would be tested: the checkout is its base. Remove "ref" from the checkout step.';
  return undefined;
}
