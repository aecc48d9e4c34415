// Each technique has a tiny target that a fixed seed solves within a budget with it, and does not without.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { TECHNIQUES } from '../../src/config/options.js';
import { budget, Project, ROOT } from '../support/project.js';
import { needs } from '../support/tools.js';

const FOLDER = join(ROOT, 'test/puzzles');

const puzzles = readdirSync(FOLDER)
  .filter((name) => name.endsWith('.c'))
  .flatMap((name) => {
    const header = Object.fromEntries(
      [...readFileSync(join(FOLDER, name), 'utf8').matchAll(/^\/\/ (\w+): (.*)/gm)].map(([, key, value]) => [
        key,
        value,
      ]),
    );
    const builds = header.builds ? ['clang address', 'clang none', 'gcc address', 'gcc none'] : ['clang address'];
    return builds.map((build) => ({ name, build, header }));
  });

/** Seeds are words, with \xHH for any byte and a*9 for nine of one. */
const decode = (word: string) =>
  Buffer.from(
    word
      .replace(/(.)\*(\d+)/g, (_, char, count) => char.repeat(count))
      .replace(/\\x(..)/g, (_, hex) => String.fromCharCode(parseInt(hex, 16))),
    'latin1',
  );

test.each(puzzles)('$name, $build', async ({ name, build, header }) => {
  const [compiler, sanitizers] = build.split(' ');
  const project = new Project({
    tokens: header.tokens ?? '',
    ...Object.fromEntries((header.seeds?.split(' ') ?? []).map((word, index) => [`seeds/${index}`, decode(word)])),
  });
  project.env.CC = compiler;
  if (header.link) needs('/usr/include/zlib.h');
  const link = header.link ? ['--', header.link] : [];
  await project.leveret('build', join(FOLDER, name), '-o', 'puzzle', '--sanitizers', sanitizers, ...link);
  const common = [
    ...budget(Number(header.runs)),
    '--fail-fast',
    '--without',
    `templates,${header.without ?? ''}`,
    ...(header.seeds ? ['--seeds', 'seeds'] : []),
    ...(header.flags?.split(' ') ?? []),
  ];
  const [given, withheld] = header.tokens ? [['--dict', 'tokens'], []] : [[], ['--without', header.needs]];
  expect((await project.json('fuzz', './puzzle', ...common, ...given)).verdict).toBe('fail');
  expect((await project.json('fuzz', './puzzle', ...common, ...withheld)).verdict).toBe('pass');
});

test('the techniques without a puzzle are those that the manual names', () => {
  const sentence = /[^.]* are tested through whole\s+runs/.exec(
    readFileSync(join(ROOT, 'docs/contributing.md'), 'utf8'),
  );
  const named = [...(sentence?.[0] ?? '').matchAll(/`([\w-]+)`/g)].map(([, name]) => name);
  expect(TECHNIQUES.filter((name) => !puzzles.some(({ header }) => header.needs?.split(',').includes(name)))).toEqual(
    named,
  );
});
