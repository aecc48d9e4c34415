// Which of a file's compiled lines a change concerns, and how much.
import { codeAmong, type Hunk } from './diff.js';

export interface WeighedLine {
  line: number;
  /** 1 for a changed line, less for one near it. */
  weight: number;
  /** For a changed line. */
  hunk?: Hunk;
}

/** An input that passes close to a change is the likeliest to be mutated into one that reaches it. */
const NEAR_LINES = 8;

/**
 * A hunk's own compiled lines. One that took code away and left none, as a deletion does, is at the compiled line
 * that now follows it, or at the end of a block the one before.
 */
function placesOf({ start, count, removed }: Hunk, compiled: number[]): number[] {
  const own = compiled.filter((line) => line >= start && line < start + count);
  if (own.length > 0 || codeAmong(removed).every((line) => /^\s*#/.test(line))) return own;
  const end = start + Math.max(1, count);
  const place =
    compiled.find((line) => line >= end && line < end + NEAR_LINES) ??
    compiled.findLast((line) => line < end && line > start - NEAR_LINES);
  return place === undefined ? [] : [place];
}

/** `compiled` are the lines that have code, in order. */
export function weighLines(hunks: Hunk[], compiled: number[]): WeighedLine[] {
  const changed = new Map(hunks.flatMap((hunk) => placesOf(hunk, compiled).map((line) => [line, hunk])));
  // Both neighbours of a deletion are one line away from it.
  const distance = ({ start, count }: Hunk, line: number): number =>
    count === 0 ? Math.max(start + 1 - line, line - start) : Math.max(start - line, line - (start + count - 1));
  return compiled.flatMap((line) => {
    const hunk = changed.get(line);
    if (hunk) return [{ line, weight: 1, hunk }];
    const nearest = hunks.reduce((least, other) => Math.min(least, distance(other, line)), Infinity);
    return nearest > NEAR_LINES ? [] : [{ line, weight: 1 / (1 + nearest) ** 2 }];
  });
}
