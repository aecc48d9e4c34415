// Which runs are for a pull request, whether they see it, and where its comment goes.
import { expect, test } from 'vitest';
import { detectCi } from '../../src/host/ci.js';
import { refusalOfCheckout } from '../../src/host/pull-request.js';
import { commentDestination } from '../../src/trackers/connect.js';
import { FakeGitHub, TOKEN } from '../support/fake-github.js';
import { FakeGitLab, GITLAB_TOKEN } from '../support/fake-gitlab.js';
import { parser } from '../support/programs.js';
import { budget, BUILD, buildWithGcc, Project } from '../support/project.js';

buildWithGcc();

const REQUEST = { number: 7, base: { sha: 'base', ref: 'main' }, head: { sha: 'head' } };
const FORK_RUN = { event: 'pull_request', head_sha: 'head', head_branch: 'main', pull_requests: [] };
const SUITE = { head_sha: 'head', head_branch: 'topic', pull_requests: [REQUEST] };

// "event" is the commit that the event names, and "tip" is where the base branch has got to.
test.each([
  ['pull_request', { pull_request: REQUEST }, 'event', 'gates'],
  ['pull_request', { pull_request: REQUEST }, 'head', 'gates'],
  ['pull_request', { pull_request: REQUEST }, 'rebased', 'gates'],
  ['pull_request', { pull_request: REQUEST }, 'base', 'refuses'],
  ['pull_request', { pull_request: REQUEST }, 'tip', 'refuses'],
  ['pull_request_review', { pull_request: REQUEST }, 'event', 'gates'],
  ['merge_group', { merge_group: { base_sha: 'base', head_sha: 'event' } }, 'event', 'gates'],
  ['merge_group', { merge_group: { base_sha: 'base', head_sha: 'event' } }, 'base', 'refuses'],
  ['pull_request_target', { pull_request: REQUEST }, 'event', 'refuses'],
  ['pull_request_target', { pull_request: REQUEST }, 'base', 'refuses'],
  ['pull_request_target', { pull_request: REQUEST }, undefined, 'refuses'],
  ['pull_request_target', { pull_request: REQUEST }, 'head', 'gates'],
  ['issue_comment', { issue: { number: 7, pull_request: { url: '' } } }, 'event', 'refuses'],
  ['issue_comment', { issue: { number: 7, pull_request: { url: '' } } }, 'head', 'gates'],
  ['issue_comment', { issue: { number: 7, pull_request: null } }, 'event', 'curates'],
  ['workflow_run', { workflow_run: FORK_RUN }, 'event', 'refuses'],
  ['workflow_run', { workflow_run: FORK_RUN }, 'head', 'gates'],
  ['workflow_run', { workflow_run: { ...FORK_RUN, event: 'push', pull_requests: [REQUEST] } }, 'event', 'curates'],
  ['workflow_run', { workflow_run: { ...FORK_RUN, event: 'push', head_branch: 'topic' } }, 'head', 'only fuzzes'],
  ['check_suite', { check_suite: SUITE }, 'event', 'refuses'],
  ['check_run', { check_run: { check_suite: SUITE } }, 'event', 'refuses'],
  ['push', {}, 'event', 'curates'],
])('row %#: %s with %j, and the commit %s checked out, %s', (event, payload, commit, wanted) => {
  const project = new Project({ event: JSON.stringify({ repository: { default_branch: 'main' }, ...payload }) });
  const env = { GITHUB_ACTIONS: 'true', GITHUB_EVENT_NAME: event, GITHUB_EVENT_PATH: project.path('event') };
  const { pullRequest, onDefaultBranch } = detectCi({ ...env, GITHUB_REF: 'refs/heads/main' });
  const refusal =
    pullRequest && refusalOfCheckout(pullRequest, 'event', commit ? { commit, baseTip: 'tip' } : undefined);
  expect(refusal ? 'refuses' : pullRequest ? 'gates' : onDefaultBranch ? 'curates' : 'only fuzzes').toBe(wanted);
});

const jenkins = (url: string) => ({ JENKINS_URL: 'x', CHANGE_ID: '7', CHANGE_URL: url });
const buildkite = (url: string) => ({ BUILDKITE: 'true', BUILDKITE_PULL_REQUEST: '7', BUILDKITE_REPO: url });
const azure = { TF_BUILD: 'True', BUILD_REASON: 'PullRequest', SYSTEM_PULLREQUEST_PULLREQUESTID: '991' };

