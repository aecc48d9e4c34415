// The decisions behind what `init` writes.
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { extendConfig } from '../../src/setup/config-file.js';
import { findIncludes } from '../../src/setup/includes.js';
import { defines, missingSymbols } from '../../src/setup/linker.js';
import { findStartingInputs } from '../../src/setup/starting-inputs.js';
import { classify } from '../../src/setup/survey.js';
import { meaningfulFlags, splitCommand } from '../../src/setup/ways/compile-commands.js';
import { libraryGoal } from '../../src/setup/ways/make.js';
import { changesTo, cmakeSwitches } from '../../src/setup/ways/options.js';
import { withPatterns } from '../../src/setup/ways/sources.js';

test('sources are told apart by their places and their entry points', () => {
  const texts: Record<string, string> = {
    'src/a.c': '#ifdef SELF_TEST\nint main(void) {}\n#endif',
    'src/tool.c': 'int main(int argc, char **argv) {}',
    'tests/b.c': '',
    'fuzz/driver.c': 'int LLVMFuzzerTestOneInput(const char *, long);',
    'fuzz/one.cc': 'extern "C" int LLVMFuzzerTestOneInput(const char *d,\n long n) // why\n{',
    'third_party/x/two.c': 'int LLVMFuzzerTestOneInput(const char *d, long n) {',
  };
  expect(classify(Object.keys(texts), (path) => texts[path])).toMatchObject({
    library: ['src/a.c'],
    harnesses: ['fuzz/one.cc'],
    callers: ['src/tool.c', 'tests/b.c', 'fuzz/driver.c'],
  });
});

test.each([
  ['option(X_BUILD_DOCS "The (whole) manual" ON)', false, [['X_BUILD_DOCS', false]]],
  ['option(X_BUILD_TESTS "" OFF)', false, []],
  ['option(X_NO_EXAMPLES "")', false, [['X_NO_EXAMPLES', true]]],
  ['set(X_STATIC OFF CACHE BOOL "")', false, [['X_STATIC', true]]],
  ['option(X_DOCUMENT_ORDER "" ON)\n# option(X_TOOLS "" ON)', false, []],
  ['option(X_FUZZ "" OFF)\noption(X_FUZZ_AFL "" OFF)', true, [['X_FUZZ', true]]],
])('the changes to %j', (text, fuzzing, changes) => {
  expect(changesTo(cmakeSwitches(text), fuzzing)).toEqual(changes);
});

test.each([
  ['beside the file', '#include "own.h"', []],
  ['below an include folder, with what that includes', '#include <tiny/a.h>', ['/p/include', '/w/made']],
  ["in another system's folder", '#include <stdint.h>\n#include "only.h"', []],
])('the folders for a header %s', (_, text, folders) => {
  const files = [
    '/p/fuzz/own.h',
    '/p/include/tiny/a.h',
    '/p/config.h',
    '/w/made/config.h',
    '/p/compat/stdint.h',
    '/p/win32/only.h',
  ];
  const tree = {
    files,
    searched: ['/w/made'],
    read: (path: string) => (path.endsWith('a.h') ? '#include "config.h"' : ''),
  };
  expect(findIncludes([{ path: '/p/fuzz/f.c', text }], tree).folders).toEqual(folders);
});

test.each([
  ['void feed(int a) {', true],
  ['void\nfeed(int a)\n{', true],
  ['Feeder::feed(int a) const {', true],
  ['int feed = 1;', true],
  ['void feed(int a);', false],
  ['static void feed(int a) {', false],
  ['  if (feed(1)) {', false],
])('whether %j defines feed', (text, expected) => {
  expect(
    missingSymbols("a.c:1: undefined reference to `ns::Feeder::feed(int)'").map((name) => defines(text, name)),
  ).toEqual([expected]);
});

test("a compile command keeps the flags that change the code's meaning", () => {
  const command = String.raw`cc -DNAME=\"x\" -DNDEBUG -I ../inc "-I/a b" -O3 -std=c99 -c a.c`;
  expect(meaningfulFlags(splitCommand(command), '/p/build')).toEqual(['-DNAME="x"', '-I/p/inc', '-I/a b', '-std=c99']);
});

test.each([
  ['all: check\nlibx.a: x.o\n', 'libx.a'],
  ['NAME = x\nLIB := lib$(NAME).a\nall: check\n$(LIB): x.o\n', 'libx.a'],
  ['check:\n\t./check\npackage: x.o\n\t$(AR) rcs libx.a x.o\n', 'package'],
  ['include rules.mk\n', undefined],
])('the goal for the library in %j', (makefile, goal) => {
  expect(libraryGoal(makefile)).toBe(goal);
});

test('a folder whose sources are all compiled becomes a pattern', () => {
  expect(withPatterns(['a b/x.c', 'a b/y.c', 'z.c'], ['a b/x.c', 'a b/y.c', 'z.c', 'main.c'])).toEqual([
    "'a b'/*.c",
    'z.c',
  ]);
});

test.each([
  [
    'its own name',
    ['fuzz/png_seed_corpus/a', 'fuzz/gif_seed_corpus/a', 'fuzz/png.dict', 'fuzz/gif.dict'],
    ['fuzz/png_seed_corpus'],
    ['fuzz/png.dict'],
  ],
  ['a subfolder', ['fuzz/corpus/fuzz_png/a', 'fuzz/corpus/fuzz_gif/a'], ['fuzz/corpus/fuzz_png'], []],
  [
    'its neighbourhood',
    ['fuzz/inputs/a', 'fuzz/inputs/more/b', 'fuzz/all.dict', 'docs/spelling.dict'],
    ['fuzz/inputs'],
    ['fuzz/all.dict'],
  ],
  ["nothing that is another's", ['fuzz/corpus/gif/a', 'fuzz/gif.dict', 'tests/data/a.png'], ['tests/data'], []],
])("a harness's seeds and dictionary, by %s", (_, files, seeds, dict) => {
  const targets = new Map(['fuzz_png', 'fuzz_gif'].map((name) => [name, `fuzz/${name}.c`]));
  expect(findStartingInputs(targets, files).get('fuzz_png')).toEqual({ seeds, dict });
});

const ADDED = { steps: ['make lib'], links: ['link new'], targets: new Map([['new', { seeds: ['fuzz/seeds/new'] }]]) };
const ENTRY = { new: { seeds: 'fuzz/seeds/new' } };

test.each([
  ['nothing', '', { build: 'make lib\nlink new\n', targets: ENTRY }],
  [
    'the same library',
    'build: |\n  make lib\n  link old\n',
    { build: 'make lib\nlink new\nlink old\n', targets: ENTRY },
  ],
  [
    'another build',
    'build: cd x && make\n',
    { build: '(\nWORK="$WORK/harnesses"\nmkdir "$WORK"\nmake lib\nlink new\n)\ncd x && make\n', targets: ENTRY },
  ],
  [
    'a list of targets',
    'targets: old\n',
    { build: 'make lib\nlink new\n', targets: ['old', 'new'], seeds: ['fuzz/seeds'] },
  ],
  [
    'settings of targets',
    'targets:\n  old: { weight: 2 }\n',
    { build: 'make lib\nlink new\n', targets: { old: { weight: 2 }, ...ENTRY } },
  ],
])('a harness is added to a config that has %s, and its comments stay', (_, text, config) => {
  const extended = extendConfig(`# Mine.\ntime: 1m\n${text}`, parse(text)?.build, ADDED);
  expect(parse(extended)).toEqual({ time: '1m', ...config });
  expect(extended).toContain('# Mine.');
});
