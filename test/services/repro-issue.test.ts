// `leveret repro --issue`, against a real Gitea and stand-ins for GitHub and GitLab.
import { expect, test } from 'vitest';
import { requestsFor } from '../../src/trackers/issue-address.js';
import { readReproduction } from '../../src/trackers/issue-reader.js';
import { issueBody } from '../../src/trackers/issue-text.js';
import { FakeGitHub, TOKEN } from '../support/fake-github.js';
import { FakeGitLab, GITLAB_TOKEN } from '../support/fake-gitlab.js';
import { PROVENANCE, sampleFinding } from '../support/findings.js';
import { parser } from '../support/programs.js';
import { BUILD, buildWithGcc, Project } from '../support/project.js';
import { GitHub } from '../support/runner.js';
import { startGitea } from '../support/servers.js';

buildWithGcc();

const bodyWith = (fields = {}) => issueBody(sampleFinding({ minimized: Buffer.from('HARE'), ...fields }), PROVENANCE);
const checkout = () => new Project({ 'parse.c': parser(), 'leveret.yml': `build: ${BUILD}` });

test('one command leads from an issue that the action filed to the crash, with the build of the workflow', async () => {
  const [github, project] = [await GitHub.start(), new Project()];
  const workflow = {
    jobs: { fuzz: { steps: [{ run: 'true' }, { uses: 'acme/leveret@v1', with: { build: BUILD } }] } },
  };
  const commit = project.commit({ 'parse.c': parser(), '.github/workflows/fuzz.yml': JSON.stringify(workflow) });
  const [{ id }] = (await github.step(project)).summary.findings;
  expect(github.api.issues[0].body).toMatch(
    /past the end of the input[^]*> +\d+ \| +return data\[size\];[^]*leveret repro --issue[^]*```text\nHARE\n/,
  );

  project.git('remote', 'add', 'origin', 'git@github.localhost:acme/project.git');
  project.env = { GITHUB_API_URL: github.api.url, GITHUB_TOKEN: TOKEN };
  const { status, stdout, stderr } = await project.leveret('repro', '--issue', '1');
  expect([status, stdout], stderr).toEqual([
    1,
    expect.stringMatching(`AddressSanitizer[^]*return data[^]*issues/1/input: .*${id}`),
  ]);
  project.commit({ 'parse.c': parser({ buggy: false }) });
  expect(
    await project.leveret('repro', '--issue', `${github.api.url}/acme/project/issues/1#issuecomment-2`),
  ).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`found at ${commit.slice(0, 10)}`),
  });
});

test('on Gitea a public issue needs no token, and a private one the token for that server', async () => {
  const [gitea, project] = [await startGitea(), checkout()];
  const urls = [];
  for (const name of ['open', 'vault']) {
    await gitea.as('acme')('POST', '/user/repos', { name, private: name === 'vault' });
    urls.push(
      (await gitea.as('acme')('POST', `/repos/acme/${name}/issues`, { title: 'A bug', body: bodyWith() })).html_url,
    );
  }
  const failing = { status: 1, findings: [{ location: { function: 'read_field' } }] };
  expect(await project.json('repro', '--issue', urls[0])).toMatchObject(failing);
  expect(await project.json('repro', '--issue', urls[1])).toMatchObject({
    status: 2,
    reason: expect.stringContaining('GITEA_TOKEN'),
  });
  project.commit();
  project.git('remote', 'add', 'origin', `${gitea.url}/acme/vault.git`);
  project.env.GITEA_TOKEN = gitea.tokens.acme;
  expect(await project.json('repro', '--issue', '#1')).toMatchObject(failing);
});

test('nothing in an issue is run, or taken for a path', async () => {
  const [gitlab, project] = [await new FakeGitLab().start(), checkout()];
  project.env = { CI_API_V4_URL: `${gitlab.url}/api/v4`, LEVERET_GITLAB_TOKEN: GITLAB_TOKEN };
  await project.shell("printf '#!/bin/sh\\ntouch %s/ran' $PWD > other; chmod +x other");
  const reproduce = `leveret repro --build 'touch ${project.path('ran')}' parse input`;
  const replay = (description: string) =>
    project.json('repro', '--issue', `${gitlab.url}/acme/project/-/issues/${gitlab.add({ description }).iid}`);
  expect(await replay(bodyWith({ reproduce }))).toMatchObject({ status: 1 });
  for (const [body, reason] of [
    [bodyWith({ targets: ['./other', '*', 'parse.c'] }), 'the build made only: parse'],
    [bodyWith().replace('v1', 'v2'), 'holds no input that this version can read'],
    ['Please add a feature', 'is not one that Leveret filed'],
  ])
    expect(await replay(body)).toMatchObject({ status: 2, reason: expect.stringContaining(reason) });
  expect(project.has('ran')).toBe(false);
});

test('a token is not sent to a server that it is not for', async () => {
  const [stranger, project] = [await new FakeGitHub().start(), checkout()];
  const headers: string[] = [];
  stranger.interfere = (request) => void headers.push(JSON.stringify(request.headers));
  project.env = {
    GITHUB_TOKEN: 'secret',
    GITEA_TOKEN: 'secret',
    GITLAB_TOKEN: 'secret',
    GH_ENTERPRISE_TOKEN: 'secret',
  };
  expect(await project.json('repro', '--issue', `${stranger.url}/acme/project/issues/1`)).toMatchObject({ status: 2 });
  expect([headers.length, headers.join().includes('secret')]).toEqual([3, false]);
});

test.each<[string, object, string | RegExp]>([
  ['https://github.com/a/b/issues/3', {}, 'https://api.github.com/repos/a/b/issues/3 hub'],
  ['3', { origin: 'git@github.com:a/b.git' }, 'https://api.github.com/repos/a/b/issues/3 hub'],
  [
    '3',
    { origin: 'https://github.com/a/b', repository: 'a/vault' },
    'https://api.github.com/repos/a/vault/issues/3 hub',
  ],
  ['https://gitlab.com/a/b/c/-/work_items/3', {}, 'https://gitlab.com/api/v4/projects/a%2Fb%2Fc/issues/3 lab'],
  [
    'https://github.com/a/b/issues/3',
    { env: { GITHUB_TOKEN: 'own', GITHUB_API_URL: 'https://git.example/api/v1' } },
    'https://api.github.com/repos/a/b/issues/3 undefined',
  ],
  ['3', { origin: '/srv/project' }, /Give the issue's whole address/],
  ['https://github.com/a/b/pull/3', {}, /neither an issue's number nor its address/],
])('%s with %j', (reference, given, expected) => {
  const env = { GITHUB_TOKEN: 'hub', GITLAB_TOKEN: 'lab' };
  const ask = () => requestsFor(reference, { env, origin: undefined, repository: undefined, ...given }).requests;
  if (expected instanceof RegExp) expect(ask).toThrow(expected);
  else expect(ask().map(({ url, token }) => `${url} ${token}`)).toEqual([expected]);
});

test('a hang is replayed under the limit and the sanitizer that it was found with', () => {
  const build = { name: 'address-undefined', compiler: '', flags: '' };
  const body = bodyWith({ build, reproduce: 'leveret repro parse crash --timeout 1.5s' }).replaceAll('\n', '\r\n');
  expect(readReproduction('1', body).values).toEqual({ timeout: 1500, sanitizers: ['address', 'undefined'] });
});
