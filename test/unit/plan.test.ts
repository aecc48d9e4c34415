import { describe, expect, test } from 'vitest';
import { findBranches } from '../../src/gate/branches.js';
import { findChange } from '../../src/gate/change.js';
import { Repository } from '../../src/gate/git.js';
import { planFor } from '../support/evidence.js';
import { Project } from '../support/project.js';

const PULL_REQUEST = { ci: { system: 'github', pullRequest: { number: 1 } } };
const SHARD = { shard: { index: 1, count: 2 } };
const on = (current?: string, usual?: string) => ({ branches: { current, default: usual } });
const DUTIES = ['comparesWithBase', 'saves', 'curates', 'speaksForProject', 'filesIssues'] as const;

test.each<[string, any, string]>([
  ['a night on the default branch', {}, 'saves curates speaksForProject filesIssues'],
  ['a night on a side branch', on('topic', 'main'), 'saves'],
  ['a night on main, where develop is the default', on('main', 'develop'), 'saves'],
  ['a night on a tag', on('refs/tags/v1', 'main'), 'saves'],
  ['a night in CI whose default branch nobody names', on('topic'), 'saves'],
  [
    'a laptop with one branch',
    { ...on('work'), ci: { system: 'local' } },
    'saves curates speaksForProject filesIssues',
  ],
  [
    'a side branch that is told to file',
    { ...on('topic', 'main'), values: { 'file-issues': true } },
    'saves filesIssues',
  ],
  ['a pull request', PULL_REQUEST, 'comparesWithBase saves'],
  [
    'a pull request that is told to file',
    { ...PULL_REQUEST, values: { 'file-issues': true } },
    'comparesWithBase saves',
  ],
  ['a pull request in nightly mode', { ...PULL_REQUEST, values: { mode: 'nightly' } }, 'saves'],
  ['a base on the command line', { values: { base: 'main' } }, 'comparesWithBase saves'],
  ['a regression run', { values: { mode: 'regression' } }, ''],
  ['a regression run of a pull request', { ...PULL_REQUEST, values: { mode: 'regression' } }, 'comparesWithBase'],
  ['a shard with a store of its own', { values: SHARD }, 'speaksForProject'],
  ['a shard with a shared store', { values: SHARD, store: { shared: true } }, 'saves speaksForProject'],
  ['the merge of a night', { values: { mode: 'merge' } }, 'saves curates speaksForProject filesIssues'],
  ['the merge of a pull request', { ...PULL_REQUEST, values: { mode: 'merge' } }, 'saves'],
  ['fuzz', { command: 'fuzz' }, 'saves curates'],
  ['triage', { command: 'triage' }, ''],
])('the plan for %s', (_, occasion, duties) => {
  const plan = planFor(occasion);
  expect(DUTIES.filter((duty) => plan[duty]).join(' ')).toBe(duties);
});

test.each<[any, boolean, string, boolean]>([
  [undefined, true, 'never', true],
  [undefined, false, 'after-a-finding', false],
  ['private', true, 'always', false],
  ['private', false, 'always', false],
])('disclosure %s and a store that is confidential (%s) keep what shows a bug', (disclosure, confidential, ...kept) => {
  const plan = planFor({ values: { disclosure }, store: { shared: true, confidential } });
  expect([plan.screensCorpus, plan.storesReproducers]).toEqual(kept);
});

test('a run that cannot tell the default branch says how to settle it', () => {
  expect(planFor(on('topic')).warnings).toEqual([expect.stringContaining('Set default-branch')]);
});

describe('a workspace that remembers an older remote', () => {
  async function workspace() {
    const origin = new Project({}, 'origin');
    origin.commit({ file: '1' });
    const clone = new Project();
    clone.git('clone', origin.root, '.');
    return { origin, clone, repository: await Repository.around(clone.root, {}) };
  }
  const JENKINS = { system: 'jenkins', branch: 'main', onDefaultBranch: true } as const;

  test('takes the default branch from the option, then the CI system, then the remote as it is now', async () => {
    const { origin, repository } = await workspace();
    origin.git('checkout', '-b', 'trunk');
    const found = async (ci: object, named?: string) =>
      (await findBranches(repository, { ...JENKINS, ...ci }, named)).default;
    expect([
      await found({ defaultBranch: 'stated' }, 'refs/heads/named'),
      await found({ defaultBranch: 'stated' }),
      await found({}),
      await found({ system: 'local' }),
    ]).toEqual(['named', 'stated', 'trunk', 'main']);
  });

  test("compares with where the change left the base's branch as that is now", async () => {
    const { origin, clone, repository } = await workspace();
    const [stale, current] = [origin.git('rev-parse', 'HEAD'), origin.commit({ file: '2' })];
    clone.git('pull', '--refmap=', origin.root, 'main');
    clone.commit({ mine: '1' });
    clone.commit({ mine: '2' });
    for (const pullRequest of [{ baseBranch: 'main' }, { baseBranch: 'main', baseCommit: stale }]) {
      clone.git('update-ref', 'refs/remotes/origin/main', stale);
      const question: any = { ci: { ...JENKINS, pullRequest } };
      const { change } = await findChange(repository, question, []);
      expect([change.base, change.files.map(({ path }) => path)]).toEqual([current, ['mine']]);
    }
  });
});
