// A pull request's diff, with what the fuzzer reached of it.
import type { SourceLine } from '../debug-info/source-map.js';
import type { ChangedFile, Hunk } from '../gate/diff.js';
import { decodeText } from '../host/text.js';
import { tidyLine, type LineReader } from './source-text.js';

export interface DiffRow {
  kind: 'kept' | 'added' | 'removed' | 'gap';
  /** In the new file. */
  line?: number;
  text: string;
  /** Undefined for a line that has no code in any target. */
  reached?: boolean | undefined;
}

export interface MarkedFile {
  path: string;
  rows: DiffRow[];
  reached: number;
  missed: number;
}

const CONTEXT_LINES = 3;
const MOST_ROWS = { file: 1500, all: 6000 };
const gap = (text = ''): DiffRow => ({ kind: 'gap', text });

function rowsOf(hunks: Hunk[], text: string[], marks: Map<number, boolean>): DiffRow[] {
  const rows: DiffRow[] = [];
  let next = 1;
  const showUpTo = (end: number, kind: DiffRow['kind']): void => {
    for (; next < Math.min(end, text.length + 1); next++)
      rows.push({ kind, line: next, text: tidyLine(text[next - 1] ?? ''), reached: marks.get(next) });
  };
  const startOf = ({ start, count }: Hunk): number => start + Number(count === 0);
  for (const [index, hunk] of hunks.entries()) {
    const start = startOf(hunk);
    if (next < start - CONTEXT_LINES && index > 0) rows.push(gap());
    next = Math.max(next, start - CONTEXT_LINES);
    showUpTo(start, 'kept');
    for (const line of hunk.removed)
      rows.push({ kind: 'removed', text: tidyLine(decodeText(Buffer.from(line, 'latin1'))) });
    showUpTo(start + hunk.count, 'added');
    const following = hunks[index + 1];
    showUpTo(Math.min(next + CONTEXT_LINES, following ? startOf(following) : Infinity), 'kept');
  }
  return rows;
}

/** The source files of a change, those with missed lines first. A line is reached if any target reaches it. */
export function markDiff(
  files: readonly ChangedFile[],
  lines: readonly (SourceLine & { reached: boolean })[],
  read: LineReader,
): MarkedFile[] {
  const marked = files.flatMap(({ path, hunks }): MarkedFile[] => {
    const text = path && hunks.length > 0 ? read(path) : undefined;
    if (!path || !text) return [];
    const marks = new Map<number, boolean>();
    for (const { file, line, reached } of lines)
      if (file === path) marks.set(line, reached || marks.get(line) === true);
    const reached = [...marks.values()].filter(Boolean).length;
    return [{ path, rows: rowsOf(hunks, text, marks), reached, missed: marks.size - reached }];
  });
  const rank = ({ reached, missed }: MarkedFile): number => (missed > 0 ? 0 : reached > 0 ? 1 : 2);
  let room = MOST_ROWS.all;
  return marked
    .sort((one, other) => rank(one) - rank(other))
    .map((file) => {
      const rows = file.rows.slice(0, Math.min(room, MOST_ROWS.file));
      room -= rows.length;
      return { ...file, rows: rows.length < file.rows.length ? [...rows, gap('The rest is too long to show.')] : rows };
    });
}
