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
  /** What the run was started for: a branch by its name, and anything else, such as a tag, by its whole ref. */
  branch?: string | undefined;
  /** By the CI system's word alone: false only when it says that the run is for something else. */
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

const branchOf = (ref: string | undefined): string | undefined => given(ref)?.replace(/^refs\/heads\//, '');
const tagOr = (tag: string | undefined, branch: string | undefined): string | undefined =>
  tag ? `refs/tags/${tag}` : branchOf(branch);

function withStanding(context: Omit<CiContext, 'onDefaultBranch'>): CiContext {
  const { pullRequest, branch, defaultBranch } = context;
  return { ...context, onDefaultBranch: !pullRequest && (!branch || !defaultBranch || branch === defaultBranch) };
}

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
  const branch = branchOf(env.GITHUB_REF);
  return withStanding({
    system: 'github',
    pullRequest,
    branch,
    // A scheduled run's event has no repository in it, and is always on the default branch.
    defaultBranch: repository?.default_branch ?? (env.GITHUB_EVENT_NAME === 'schedule' ? branch : undefined),
    commit: env.GITHUB_SHA,
    runUrl: env.GITHUB_RUN_ID && `${project}/actions/runs/${env.GITHUB_RUN_ID}`,
    blobUrl: `${project}/blob`,
    isPublic: repository?.private === undefined ? undefined : !repository.private,
  });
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
  return withStanding({
    system: 'gitlab',
    pullRequest,
    branch: tagOr(env.CI_COMMIT_TAG, env.CI_COMMIT_BRANCH ?? env.CI_COMMIT_REF_NAME),
    defaultBranch: given(env.CI_DEFAULT_BRANCH),
    commit: env.CI_COMMIT_SHA,
    runUrl: env.CI_JOB_URL,
    blobUrl: env.CI_PROJECT_URL && `${env.CI_PROJECT_URL}/-/blob`,
    isPublic: env.CI_PROJECT_VISIBILITY ? env.CI_PROJECT_VISIBILITY === 'public' : undefined,
  });
}

const requestInto = (isPullRequest: unknown, baseBranch: string | undefined): PullRequest | undefined =>
  isPullRequest ? { baseBranch: branchOf(baseBranch) } : undefined;

function jenkinsContext(env: Variables): CiContext {
  // Only a multibranch job sets BRANCH_NAME. The git plugin's variable has the remote's name in front.
  const branch = tagOr(
    env.TAG_NAME,
    given(env.BRANCH_NAME) ?? env.GIT_BRANCH?.replace(/^(refs\/remotes\/)?origin\//, ''),
  );
  return withStanding({
    system: 'jenkins',
    pullRequest: requestInto(env.CHANGE_ID, env.CHANGE_TARGET),
    branch,
    defaultBranch: env.BRANCH_IS_PRIMARY === 'true' ? branch : undefined,
    runUrl: env.BUILD_URL,
  });
}

function circleContext(env: Variables): CiContext {
  return withStanding({
    system: 'circleci',
    // CircleCI does not say what a pull request's base is, so the default branch stands in.
    pullRequest: requestInto(env.CIRCLE_PULL_REQUEST, undefined),
    branch: tagOr(env.CIRCLE_TAG, env.CIRCLE_BRANCH),
    runUrl: env.CIRCLE_BUILD_URL,
  });
}

function azureContext(env: Variables): CiContext {
  return withStanding({
    system: 'azure',
    pullRequest: requestInto(env.BUILD_REASON === 'PullRequest', env.SYSTEM_PULLREQUEST_TARGETBRANCH),
    branch: branchOf(env.BUILD_SOURCEBRANCH),
    runUrl: `${env.SYSTEM_COLLECTIONURI ?? ''}${encodeURIComponent(env.SYSTEM_TEAMPROJECT ?? '')}/_build/results?buildId=${env.BUILD_BUILDID ?? ''}`,
  });
}

function buildkiteContext(env: Variables): CiContext {
  return withStanding({
    system: 'buildkite',
    pullRequest: requestInto(Number(env.BUILDKITE_PULL_REQUEST), env.BUILDKITE_PULL_REQUEST_BASE_BRANCH),
    branch: tagOr(env.BUILDKITE_TAG, env.BUILDKITE_BRANCH),
    defaultBranch: given(env.BUILDKITE_PIPELINE_DEFAULT_BRANCH),
    runUrl: env.BUILDKITE_BUILD_URL,
  });
}

export function detectCi(env: Variables): CiContext {
  if (env.GITHUB_ACTIONS === 'true') return gitHubContext(env);
  if (env.GITLAB_CI) return gitLabContext(env);
  if (env.JENKINS_URL) return jenkinsContext(env);
  if (env.CIRCLECI) return circleContext(env);
  if (env.TF_BUILD) return azureContext(env);
  if (env.BUILDKITE) return buildkiteContext(env);
  return { system: 'local', onDefaultBranch: true };
}
