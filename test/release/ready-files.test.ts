// The ready files of the CI systems other than GitHub, against those systems' schemas.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { generateIdentity, identityToRecipient } from 'age-encryption';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { listFiles } from '../../src/host/files.js';
import { decodeSnapshot } from '../../src/stores/snapshot.js';
import { parser } from '../support/programs.js';
import { budget, BUILD, buildWithGcc, PROGRAMS, Project, ROOT, start } from '../support/project.js';
import { needs } from '../support/tools.js';

buildWithGcc();

const FILES = {
  gitlab: 'gitlab/leveret.gitlab-ci.yml',
  circleci: 'circleci/config.yml',
  azure: 'azure/azure-pipelines.yml',
  buildkite: 'buildkite/pipeline.yml',
  jenkins: 'jenkins/Jenkinsfile',
};
const read = (system: keyof typeof FILES) => readFileSync(join(ROOT, 'integrations', FILES[system]), 'utf8');

test.each([
  ['gitlab', 'gitlab-ci', 'resource_group:'],
  ['circleci', 'circle-ci', 'steps:'],
  ['buildkite', 'buildkite', 'artifact_paths:'],
] as const)("%s's file passes its schema, which refuses a misspelt key", async (system, schema, key) => {
  const project = new Project({ 'good.yml': read(system), 'bad.yml': read(system).replace(key, `x${key}`) });
  const check = [needs('check-jsonschema'), '--builtin-schema', `vendor.${schema}`, '--output-format', 'json'];
  const { json } = await start([...check, 'good.yml', 'bad.yml'], project.root);
  expect([new Set(json.errors.map(({ filename }: any) => filename)), json.parse_errors]).toEqual([
    new Set(['bad.yml']),
    [],
  ]);
});

test("Azure's file passes Microsoft's language service, which knows that a step's kind is its first key", async () => {
  const prefix = dirname(dirname(needs('check-jsonschema')));
  const { stdout } = await start(
    ['bash', '-c', 'cat lib/python3.*/site-packages/check_jsonschema/builtin_schemas/vendor/azure-pipelines.json'],
    prefix,
  );
  const tools = createRequire(join(ROOT, 'test/tools/package.json'));
  const { getLanguageService, parse: parseYaml } = tools('azure-pipelines-language-service');
  const { TextDocument } = tools('vscode-languageserver-textdocument');
  const service = getLanguageService(
    async () => JSON.parse(stdout),
    [],
    async () => 'file:///schema.json',
  );
  service.configure({ validate: true });
  const problems = async (text: string) =>
    (await service.doValidation(TextDocument.create('file:///pipeline.yml', 'yaml', 1, text), parseYaml(text))).map(
      ({ message }: any) => message,
    );
  expect(await problems(read('azure'))).toEqual([]);
  expect(await problems(read('azure').replace('- bash: exit', '- name: x\n        bash: exit'))).toEqual([
    expect.stringContaining('first property'),
  ]);
});

test('the Jenkinsfile is Groovy, with the blocks of a declarative pipeline', async () => {
  // Jenkins's own linter needs a server with plugins. This runs the file against a record of its calls instead.
  const recorder = `
    path = []
    env = [BRANCH_IS_PRIMARY: 'true']
    any = 'any'
    def methodMissing(String name, args) {
      path << name
      if (args[-1] instanceof Closure) args[-1]() else println path.join('.')
      path.removeLast()
    }`;
  const groovy = needs('groovy');
  const project = new Project({ 'pipeline.groovy': `${recorder}\n${read('jenkins')}` });
  const prefix = dirname(dirname(groovy));
  const env = { CONDA_PREFIX: prefix, JAVA_HOME: join(prefix, 'lib/jvm'), JAVA_OPTS: '-XX:TieredStopAtLevel=1' };
  const { stdout, stderr } = await start([groovy, 'pipeline.groovy'], project.root, env);
  const calls = [
    'agent',
    'triggers.cron',
    'stages.stage.steps.sh',
    'post.always.junit',
    'post.always.archiveArtifacts',
  ];
  expect(stdout.trim().split('\n'), stderr).toEqual(calls.map((call) => `pipeline.${call}`));
});

