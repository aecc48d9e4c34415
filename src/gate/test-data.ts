// What a change gives its tests to parse. It was written to reach the new code, so it is the best seed there is.
import { isCode, type ChangedFile } from './diff.js';
import { mayHoldLiterals, unescapeLiteral } from './literals.js';

const MOST_INPUTS = 64;
const SHORTEST_STRING = 4;
const TEST_PATH = /(^|[/_.-])(tests?|testdata|testsuite|specs?|fixtures?|samples?|examples?|regress\w*)([/_.-]|$)/i;
/** C joins literals that only white space parts. */
const STRINGS = /"(?:[^"\\\n]|\\.)*"(?:\s*"(?:[^"\\\n]|\\.)*")*/g;

function stringsIn(lines: string[]): Buffer[] {
  return [...lines.filter(mayHoldLiterals).join('\n').matchAll(STRINGS)]
    .map(([run]) =>
      Buffer.concat([...run.matchAll(/"((?:[^"\\]|\\.)*)"/g)].map(([, text = '']) => unescapeLiteral(text))),
    )
    .filter(({ length }) => length >= SHORTEST_STRING);
}

/** The data files among the changed tests, and then the longest strings that their code gains. */
export function testDataOf(files: ChangedFile[], read: (path: string) => Buffer | undefined): Buffer[] {
  const tests = files.flatMap(({ path, hunks }) => (path && TEST_PATH.test(path) ? [{ path, hunks }] : []));
  const data = tests
    .filter(({ path }) => !isCode(path))
    .slice(0, MOST_INPUTS)
    .flatMap(({ path }) => read(path) ?? []);
  const strings = tests
    .flatMap(({ path, hunks }) => (isCode(path) ? hunks.flatMap(({ added }) => stringsIn(added)) : []))
    .sort((one, other) => other.length - one.length);
  return [...data, ...strings].slice(0, MOST_INPUTS);
}
