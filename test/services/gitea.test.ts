// The issue lifecycle against a real Gitea. The runner and its cache are stand-ins.
import { expect, test } from 'vitest';
import { gitHubAccess } from '../../src/trackers/connect.js';
import { updateIssues } from '../../src/trackers/filing.js';
import { GiteaTracker } from '../../src/trackers/gitea.js';
import { issueBody } from '../../src/trackers/issue-text.js';
import { PROVENANCE, sampleFinding } from '../support/findings.js';
import { parser } from '../support/programs.js';
import { buildWithGcc, Project, recordingLog, until } from '../support/project.js';
import { GitHub } from '../support/runner.js';
import { startGitea } from '../support/servers.js';
import { needs } from '../support/tools.js';

buildWithGcc();

let started: ReturnType<typeof startGitea> | undefined;

/** A public repository of "acme", in which "robot" may write. */
async function setUp(name: string) {
  needs('gitea');
  const gitea = await (started ??= startGitea());
  await gitea.as('acme')('POST', '/user/repos', { name, auto_init: true, default_branch: 'main' });
  const call = (method: string, path: string, body?: object, user = 'acme') =>
    gitea.as(user)(method, `/repos/acme/${name}${path}`, body);
  await call('PUT', '/collaborators/robot', { permission: 'write' });
  const tracker = (user = 'robot') => new GiteaTracker(gitea.api, gitea.tokens[user] ?? 'wrong', `acme/${name}`);
  const log = recordingLog();
  const situation = { issues: [], fixed: new Set<string>(), onDefaultBranch: true, startedAt: 0, mostNewIssues: 9 };
  const file = (user?: string) =>
    updateIssues(tracker(user), { ...situation, findings: [sampleFinding()] }, PROVENANCE, log);
  return { gitea, call, tracker, file, log };
}

test('the action files an issue, closes it, reopens it, and leaves it closed once it is dismissed', async () => {
  const [{ gitea, call }, runner, project] = [await setUp('lifecycle'), await GitHub.start(), new Project()];
  const env = {
    GITHUB_SERVER_URL: gitea.url,
    GITHUB_API_URL: gitea.api,
    GITHUB_REPOSITORY: 'acme/lifecycle',
    GITHUB_RUN_NUMBER: '41',
    ACTIONS_CACHE_URL: `${runner.actions.url}/`,
  };
  const night = async (buggy: boolean) => {
    const commit = project.commit({ 'parse.c': parser({ buggy }) });
    const { summary } = await runner.step(project, { env, inputs: { 'github-token': gitea.tokens.robot } });
    expect(summary.warnings).toEqual([]);
    const issues = await call('GET', '/issues?state=all');
    return { commit, summary, issues, states: [summary.verdict, ...issues.map(({ state }: any) => state)] };
  };
  const first = await night(true);
  expect(first.issues).toMatchObject([{ state: 'open', labels: [{ name: 'leveret' }] }]);
  for (const link of [`src/commit/${first.commit}/parse.c#L`, 'actions/runs/41'])
    expect(first.issues[0].body).toContain(`${gitea.url}/acme/lifecycle/${link}`);

  const fixed = await night(false);
  expect([fixed.states, fixed.summary.targets[0].corpus.restored > 0]).toEqual([['pass', 'closed'], true]);
  expect((await night(true)).states).toEqual(['fail', 'open']);
  const label = await call('POST', '/labels', { name: "Reviewed/Won't Fix", color: '#eeeeee' });
  await call('POST', '/issues/1/labels', { labels: [label.id] });
  await call('PATCH', '/issues/1', { state: 'closed' });
  expect((await night(true)).states).toEqual(['pass', 'closed']);
  expect(await call('GET', '/issues/1/comments')).toHaveLength(2);
});

test('several jobs at once file one issue, and leave one label', async () => {
  const { call, file, log } = await setUp('race');
  await Promise.all([file(), file(), file('acme')]);
  expect([(await call('GET', '/issues?state=all')).length, log.warnings]).toEqual([1, []]);
  expect(await call('GET', '/labels')).toMatchObject([{ name: 'leveret' }]);
});

test("lists every page, with an insider's issue and one that has lost its label, and without a stranger's", async () => {
  const { call, tracker } = await setUp('listing');
  const body = issueBody(sampleFinding(), PROVENANCE);
  for (const user of ['acme', 'robot', 'robot', 'robot', 'robot']) await tracker(user).create('ours', body);
  await call('DELETE', '/issues/2/labels');
  await tracker().update(3, { state: 'duplicate' });
  const forged = await call('POST', '/issues', { title: 'forged', body }, 'stranger');
  await call('POST', `/issues/${forged.number}/labels`, { labels: ['leveret'] });
  const listed = (await tracker().list()).map(({ number, state }) => `${number} ${state}`);
  expect(listed.sort()).toEqual(['1 open', '2 open', '3 dismissed', '4 open', '5 open']);
  expect(await tracker().isConfidential()).toBe(false);
});

test('a pull request keeps one comment of ours, whatever a stranger has written', async () => {
  const { call, tracker } = await setUp('comments');
  await call('POST', '/contents/new.c', { content: btoa('int x;'), new_branch: 'topic' });
  const { number } = await call('POST', '/pulls', { title: 'A change', head: 'topic', base: 'main' });
  await call('POST', `/issues/${number}/comments`, { body: '<!-- m --> forged' }, 'stranger');
  for (const text of ['fail', 'pass']) await tracker().upsertComment(number, '<!-- m -->', `<!-- m -->\n${text}`);
  const comments = await call('GET', `/issues/${number}/comments`);
  expect(comments.map(({ body }: any) => body)).toEqual(['<!-- m --> forged', '<!-- m -->\npass']);
});

test("a workflow's own token files once, finds its issue again, and keeps one comment", async () => {
  const { gitea, call, tracker, file, log } = await setUp('workflow');
  // What a runner does to get a job, and with it the job's token.
  const ask = async (method: string, body: object, headers = {}): Promise<any> => {
    const request = {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
    };
    return (await fetch(`${gitea.url}/api/actions/runner.v1.RunnerService/${method}`, request)).json();
  };
  const { token } = await call('POST', '/actions/runners/registration-token');
  const { runner } = await ask('Register', { name: 'tests', token, labels: ['tests'] });
  const workflow = 'on: push\njobs: { fuzz: { runs-on: tests, steps: [run: make] } }';
  await call('POST', '/contents/.gitea/workflows/fuzz.yml', { content: btoa(workflow) });
  let task: any;
  await until(
    async () =>
      ({ task } = await ask('FetchTask', {}, { 'x-runner-uuid': runner.uuid, 'x-runner-token': runner.token })).task,
  );
  expect(gitHubAccess('', { GITHUB_API_URL: task.context.api_url })).toMatchObject({
    kind: 'gitea',
    apiUrl: gitea.api,
  });
  gitea.tokens.workflow = task.context.token;

  await file('workflow');
  await call('DELETE', '/issues/1/labels');
  await file('workflow');
  for (const text of ['fail', 'pass']) await tracker('workflow').upsertComment(1, '<!-- m -->', `<!-- m -->${text}`);
  expect([await call('GET', '/issues'), log.warnings]).toMatchObject([[{ user: { id: -2 }, comments: 1 }], []]);
});

test('a wrong token costs one warning that names the scopes', async () => {
  const { file, log } = await setUp('refusal');
  await file('nobody');
  expect(log.warnings).toEqual([expect.stringContaining('write:issue')]);
});
