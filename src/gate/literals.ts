// The constants in and around a change, as tokens for the search.
import { uniqueBy } from '../host/lists.js';
import { isCode, type ChangedFile } from './diff.js';

/** A key that guards changed code mostly stands this close above it. */
const LINES_ABOVE = 40;
const LINES_BELOW = 10;
const MOST_TOKENS = 512;
const LONGEST_LINE = 2000;
const LITERAL = /"((?:[^"\\]|\\.){1,64})"|'((?:[^'\\]|\\[^']+|\\'))'|\b(0x[0-9a-f]+|[1-9]\d*)[ul]*\b/gi;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

function encodeNumber(value: bigint): Buffer[] {
  const width = [1, 2, 4, 8].find((bytes) => value < 1n << BigInt(8 * bytes));
  if (!width || value < 10n) return [];
  const bigEndian = Buffer.from(value.toString(16).padStart(2 * width, '0'), 'hex');
  return [bigEndian, Buffer.from(bigEndian).reverse(), Buffer.from(value.toString())];
}

/** The bytes that the text between a literal's quotes stands for. */
export function unescapeLiteral(text: string): Buffer {
  const unescape = (_: string, hex: string | undefined, octal: string | undefined, char: string): string =>
    hex
      ? String.fromCharCode(parseInt(hex, 16))
      : octal
        ? String.fromCharCode(parseInt(octal, 8))
        : (ESCAPES[char] ?? char);
  return Buffer.from(text.replace(/\\(?:x([0-9a-f]{1,2})|([0-7]{1,3})|(.))/gi, unescape), 'latin1');
}

export const mayHoldLiterals = (line: string): boolean =>
  line.length < LONGEST_LINE && !/^\s*(#\s*include|\/\/|\/?\*\s)/.test(line);

export function literalsIn(lines: string[]): Buffer[] {
  const tokens = [...new Set(lines)]
    .filter(mayHoldLiterals)
    .flatMap((line) => [...line.matchAll(LITERAL)])
    .flatMap(([, text, char, number]) => (number ? encodeNumber(BigInt(number)) : unescapeLiteral(text ?? char ?? '')));
  return uniqueBy(tokens, (token) => token.toString('hex')).slice(0, MOST_TOKENS);
}

/** The strings, characters and numbers on the added lines, then on the removed ones, then near them. */
export function literalsOf(files: ChangedFile[], linesOf: (path: string) => string[]): Buffer[] {
  const changes = files.flatMap(({ path, hunks }) => (path && isCode(path) ? [{ path, hunks }] : []));
  const hunks = changes.flatMap((change) => change.hunks);
  const near = changes.flatMap((change) => {
    const lines = linesOf(change.path);
    return change.hunks.flatMap(({ start, count }) => [
      ...lines.slice(Math.max(0, start - LINES_ABOVE), start).reverse(),
      ...lines.slice(start + count - 1, start + count + LINES_BELOW),
    ]);
  });
  return literalsIn([...hunks.flatMap(({ added }) => added), ...hunks.flatMap(({ removed }) => removed), ...near]);
}
