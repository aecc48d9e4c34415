import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { decodeSnapshot } from '../../src/stores/snapshot.js';
import { FakeGitLab, GITLAB_TOKEN } from '../support/fake-gitlab.js';
import { startEmulator } from '../support/emulator.js';
import { parser } from '../support/programs.js';
import { budget, BUILD, buildWithGcc, harness, Project, until } from '../support/project.js';

buildWithGcc();

const EACH = 'for f in *.c; do $CC $CFLAGS $f $LIB_FUZZING_ENGINE -o $OUT/${f%.c}; done';
const run = (project: Project, ...args: string[]) => project.json('run', ...budget(), ...args);
const single = (source = parser()) => new Project({ 'parse.c': source, 'leveret.yml': `build: ${BUILD}` });

test('the next run starts from the local store, and knows the bug until it is fixed', async () => {
  const project = single();
  const first = await run(project);
  expect(first).toMatchObject({ status: 1, stderr: expect.stringContaining('cold start') });
  expect(await run(project)).toMatchObject({
    status: 0,
    findings: [{ status: 'known' }],
    targets: [{ corpus: { restored: first.targets[0].corpus.saved } }],
  });
  expect(project.list('.leveret/store/corpora/parse')).toHaveLength(1);
  await run(project.write({ 'parse.c': parser({ buggy: false }) }));
  expect(project.list('.leveret/out/findings')).toEqual([]);
  expect((await run(project.write({ 'parse.c': parser() }))).findings).toMatchObject([{ status: 'new' }]);
});

test('the next run starts from the edits that found edges, and from the weights of the mutators', async () => {
  const project = single(parser({ buggy: false }));
  const lessonsAfterRun = async () => {
    await run(project);
    const [archive] = project.list('.leveret/store/corpora/parse');
    return (await decodeSnapshot('parse', readFileSync(join(project.root, '.leveret/store/corpora/parse', archive))))
      .lessons;
  };
  const first = await lessonsAfterRun();
  expect(first.edits).not.toEqual([]);
  expect(first.yields.some((known) => known.yield !== 1)).toBe(true);
  expect((await lessonsAfterRun()).edits).toEqual(expect.arrayContaining(first.edits));
});

test.each([
  ['crashes on everything', 'abort();'],
  ['has stopped reaching anything', 'sink = 1;'],
])('a commit whose target %s costs no stored input', async (_, body) => {
  const project = single(parser({ buggy: false }));
  await run(project);
  const good = project.list('.leveret/out/corpus/parse');
  await run(project.write({ 'parse.c': harness(body) }), '--runs', '200');
  expect(project.list('.leveret/out/corpus/parse')).toEqual(expect.arrayContaining(good));
});

test('a corpus too large for the budget is kept, and shrinks with each run', async () => {
  const project = single(parser({ buggy: false })).write(
    Object.fromEntries(Array.from({ length: 3000 }, (_, n) => [`big/${n}`, `input ${n}`])),
  );
  await project.json('corpus', 'push', 'big', '--targets', 'parse');
  const sizes = [];
  for (let round = 0; round < 2; round++) {
    const [{ corpus, stages }] = (await run(project, '--runs', '1500')).targets;
    expect(stages.some(({ name, executions }: any) => name !== 'seeds' && executions > 0)).toBe(true);
    sizes.push(corpus.restored, corpus.saved);
  }
  expect(sizes[0]).toBe(3000);
  expect(sizes[1]).toBeGreaterThanOrEqual(1500);
  expect(sizes[3]).toBeLessThan(sizes[1]);
  expect((await run(project, '--runs', '100000')).targets[0].corpus.saved).toBeLessThan(50);
});

test('a target that dies at start-up is reported, and does not stop the others', async () => {
  const dies = harness(
    '',
    'int LLVMFuzzerInitialize(int *c, char ***v) { fputs("no such data file", stderr); exit(3); }',
  );
  const result = await run(new Project({ 'dies.c': dies, 'fine.c': harness('sink = size > 3;') }), '--build', EACH);
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('no such data file') });
  expect(result.targets).toMatchObject([
    { error: expect.stringContaining('exited with status 3') },
    { executions: 20_000 },
  ]);
});

