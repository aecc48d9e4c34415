import { isCode, type ChangedFile } from './diff.js';

function encodeNumber(value: bigint): Buffer[] {
  const width = [1, 2, 4, 8].find((bytes) => value < 1n << BigInt(8 * bytes));
  if (!width || value < 10n) return [];
  const bigEndian = Buffer.from(value.toString(16).padStart(2 * width, '0'), 'hex');
  return [bigEndian, Buffer.from(bigEndian).reverse(), Buffer.from(value.toString())];
}

/** The strings, characters and numbers on the change's new lines. */
export function literalsOf(files: ChangedFile[]): Buffer[] {
  const escapes: Record<string, string> = { n: '\n', r: '\r', t: '\t' };
  const unescape = (_: string, hex: string | undefined, octal: string | undefined, char: string): string =>
    hex
      ? String.fromCharCode(parseInt(hex, 16))
      : octal
        ? String.fromCharCode(parseInt(octal, 8))
        : (escapes[char] ?? char);
  const code = files
    .filter(({ path }) => path && isCode(path))
    .flatMap(({ hunks }) => hunks.flatMap(({ added }) => added))
    .filter((line) => line.length < 2000 && !/^\s*(#\s*include|\/\/|\/?\*\s)/.test(line));
  const tokens = code.flatMap((line) =>
    [...line.matchAll(/"((?:[^"\\]|\\.){1,64})"|'((?:[^'\\]|\\[^']+|\\'))'|\b(0x[0-9a-f]+|[1-9]\d*)[ul]*\b/gi)].flatMap(
      ([, text, char, number]) =>
        number
          ? encodeNumber(BigInt(number))
          : [
              Buffer.from(
                (text ?? char ?? '').replace(/\\(?:x([0-9a-f]{1,2})|([0-7]{1,3})|(.))/gi, unescape),
                'latin1',
              ),
            ],
    ),
  );
  return [...new Map(tokens.map((token) => [token.toString('hex'), token])).values()].slice(0, 512);
}
