// From changed lines to the calls that lead to them.
import { expect, test } from 'vitest';
import { findApproach, weighApproach } from '../../src/gate/approach.js';
import { literalsIn } from '../../src/gate/literals.js';

/** The change is the first file's line that says CHANGED. */
function approach(files: Record<string, string>) {
  const [[file, text]] = Object.entries(files);
  const line = text.split('\n').findIndex((own) => own.includes('CHANGED')) + 1;
  const { calls, conditions } = findApproach([{ file, line }], Object.keys(files), (name) => files[name]);
  return {
    calls: calls.map((call) => `${call.file}:${call.line}/${call.depth}`),
    literals: literalsIn(conditions).map(String),
  };
}

test.each([
  ['static int leaf(int (*each)(int))'],
  ['EXPORT(int) leaf(void)'],
  ['__attribute__((cold)) void leaf(void)'],
  ['int Tree::leaf(int at) const noexcept(true)'],
  ['leaf::leaf(int at) : first(at), second(0)'],
])('the function that is declared as "%s" is followed', (header) => {
  const files = { 'a.cc': `${header} {\n  CHANGED;\n}`, 'b.cc': 'void top() {\n  leaf(0);\n}' };
  expect(approach(files).calls).toEqual(['b.cc:2/1']);
});

test.each([
  [
    'a.rs',
    'fn leaf<T>(at: T) {\n    CHANGED;\n}\nfn top(key: &str) {\n    if key == "k" {\n        leaf(0);\n    }\n}',
  ],
  ['a.go', 'func (t *T) leaf() {\n\tCHANGED()\n}\nfunc top(key string) {\n\tif key == "k" {\n\t\tt.leaf()\n\t}\n}'],
])('calls and their keys are found in %s', (file, text) => {
  expect(approach({ [file]: text })).toEqual({ calls: [`${file}:6/1`], literals: ['k'] });
});

test('three calls are followed, and no prototype, comment or recursion', () => {
  const chain = [1, 2, 3, 4].map((at) => `void f${at}(void) {\n  f${at - 1}();\n}`).join('\n');
  const files = {
    'a.c': 'void f0(void) {\n  CHANGED;\n  f0();\n}',
    'b.c': `void f0(void);\nvoid other(void) {\n  run(); /* not f0 */\n}\n${chain}`,
  };
  expect(approach(files).calls).toEqual(['b.c:6/1', 'b.c:9/2', 'b.c:12/3']);
});

test('a key is found however far above the call its condition stands', () => {
  const files = {
    'a.c': 'void leaf(void) {\n  CHANGED;\n}',
    'b.c': `void top(char *key) {\n  if (is(key, "far")) {\n${'    step();\n'.repeat(100)}    leaf();\n  }\n}`,
  };
  expect(approach(files).literals).toEqual(['far']);
});

test('a function that is called everywhere needs no approach', () => {
  const files = { 'a.c': 'void leaf(void) {\n  CHANGED;\n}', 'b.c': `void top(void) {\n${'  leaf();\n'.repeat(20)}}` };
  expect(approach(files).calls).toEqual([]);
});

test('a line weighs less the further it is from the change, and nothing behind the call', () => {
  const calls = [
    { line: 20, depth: 1 },
    { line: 50, depth: 2 },
  ];
  const weights = [20, 17, 50, 47].map((line) => weighApproach(calls, line));
  expect(weights).toEqual([1 / 16, 1 / 64, 1 / 256, 1 / 1024]);
  expect([11, 21].map((line) => weighApproach(calls, line))).toEqual([0, 0]);
});
