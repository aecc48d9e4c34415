// Which host gets a run's issues and its comment, by the tokens that it was given.
import type { Values } from '../config/options.js';
import { isGiteaApi, type CiContext } from '../host/ci.js';
import { firstSet } from '../host/environment.js';
import type { Comments } from './comment.js';
import type { Tracker } from './tracker.js';

export interface Destination {
  kind: 'github' | 'gitea' | 'gitlab';
  apiUrl: string;
  token: string;
  repository: string;
}

type Access = Omit<Destination, 'repository'>;
type Variables = NodeJS.ProcessEnv;

export function gitHubAccess(token: string, env: Variables): Access {
  const apiUrl = (firstSet(env, 'GITHUB_API_URL') ?? 'https://api.github.com').replace(/\/+$/, '');
  return { kind: isGiteaApi(apiUrl) ? 'gitea' : 'github', apiUrl, token };
}

/** Each host that there is a token for, the likelier first. */
function hostsOf(ci: CiContext, env: Variables): (Access & { own: string | undefined; namedApi: boolean })[] {
  const gitHubToken = firstSet(env, 'GITHUB_TOKEN', 'GH_TOKEN');
  const gitLabToken = firstSet(env, 'LEVERET_GITLAB_TOKEN', 'GITLAB_TOKEN');
  const gitHub = gitHubToken && {
    ...gitHubAccess(gitHubToken, env),
    own: firstSet(env, 'GITHUB_REPOSITORY'),
    namedApi: Boolean(env.GITHUB_API_URL),
  };
  const gitLab = gitLabToken && {
    kind: 'gitlab' as const,
    apiUrl: firstSet(env, 'CI_API_V4_URL') ?? 'https://gitlab.com/api/v4',
    token: gitLabToken,
    own: firstSet(env, 'CI_PROJECT_PATH', 'CI_PROJECT_ID'),
    namedApi: Boolean(env.CI_API_V4_URL),
  };
  return (ci.system === 'gitlab' ? [gitLab, gitHub] : [gitHub, gitLab]).flatMap((host) => (host ? [host] : []));
}

export function issueDestination(values: Values, ci: CiContext, env: Variables): Destination | undefined {
  return hostsOf(ci, env).flatMap(({ kind, apiUrl, token, own }) => {
    const repository = values['issue-repository'] ?? own;
    return repository ? [{ kind, apiUrl, token, repository }] : [];
  })[0];
}

/** A number means something in one repository alone, so neither issue-repository nor another host's token will do. */
export function commentDestination(ci: CiContext, env: Variables): Destination | undefined {
  const opened = ci.pullRequest?.repository;
  const hosts = hostsOf(ci, env).filter(({ kind }) =>
    ci.system === 'gitlab' ? kind === 'gitlab' : ci.system !== 'github' || kind !== 'gitlab',
  );
  const servesIt = ({ apiUrl }: Access): boolean => apiUrl.replace('//api.', '//').split(/[/:]+/)[1] === opened?.host;
  const host = opened ? (hosts.find(servesIt) ?? hosts.find(({ namedApi }) => namedApi)) : hosts.find(({ own }) => own);
  const repository = opened?.path ?? host?.own;
  return host && repository ? { kind: host.kind, apiUrl: host.apiUrl, token: host.token, repository } : undefined;
}

/** `knownPublic` spares a request where the event has said so. */
export async function connect(
  { kind, apiUrl, token, repository }: Destination,
  { disclosure }: Values,
  knownPublic?: boolean,
): Promise<Tracker & Comments> {
  if (kind === 'gitlab')
    return new (await import('./gitlab.js')).GitLabTracker(apiUrl, token, repository, disclosure !== 'public');
  if (kind === 'gitea') return new (await import('./gitea.js')).GiteaTracker(apiUrl, token, repository);
  const { connectToGitHub, GitHubTracker } = await import('./github.js');
  return new GitHubTracker(connectToGitHub(token, apiUrl), repository, knownPublic);
}
