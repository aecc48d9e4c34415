// A leak's stack says where its block was made, and not where it was lost. A hang's says where it was caught, and
// not what kept the loop going. So an old one with the same stack does not clear an edit that may be the cause.
import { languageOf } from '../languages/all.js';
import { squeeze } from '../languages/white-space.js';
import type { Crash } from '../triage/crash.js';
import { codeAmong, hunkKey, type ChangedFile, type Hunk } from './diff.js';

const altersCode = ({ removed, added }: Hunk): boolean =>
  squeeze(codeAmong(removed).join('')) !== squeeze(codeAmong(added).join(''));

function dropsRelease(path: string, { removed, added }: Hunk): boolean {
  const { release } = languageOf(path).idioms;
  const count = (lines: string[]): number => codeAmong(lines).filter((line) => release?.test(line)).length;
  return count(removed) > count(added);
}

/** The hunks that may be the cause, if the input runs through them. */
export function suspectHunks({ type, causeWithin = [] }: Crash, files: ChangedFile[]): string[] {
  return files.flatMap(({ path = '', hunks }) => {
    const liesWithin = ({ start, count }: Hunk): boolean =>
      causeWithin.some(
        ({ file, first, last }) =>
          // A hunk that only deletes starts at the line before the gap.
          file === path && (count > 0 ? start <= last && start + count > first : start >= first && start < last),
      );
    return hunks
      .filter((hunk) => altersCode(hunk) && (liesWithin(hunk) || (type === 'memory-leak' && dropsRelease(path, hunk))))
      .map((hunk) => hunkKey(path, hunk));
  });
}
