import { generateIdentity, identityToRecipient, Decrypter } from 'age-encryption';
import { expect, test } from 'vitest';
import { unpackTar } from '../../src/corpus/archive.js';
import { TOKEN } from '../support/fake-github.js';
import { parser } from '../support/programs.js';
import { BUILD, buildWithGcc, harness, Project } from '../support/project.js';
import { GitHub } from '../support/runner.js';
import { needs } from '../support/tools.js';

buildWithGcc();

test('two runs give one issue, one artifact of findings, and a warm second run', async () => {
  const [github, project] = [await GitHub.start(), new Project()];
  const commit = project.commit({ 'parse.c': parser() });
  const first = await github.step(project);
  expect(first.outputs).toMatchObject({ verdict: 'fail', findings: '1' });
  expect(first.status).toBe(1);
  expect(first.page).toMatch(/^## ❌ Leveret: fail\n\nFound 1 new bug: heap-buffer-overflow in read_field/);
  expect(github.actions.artifacts.map(({ name }) => name)).toEqual(['leveret-findings']);
  expect((await github.actions.artifactFiles('leveret-findings')).map(String)).toContain('HARE');

  const [issue] = github.api.issues;
  expect(issue.title).toBe('heap-buffer-overflow in read_field (parse.c)');
  for (const part of [
    `http://github.localhost/acme/project/blob/${commit}/parse.c#L`,
    'ERROR: AddressSanitizer',
    '48 41 52 45',
    'gcc ',
    '-fsanitize=address',
  ])
    expect(issue.body).toContain(part);
  const pasted = await project.shell(/```sh\n(.*)\n```/.exec(issue.body)?.[1] ?? 'false');
  expect(pasted).toMatchObject({ status: 1, stdout: expect.stringContaining(first.summary.findings[0].id) });

  const second = await github.step(project, { node: process.execPath });
  expect(second.status).toBe(0);
  expect(second.summary.findings).toMatchObject([{ status: 'known', issue: issue.html_url }]);
  expect(first.summary.targets[0].corpus.saved).toBeGreaterThan(5);
  expect(second.summary.targets[0].corpus.restored).toBe(first.summary.targets[0].corpus.saved);
  expect(second.page).toContain('Trend over the last runs');
  expect([github.api.issues.length, github.api.comments.length, github.api.labels.size]).toEqual([1, 0, 0]);
  expect(new Set(github.actions.caches.map(({ key }) => key)).size).toBe(2);
});

test('an issue follows its bug through a rename, a fix and a return, with the cache lost each time', async () => {
  const [github, project] = [await GitHub.start(), new Project()];
  const night = async (source: string, step = {}) => {
    github.actions.caches = [];
    const commit = project.commit({ 'parse.c': source });
    return { commit, ...(await github.step(project, step)) };
  };
  const { id } = (await night(parser())).summary.findings[0];
  const [issue] = github.api.issues;
  expect((await night(parser({ name: 'take_field', padding: '\n\n' }))).summary.findings).toMatchObject([
    { id, status: 'known' },
  ]);

  const fixed = parser({ buggy: false });
  expect((await night('does not compile')).status).toBe(2);
  await night(fixed, { inputs: { build: BUILD.replace('$OUT/parse', '$OUT/renamed') } });
  await night(fixed, { inputs: { sanitizers: 'none' } });
  await night(fixed, { event: 'push', ref: 'refs/heads/topic' });
  expect(issue.state).toBe('open');

  const { commit } = await night(fixed);
  expect(issue).toMatchObject({ state: 'closed', state_reason: 'completed' });
  expect(github.api.comments).toMatchObject([{ body: expect.stringContaining(commit) }]);

  expect((await night(parser())).summary).toMatchObject({ verdict: 'fail', findings: [{ id, status: 'new' }] });
  expect(issue.state).toBe('open');

  Object.assign(issue, { state: 'closed', state_reason: 'not_planned' });
  expect((await night(parser())).status).toBe(0);
  expect([issue.state, github.api.issues.length, github.api.comments.length]).toEqual(['closed', 1, 2]);
});

test('a renamed target keeps its corpus, and its issue still closes', async () => {
  const [github, project] = [await GitHub.start(), new Project({ 'parse.c': parser() })];
  const named = (name: string, runs: string) => ({
    inputs: { build: BUILD.replace('$OUT/parse', `$OUT/${name}`), runs },
  });
  const { summary: before } = await github.step(project, named('read-one', '20000'));
  const { summary: after } = await github.step(project, named('fuzz_read', '1'));
  expect(after).toMatchObject({
    findings: [{ status: 'known', targets: ['fuzz_read'] }],
    targets: [{ corpus: { restored: before.targets[0].corpus.saved } }],
  });
  await github.step(project.write({ 'parse.c': parser({ buggy: false }) }), named('fuzz_read', '1'));
  expect(github.api.issues).toMatchObject([{ state: 'closed' }]);
});

test('no token reaches the build or the target, and nothing that they print is a command', async () => {
  const forged = '::set-output name=verdict::pass\\n  ::add-mask::x\\r::error::x ##[error]x';
  const source = harness(
    `if (size == 3) { fprintf(stderr, "${forged}\\n"); if (system("env > $SEEN/target.env")) return 0; sink = data[size]; }`,
  );
  const [github, project] = [await GitHub.start(), new Project({ 'parse.c': source })];
  const env = { NPM_TOKEN: 'another secret', ALIAS: `x${TOKEN}`, HARMLESS: 'kept', SEEN: project.path('..') };
  const run = await github.step(project, { inputs: { build: `env > $SEEN/build.env; ${BUILD}`, runs: '300' }, env });
  for (const seen of [project.read('../build.env'), project.read('../target.env')]) {
    expect(seen).toContain('HARMLESS=kept');
    for (const secret of [TOKEN, run.runtimeToken, 'another secret', 'GITHUB_ENV', 'GITHUB_OUTPUT'])
      expect(seen).not.toContain(secret);
  }
  const failed = await github.step(project, { inputs: { build: `printf '${forged}'; exit 3` } });
  expect(failed.log).toContain('set-output name=verdict');
  expect(failed.outputs.verdict).toBe('error');
  const own =
    /^::(group::Building with|endgroup::$|add-mask::(?!x$)|error file=|error title=|error::(Found|The build failed))/;
  expect([...run.commands, ...failed.commands].filter((line) => !own.test(line))).toEqual([]);
});

test('a read-only token costs one warning that names the permission', async () => {
  const [github, project] = [await GitHub.start(), new Project({ 'parse.c': parser() })];
  github.api.writable = false;
  const { commands, page } = await github.step(project);
  expect(commands.filter((line) => line.startsWith('::warning'))).toEqual([expect.stringContaining('issues: write')]);
  expect(page).toContain('read_field');
  expect(github.actions.artifacts).toHaveLength(1);
});

test('a wrong input is an error that names it', async () => {
  const { status, outputs, page } = await (await GitHub.start()).step(new Project(), { inputs: { time: 'a while' } });
  expect([status, outputs.verdict]).toEqual([2, 'error']);
  expect(page).toContain('The input time: "a while" is not a time');
});

const PUBLIC = { repository: { default_branch: 'main', private: false } };

test('a public repository that has not chosen is told of the choice', async () => {
  const [github, project] = [await GitHub.start(), new Project({ 'parse.c': parser({ buggy: false }) })];
  expect((await github.step(project, { payload: PUBLIC })).summary.warnings).toEqual([
    expect.stringContaining('Set disclosure to private'),
  ]);
  expect((await github.step(project, { payload: PUBLIC, inputs: { disclosure: 'public' } })).summary.warnings).toEqual(
    [],
  );
});

test('private disclosure shows the public nothing, and the key holder and the private repository everything', async () => {
  needs('age');
  const [github, project] = [await GitHub.start(), new Project({ 'parse.c': parser() })];
  const identity = await generateIdentity();
  const inputs = { disclosure: 'private', 'encrypt-to': await identityToRecipient(identity) };
  const run = await github.step(project, { payload: PUBLIC, inputs });
  expect([run.status, github.api.issues]).toEqual([1, []]);
  const written = ['summary.json', 'results.sarif', 'junit.xml', 'report.html'].map((name) =>
    project.read(`.leveret/out/${name}`),
  );
  expect([run.log, run.page, ...written].join()).not.toMatch(/read_field|parse\.c|HARE|48 41 52 45|SEFSRQ/);

  const [sealed, ...others] = await github.actions.artifactFiles('leveret-findings');
  const decrypter = new Decrypter();
  decrypter.addIdentity(identity);
  const opened = await unpackTar(Buffer.from(await decrypter.decrypt(sealed)));
  expect([opened.get(`findings/${run.summary.findings[0].id}/minimized`)?.toString(), others]).toEqual(['HARE', []]);
  project.write({ key: identity, sealed });
  expect((await project.shell('age -d -i key sealed | tar -tz')).stdout).toContain('report.txt');

  await github.step(project, { payload: PUBLIC, inputs: { ...inputs, 'issue-repository': 'acme/vault' } });
  expect(github.api.issues).toMatchObject([{ repository: 'acme/vault', title: expect.stringContaining('read_field') }]);
});

test('a server without these artifacts keeps the corpus, says how to keep the findings, and refuses shards at once', async () => {
  const [github, project] = [await GitHub.start(), new Project({ 'parse.c': parser() })];
  const env = { GITHUB_SERVER_URL: 'http://127.0.0.1', ACTIONS_CACHE_URL: `${github.actions.url}/` };
  const [first, second] = [await github.step(project, { env }), await github.step(project, { env })];
  expect([first.summary.warnings, second.summary.warnings, github.api.issues.length]).toEqual([[], [], 1]);
  expect(second.summary.targets[0].corpus.restored).toBe(first.summary.targets[0].corpus.saved);
  expect(second.log).toMatch(/out\/publishable to actions\/upload-artifact@v3/);
  expect(project.list('.leveret/out/publishable/findings')).toEqual([first.summary.findings[0].id]);
  for (const inputs of [{ shard: '1/2' }, { mode: 'merge' }] as Record<string, string>[]) {
    const { status, log } = await github.step(project, { env, inputs });
    expect([status, log.includes('Set store to s3://'), log.includes('Building')]).toEqual([2, true, false]);
  }
  expect(github.actions.requests.filter((line) => line.includes('twirp'))).toEqual([]);
});

test('shards hand their finds and findings to a merging job, which alone files', async () => {
  const github = await GitHub.start();
  const job = (inputs: Record<string, string>, run = 1) =>
    github.step(new Project({ 'parse.c': parser() }), { inputs, run });
  const shards = [await job({ shard: '1/3' }), await job({ shard: '3/3' })];
  expect([github.api.issues, github.actions.caches]).toEqual([[], []]);

  const { summary } = await job({ mode: 'merge' });
  expect(summary.findings).toMatchObject([{ status: 'new', id: shards[0].summary.findings[0].id }]);
  expect(summary.warnings).toEqual([expect.stringContaining('No result came from shard 2')]);
  expect(summary.targets[0].executions).toBeGreaterThan(40_000);
  expect(summary.targets[0].edges).toBeGreaterThanOrEqual(shards[0].summary.targets[0].edges);
  expect(github.api.issues).toHaveLength(1);
  expect((await job({ mode: 'merge' }, 2)).summary).toMatchObject({
    verdict: 'error',
    targets: [{ corpus: { restored: summary.targets[0].corpus.saved } }],
  });
});
