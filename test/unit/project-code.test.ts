import { expect, test } from 'vitest';
import { holdsTheProject, type LoneHarness } from '../../src/gate/project-code.js';
import { IDIOMS } from '../../src/languages/c/idioms.js';

const harness = (body: string, before = '') =>
  `${before}\nint LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {\n  ${body}\n  return 0;\n}\n`;
const [DECIDES, COPIES] = ["if (size && data[0] == 'a') sink++;", 'free(strndup(data, size));'];
const LIBRARY = { otherCode: ['lib.c', 'lib.h'] };

test.each<[string, Partial<LoneHarness>, boolean]>([
  ['is empty', { text: harness('(void)data; // To be written.') }, false],
  ['is all the code there is', { text: harness(COPIES) }, true],
  ['only copies the input, beside a library', { text: harness(COPIES), ...LIBRARY }, false],
  ['is a program of its own, beside a library', { text: harness(DECIDES), ...LIBRARY }, true],
  ["includes the library's header", { text: harness(DECIDES, '#include <lib/lib.h>'), ...LIBRARY }, false],
  ["declares the library's function", { text: harness(DECIDES, 'int parse(const void *text);'), ...LIBRARY }, false],
  ['is linked with the library', { text: harness(DECIDES), hasCompany: true }, false],
  ['runs many lines of functions of its own', { text: harness(DECIDES), hasCompany: true, ownLines: 30 }, true],
  [
    'is part of an amalgamation, and calls another part',
    { text: harness(COPIES), ...LIBRARY, isGenerated: true, ownLines: 2 },
    true,
  ],
  ['is part of an amalgamation, and calls nothing', { text: harness(COPIES), ...LIBRARY, isGenerated: true }, false],
])("whether a harness that runs no other file, and %s, tests the project's code", (_, fields, expected) => {
  const lone = {
    ownLines: 0,
    isGenerated: false,
    idioms: IDIOMS,
    text: '',
    hasCompany: false,
    otherCode: [],
    ...fields,
  };
  expect(holdsTheProject(lone)).toBe(expected);
});