test('one bug in two targets is one finding', async () => {
  const project = new Project({
    'shared.h': 'static int last(const unsigned char *d, int n) { return d[n]; }',
    ...Object.fromEntries(
      ['a', 'b'].map((name) => [`${name}.c`, harness('if (size == 2) sink = last(data, 2);', '#include "shared.h"')]),
    ),
  });
  expect((await run(project, '--build', EACH, '--runs', '500')).findings).toMatchObject([{ targets: ['a', 'b'] }]);
});

test("leveret.yml sets each target's seeds, arguments, environment and limits, and can ignore a finding", async () => {
  const initialize =
    'static int armed;\nint LLVMFuzzerInitialize(int *c, char ***v) { armed = *c == 2 && !strcmp((*v)[1], "--strict") && getenv("MODE"); return 0; }';
  const source = harness('if (armed && size == 300) abort();\nif (size > 300) sink = data[size];', initialize);
  const config = `build: ${JSON.stringify(EACH)}\ntargets:\n  tuned:\n    seeds: long\n    arguments: [--strict]\n    environment: { MODE: 1 }\n    max-len: 300\n`;
  const project = new Project({
    'tuned.c': source,
    'other.c': harness('sink = size;'),
    'long/one': 'x'.repeat(300),
    'leveret.yml': config,
  });
  const result = await run(project, '--store', 'none', '--runs', '2000');
  expect(result).toMatchObject({
    status: 1,
    findings: [{ type: 'abort', targets: ['tuned'] }],
    targets: [{ name: 'other' }, { name: 'tuned' }],
  });
  for (const rule of [`id: ${result.findings[0].id}`, 'function: LLVMFuzzer*']) {
    project.write({ 'leveret.yml': `${config}ignore:\n  - ${rule}\n    reason: on purpose\n` });
    expect(await run(project, '--store', 'none', '--runs', '200', '--targets', 'tun*')).toMatchObject({
      status: 0,
      findings: [{ ignored: 'on purpose' }],
    });
  }
});

test('seeds that are added later are picked up', async () => {
  const project = single(harness('if (size == 70 && data[69] * data[5] == 49) abort();')).write({
    'seeds/a': 'a',
  });
  expect((await run(project, '--seeds', 'seeds', '--runs', '50')).status).toBe(0);
  expect((await run(project.write({ 'seeds/b': '\x07'.repeat(70) }), '--seeds', 'seeds', '--runs', '50')).status).toBe(
    1,
  );
});

test('a target whose edges have stopped growing is named', async () => {
  const project = single(harness('if (size > 1) sink++;'));
  for (let night = 0; night < 3; night++) expect((await run(project, '--runs', '100')).targets[0].stalled).toBe(false);
  await run(project, '--runs', '100');
  expect(project.read('.leveret/out/summary.md')).toContain('No longer making progress: `parse`');
});

test('shards split the targets, save side by side, and merge into one corpus and one set of findings', async () => {
  const project = new Project({
    'a.c': parser(),
    'b.c': parser({ buggy: false }),
    'leveret.yml': `build: ${JSON.stringify(EACH)}`,
  });
  const shards = await Promise.all(
    [1, 2, 3].map((index) => run(project, '--shard', `${index}/3`, '--out', `.leveret/shard-${index}`)),
  );
  expect(shards.map(({ targets }) => targets.map(({ name }: any) => name))).toEqual([['a'], ['b'], ['a']]);
  expect(project.list('.leveret/shard-1/corpus/a')).not.toEqual(project.list('.leveret/shard-3/corpus/a'));
  expect(project.list('.leveret/store/corpora/a')).toHaveLength(2);

  const merged = await run(project, '--mode', 'merge');
  expect(merged).toMatchObject({ status: 1, warnings: [], findings: [{ status: 'new', targets: ['a'] }] });
  expect(merged.targets[0].corpus.saved).toBeLessThan(merged.targets[0].corpus.restored);
  expect([project.list('.leveret/store/corpora/a').length, project.list('.leveret/store/shards')]).toEqual([1, []]);
});

