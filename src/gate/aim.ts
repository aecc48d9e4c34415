// Where in a target the change lies, so that the search can favour the inputs that get there.
import { existsSync, realpathSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { useTools } from '../engine/addon.js';
import type { Program } from '../engine/types.js';
import { Elf } from '../host/elf.js';
import { linkedLibraries } from '../host/libraries.js';
import { toProgram } from '../toolchain/launch.js';
import type { Target } from '../toolchain/target.js';
import { isCode, type ChangedFile } from './diff.js';
import { readLineStarts } from './line-table.js';

export interface AimedLine {
  file: string;
  line: number;
  /** 1 for a changed line, less for one near it. */
  weight: number;
}

export interface Aim {
  lines: AimedLine[];
  /** The target with a breakpoint on each of the lines, whose index is then an edge. */
  watcher: Program;
}

/** An input that passes close to a change is the likeliest to be mutated into one that reaches it. */
const NEAR_LINES = 8;
const MOST_LINES = 1 << 16;

function weigh({ hunks }: ChangedFile, line: number): number {
  let nearest = Infinity;
  for (const { start, count } of hunks) {
    // Both neighbours of a deletion are one line away from it.
    nearest = Math.min(
      nearest,
      count === 0 ? Math.max(start + 1 - line, line - start) : Math.max(0, start - line, line - (start + count - 1)),
    );
  }
  return nearest > NEAR_LINES ? 0 : 1 / (1 + nearest) ** 2;
}

/** A relative path has lost the folder that it was compiled in, so it is matched by its end. */
function fileMatcher(files: ChangedFile[], root: string, project: string): (path: string) => ChangedFile | undefined {
  const byPath = new Map(files.map((file) => [file.path, file]));
  const known = new Map<string, ChangedFile | undefined>();
  const match = (path: string): ChangedFile | undefined => {
    const whole = path.startsWith('/') ? path : join(project, path);
    if (existsSync(whole)) return byPath.get(relative(root, realpathSync(whole)));
    const end = `/${path.replace(/^(\.\.?\/)+/, '')}`;
    return files.find((file) => file.path && `/${file.path}`.endsWith(end));
  };
  return (path) => (known.has(path) ? known : known.set(path, match(path))).get(path);
}

/** Undefined when none of the change is compiled into this target. */
export async function aimAt(target: Target, files: ChangedFile[], root: string): Promise<Aim | undefined> {
  const [primary] = target.builds;
  const match = fileMatcher(files, root, target.cwd);
  const lines: AimedLine[] = [];
  const indexes = new Map<string, number>();
  const records = new Set<string>();
  for (const module of target.coverage === 'leveret' ? [primary.path, ...(await linkedLibraries(primary.path))] : []) {
    const elf = Elf.open(module);
    for (const { file, line, address } of elf ? readLineStarts(elf, match) : []) {
      const key = `${String(line)} ${file.path ?? ''}`;
      if (!indexes.has(key)) {
        const weight = weigh(file, line);
        indexes.set(
          key,
          weight > 0 && lines.length < MOST_LINES ? lines.push({ file: file.path ?? '', line, weight }) - 1 : -1,
        );
      }
      const index = indexes.get(key) ?? -1;
      if (index >= 0) records.add(`${String(index)} ${String(address)} ${module}\n`);
    }
  }
  if (lines.length === 0) return undefined;
  const list = join(target.scratch, 'watched-lines');
  writeFileSync(list, [...records].join(''));
  return { lines, watcher: toProgram(target, primary, 'fuzz', { LEVERET_WATCH: list }) };
}

export async function reachedLines({ lines, watcher }: Aim, inputs: Buffer[], limitMs: number): Promise<AimedLine[]> {
  const { features } = await useTools({ ...watcher, timeoutMs: 100 }, limitMs, undefined, (tools) =>
    tools.survey(inputs),
  );
  return features.flatMap((feature) => lines[feature >> 3] ?? []);
}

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
    .flatMap(({ addedText }) => addedText)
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
