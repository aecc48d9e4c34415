// From an issue's number or address to the API that serves it. A token goes only to the host that it is for.
import { isGiteaApi } from '../host/ci.js';
import { firstSet } from '../host/environment.js';
import { LeveretError } from '../host/errors.js';
import { repositoryAt } from '../host/pull-request.js';

export interface IssueRequest {
  kind: 'github' | 'gitea' | 'gitlab';
  url: string;
  token: string | undefined;
}

export interface Surroundings {
  env: NodeJS.ProcessEnv;
  /** The issue-repository option. */
  repository: string | undefined;
  /** Where the checkout was cloned from. */
  origin: string | undefined;
}

interface Api extends Pick<IssueRequest, 'kind' | 'token'> {
  base: string;
}

const ISSUE_PATH = /^(?:\/(.+?))?(\/-)?\/(?:issues|work_items)\/(\d+)\/?$/;
const hostOf = (url: string | undefined): string | undefined =>
  url && URL.canParse(url) ? new URL(url).host : undefined;

/** Those that the environment names, each with the hosts of its web pages. */
function namedApis(env: NodeJS.ProcessEnv): (Api & { hosts: (string | undefined)[] })[] {
  const [gitHub, gitLab] = [firstSet(env, 'GITHUB_API_URL'), firstSet(env, 'CI_API_V4_URL')];
  const apis = [
    gitHub && {
      kind: isGiteaApi(gitHub) ? ('gitea' as const) : ('github' as const),
      base: gitHub,
      token: firstSet(env, 'GITHUB_TOKEN', 'GH_TOKEN'),
      hosts: [hostOf(gitHub), hostOf(env.GITHUB_SERVER_URL) ?? (/\/api\/v\d/.test(gitHub) ? undefined : 'github.com')],
    },
    gitLab && { kind: 'gitlab' as const, base: gitLab, token: gitLabToken(env), hosts: [hostOf(gitLab)] },
  ];
  return apis.flatMap((api) => (api ? [api] : []));
}

const gitLabToken = (env: NodeJS.ProcessEnv): string | undefined =>
  firstSet(env, 'LEVERET_GITLAB_TOKEN', 'GITLAB_TOKEN');

/** Nothing says what a server of one's own runs, so each kind is asked in turn. */
function apisAt(site: URL, isGitLab: boolean, { env, origin }: Surroundings): Api[] {
  const named = namedApis(env).filter(({ hosts }) => hosts.includes(site.host));
  if (named.length > 0) return named;
  if (site.host === 'github.com') {
    const token = env.GITHUB_API_URL ? undefined : firstSet(env, 'GITHUB_TOKEN', 'GH_TOKEN');
    return [{ kind: 'github', base: 'https://api.github.com', token }];
  }
  if (site.host === 'gitlab.com')
    return [
      { kind: 'gitlab', base: 'https://gitlab.com/api/v4', token: env.CI_API_V4_URL ? undefined : gitLabToken(env) },
    ];
  const isOwn = origin !== undefined && siteOf(origin)?.origin === site.origin;
  const apis: Api[] = [
    { kind: 'gitea', base: `${site.origin}/api/v1`, token: isOwn ? firstSet(env, 'GITEA_TOKEN') : undefined },
    { kind: 'github', base: `${site.origin}/api/v3`, token: isOwn ? firstSet(env, 'GH_ENTERPRISE_TOKEN') : undefined },
    { kind: 'gitlab', base: `${site.origin}/api/v4`, token: undefined },
  ];
  return isGitLab ? apis.slice(-1) : apis;
}

/** The web site of a remote, which may be reached over SSH. */
function siteOf(remote: string): URL | undefined {
  if (/^https?:\/\//.test(remote) && URL.canParse(remote)) return new URL(remote);
  const host = repositoryAt(remote)?.host;
  return host === undefined ? undefined : new URL(`https://${host}`);
}

function requestOf({ kind, base, token }: Api, repository: string, number: string): IssueRequest {
  const project = kind === 'gitlab' ? `projects/${encodeURIComponent(repository)}` : `repos/${repository}`;
  return { kind, token, url: `${base.replace(/\/+$/, '')}/${project}/issues/${number}` };
}

/** The requests to try, the likeliest first. */
export function requestsFor(
  reference: string,
  surroundings: Surroundings,
): { number: string; requests: IssueRequest[] } {
  const { env, origin } = surroundings;
  const page = /^https?:\/\//i.test(reference) && URL.canParse(reference) ? new URL(reference) : undefined;
  const [, path, gitLabMark, inPath] = ISSUE_PATH.exec(page?.pathname ?? '') ?? [];
  const number = inPath ?? /^#?(\d+)$/.exec(reference)?.[1];
  if (number === undefined || (path !== undefined && !/^[\w.-]+(\/[\w.-]+)+$/.test(path)))
    throw new LeveretError(
      `--issue: "${reference}" is neither an issue's number nor its address. Write it like 12 or https://github.com/OWNER/NAME/issues/12.`,
    );
  const repository =
    path ??
    surroundings.repository ??
    firstSet(env, 'GITHUB_REPOSITORY', 'CI_PROJECT_PATH') ??
    repositoryAt(origin)?.path;
  const site = page ?? (namedApis(env).length === 0 && origin ? siteOf(origin) : undefined);
  const apis = site ? apisAt(site, gitLabMark !== undefined, surroundings) : namedApis(env);
  if (!repository || apis.length === 0)
    throw new LeveretError(
      `--issue: nothing says where issue ${number} is, because the checkout has no remote named origin on a server. Give the issue's whole address.`,
    );
  return { number, requests: apis.map((api) => requestOf(api, repository, number)) };
}
