import { readFileSync, statSync } from 'node:fs';
import { Elf } from '../host/elf.js';
import { LeveretError } from '../host/errors.js';
import { isFolder, listFiles } from '../host/files.js';
import { grouped, plural, type Log } from '../host/log.js';
import { MIB, readLimited, toUtf8 } from '../host/text.js';

const DICTIONARY_BYTES = 16 * MIB;
/** Of a file's lines, or a folder's files. Reading many more would take the whole of a short run. */
const MOST_LINES = 100_000;
const LONGEST_TOKEN = 4096;
const MOST_BINARY_STRINGS = 2048;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', '\\': '\\', '"': '"' };

export interface Dictionary {
  tokens: Buffer[];
  badLines: number[];
}

function unescape(value: string): string {
  return value.replace(/\\(?:[xX]([0-9a-fA-F]{2})|([nrt\\"]))/g, (_, hex: string | undefined, letter: string) =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : (ESCAPES[letter] ?? letter),
  );
}

/** The value runs from the first quote to the last. A line with no quotes is itself the token. */
function parseLine(line: string): string | undefined {
  const first = line.indexOf('"');
  if (first < 0) return unescape(line);
  const name = line.slice(0, first);
  if (name.endsWith('\\')) return undefined;
  const rest = line.slice(first + 1);
  const value = rest.endsWith('"') ? rest.slice(0, -1) : /^((?:[^"\\]|\\.)*)"[ \t]*(?:#|[,;]$)/.exec(rest)?.[1];
  return value === undefined ? undefined : unescape(value);
}

function refuseAsTooLong(path: string, unit: 'lines' | 'files'): never {
  throw new LeveretError(
    `Cannot use the dictionary ${path}: it has more than the limit of ${grouped(MOST_LINES)} ${unit}. Keep the tokens that matter most; a few hundred work best.`,
  );
}

/** AFL's and libFuzzer's format. Latin-1 carries each byte through the string functions unchanged. */
export function parseDictionary(bytes: Buffer, path = 'given'): Dictionary {
  const dictionary: Dictionary = { tokens: [], badLines: [] };
  const lines = toUtf8(bytes)
    .toString('latin1')
    .split(/\r\n?|\n/, MOST_LINES + 2);
  if (lines.length - Number(lines.at(-1) === '') > MOST_LINES) refuseAsTooLong(path, 'lines');
  for (const [index, raw] of lines.entries()) {
    const line =
      raw.length > 8 * LONGEST_TOKEN ? raw : raw.replace(/^(?:[ \t]|\xc2\xa0)+|(?<![ \t])(?:[ \t]|\xc2\xa0)+$/g, '');
    if (line === '' || line.startsWith('#')) continue;
    const token = line.length > 8 * LONGEST_TOKEN ? undefined : parseLine(line);
    if (token === undefined || token.length > LONGEST_TOKEN) dictionary.badLines.push(index + 1);
    else if (token !== '') dictionary.tokens.push(Buffer.from(token, 'latin1'));
  }
  return dictionary;
}

/** A dictionary file, or a folder with one token in each file. A bad line costs a warning, never the run. */
export async function readDictionary(path: string, log: Log): Promise<Buffer[]> {
  if (isFolder(path)) {
    const tokens: Buffer[] = [];
    const files = listFiles(path);
    if (files.length > MOST_LINES) refuseAsTooLong(path, 'files');
    for (const file of files) {
      if (statSync(file).size > LONGEST_TOKEN)
        log.warn(`${file} is longer than a token's ${String(LONGEST_TOKEN)} bytes, and is left out.`);
      else tokens.push(readFileSync(file));
    }
    return tokens.filter((token) => token.length > 0);
  }
  const { tokens, badLines } = parseDictionary(await readLimited(path, DICTIONARY_BYTES, 'the dictionary'), path);
  if (badLines[0]) {
    const more = badLines.length > 1 ? `, like ${plural(badLines.length - 1, 'other line')}` : '';
    log.warn(
      `${path}, line ${String(badLines[0])}: skipped${more}. Write a token of up to ${String(LONGEST_TOKEN)} bytes as name="value", with both quotes.`,
    );
  }
  return tokens;
}

/** The short strings of a program, without its messages and symbols. Keywords and magic values are among them. */
export function binaryStrings(program: string): Buffer[] {
  const data =
    Elf.open(program)
      ?.read('.rodata')
      .subarray(0, 8 * MIB)
      .toString('latin1') ?? '';
  // eslint-disable-next-line no-control-regex
  const strings: string[] = data.match(/(?<![ -~])[ -~]{2,32}(?=\x00)/g) ?? [];
  const noise = /LEVERET|Leveret|leveret|%[\d.l]*[sdxpuz]|^N\w*\d|^St\d|::|\/(proc|dev)\/|\.(c|cc|cpp|h|hpp)$| .* /;
  // A scanner's tables hold no keyword as text, but the messages about them do.
  const quoted = data.match(/(?<=[\0 ]['"`])[A-Za-z][\w-]{1,31}(?=['"`][\0 ,.:])/g) ?? [];
  return [...new Set([...strings.filter((text) => !noise.test(text)), ...quoted])]
    .slice(0, MOST_BINARY_STRINGS)
    .map((text) => Buffer.from(text, 'latin1'));
}
