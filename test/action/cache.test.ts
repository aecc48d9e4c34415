import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { supersededEntries, supersededObjects } from '../../src/action/cache-pruning.js';
import { decodeSnapshot } from '../../src/stores/snapshot.js';
import type { Request } from '../support/http.js';
import { parser } from '../support/programs.js';
import { buildWithGcc, harness, Project, until } from '../support/project.js';
import { GitHub } from '../support/runner.js';
import { needs } from '../support/tools.js';

buildWithGcc();

const clean = () => new Project({ 'parse.c': parser({ buggy: false }) });
const corpusOf = ({ summary }: any) => summary.targets[0].corpus;
// The client reports this as a miss, as it does an outage, and does not spend half a minute on retries first.
const lookUpsFail = ({ line }: Request) =>
  line.endsWith('GetCacheEntryDownloadURL')
    ? ([400, { code: 'internal', msg: 'down' }] as [number, object])
    : undefined;

test.each([1, 2])('an outage after %i good runs does not hide their corpus', async (goodRuns) => {
  const [github, project] = [await GitHub.start(), clean()];
  let good;
  for (let run = 0; run < goodRuns; run++) good = await github.step(project);
  github.actions.artifacts.length = 0;

  github.actions.interfere = lookUpsFail;
  for (let run = 0; run < 2; run++) {
    const blind = await github.step(project, { inputs: { runs: '1' } });
    expect([blind.status, corpusOf(blind).restored]).toEqual([0, 0]);
    expect(blind.log).toContain('cold start');
  }
  github.actions.interfere = () => undefined;
  expect(corpusOf(await github.step(project, { inputs: { runs: '1' } })).restored).toBeGreaterThanOrEqual(
    corpusOf(good).saved,
  );
});

test('a download that is cut short is refused, and does not lead to the entry being hidden', async () => {
  const [github, project] = [await GitHub.start(), clean()];
  const good = await github.step(project);
  github.actions.interfere = ({ line }, proceed) =>
    line.startsWith('GET /account') ? [200, (proceed()[1] as Buffer).subarray(0, 40)] : undefined;
  expect(corpusOf(await github.step(project, { inputs: { runs: '1' } })).restored).toBe(0);
  github.actions.interfere = () => undefined;
  expect(corpusOf(await github.step(project, { inputs: { runs: '1' } })).restored).toBeGreaterThanOrEqual(
    corpusOf(good).saved,
  );
});

test('a save that fails is said aloud, and the post step makes up for it', async () => {
  const [github, project] = [await GitHub.start(), clean()];
  github.actions.interfere = ({ line }) =>
    line.endsWith('CreateCacheEntry') ? [429, { code: 'resource_exhausted', msg: 'slow down' }] : undefined;
  const first = await github.step(project, { beforePost: () => (github.actions.interfere = () => undefined) });
  expect(first.summary.warnings).toEqual([expect.stringContaining('was not saved')]);
  expect(corpusOf(await github.step(project)).restored).toBeGreaterThan(5);
});

test.each(['SIGINT', 'SIGKILL'] as const)('the post step saves the corpus of a run that gets %s', async (signal) => {
  const [github, project] = [await GitHub.start(), clean()];
  const staged = () =>
    readdirSync(project.path('..'), { recursive: true }).some((path) =>
      /runner-.*\/leveret-.*\.json$/.test(String(path)),
    );
  const ended = await github.step(project, {
    inputs: { time: '30s', runs: '' },
    async meanwhile(main) {
      await until(() => (signal === 'SIGKILL' ? staged() : main.printed().includes('executions')));
      main.child.kill(signal);
    },
  });
  expect(ended.outputs.verdict).toBe(signal === 'SIGINT' ? 'error' : undefined);
  await until(() => project.survivors().length === 0);
  expect(corpusOf(await github.step(project)).restored).toBeGreaterThan(5);
});

test('a cold start falls back on the spare copy, and never on one that a pull request uploaded', async () => {
  const [github, project] = [await GitHub.start(), clean()];
  await github.step(project);
  const warm = await github.step(project);
  github.actions.caches = [];
  const revived = await github.step(project, { inputs: { runs: '1' } });
  expect(corpusOf(revived).restored).toBe(corpusOf(warm).saved);
  expect(revived.log).toContain('spare copy');

  github.actions.caches = [];
  for (const artifact of github.actions.artifacts) artifact.ref = 'refs/pull/7/merge';
  expect(corpusOf(await github.step(project, { inputs: { runs: '1' } })).restored).toBe(0);
});

