// Each test/fixtures/release-N was written by that release's dist/, with scripts/record-release.ts.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import type { Settings } from '../../src/config/settings.js';
import { digest, listFiles } from '../../src/host/files.js';
import type { Log } from '../../src/host/log.js';
import { decodeSnapshot } from '../../src/stores/snapshot.js';
import { findCompanions } from '../../src/toolchain/companions.js';
import { ObjectCache } from '../../src/toolchain/object-cache.js';
import { FakeGitHub, TOKEN } from '../support/fake-github.js';
import { buildWithGcc, Project, ROOT } from '../support/project.js';

buildWithGcc();

const RELEASE = join(ROOT, 'test/fixtures/release-1');
const SECOND_RELEASE = join(ROOT, 'test/fixtures/release-2');
const stored = (name: string, release = RELEASE) => JSON.parse(readFileSync(join(release, name), 'utf8'));
const SUMMARY = stored('summary.json');
const RELEASED_IDS = SUMMARY.findings.map(({ id }: any) => id).sort();
const idsOf = ({ findings }: any) => findings.flatMap(({ id, aliases }: any) => [id, ...aliases]).sort();

function upgraded(store: string, release = RELEASE) {
  const project = new Project();
  cpSync(join(release, 'project'), project.root, { recursive: true });
  project.commit();
  cpSync(join(release, store), project.path('.leveret/store'), { recursive: true });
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

describe('the formats that the second release added', () => {
  const filesOf = (folder: string) => listFiles(join(SECOND_RELEASE, 'store', folder));

  test('an id of five parts, a sequence of inputs and the result of bisecting stay as they were', async () => {
    const essence = ({ findings }: any) =>
      findings.map(({ id, signature, inputPreview, introduced }: any) => [id, signature, inputPreview, introduced]);
    const released = stored('summary.json', SECOND_RELEASE);
    expect(released.findings).toMatchObject([
      { signature: { twin: expect.any(String) }, introduced: { subject: expect.any(String) } },
      { inputPreview: { form: 'sequence' } },
    ]);
    // Without the seeds, only the stored reproducers can show the bugs.
    const project = upgraded('store', SECOND_RELEASE);
    project.write({ 'none/input': 'x' });
    const result = await project.json('run', '--seeds', 'none', '--runs', '1');
    expect([result.status, result.warnings, essence(result)]).toEqual([0, [], essence(released)]);
  });

  test('its record of reached functions is read', async () => {
    const { reach } = await decodeSnapshot('parse', readFileSync(filesOf('corpora')[0]));
    expect(reach?.functions).toContainEqual(['parse.c', 'open_session', 3]);
  });

  test('its compiled objects are restored', async () => {
    const project = new Project();
    vi.stubEnv('LEVERET_CACHE', project.root);
    const store = { fetch: async () => readFileSync(filesOf('objects')[0]), save: async () => {} };
    await new ObjectCache({ root: project.root, values: {} } as Settings, store, console as unknown as Log).restore();
    vi.unstubAllEnvs();
    expect(listFiles(project.path('objects'))).toHaveLength(2);
  });
});
