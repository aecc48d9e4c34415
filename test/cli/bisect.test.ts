import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { budget, buildWithGcc, harness, Project } from '../support/project.js';
import { GitHub } from '../support/runner.js';

buildWithGcc();

/** A library whose `parse` reads past an input that starts with "H", if `buggy`. */
function library({ buggy = true, name = 'last_byte', first = '' } = {}) {
  return `#include <stdlib.h>
#include <time.h>
__attribute__((noinline)) static int ${name}(const char *text, size_t size) {
  return text[size${buggy ? '' : ' - 1'}];
}
int parse(const char *text, size_t size) {
  ${first}
  return size > 0 && text[0] == 'H' ? ${name}(text, size) : 0;
}
`;
}

const caller = (skipped = 0) =>
  harness(
    `if (size > ${skipped}) sink = parse((const char *)data + ${skipped}, size - ${skipped});`,
    'int parse(const char *, size_t);',
  );
const recipe = (sources: string) => `build: $CC $CFLAGS ${sources} fuzz/parse.c $LIB_FUZZING_ENGINE -o $OUT/parse\n`;
const FUZZING = { 'fuzz/parse.c': caller(), 'leveret.yml': recipe('lib.c') };

test('it steps round a broken build and another crash, follows a rename and a merge, and borrows the harness', async () => {
  const project = new Project({ '../input': '.H' });
  project.commit({ 'lib.c': library({ buggy: false, first: 'abort();' }) });
  project.commit({ 'lib.c': library({ buggy: false }) });
  project.git('checkout', '-b', 'topic');
  const good = project.commit({ NOTES: 'one' });
  const guilty = project.commit({ 'lib.c': library() });
  project.git('checkout', 'main');
  project.commit({ README: 'two' });
  project.git('merge', '--no-ff', 'topic');
  project.commit({ 'lib.c': 'broken' });
  project.commit({ 'lib.c': library({ name: 'final_byte' }), ...FUZZING });
  project.git('mv', 'lib.c', 'core.c');
  // This harness reads the input in another way, and is not to blame for that.
  project.commit({ 'fuzz/parse.c': caller(1), 'leveret.yml': recipe('core.c') });
  project.write({ 'core.c': 'work in progress', 'untracked.txt': 'kept' });
  const state = () =>
    ['status --porcelain', 'reflog', 'for-each-ref', 'count-objects'].map((git) => project.git(...git.split(' ')));
  const before = state();

  const result = await project.json('bisect', '../input', '--target', 'parse');
  expect(result, result.stderr).toMatchObject({ status: 0, commit: guilty, range: [good, guilty], subject: 'change' });
  expect([state(), project.read('core.c')]).toEqual([before, 'work in progress']);
});

test('it gives a range where another crash hides the answer, and refuses an input that passes', async () => {
  const project = new Project({ '../input': 'H', ...FUZZING });
  const good = project.commit({ 'lib.c': library({ buggy: false }) });
  project.commit({ 'lib.c': library({ first: 'if (text[size + 1]) return 1;' }) });
  const bad = project.commit({ 'lib.c': library() });
  const { status, stdout } = await project.leveret('bisect', '../input', '--good', good);
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(`after ${good.slice(0, 10)}, up to ${bad.slice(0, 10)}[^]*fails another way`),
  ]);

  for (const [args, message] of [
    [['--bad', good], 'The input does not fail at'],
    [['--target', 'pars'], 'Did you mean "parse"?'],
    [['--good', 'nowhere'], '--good: nowhere is not in the checkout'],
    [['--good', bad, '--bad', good], '--good must be older'],
  ] as const)
    expect(await project.json('bisect', '../input', ...args)).toMatchObject({
      status: 2,
      reason: expect.stringContaining(message),
    });
});

test('a commit from before the code was written is good, though the harness cannot be built there', async () => {
  const project = new Project({ '../input': 'H' });
  project.commit({ 'lib.c': 'int version;\n' });
  const guilty = project.commit({ 'lib.c': `int version;\n${library()}` });
  project.commit(FUZZING);
  expect(await project.json('bisect', '../input')).toMatchObject({ commit: guilty });
});