test('CircleCI has a nightly run, and lets a build be silent', () => {
  const { jobs, workflows } = parse(read('circleci'));
  expect(workflows.nightly.triggers).toMatchObject([{ schedule: { cron: expect.any(String) } }]);
  expect(jobs.fuzz.steps).toContainEqual({ run: expect.objectContaining({ no_output_timeout: '2h' }) });
});

test("the GitLab template keeps the project's jobs in a merge request's pipeline, or stays out of it on request", async () => {
  needs('node-24');
  // GitLab leaves a job without rules out of such a pipeline, unless there are workflow rules. gitlab-ci-local never does.
  expect(parse(read('gitlab')).workflow.rules).toEqual([
    { if: '$CI_PIPELINE_SOURCE == "merge_request_event"' },
    { when: 'always' },
  ]);
  const manual = readFileSync(join(ROOT, 'docs/other-ci.md'), 'utf8');
  const [include, branchesOnly] = [...manual.matchAll(/^```yaml\n([^]*?)```/gm)].map((match) => match[1]);
  const jobsOf = async (config: string, source: string) => {
    const project = new Project({
      '.gitlab-ci.yml': `${include}${config}own: { script: make }\n`,
      'leveret.gitlab-ci.yml': read('gitlab'),
    });
    project.commit();
    const variables = ['CI_DEFAULT_BRANCH=main', 'CI_COMMIT_BRANCH=topic', `CI_PIPELINE_SOURCE=${source}`].map(
      (pair) => `--variable ${pair}`,
    );
    const { stdout } = await project.shell(
      `PATH=${PROGRAMS}:$PATH ${ROOT}/test/tools/node_modules/.bin/gitlab-ci-local --list-csv ${variables.join(' ')}`,
    );
    return [...stdout.matchAll(/^(leveret[\w-]*|own);/gm)].map((match) => match[1]).sort();
  };
  expect(await jobsOf('', 'merge_request_event')).toEqual(['leveret-merge-request', 'own']);
  expect(await jobsOf(branchesOnly, 'push')).toEqual(['leveret-merge-request', 'own']);
});

test('nothing that a ready file publishes or caches gives a private finding away, even after a public run', async () => {
  const paths = (Object.keys(FILES) as (keyof typeof FILES)[]).map(
    (system) => read(system).match(/\.leveret\/[\w/.]*\w/g) ?? [],
  );
  for (const named of paths) expect(named).toContain('.leveret/out/publishable');
  const project = new Project({ 'parse.c': parser() });
  project.env.CIRCLECI = 'true';
  const run = (...args: string[]) =>
    project.json('run', '--build', BUILD, '--build-cache', 'off', ...budget(), ...args);
  const [{ id }] = (await run('--store', 'none')).findings;
  expect(project.read(`.leveret/out/publishable/findings/${id}/minimized`)).toBe('HARE');

  await run('--disclosure', 'private', '--encrypt-to', await identityToRecipient(await generateIdentity()));
  expect(project.list('.leveret/out/publishable')).toEqual([
    'findings.tar.gz.age',
    'junit.xml',
    'report.html',
    'results.sarif',
    'summary.json',
    'summary.md',
  ]);
  const [stored] = listFiles(project.path('.leveret/store/corpora'));
  const { inputs, bugs } = await decodeSnapshot('parse', readFileSync(stored));
  expect([[...inputs.values()].filter((input) => input.indexOf('HARE') === 0), bugs]).toEqual([
    [],
    [{ id, targets: ['parse'], site: expect.objectContaining({ id }) }],
  ]);
  const published = [...new Set(paths.flat())].filter((path) => path !== '.leveret/store');
  const { status, stdout } = await project.shell(`find ${published.join(' ')} -type f -exec cat {} +`);
  expect([status, stdout.match(/read_field|parse\.c|HARE|48 41 52 45|SEFSRQ/g)]).toEqual([0, null]);
});