test.each([
  [jenkins('https://github.com/a/b/pull/7'), 'github a/b 7'],
  [jenkins('https://gitlab.com/a/b/c/-/merge_requests/7'), 'gitlab a/b/c 7'],
  [
    { ...jenkins('https://git.example:3000/a/b/pulls/7'), GITHUB_API_URL: 'https://git.example:3000/api/v1' },
    'gitea a/b 7',
  ],
  [jenkins('https://git.example/a/b/pull/7'), undefined],
  [{ CIRCLECI: 'true', CIRCLE_PULL_REQUEST: 'https://github.com/a/b.js/pull/7' }, 'github a/b.js 7'],
  [buildkite('git@github.com:a/b.git'), 'github a/b 7'],
  [buildkite('ssh://git@gitlab.com:22/a/b.git'), 'gitlab a/b 7'],
  [buildkite('git@bitbucket.org:a/b.git'), undefined],
  [
    { ...azure, SYSTEM_PULLREQUEST_PULLREQUESTNUMBER: '7', BUILD_REPOSITORY_URI: 'https://github.com/a/b' },
    'github a/b 7',
  ],
  [{ ...azure, BUILD_REPOSITORY_URI: 'https://a@dev.azure.com/a/b/_git/c' }, undefined],
  [{ GITLAB_CI: 'true', CI_MERGE_REQUEST_IID: '7', CI_PROJECT_PATH: 'a/b' }, 'gitlab a/b 7'],
  [
    { GITLAB_CI: 'true', CI_MERGE_REQUEST_IID: '7', CI_PROJECT_PATH: 'fork/b', CI_MERGE_REQUEST_PROJECT_PATH: 'a/b' },
    'gitlab a/b 7',
  ],
  [{ GITLAB_CI: 'true', CI_MERGE_REQUEST_IID: '7', GITHUB_REPOSITORY: 'a/b', LEVERET_GITLAB_TOKEN: '' }, undefined],
])('under %j the comment goes to %s', (variables, wanted) => {
  const env = { GITHUB_TOKEN: 'one', LEVERET_GITLAB_TOKEN: 'another', ...variables };
  const ci = detectCi(env);
  const destination = commentDestination(ci, env);
  expect(destination && `${destination.kind} ${destination.repository} ${ci.pullRequest?.number}`).toBe(wanted);
});

/** Pushes a bug and then its fix, and gives the exit status of each run. */
async function pushTwice(env: Record<string, string>, ...lastArgs: string[]) {
  const project = new Project();
  const base = project.commit({ 'parse.c': parser({ buggy: false }) });
  project.env = env;
  const push = async (source: string, ...args: string[]) => {
    project.commit({ 'parse.c': source });
    return (await project.json('run', '--build', BUILD, '--base', base, ...budget(5000), ...args)).status;
  };
  return [await push(parser()), await push(parser({ buggy: false }), ...lastArgs)];
}

test("a merge request on GitLab keeps one comment, whatever a stranger's says", async () => {
  const gitlab = await new FakeGitLab().start();
  gitlab.interfere = ({ method, json }) => {
    if (method === 'POST') gitlab.requestNotes.push({ id: 1, body: json().body, author: { id: 2 } });
    return undefined;
  };
  const env = { GITLAB_CI: 'true', CI_MERGE_REQUEST_IID: '7', CI_PROJECT_PATH: 'acme/project' };
  expect(
    await pushTwice({ ...env, CI_API_V4_URL: `${gitlab.url}/api/v4`, LEVERET_GITLAB_TOKEN: GITLAB_TOKEN }),
  ).toEqual([1, 0]);
  expect(gitlab.requestNotes.map(({ body }) => /Leveret: (\w+)/.exec(body)?.[1])).toEqual(['fail', 'pass']);
});

test.each([
  [[], 'pass'],
  [['--comment', 'false'], 'fail'],
])(
  'a pull request that CircleCI builds keeps one comment on GitHub; after a run with %j it says %s',
  async (args, verdict) => {
    const github = await new FakeGitHub().start();
    const env = { CIRCLECI: 'true', CIRCLE_PULL_REQUEST: 'https://github.localhost/acme/project/pull/7' };
    expect(await pushTwice({ ...env, GITHUB_API_URL: github.url, GITHUB_TOKEN: TOKEN }, ...args)).toEqual([1, 0]);
    expect(github.comments).toMatchObject([{ number: 7, body: expect.stringContaining(`Leveret: ${verdict}`) }]);
  },
);