test('it deepens a shallow clone, replays a flaky input often enough, and does not blame the end of a clone', async () => {
  const sometimes =
    'struct timespec now; clock_gettime(CLOCK_MONOTONIC, &now); if (now.tv_nsec / 1000 % 5 < 2) return 0;';
  const origin = new Project(FUZZING);
  origin.commit({ 'lib.c': library({ buggy: false, first: sometimes }) });
  const guilty = origin.commit({ 'lib.c': library({ first: sometimes }) });
  const tip = origin.commit({ README: 'later' });
  const clone = new Project({ '../input': 'H' });
  clone.git('clone', '--depth=1', `file://${origin.root}`, '.');
  clone.git('remote', 'rename', 'origin', 'away');
  expect(await clone.json('bisect', '../input')).toMatchObject({ status: 0, commit: null, range: [null, tip] });
  clone.git('remote', 'rename', 'away', 'origin');
  expect(await clone.json('bisect', '../input')).toMatchObject({ status: 0, commit: guilty });
});

test('nightly runs name the commit that brought a bug, over two nights if need be, and the one that fixed it', async () => {
  const [github, project] = [await GitHub.start(), new Project(FUZZING)];
  const night = (inputs = {}) => {
    github.actions.caches = [];
    return github.step(project, { inputs: { build: '', runs: '3000', bisect: '5m', ...inputs } });
  };
  const good = project.commit({ 'lib.c': library({ buggy: false }) });
  project.write({ 'lib.c': library() }).git('commit', '-am', 'Read the last byte, for @octocat (#7)');
  const guilty = project.git('rev-parse', 'HEAD');
  project.commit({ README: 'later' });

  await night({ bisect: '1ms' });
  const [issue] = github.api.issues;
  expect(issue.body).toContain('**Introduced by:** not known yet; the next run goes on');
  const { summary, page } = await night();
  expect(summary.findings).toMatchObject([{ status: 'known', introduced: { commit: guilty, range: [good, guilty] } }]);
  for (const text of [page, issue.body, github.api.comments[0].body]) {
    expect(text).toMatch(new RegExp(`Introduced by.*/commit/${guilty}.*Read the last byte`));
    expect(text).not.toContain('@octocat');
  }

  const fix = project.commit({ 'lib.c': library({ buggy: false }) });
  project.commit({ README: 'later still' });
  await night();
  expect([issue.state, github.api.comments.length]).toEqual(['closed', 2]);
  expect(github.api.comments[1].body).toMatch(new RegExp(`^Fixed by .*/commit/${fix}`));
});

test('without issues the store keeps what was found, and under private disclosure nothing names the commit', async () => {
  const project = new Project(FUZZING);
  project.commit({ 'lib.c': library({ buggy: false }) });
  const guilty = project.commit({ 'lib.c': library() });
  project.commit({ README: 'later' });
  const secret = await project.json('run', ...budget(3000), '--disclosure', 'private', '--store', '../secret');
  const published = project
    .list('.leveret/out/publishable')
    .map((name) => project.read(`.leveret/out/publishable/${name}`));
  const [archive] = project.list('../secret/corpora/parse');
  const stored = String(gunzipSync(readFileSync(project.path('../secret/corpora/parse', archive))));
  expect([secret.stderr, stored, ...published].join()).not.toMatch(
    new RegExp(`${guilty.slice(0, 7)}|text\\[size\\]|inputPreview`),
  );
  expect(project.read(`.leveret/out/findings/${secret.findings[0].id}/finding.json`)).toContain(guilty);

  const never = await project.json('run', ...budget(3000), '--bisect', '0');
  const [first, second] = [await project.json('run', ...budget(3000)), await project.json('run', ...budget(3000))];
  expect(
    [never, first, second].map(({ findings, stderr }) => [
      findings[0].introduced?.commit,
      stderr.includes('Bisecting'),
    ]),
  ).toEqual([
    [undefined, false],
    [guilty, true],
    [guilty, false],
  ]);
});
