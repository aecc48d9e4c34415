// What a pull request changes, and how a line of it is found in the base.
import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { LeveretError } from '../host/errors.js';
import { MIB } from '../host/text.js';
import { LANGUAGES } from '../languages/all.js';
import type { Repository } from './git.js';

export interface Hunk {
  oldStart: number;
  oldCount: number;
  /** Of a hunk that only deletes: the line before the gap. */
  start: number;
  count: number;
  removed: string[];
  added: string[];
  /** The line that git takes for the start of the function around it. */
  heading?: string;
}

/** Paths are relative to the repository. A new file has no old path, and a deleted one no path. */
export interface ChangedFile {
  path: string | undefined;
  oldPath: string | undefined;
  hunks: Hunk[];
}

const ESCAPES: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

/** Git quotes an odd name as C would, and ends one that has a space with a tab. */
function parsePath(written: string, prefixed: boolean): string | undefined {
  const name = written.replace(/\t$/, '');
  if (name === '/dev/null') return undefined;
  const unescape = (_: string, octal: string | undefined, char: string): string =>
    octal ? String.fromCharCode(parseInt(octal, 8)) : (ESCAPES[char] ?? char);
  const bytes = name.startsWith('"') ? name.slice(1, -1).replace(/\\(?:([0-7]{3})|(.))/g, unescape) : name;
  return Buffer.from(bytes, 'latin1')
    .toString()
    .slice(prefixed ? 2 : 0);
}

/** Reads `git diff -U0`. */
export function parseDiff(diff: Buffer): ChangedFile[] {
  const files: ChangedFile[] = [];
  for (const line of diff.toString('latin1').split('\n')) {
    if (line.startsWith('diff --git ')) {
      // Unless it is a rename, whose own lines follow, both halves name the same file.
      const names = line.slice('diff --git '.length);
      const path = parsePath(names.slice((names.length + 1) / 2), true);
      files.push({ path, oldPath: path, hunks: [] });
    }
    const file = files.at(-1);
    const hunk = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@ ?(.*)/.exec(line);
    if (!file) continue;
    if (hunk)
      file.hunks.push({
        oldStart: Number(hunk[1]),
        oldCount: Number(hunk[2] ?? 1),
        start: Number(hunk[3]),
        count: Number(hunk[4] ?? 1),
        removed: [],
        added: [],
        heading: hunk[5] ?? '',
      });
    else if (file.hunks.length > 0 && /^[-+]/.test(line))
      file.hunks.at(-1)?.[line.startsWith('+') ? 'added' : 'removed'].push(line.slice(1));
    else if (line.startsWith('rename from ')) file.oldPath = parsePath(line.slice('rename from '.length), false);
    else if (line.startsWith('rename to ')) file.path = parsePath(line.slice('rename to '.length), false);
    else if (line.startsWith('new file mode')) file.oldPath = undefined;
    else if (line.startsWith('deleted file mode')) file.path = undefined;
  }
  return files;
}

const DIFF_OPTIONS = [
  '-U0',
  '-M',
  '--no-color',
  '--no-ext-diff',
  '--no-textconv',
  '--no-relative',
  '--inter-hunk-context=0',
  '--src-prefix=a/',
  '--dst-prefix=b/',
  '--submodule=short',
];

function readUntracked(root: string, path: string): ChangedFile {
  const stats = lstatSync(join(root, path));
  const text = stats.isFile() && stats.size < MIB && isCode(path) ? readFileSync(join(root, path), 'latin1') : '';
  // What a parser generator has left in the checkout is nobody's change.
  const added = text === '' || /^#line \d+ "/m.test(text) ? [] : text.split('\n');
  const hunk = { oldStart: 0, oldCount: 0, start: 1, count: added.length, removed: [], added };
  return { path, oldPath: undefined, hunks: added.length > 0 ? [hunk] : [] };
}

type Space = 'counts' | 'ignored';

/** With one revision, the other side is the checkout. */
async function runDiff(
  repository: Repository,
  revisions: string[],
  space: Space,
  failure: string,
): Promise<ChangedFile[]> {
  const options = [...DIFF_OPTIONS, ...(space === 'ignored' ? ['--ignore-all-space'] : [])];
  const { ok, stdout, output } = await repository.git(['diff', ...options, ...revisions, '--']);
  if (!ok) throw new LeveretError(failure, output);
  return parseDiff(stdout);
}

/** What differs between the base and the files as they are now, committed or not. `ours` are folders to leave out. */
export async function readChanges(
  repository: Repository,
  base: string,
  ours: string[],
  space: Space = 'counts',
): Promise<ChangedFile[]> {
  const tracked = await runDiff(repository, [base], space, 'git could not compare it with the checkout');
  const untracked = (await repository.listFiles('--others', '--exclude-standard')).filter(
    (path) =>
      !/(^|\/)\.leveret\//.test(path) && !ours.some((folder) => join(repository.root, path).startsWith(`${folder}/`)),
  );
  return [...tracked, ...untracked.map((path) => readUntracked(repository.root, path))];
}

/** What differs between two commits, but for white space. */
export function diffCommits(repository: Repository, older: string, newer: string): Promise<ChangedFile[]> {
  return runDiff(repository, [older, newer], 'ignored', `git could not compare ${older} with ${newer}`);
}

export function isCode(path: string): boolean {
  return LANGUAGES.some(({ sources }) => sources.test(path));
}

/** The lines that say something: not those that are blank, a comment or a lone brace. */
export function codeAmong(lines: string[]): string[] {
  return lines.filter((line) => !/^\s*(\/\/.*|\/\*((?!\*\/).)*(\*\/)?|\*(\s.*|\/|$)|[{};]*)\s*$/.test(line));
}

export const hunkKey = (path: string, { start }: Hunk): string => `${path}:${String(start)}`;

export function hunksOf(files: ChangedFile[], path: string): Hunk[] {
  return files.find((file) => file.path === path)?.hunks ?? [];
}

/** For a line of the base. */
export function isRemovedLine(files: ChangedFile[], path: string, line: number): boolean {
  const hunks = files.find(({ oldPath }) => oldPath === path)?.hunks ?? [];
  return hunks.some(({ oldStart, oldCount }) => line >= oldStart && line < oldStart + oldCount);
}

export function isAddedLine(files: ChangedFile[], path: string, line: number): boolean {
  return hunksOf(files, path).some(({ start, count }) => line >= start && line < start + count);
}

/** The lines of the base that a line of the checkout stands for: itself if unchanged, else those that it replaced. */
export function linesInBase(
  files: ChangedFile[],
  path: string,
  line: number,
): { path: string; first: number; last: number } | undefined {
  const file = files.find((candidate) => candidate.path === path);
  if (!file) return { path, first: line, last: line };
  if (!file.oldPath) return undefined;
  let shift = 0;
  for (const { oldStart, oldCount, start, count } of file.hunks) {
    if (line >= start && line < start + count)
      return oldCount > 0 ? { path: file.oldPath, first: oldStart, last: oldStart + oldCount - 1 } : undefined;
    if (line > start) shift += oldCount - count;
  }
  return { path: file.oldPath, first: line + shift, last: line + shift };
}
