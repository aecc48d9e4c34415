// Whether a crash at an older commit is the bug that is being looked for, and whether that commit can have it at all.
import { hasSameStack, isSameFault } from '../gate/correspondence.js';
import { hunksOf, isCode, linesInBase, type ChangedFile } from '../gate/diff.js';
import type { Crash } from '../triage/crash.js';

/** `edits` lead from the older commit to the one that showed `wanted`. */
export function isSameBug(wanted: Crash, older: Crash, edits: ChangedFile[]): boolean {
  const [signature, oldSignature] = [wanted.signature, older.signature];
  // Each caller of a shared accessor answers for its own bounds.
  if (signature.twin && oldSignature.twin && signature.twin !== oldSignature.twin)
    return isSameFault(wanted, older, edits) && hasSameStack(wanted, [older], edits);
  // A diff loses track of a function that has moved far, or whose file was reformatted.
  const isSameStatement =
    wanted.site.statement !== undefined &&
    wanted.site.statement === older.site.statement &&
    wanted.site.kind === older.site.kind &&
    signature.function === oldSignature.function &&
    signature.place === oldSignature.place &&
    signature.twin === oldSignature.twin;
  return isSameStatement || isSameFault(wanted, older, edits);
}

const withoutWords = (line: string): string => line.replace(/\w+/g, 'w').replace(/\s/g, '');

/** The text of the line that fails, if it was written since the older commit, and not moved or renamed from there. */
export function newlyWrittenLine({ location }: Crash, edits: ChangedFile[]): string | undefined {
  if (!location || linesInBase(edits, location.file, location.line)) return undefined;
  const hunk = hunksOf(edits, location.file).find(
    ({ start, count }) => location.line >= start && location.line < start + count,
  );
  const text = hunk?.added[location.line - hunk.start]?.trim() ?? '';
  const shape = withoutWords(text);
  // A source file that has gone may have become this one.
  const wasRemoved = edits.some(
    ({ path, oldPath = '', hunks }) =>
      (!path && isCode(oldPath)) || hunks.some(({ removed }) => removed.some((line) => withoutWords(line) === shape)),
  );
  return wasRemoved || !text ? undefined : text;
}
