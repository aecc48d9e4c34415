// test/fixtures/release-1 was written by the first release's dist/, with scripts/record-release.ts.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { digest } from '../../src/host/files.js';
import { findCompanions } from '../../src/toolchain/companions.js';
import { FakeGitHub, TOKEN } from '../support/fake-github.js';
import { buildWithGcc, Project, ROOT } from '../support/project.js';

buildWithGcc();

const RELEASE = join(ROOT, 'test/fixtures/release-1');
const stored = (name: string) => JSON.parse(readFileSync(join(RELEASE, name), 'utf8'));
const SUMMARY = stored('summary.json');
const RELEASED_IDS = SUMMARY.findings.map(({ id }: any) => id).sort();
const idsOf = ({ findings }: any) => findings.flatMap(({ id, aliases }: any) => [id, ...aliases]).sort();

function upgraded(store: string) {
  const project = new Project();
  cpSync(join(RELEASE, 'project'), project.root, { recursive: true });
  project.commit();
  cpSync(join(RELEASE, store), project.path('.leveret/store'), { recursive: true });
  return project;
}

/** Each path to a value in a JSON document, with the value's type. */
function fieldsOf(value: unknown, path = ''): string[] {
  if (typeof value !== 'object' || value === null) return [`${path}: ${typeof value}`];
  return Object.entries(value).flatMap(([key, own]) => fieldsOf(own, Array.isArray(value) ? path : `${path}.${key}`));
}

test('its store opens whole, its bugs stay known, and its summary has lost no field', async () => {
  const result = await upgraded('store').json('run');
  expect(result).toMatchObject({
    status: 0,
    warnings: [],
    targets: [{ corpus: { restored: SUMMARY.targets[0].corpus.saved }, history: [{}, {}] }],
  });
  expect(idsOf(result)).toEqual(RELEASED_IDS);
  const fields = new Set(fieldsOf(result));
  // These are there only for a finding that is new or has an issue, and for a cold start.
  const occasional = /findings\.(issue|withoutInstrumentation)|targets\.notes/;
  expect(fieldsOf(SUMMARY).filter((field) => !fields.has(field) && !occasional.test(field))).toEqual([]);
});

test('none of its issues is filed again or closed, with or without the store, until the bugs are fixed', async () => {
  const [github, project] = [await new FakeGitHub().start(), upgraded('store')];
  for (const issue of stored('issues.json')) github.add(issue);
  project.env = { GITHUB_API_URL: github.url, GITHUB_TOKEN: TOKEN };
  async function night(...args: string[]) {
    const { status } = await project.json('run', '--file-issues', '--issue-repository', 'acme/project', ...args);
    return [status, github.comments.length, ...github.issues.map(({ state }) => state)];
  }
  const all = (state: string) => RELEASED_IDS.map(() => state);
  expect(await night()).toEqual([0, 0, ...all('open')]);
  expect(await night('--store', 'none')).toEqual([0, 0, ...all('open')]);
  project.env.DEFINES = '-DFIXED=1';
  expect(await night()).toEqual([0, RELEASED_IDS.length, ...all('closed')]);
});

test("a shard that it left is merged, with that shard's findings", async () => {
  const project = upgraded('shard-store');
  const result = await project.json('run', '--mode', 'merge');
  expect([result.status, result.warnings, project.list('.leveret/store/shards')]).toEqual([1, [], []]);
  expect(idsOf(result)).toEqual(expect.arrayContaining(RELEASED_IDS));
});

test('a program that it built is found with its companion', () => {
  const manifest = JSON.stringify({ ...stored('builds.json'), programHash: digest(Buffer.from('program')) });
  const project = new Project({ parse: 'program', 'parse.leveret/fast': '', 'parse.leveret/builds.json': manifest });
  expect(findCompanions(project.path('parse'))?.map(({ name }) => name)).toEqual(['address', 'fast']);
});