test('a shard takes in what another saves while it runs', async () => {
  const project = single(harness('if (size == 70000 && data[69999] * data[5] == 49) abort();')).write({
    'found/one': '\x07'.repeat(70_000),
  });
  const running = project.leveret(
    'run',
    '--shard',
    '1/2',
    '--time',
    '20s',
    '--jobs',
    '1',
    '--fail-fast',
    '--without',
    'compares',
  );
  await until(() => running.printed().includes('executions'));
  await project.json('corpus', 'push', 'found', '--targets', 'parse');
  expect((await running).status).toBe(1);
});

test('an S3 bucket keeps the corpus, and pull brings it to a folder', async () => {
  const project = single(parser({ buggy: false }));
  const endpoint = await startEmulator('aws');
  await fetch(`${endpoint}/corpora`, { method: 'PUT', headers: { authorization: 'Bearer test' } });
  project.env = { AWS_ENDPOINT_URL: endpoint, AWS_ACCESS_KEY_ID: 'test', AWS_SECRET_ACCESS_KEY: 'a secret for tests' };
  const store = ['--store', 's3://corpora/my project'];
  const first = await run(project, ...store);
  expect(await run(project, ...store)).toMatchObject({
    warnings: [],
    targets: [{ corpus: { restored: first.targets[0].corpus.saved } }],
  });
  await project.json('corpus', 'pull', 'laptop', ...store);
  expect(project.list('laptop/parse')).toEqual(project.list('.leveret/out/corpus/parse'));
});

test('on GitLab a bug gets a confidential issue, which closes and reopens, and which no stranger can forge', async () => {
  const [gitlab, project] = [await new FakeGitLab().start(), single()];
  project.env = {
    GITLAB_CI: 'true',
    CI_API_V4_URL: `${gitlab.url}/api/v4`,
    CI_PROJECT_PATH: 'acme/project',
    CI_COMMIT_BRANCH: 'main',
    CI_DEFAULT_BRANCH: 'main',
    LEVERET_GITLAB_TOKEN: GITLAB_TOKEN,
  };
  const night = (source: string) => run(project.write({ 'parse.c': source }), '--store', 'none');
  await night(parser());
  const [issue] = gitlab.issues;
  expect(issue).toMatchObject({ confidential: true, title: 'heap-buffer-overflow in read_field (parse.c)' });
  issue.author = { id: 66 };
  await night(parser());
  expect((await night(parser())).findings).toMatchObject([{ status: 'known', issue: gitlab.issues[1].web_url }]);
  await night(parser({ buggy: false }));
  expect(gitlab.issues.map(({ state }) => state)).toEqual(['opened', 'closed']);
  await night(parser());
  expect([gitlab.issues.map(({ state }) => state), gitlab.notes.length]).toEqual([['opened', 'opened'], 2]);
});

test('the GitHub client files, closes and reopens against an independent emulator', async () => {
  const [api, project] = [await startEmulator('github'), single()];
  const call = async (path: string, body?: object) =>
    (
      await fetch(api + path, {
        method: body ? 'POST' : 'GET',
        headers: { authorization: 'token test_token_admin' },
        body: JSON.stringify(body),
      })
    ).json() as Promise<any>;
  const { full_name: repository } = await call('/user/repos', { name: 'project' });
  project.env = { GITHUB_API_URL: api, GITHUB_TOKEN: 'test_token_admin' };
  const night = async (source: string) => {
    const { warnings } = await run(
      project.write({ 'parse.c': source }),
      '--store',
      'none',
      '--file-issues',
      '--issue-repository',
      repository,
    );
    return [
      warnings,
      (await call(`/repos/${repository}/issues?state=all`)).map(({ state, comments }: any) => [state, comments]),
    ];
  };
  expect(await night(parser())).toEqual([[], [['open', 0]]]);
  expect(await night(parser())).toEqual([[], [['open', 0]]]);
  expect(await night(parser({ buggy: false }))).toEqual([[], [['closed', 1]]]);
  expect(await night(parser())).toEqual([[], [['open', 2]]]);
});
