import { expect, test } from 'vitest';
import { SourceFile } from '../../src/languages/c/source-site.js';
import { findBadCall, readAccess, type Access } from '../../src/triage/bad-call.js';

const BLOCK = 0x602000000010n;
const WILD = 0x555956218850n;
const pastBlock: Access = { address: BLOCK + 16n, object: { start: BLOCK, end: BLOCK + 16n } };

/** Only the block can be read. `body` is the callee up to the crash. */
function blamed(header: string, body: string, values: bigint[], access = pastBlock) {
  const name = header.replace(/^static |\(.*/g, '');
  const isAsDeclared = !header.startsWith('static');
  const source = new SourceFile(`void ${header} {\n${body}\n}\nvoid caller() {\ncall();\n}`);
  const call = (own: string, line: number) => ({
    frame: { function: own, file: 'a.c', line },
    source: source.siteAt(line),
  });
  const registers = values.map((value) => ({ value, isValidPointer: value >= BLOCK && value <= BLOCK + 16n }));
  return findBadCall([{ callee: call(name, 2), callers: [call('caller', 5)], registers, isAsDeclared }], access)
    ?.parameter;
}

test.each<[string, string, string, bigint[], string | undefined]>([
  ['a length past the end', 'f(char *p, size_t len)', 'use(p, len);', [BLOCK, 17n], 'len'],
  ['a true length', 'f(char *p, size_t len)', 'use(p, len);', [BLOCK, 16n], undefined],
  ['a length that has wrapped', 'f(char *p, size_t len)', 'use(p, len);', [BLOCK + 4n, 2n ** 64n - 4n], 'len'],
  ['a length that the function never looks at', 'f(char *p, size_t len)', 'use(p);', [BLOCK, 99n], undefined],
  ['a length that it only discards', 'f(char *p, size_t len)', '(void)len; use(p);', [BLOCK, 99n], undefined],
  [
    'a length that the optimiser may have dropped',
    'static f(char *p, size_t len)',
    'use(p, len);',
    [BLOCK, 99n],
    undefined,
  ],
  ['a number that is no length', 'f(char *p, int flags)', 'use(p, flags);', [BLOCK, 99n], undefined],
  ['rubbish above an int', 'f(char *p, int len)', 'use(p, len);', [BLOCK, 2n ** 32n + 16n], undefined],
  ['a count of words', 'f(uint32_t *p, size_t count)', 'use(p, count);', [BLOCK, 5n], 'count'],
  ['a size in bytes of words', 'f(uint32_t *p, size_t size)', 'use(p, size);', [BLOCK, 16n], undefined],
  ['a length after a double', 'f(double x, char *p, size_t n)', 'use(p, n);', [BLOCK, 17n], 'n'],
  ["a method's length", 'Reader::f(char *p, size_t n)', 'use(p, n);', [BLOCK + 1n, BLOCK, 17n], 'n'],
  ["a method's true length", 'Reader::f(char *p, size_t n)', 'use(p, n);', [BLOCK + 1n, BLOCK, 16n], undefined],
  ["a length in a namespace's function", 'io::f(char *p, size_t n)', 'use(p, n);', [BLOCK, 17n, 0n], 'n'],
  ["another object's length", 'f(char *p, size_t n)', 'use(p, n);', [BLOCK - 64n, 99n], undefined],
  ['an end past the end', 'f(char *p, char *end)', 'use(p, end);', [BLOCK, BLOCK + 999n], 'end'],
  ['a cursor at the end', 'f(const char *p)', 'use(p);', [BLOCK + 16n], undefined],
  ['an element at the end', 'f(struct box *p)', 'use(p);', [BLOCK + 16n], 'p'],
  ['an array that counts from one', 'f(int *p, int i)', 'use(p, i);', [BLOCK - 4n, 5n], undefined],
])('%s', (_, header, body, values, parameter) => {
  expect(blamed(header, body, values)).toBe(parameter);
});

test.each<[string, bigint, bigint | undefined, string | undefined]>([
  ['near the fault', WILD, WILD + 4096n, 'p'],
  ['whose shadow faults', 0x10000000000n, 0x207fff8000n, 'p'],
  ['that no processor takes', 0x4141414141414141n, undefined, 'p'],
  ['far from the fault', WILD, BLOCK << 1n, undefined],
  ['that is a small handle', 7n, 4096n, undefined],
])('a wild pointer %s', (_, value, address, parameter) => {
  expect(blamed('f(char *p)', 'use(p);', [value], { address, object: undefined })).toBe(parameter);
});

test.each([
  ['0x1010 is located 0 bytes after 16-byte region [0x1000,0x1010)'],
  ["0x1010 is located 0 bytes after global variable 'table' defined in 'a.c:3:5' (0x1000) of size 16"],
  [
    "    [16, 20) 'other' (line 4)\n    [32, 48) 'four' (line 5) <== Memory access at offset 48 overflows this variable",
  ],
])('the object in "%s"', (text) => {
  expect(readAccess({ address: '0x1010', text }).object).toEqual({ start: 0x1000n, end: 0x1010n });
});
