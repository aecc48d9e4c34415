import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { LeveretError } from '../host/errors.js';
import { MIB } from '../host/text.js';
import type { Repository } from './git.js';

export interface Hunk {
  oldStart: number;
  oldCount: number;
  /** Of a hunk that only deletes: the line before the gap. */
  start: number;
  count: number;
}

/** Paths are relative to the repository. A new file has no old path, and a deleted one no path. */
export interface ChangedFile {
  path: string | undefined;
  oldPath: string | undefined;
  hunks: Hunk[];
  addedText: string[];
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
function parseDiff(diff: Buffer): ChangedFile[] {
  const files: ChangedFile[] = [];
  for (const line of diff.toString('latin1').split('\n')) {
    if (line.startsWith('diff --git ')) {
      // Unless it is a rename, whose own lines follow, both halves name the same file.
      const names = line.slice('diff --git '.length);
      const path = parsePath(names.slice((names.length + 1) / 2), true);
      files.push({ path, oldPath: path, hunks: [], addedText: [] });
    }
    const file = files.at(-1);
    const hunk = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/.exec(line);
    if (!file) continue;
    if (hunk)
      file.hunks.push({
        oldStart: Number(hunk[1]),
        oldCount: Number(hunk[2] ?? 1),
        start: Number(hunk[3]),
        count: Number(hunk[4] ?? 1),
      });
    else if (file.hunks.length > 0) file.addedText.push(...(line.startsWith('+') ? [line.slice(1)] : []));
    else if (line.startsWith('rename from ')) file.oldPath = parsePath(line.slice('rename from '.length), false);
    else if (line.startsWith('rename to ')) file.path = parsePath(line.slice('rename to '.length), false);
    else if (line.startsWith('new file mode')) file.oldPath = undefined;
    else if (line.startsWith('deleted file mode')) file.path = undefined;
  }
  return files;
}

/** What differs between the base and the files as they are now, committed or not. */
export async function readChanges(repository: Repository, base: string, ours: string[]): Promise<ChangedFile[]> {
  const options = [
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
  const { ok, stdout, output } = await repository.git(['diff', ...options, base, '--']);
  if (!ok) throw new LeveretError('git could not compare it with the checkout', output);
  const untracked = ((await repository.line('ls-files', '-z', '--others', '--exclude-standard')) ?? '').split('\0');
  const added = untracked
    .filter(
      (path) =>
        path &&
        !/(^|\/)\.leveret\//.test(path) &&
        !ours.some((folder) => join(repository.root, path).startsWith(`${folder}/`)),
    )
    .map((path): ChangedFile => {
      const stats = lstatSync(join(repository.root, path));
      const addedText =
        stats.isFile() && stats.size < MIB && isCode(path)
          ? readFileSync(join(repository.root, path), 'latin1').split('\n')
          : [];
      return {
        path,
        oldPath: undefined,
        hunks: [{ oldStart: 0, oldCount: 0, start: 1, count: addedText.length }],
        addedText,
      };
    });
  return [...parseDiff(stdout), ...added];
}

export function isCode(path: string): boolean {
  return /\.(c|cc|cpp|cxx|c\+\+|h|hh|hpp|hxx|inc|inl|ipp|tcc|def|y|l|rl)$/i.test(path);
}

export function isChangedLine(files: ChangedFile[], path: string, line: number): boolean {
  return files.some(
    (file) => file.path === path && file.hunks.some(({ start, count }) => line >= start && line < start + count),
  );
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
