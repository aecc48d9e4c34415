// From a diff to the lines and addresses of a build.
import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { alignLines } from '../../src/debug-info/alignment.js';
import { readLineStarts } from '../../src/debug-info/line-table.js';
import { matchByEnd } from '../../src/debug-info/source-map.js';
import { weighLines } from '../../src/gate/changed-lines.js';
import type { Hunk } from '../../src/gate/diff.js';
import { Elf } from '../../src/host/elf.js';
import { hunk } from '../support/evidence.js';
import { COMPILERS, Project } from '../support/project.js';

test.each<[string, Hunk, number[]]>([
  ['new code', hunk(10, [], 11, ['a();', '', 'b();']), [11, 13]],
  ['a deleted check', hunk(12, ['if (!p) return;'], 11, []), [13]],
  ['a check that became a comment', hunk(12, ['if (!p) return;'], 12, ['// no need']), [13]],
  ["a function's deleted last statement", hunk(15, ['free(p);'], 14, []), [14]],
  ['a deleted comment', hunk(12, ['/* why */', ''], 11, []), []],
  ['a deleted #include', hunk(12, ['#include <a.h>'], 11, []), []],
  ['a deleted function, far from any code', hunk(26, ['void f() { g(); }'], 25, []), []],
])('the changed lines of %s', (_, own, lines) => {
  const weighed = weighLines([own], [10, 11, 13, 14, 40]);
  expect(weighed.filter(({ weight }) => weight === 1).map(({ line }) => line)).toEqual(lines);
});

test('lines near a change count for less, and far ones for nothing', () => {
  expect(weighLines([hunk(10, ['a();'], 10, ['b();'])], [9, 10, 13, 30]).map(({ weight }) => weight)).toEqual([
    1 / 4,
    1,
    1 / 16,
  ]);
});

test.each<[string, string[], string | undefined]>([
  ['/mapped/lib/parse.c', ['lib/parse.c', 'tools/parse.c'], 'lib/parse.c'],
  ['./build/../lib/parse.c', ['lib/parse.c', 'parse.c'], 'lib/parse.c'],
  ['parse.c', ['parse.c', 'lib/parse.c'], 'parse.c'],
  ['parse.c', ['lib/parse.c', 'tools/parse.c'], undefined],
])('the recorded path %s among %j is %s', (recorded, files, file) => {
  expect(matchByEnd(recorded, files)).toBe(file);
});

describe('a file inside an amalgamation', () => {
  const original =
    '#include "own.h"\nint parse(const char *text, int length) {\n  if (length < 4) return -1;\n  return text[3];\n}\n';

  test('is found, without its includes and whatever its spacing', () => {
    const amalgamation = `int other(void) {\n}\n${original.replace(/#.*\n/, '').replaceAll('\n  ', '\r\n\n\t')}`;
    expect([...alignLines(amalgamation, original)]).toEqual([
      [3, 2],
      [5, 3],
      [7, 4],
      [8, 5],
    ]);
  });

  test('is not seen in a file that only shares a few lines with it', () => {
    expect(alignLines('int other(void) {\n  return text[3];\n}\n', original).size).toBe(0);
  });
});

describe('the line table', () => {
  const SOURCE = `volatile int sink;
static inline __attribute__((always_inline)) void store(int n) {
  sink = n;
}
void discarded(void) {
  sink = 6;
}
int main(int count, char **words) {
  // no code
  store(count);
#line 70 "grammar.y"
  sink = words[0][0];
  return 0;
}`;
  const FLAGS = ['-gdwarf-4 -O0', '-gdwarf-5 -O2', '-gdwarf-5 -O2 -gz -ffile-prefix-map=$PWD=/mapped'];

  test.each(COMPILERS.flatMap((compiler) => FLAGS.map((flags) => [compiler, flags])))(
    '%s %s: has inlined calls and #line, and nothing that the linker discarded',
    (compiler, flags) => {
      const project = new Project({ 'lib/a.c': SOURCE });
      execFileSync('sh', ['-c', `${compiler} -g ${flags} -ffunction-sections -Wl,--gc-sections lib/a.c -o program`], {
        cwd: project.root,
      });
      const folder = flags.includes('prefix-map') ? '/mapped' : project.root;
      const elf = Elf.open(project.path('program')) as Elf;
      const places = readLineStarts(elf, (path) => path).map(({ file, line }) => `${file}:${line}`);
      const has = (place: string) => places.includes(`${folder}/${place}`);
      expect(['lib/a.c:3', 'lib/a.c:10', 'grammar.y:70', 'lib/a.c:6', 'lib/a.c:9'].map(has)).toEqual([
        true,
        true,
        true,
        false,
        false,
      ]);
    },
  );
});
