import { readFileSync } from 'node:fs';
import { createServer } from 'node:https';
import { afterEach, expect, test, vi } from 'vitest';
import { describeError } from '../../src/host/errors.js';
import { patientFetch, rateLimitWait, TRACKER_PATIENCE } from '../../src/host/http.js';
import { proxyFor } from '../../src/host/proxy.js';
import { connectToGitHub, GitHubTracker } from '../../src/trackers/github.js';
import { GitLabTracker } from '../../src/trackers/gitlab.js';
import { FakeGitHub, TOKEN } from '../support/fake-github.js';
import { FakeGitLab, GITLAB_TOKEN } from '../support/fake-gitlab.js';
import { listen, Project } from '../support/project.js';
import { startProxy } from '../support/proxy.js';
import { needs } from '../support/tools.js';

afterEach(() => vi.unstubAllEnvs());

test.each([
  ['https://git.example', '', true],
  ['https://git.example', '*', false],
  ['https://git.example', 'other, GIT.example', false],
  ['https://api.git.example', 'git.example', false],
  ['https://api.git.example', '.git.example', false],
  ['https://api.git.example', '*.git.example', false],
  ['https://legit.example', 'git.example', true],
  ['https://git.example', 'git.example:443', false],
  ['https://git.example:8443', 'git.example:443', true],
  ['https://10.1.2.3:9000', '10.0.0.0/8', false],
  ['https://11.1.2.3', '10.0.0.0/8,2.3,10.0.0.0/99,nonsense/8', true],
  ['https://[::1]:9000', '::1', false],
  ['https://[fd00::5]', 'fd00::/8', false],
])('%s with NO_PROXY=%j is proxied: %s', (url, exemptions, proxied) =>
  expect(proxyFor(new URL(url), { HTTPS_PROXY: 'proxy:3128', NO_PROXY: exemptions })).toBe(
    proxied ? 'http://proxy:3128' : undefined,
  ),
);

test('each scheme has its variable, lower case comes first, and a bad value is named without being shown', () => {
  const url = new URL('http://git.example');
  expect(proxyFor(url, { HTTPS_PROXY: 'http://a' })).toBeUndefined();
  expect(proxyFor(url, { HTTP_PROXY: 'http://a', http_proxy: 'http://b' })).toBe('http://b');
  expect(() => proxyFor(url, { HTTP_PROXY: 'socks5://me:secret@a' })).toThrow(/^HTTP_PROXY is not(?!.*secret)/);
});

test('both trackers go through the proxy, unless NO_PROXY exempts them', async () => {
  const [proxy, github, gitlab] = [await startProxy(), await new FakeGitHub().start(), await new FakeGitLab().start()];
  vi.stubEnv('HTTP_PROXY', proxy.url);
  const fileOnBoth = async () => {
    await new GitHubTracker(connectToGitHub(TOKEN, github.url), 'acme/project').create('title', 'body');
    await new GitLabTracker(`${gitlab.url}/api/v4`, GITLAB_TOKEN, 'acme/project', true).create('title', 'body');
  };
  await fileOnBoth();
  vi.stubEnv('NO_PROXY', '127.0.0.1');
  await fileOnBoth();
  expect(proxy.seen).toEqual([`POST ${github.url}`, `POST ${gitlab.url}`]);
  expect([github.issues.length, gitlab.issues.length]).toEqual([2, 2]);
});

test('HTTPS goes through a tunnel, with the certificate checked, and a wrong password blames the proxy', async () => {
  needs('openssl');
  const [proxy, project] = [await startProxy(), new Project()];
  await project.shell(
    'openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key -out cert -subj /CN=test -addext subjectAltName=IP:127.0.0.1',
  );
  const tls = { key: readFileSync(project.path('key')), cert: readFileSync(project.path('cert')) };
  const bucket = createServer(tls, (_, response) => response.writeHead(403).end('<Code>Reached</Code>'));
  const url = (await listen(bucket)).replace('http', 'https');
  project.env = { HTTPS_PROXY: proxy.url, AWS_ENDPOINT_URL: url, NODE_EXTRA_CA_CERTS: project.path('cert') };
  expect((await project.json('corpus', 'pull', 'pulled', '--store', 's3://corpora')).reason).toContain('403 Reached');
  expect(proxy.seen).toEqual([`CONNECT ${new URL(url).host}`]);

  const failure = () => patientFetch({ firstRetryMs: 1 })(url).then(String, describeError);
  vi.stubEnv('HTTPS_PROXY', proxy.url);
  expect(await failure()).toMatch(/self.signed/);
  vi.stubEnv('HTTPS_PROXY', proxy.url.replace('p%40ss', 'wrong'));
  expect(await failure()).toMatch(/^the request through the proxy 127.0.0.1:\d+ failed .*407/);
});

test.each([
  [429, {}, '', 60_000],
  [403, {}, 'You have exceeded a secondary rate limit', 60_000],
  [403, {}, 'Resource not accessible by integration', undefined],
  [429, { 'retry-after': '7' }, '', 7000],
  [429, { 'retry-after': new Date(1_009_000).toUTCString() }, '', 9000],
  [429, { 'retry-after': 'soon' }, '', 60_000],
  [403, { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1020' }, '', 21_000],
  [429, { 'ratelimit-remaining': '0' }, '', 60_000],
  [503, {}, '', undefined],
])('a tracker that answers %i with %j and %j is given %s ms', (status, headers, text, wait) =>
  expect(rateLimitWait({ status, headers: new Headers(headers), text }, TRACKER_PATIENCE.rateLimitMs, 1e6)).toBe(wait),
);
