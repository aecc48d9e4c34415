// An input that leaves the target unable to do anything, without failing, must not blind the inputs after it.
import { describe, expect, test } from 'vitest';
import { budget, BUILD, buildWithGcc, harness, Project, types } from '../support/project.js';

buildWithGcc();

const STEPS = Array.from({ length: 12 }, (_, at) => `if (size > ${at} && data[${at}] != '-') sink += ${at};`).join(
  '\n',
);
const parser = (spoil: string, rest: string) =>
  harness(`static int spoiled;\n${spoil}\n${STEPS}\n${rest}`, '#include <fcntl.h>\n#include <sys/resource.h>');
const FLAG = "if (spoiled) return 0;\nif (size > 0 && *data == '!') spoiled = 1;";
const BUG = 'if (size >= 20 && !memcmp(data + 12, "deep", 4) && !memcmp(data + 16, "down", 4)) sink = data[size];';
const WARNING = expect.stringContaining('leave state behind');

test.each([
  ['sets a flag', FLAG],
  [
    'uses up the descriptors',
    `if (!spoiled++) setrlimit(RLIMIT_NOFILE, &(struct rlimit){1000, 1000});
     const int file = open("/dev/null", O_RDONLY);
     if (file < 0) return 0;
     if (size < 1 || *data != '!') close(file); else for (int more = 0; more < 1000; more++) dup(file);`,
  ],
])('the search goes on after an input that %s', async (_, spoil) => {
  const project = new Project({
    'parse.c': parser(spoil, BUG),
    'seeds/a': 'abcdefghijklmnopqrst',
    'seeds/b': '!'.repeat(21),
  });
  const result = await project.json('fuzz', 'parse.c', '--seeds', 'seeds', ...budget(2000));
  expect([types(result), result.warnings]).toEqual([['heap-buffer-overflow'], expect.arrayContaining([WARNING])]);
});

describe.each([
  ['first', '!'],
  ['among the others', '!.....'],
  ['as the one that goes furthest', '!...........'],
])('with such an input %s', (_, spoiler) => {
  const seeds = { 'seeds/a': 'abc', 'seeds/b': 'ab-defgh', 'seeds/c': spoiler, 'seeds/d': 'a-c-e-g-i-k-deepdown' };

  test('a replay still finds the bug behind it', async () => {
    const project = new Project({ 'parse.c': parser(FLAG, BUG), ...seeds });
    const result = await project.json('run', '--build', BUILD, '--seeds', 'seeds', '--mode', 'regression');
    expect(types(result)).toEqual(['heap-buffer-overflow']);
  });

  test('cmin keeps the inputs behind it', async () => {
    const project = new Project({ 'parse.c': parser(FLAG, 'if (size == 20) sink--;'), ...seeds });
    await project.build('parse.c', '--fast-build', 'never');
    await project.json('cmin', './parse', '--in', 'seeds', '--out', 'few');
    expect(project.contents('few')).toContain(seeds['seeds/d']);
  });
});

test('a target that only sets itself up in its first input is not taken for spoiled', async () => {
  const setUp = `if (size > 0 && !spoiled++) { ${STEPS.repeat(4)} }`;
  const project = new Project({ 'parse.c': parser(setUp, ''), 'seeds/a': 'abcdefghijkl', 'seeds/b': 'abcdefghijklm' });
  const { warnings } = await project.json('fuzz', 'parse.c', '--seeds', 'seeds', ...budget(20_000));
  expect(warnings).not.toContainEqual(WARNING);
});