test.each([
  [{}, {}, 35],
  [{ 'spare-copy': '3' }, {}, 3],
  [{}, { GITHUB_RETENTION_DAYS: '10' }, 10],
  [{ 'spare-copy': '0' }, {}, undefined],
])('with %j and %j the spare copy is kept for %s days', async (inputs, env, days) => {
  const [github, project] = [await GitHub.start(), clean()];
  await github.step(project, { inputs: { runs: '300' } });
  const { commands } = await github.step(project, { inputs: { ...inputs, runs: '1' }, env });
  const kept = github.actions.artifacts.map(({ expires }) =>
    Math.round((Date.parse(expires ?? '') - Date.now()) / 864e5),
  );
  expect([kept, commands.filter((line) => line.startsWith('::warning'))]).toEqual([days ? [days] : [], []]);
});

test('old entries are removed where the token may, and nothing of the corpus or of other caches goes with them', async () => {
  const [github, project] = [await GitHub.start(), clean()];
  for (const [at, key] of ['npm-linux', 'leveret-objects-v1-x-2026-01-01', 'leveret-objects-v1-x-2026-01-02'].entries())
    github.actions.caches.push({ id: 9000 + at, key, version: '', ref: 'refs/heads/main', blob: '', done: true });
  const inputs = { runs: '300', 'spare-copy': '0' };
  const kinds = () => github.actions.caches.map(({ key }) => /npm|objects|first|next/.exec(key)?.[0]).sort();
  github.api.writable = false;
  for (let run = 0; run < 3; run++) await github.step(project, { inputs });
  const denied = await github.step(project, { inputs });
  expect([kinds().length, denied.summary.warnings, denied.log.includes('"actions: write"')]).toEqual([7, [], true]);

  github.api.writable = true;
  const pruning = await github.step(project, { inputs });
  expect(kinds()).toEqual(['first', 'next', 'next', 'npm', 'objects']);
  expect(corpusOf(await github.step(project, { inputs })).restored).toBe(corpusOf(pruning).saved);
});

test('an entry is superseded only if it is older than the one that this run built on', () => {
  const entries = (...keys: string[]) =>
    keys.map((key, at) => ({
      key,
      version: key.includes('gzip') ? 'other' : 'ours',
      created_at: new Date(at * 1000).toISOString(),
    }));
  const removed = (...keys: string[]) =>
    supersededEntries(entries(...keys), { prefix: 'a-', previous: 'a-read', saved: 'a-ours' }).map(({ key }) => key);
  expect(removed('b-old', 'a-gzip', 'a-old', 'a-read', 'a-theirs', 'a-ours', 'a-later')).toEqual(['a-old']);
  expect([removed('a-old', 'a-read'), removed('a-old', 'a-ours')]).toEqual([[], []]);
  expect(supersededObjects(entries('x-2026-01-02', 'x-2026-01-01', 'y-2025-01-01'))).toMatchObject([
    { key: 'x-2026-01-01' },
  ]);
});

test('the cache holds neither a crashing input nor where the bug is', async () => {
  needs('zstd');
  const [github, project] = [
    await GitHub.start(),
    new Project({ 'parse.c': harness('if (size && data[0] == 7) sink = data[size]; else if (size > 3) sink++;') }),
  ];
  const { summary } = await github.step(project, { inputs: { runs: '3000' } });
  const archive = execFileSync('tar', ['-xO', '--zstd'], {
    input: github.actions.blobs.get(github.actions.caches[0].blob),
  });
  const { inputs, bugs } = await decodeSnapshot('parse', archive);
  expect(inputs.size).toBeGreaterThan(1);
  expect([...inputs.values()].filter((input) => input[0] === 7)).toEqual([]);
  const hash = expect.stringMatching(/^[0-9a-f]{12}$/);
  const site = { id: hash, kind: 'heap-buffer-overflow read', statement: hash, shape: hash, object: hash };
  expect(bugs).toEqual([{ id: summary.findings[0].id, targets: ['parse'], site }]);
});
