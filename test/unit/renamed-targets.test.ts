import fc from 'fast-check';
import { expect, test } from 'vitest';
import { keyOf, targetsAmong } from '../../src/action/cache-listing.js';
import { formerNames } from '../../src/toolchain/renamed-targets.js';

test.each([
  ['parse', 'read', { read: 'parse' }],
  ['parse lex', 'lex read', { read: 'parse' }],
  ['parse lex', 'lex_fuzzer parse_fuzzer', { parse_fuzzer: 'parse', lex_fuzzer: 'lex' }],
  ['fuzz_json fuzz_json_patch', 'FuzzJSONPatch FuzzJSON', { FuzzJSON: 'fuzz_json', FuzzJSONPatch: 'fuzz_json_patch' }],
  ['fuzz_png fuzz_gif', 'png-fuzzer animation', { 'png-fuzzer': 'fuzz_png', animation: 'fuzz_gif' }],
  ['fuzz_png fuzz_gif', 'fuzz_one fuzz_two', {}],
  ['parse', 'one two', {}],
  ['parse', 'parse parse_strict', {}],
  ['parse lex', 'parse', {}],
])('from "%s" to "%s"', (before, after, renamed) => {
  expect(Object.fromEntries(formerNames(before.split(' '), after.split(' ')))).toEqual(renamed);
});

test("a cache key gives its target's name back, but only to the same project", () => {
  fc.assert(
    fc.property(fc.stringMatching(/^[a-c1._-]{1,8}$/), (name) => {
      const keys = [`${keyOf('ours', name)}-default-main-first`, `${keyOf('theirs', 'other')}-default-main-first`];
      expect(targetsAmong(keys, 'ours')).toEqual([name]);
    }),
  );
});
