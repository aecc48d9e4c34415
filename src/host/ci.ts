// What each CI system's variables say about the run. Only the entries ask.
import { readFileSync } from 'node:fs';
import * as z from 'zod';

export interface PullRequest {
  number?: number | undefined;
  /** A commit, or else a branch of `origin`. */
  baseCommit?: string | undefined;
  baseBranch?: string | undefined;
  headCommit?: string | undefined;
}

export interface CiContext {
  system: 'github' | 'gitlab' | 'jenkins' | 'circleci' | 'azure' | 'buildkite' | 'local';
  pullRequest?: PullRequest | undefined;
  /** False only when the run is known to be on another branch. */
  onDefaultBranch: boolean;
  defaultBranch?: string | undefined;
  commit?: string | undefined;
  runUrl?: string | undefined;
  /** Where a file is shown, given `/COMMIT/PATH` after it. */
  blobUrl?: string | undefined;
  isPublic?: boolean | undefined;
}

type Variables = NodeJS.ProcessEnv;

const commitOf = z.object({ sha: z.string().optional(), ref: z.string().optional() }).optional();
const GitHubEvent = z.object({
  repository: z.object({ default_branch: z.string().optional(), private: z.boolean().optional() }).optional(),
  number: z.number().optional(),
  pull_request: z.object({ number: z.number().optional(), base: commitOf, head: commitOf }).optional(),
  merge_group: z.object({ base_sha: z.string().optional() }).optional(),
});

function readGitHubEvent(path = ''): z.infer<typeof GitHubEvent> {
  try {
    return GitHubEvent.parse(JSON.parse(readFileSync(path, 'utf8')));
  } catch {
    return {};
  }
}

/** An empty variable is one that is not set. */
const given = (value: string | undefined): string | undefined => (value === '' ? undefined : value);

export function gitHubContext(env: Variables): CiContext {
  const { repository, number, pull_request: request, merge_group: group } = readGitHubEvent(env.GITHUB_EVENT_PATH);
  const project = `${env.GITHUB_SERVER_URL ?? 'https://github.com'}/${env.GITHUB_REPOSITORY ?? ''}`;
  const pullRequest = /^(pull_request|merge_group)/.test(env.GITHUB_EVENT_NAME ?? '')
    ? {
        number: request?.number ?? number,
        baseCommit: request?.base?.sha ?? group?.base_sha,
        baseBranch: request?.base?.ref ?? given(env.GITHUB_BASE_REF),
        headCommit: request?.head?.sha,
      }
    : undefined;
  const defaultBranch = repository?.default_branch;
  return {
    system: 'github',
    pullRequest,
    // A scheduled run's event has no repository in it, and is always on the default branch.
    onDefaultBranch:
      !pullRequest && (!defaultBranch || !env.GITHUB_REF || env.GITHUB_REF === `refs/heads/${defaultBranch}`),
    defaultBranch,
    commit: env.GITHUB_SHA,
    runUrl: env.GITHUB_RUN_ID && `${project}/actions/runs/${env.GITHUB_RUN_ID}`,
    blobUrl: `${project}/blob`,
    isPublic: repository?.private === undefined ? undefined : !repository.private,
  };
}

function gitLabContext(env: Variables): CiContext {
  const pullRequest = env.CI_MERGE_REQUEST_IID
    ? {
        number: Number(env.CI_MERGE_REQUEST_IID),
        // The target's tip is set only when the pipeline runs on the merged result.
        baseCommit: given(env.CI_MERGE_REQUEST_TARGET_BRANCH_SHA) ?? given(env.CI_MERGE_REQUEST_DIFF_BASE_SHA),
        baseBranch: env.CI_MERGE_REQUEST_TARGET_BRANCH_NAME,
      }
    : undefined;
  return {
    system: 'gitlab',
    pullRequest,
    onDefaultBranch: !pullRequest && env.CI_COMMIT_BRANCH === env.CI_DEFAULT_BRANCH,
    commit: env.CI_COMMIT_SHA,
    runUrl: env.CI_JOB_URL,
    blobUrl: env.CI_PROJECT_URL && `${env.CI_PROJECT_URL}/-/blob`,
    isPublic: env.CI_PROJECT_VISIBILITY ? env.CI_PROJECT_VISIBILITY === 'public' : undefined,
  };
}

function otherContext(
  system: CiContext['system'],
  isPullRequest: unknown,
  baseBranch: string | undefined,
  runUrl: string | undefined,
): CiContext {
  const pullRequest = isPullRequest ? { baseBranch: given(baseBranch)?.replace(/^refs\/heads\//, '') } : undefined;
  return { system, pullRequest, onDefaultBranch: !pullRequest, runUrl };
}

export function detectCi(env: Variables): CiContext {
  if (env.GITHUB_ACTIONS === 'true') return gitHubContext(env);
  if (env.GITLAB_CI) return gitLabContext(env);
  if (env.JENKINS_URL) return otherContext('jenkins', env.CHANGE_ID, env.CHANGE_TARGET, env.BUILD_URL);
  // CircleCI does not say what a pull request's base is, so the default branch stands in.
  if (env.CIRCLECI) return otherContext('circleci', env.CIRCLE_PULL_REQUEST, undefined, env.CIRCLE_BUILD_URL);
  if (env.TF_BUILD) {
    const runUrl = `${env.SYSTEM_COLLECTIONURI ?? ''}${encodeURIComponent(env.SYSTEM_TEAMPROJECT ?? '')}/_build/results?buildId=${env.BUILD_BUILDID ?? ''}`;
    return otherContext('azure', env.BUILD_REASON === 'PullRequest', env.SYSTEM_PULLREQUEST_TARGETBRANCH, runUrl);
  }
  if (env.BUILDKITE) {
    return otherContext(
      'buildkite',
      Number(env.BUILDKITE_PULL_REQUEST),
      env.BUILDKITE_PULL_REQUEST_BASE_BRANCH,
      env.BUILDKITE_BUILD_URL,
    );
  }
  return { system: 'local', onDefaultBranch: true };
}
