import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { listFiles } from '../../src/host/files.js';
import { parser } from '../support/programs.js';
import { BUILD, buildWithGcc, PROGRAMS, Project, ROOT, start } from '../support/project.js';
import { needs } from '../support/tools.js';

buildWithGcc();

const TOOLS = join(ROOT, 'test/tools/node_modules');
const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');

test('our workflows, the ready ones and the one that init writes pass actionlint and name real inputs', async () => {
  const project = new Project({ 'bad.yml': 'on: push\njobs: { a: { runs-on: ubuntu-latest, stepz: [] } }' });
  await project.json('init');
  const workflows = [
    ...listFiles(join(ROOT, '.github/workflows')),
    ...listFiles(join(ROOT, 'integrations/github')),
    project.path('.github/workflows/leveret.yml'),
  ];
  const lint = [needs('actionlint'), '-format', '{{json .}}'];
  const { json } = await start([...lint, ...workflows, project.path('bad.yml')], project.root);
  expect(new Set(json.map((error: any) => error.filepath))).toEqual(new Set(['bad.yml']));
  expect(json).toContainEqual(expect.objectContaining({ message: expect.stringContaining('stepz') }));

  const steps = workflows
    .flatMap((path) => Object.values<any>(parse(readFileSync(path, 'utf8')).jobs))
    .flatMap((job) => job.steps);
  const inputs = steps.filter(({ uses }) => /leveret|^\.\/$/.test(uses)).flatMap((step) => Object.keys(step.with));
  expect(Object.keys(parse(read('action.yml')).inputs)).toEqual(expect.arrayContaining(inputs));
});

test('each job that runs the action has the permissions that its events use, and a pull request can write no more', async () => {
  const project = new Project();
  await project.json('init');
  const workflows = [
    join(ROOT, '.github/workflows/fuzz.yml'),
    ...listFiles(join(ROOT, 'integrations/github')),
    project.path('.github/workflows/leveret.yml'),
  ];
  const reads = { contents: 'read', issues: 'read', actions: 'read' };
  for (const path of workflows) {
    const { on, permissions, jobs } = parse(readFileSync(path, 'utf8'));
    for (const job of Object.values<any>(jobs)) {
      const forChange = 'pull_request' in on && (!job.if || job.if.includes("== 'pull_request'"));
      const writes = forChange
        ? { 'pull-requests': 'write' }
        : job.strategy
          ? {}
          : { issues: 'write', actions: 'write' };
      expect(job.permissions ?? permissions, path).toEqual({ ...reads, ...writes });
    }
  }
});

test('the schema accepts our own config files, and refuses a wrong key', () => {
  const validate = new (Ajv as any)({ strict: false }).compile(JSON.parse(read('leveret.schema.json')));
  const documented = [...read('docs/nightly.md').matchAll(/^```yaml\n# leveret.yml\n([^]*?)```/gm)].map(
    (match) => match[1],
  );
  expect(
    [read('fuzz/leveret.yml'), read('examples/records/leveret.yml'), ...documented, 'tiem: 5m'].map((text) =>
      validate(parse(text)),
    ),
  ).toEqual([true, true, true, false]);
});

test('the GitLab template runs: nightly, with its corpus carried on, in shards, and for a merge request', async () => {
  needs('node-24', 'rsync');
  const config = 'include: [local: leveret.gitlab-ci.yml]\nleveret-shard: { parallel: 2 }\n';
  const project = new Project({
    '.gitlab-ci.yml': config,
    'leveret.gitlab-ci.yml': read('integrations/gitlab/leveret.gitlab-ci.yml'),
    'leveret.yml': `build: ${BUILD}\nseed: 1\nruns: 20000\n`,
    '.gitignore': '.gitlab-ci-local\n.leveret\n',
  });
  const base = project.commit({ 'parse.c': parser({ buggy: false }) });
  const pipeline = async (variables: Record<string, string>) => {
    const flags = Object.entries({ CI_DEFAULT_BRANCH: 'main', CI_COMMIT_BRANCH: 'main', ...variables }).map(
      ([name, value]) => `--variable ${name}=${value}`,
    );
    const { status, stdout, stderr } = await project.shell(
      `PATH=${PROGRAMS}:$PATH ${TOOLS}/.bin/gitlab-ci-local --force-shell-executor --shell-isolation --no-artifacts-to-source ${flags.join(' ')}`,
    );
    return { status, log: stdout + stderr };
  };
  const schedule = { CI_PIPELINE_SOURCE: 'schedule' };
  expect(await pipeline(schedule)).toMatchObject({ status: 0, log: expect.stringContaining('cold start') });
  expect(await pipeline({ ...schedule, LEVERET_SHARDS: 'true' })).toMatchObject({
    status: 0,
    log: expect.stringMatching(/restored \d+ inputs[^]*Merging the results of 2 shards/),
  });

  project.commit({ 'parse.c': parser() });
  const request = await pipeline({
    CI_PIPELINE_SOURCE: 'merge_request_event',
    CI_MERGE_REQUEST_IID: '7',
    CI_MERGE_REQUEST_DIFF_BASE_SHA: base,
  });
  expect(request).toMatchObject({ status: 1, log: expect.stringMatching(/restored \d+ inputs[^]*Building the base/) });
  const junit = listFiles(project.path('.gitlab-ci-local/artifacts/leveret-merge-request'), true).find((path) =>
    path.endsWith('junit.xml'),
  );
  expect(readFileSync(junit ?? '', 'utf8')).toContain('<failure type="heap-buffer-overflow"');
});
