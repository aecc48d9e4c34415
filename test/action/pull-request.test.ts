import { expect, test } from 'vitest';
import { parser } from '../support/programs.js';
import { buildWithGcc, Project } from '../support/project.js';
import { GitHub } from '../support/runner.js';

buildWithGcc();

/** What actions/checkout leaves for a pull request: one merge commit, with no history. */
function checkOut(origin: Project, change: Record<string, string>, event = 'pull_request') {
  const base = origin.git('rev-parse', 'main');
  origin.git('checkout', '-B', 'topic', 'main');
  const head = origin.commit(change);
  origin.git('checkout', '-B', 'merged', 'main');
  origin.git('merge', '--no-ff', 'topic');
  origin.git('checkout', 'main');
  const checkout = new Project();
  checkout.git('clone', '--depth=1', '--branch=merged', `file://${origin.root}`, '.');
  const payload =
    event === 'pull_request'
      ? { pull_request: { number: 7, base: { sha: base, ref: 'main' }, head: { sha: head } } }
      : { merge_group: { base_sha: base } };
  return { checkout, step: { event, payload, ref: 'refs/pull/7/merge' } };
}

test('a change that brings a bug fails, with an annotation and one comment that is kept up to date', async () => {
  const [github, origin] = [await GitHub.start(), new Project()];
  origin.commit({ 'parse.c': parser({ buggy: false }) });
  const { checkout, step } = checkOut(origin, { 'parse.c': parser() });
  const failed = await github.step(checkout, step);
  expect(failed.summary).toMatchObject({
    verdict: 'fail',
    mode: 'pr',
    findings: [{ status: 'new' }],
    change: { lines: 1, reached: 1 },
  });
  const line =
    parser()
      .split('\n')
      .findIndex((text) => text.includes('return data[size]')) + 1;
  expect(failed.commands).toContainEqual(
    expect.stringMatching(new RegExp(`^::error .*file=parse.c,line=${line}::heap-buffer-overflow`)),
  );
  expect(checkout.git('status', '--porcelain')).toBe('');
  // A second push is judged afresh: the first one's finding has not become known.
  expect((await github.step(checkout, step)).status).toBe(1);

  const mended = checkOut(origin, { 'parse.c': parser({ buggy: false }).replace('size - 1', 'size - 2') });
  expect((await github.step(mended.checkout, mended.step)).status).toBe(0);
  expect(github.api.comments).toMatchObject([{ number: 7, body: expect.stringContaining('Leveret: pass') }]);
  expect(github.api.issues).toEqual([]);
});

test('on pull_request_target the default checkout is refused before anything is built', async () => {
  const [github, origin] = [await GitHub.start(), new Project()];
  const base = origin.commit({ 'parse.c': parser({ buggy: false }) });
  const { payload } = checkOut(origin, { 'parse.c': parser() }).step;
  const { status, outputs, page } = await github.step(origin, {
    event: 'pull_request_target',
    payload,
    env: { GITHUB_SHA: base },
  });
  expect([status, outputs.verdict, github.actions.requests]).toEqual([2, 'error', []]);
  expect(page).toContain('The pull request is not checked out');
});

test('a merge queue passes an old bug, and lists it', async () => {
  const [github, origin] = [await GitHub.start(), new Project()];
  origin.commit({ 'parse.c': parser() });
  const { checkout, step } = checkOut(origin, { 'parse.c': parser().replace('200', '201') }, 'merge_group');
  const { status, page } = await github.step(checkout, step);
  expect(status).toBe(0);
  expect(page).toMatch(/Leveret: pass[^]*1 preexisting[^]*read_field/);
});

test("a fork starts from the default branch's newest corpus and keeps its own finds, without a warning", async () => {
  const [github, origin] = [await GitHub.start(), new Project()];
  origin.commit({ 'parse.c': parser({ buggy: false }) });
  await github.step(origin, { inputs: { runs: '1' } });
  github.api.writable = false;
  const { checkout, step } = checkOut(origin, { 'parse.c': parser({ buggy: false }).replace("'b'", "'c'") });
  const first = await github.step(checkout, step);
  const ownFinds = checkout.list('.leveret/out/corpus/parse');
  expect(first.commands.filter((line) => line.startsWith('::warning'))).toEqual([]);

  await github.step(origin);
  const nightlyFinds = origin.list('.leveret/out/corpus/parse');
  const second = await github.step(checkout, { ...step, inputs: { runs: '1' } });
  expect(second.summary.targets[0].corpus.restored).toBe(new Set([...ownFinds, ...nightlyFinds]).size);
  expect(ownFinds).not.toEqual(nightlyFinds);
});
