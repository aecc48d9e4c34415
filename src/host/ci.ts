// What each CI system's variables say about the run. Only the entries ask.
import { pullRequestOfEvent, readGitHubEvent } from './github-event.js';
import { repositoryAt, type PullRequest } from './pull-request.js';

export type { PullRequest };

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

/** An empty variable is one that is not set. */
const given = (value: string | undefined): string | undefined => (value === '' ? undefined : value);

const branchOf = (ref: string | undefined): string | undefined => given(ref)?.replace(/^refs\/heads\//, '');
const tagOr = (tag: string | undefined, branch: string | undefined): string | undefined =>
  tag ? `refs/tags/${tag}` : branchOf(branch);

function withStanding(context: Omit<CiContext, 'onDefaultBranch'>): CiContext {
  const { pullRequest, branch, defaultBranch } = context;
  return { ...context, onDefaultBranch: !pullRequest && (!branch || !defaultBranch || branch === defaultBranch) };
}

/** The default-branch option counts for more than the CI system's word. */
export function withDefaultBranch(context: CiContext, named: string | undefined): CiContext {
  return withStanding({ ...context, defaultBranch: branchOf(named) ?? context.defaultBranch });
}

/** Gitea's and Forgejo's runners set GitHub's variables. Their API is at /api/v1, and a GitHub server's at /api/v3. */
export const isGiteaApi = (url = ''): boolean => /\/api\/v1\/*$/.test(url);

export function gitHubContext(env: Variables): CiContext {
  const event = readGitHubEvent(env.GITHUB_EVENT_PATH);
  const { repository } = event;
  const project = `${env.GITHUB_SERVER_URL ?? 'https://github.com'}/${env.GITHUB_REPOSITORY ?? ''}`;
  const pullRequest = pullRequestOfEvent(env.GITHUB_EVENT_NAME ?? '', event);
  if (pullRequest) pullRequest.baseBranch ??= given(env.GITHUB_BASE_REF);
  // A workflow that follows another is told of the default branch, and may well check the other's out.
  const branch = event.workflow_run?.head_branch ?? branchOf(env.GITHUB_REF);
  const [run, blob] = isGiteaApi(env.GITHUB_API_URL)
    ? [env.GITHUB_RUN_NUMBER, 'src/commit']
    : [env.GITHUB_RUN_ID, 'blob'];
  return withStanding({
    system: 'github',
    pullRequest,
    branch,
    // A scheduled run's event has no repository in it, and is always on the default branch.
    defaultBranch: repository?.default_branch ?? (env.GITHUB_EVENT_NAME === 'schedule' ? branch : undefined),
    commit: env.GITHUB_SHA,
    runUrl: run && `${project}/actions/runs/${run}`,
    blobUrl: `${project}/${blob}`,
    isPublic: repository?.private === undefined ? undefined : !repository.private,
  });
}

function gitLabContext(env: Variables): CiContext {
  const path = env.CI_MERGE_REQUEST_PROJECT_PATH;
  const pullRequest = env.CI_MERGE_REQUEST_IID
    ? {
        number: Number(env.CI_MERGE_REQUEST_IID),
        // The target's tip is set only when the pipeline runs on the merged result.
        baseCommit: given(env.CI_MERGE_REQUEST_TARGET_BRANCH_SHA) ?? given(env.CI_MERGE_REQUEST_DIFF_BASE_SHA),
        baseBranch: env.CI_MERGE_REQUEST_TARGET_BRANCH_NAME,
        // A fork's pipeline runs in the fork, where the same number is another merge request.
        repository: path ? { host: env.CI_SERVER_HOST ?? 'gitlab.com', path } : undefined,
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

function requestInto(baseBranch: string | undefined, number: string | undefined, url: string | undefined): PullRequest {
  return { baseBranch: branchOf(baseBranch), number: Number(number) || undefined, repository: repositoryAt(url) };
}

function jenkinsContext(env: Variables): CiContext {
  // Only a multibranch job sets BRANCH_NAME. The git plugin's variable has the remote's name in front.
  const branch = tagOr(
    env.TAG_NAME,
    given(env.BRANCH_NAME) ?? env.GIT_BRANCH?.replace(/^(refs\/remotes\/)?origin\//, ''),
  );
  return withStanding({
    system: 'jenkins',
    pullRequest: env.CHANGE_ID ? requestInto(env.CHANGE_TARGET, env.CHANGE_ID, env.CHANGE_URL) : undefined,
    branch,
    defaultBranch: env.BRANCH_IS_PRIMARY === 'true' ? branch : undefined,
    runUrl: env.BUILD_URL,
  });
}

function circleContext(env: Variables): CiContext {
  const page = env.CIRCLE_PULL_REQUEST;
  return withStanding({
    system: 'circleci',
    // CircleCI does not say what a pull request's base is, so the default branch stands in.
    pullRequest: page ? requestInto(undefined, page.split('/').at(-1), page) : undefined,
    branch: tagOr(env.CIRCLE_TAG, env.CIRCLE_BRANCH),
    runUrl: env.CIRCLE_BUILD_URL,
  });
}

function azureContext(env: Variables): CiContext {
  // Only a pull request on GitHub has a number. One in Azure Repos has an id.
  const request = requestInto(
    env.SYSTEM_PULLREQUEST_TARGETBRANCH,
    env.SYSTEM_PULLREQUEST_PULLREQUESTNUMBER,
    env.BUILD_REPOSITORY_URI,
  );
  return withStanding({
    system: 'azure',
    pullRequest: env.BUILD_REASON === 'PullRequest' ? request : undefined,
    branch: branchOf(env.BUILD_SOURCEBRANCH),
    runUrl: `${env.SYSTEM_COLLECTIONURI ?? ''}${encodeURIComponent(env.SYSTEM_TEAMPROJECT ?? '')}/_build/results?buildId=${env.BUILD_BUILDID ?? ''}`,
  });
}

function buildkiteContext(env: Variables): CiContext {
  const request = requestInto(env.BUILDKITE_PULL_REQUEST_BASE_BRANCH, env.BUILDKITE_PULL_REQUEST, env.BUILDKITE_REPO);
  return withStanding({
    system: 'buildkite',
    pullRequest: request.number ? request : undefined,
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
