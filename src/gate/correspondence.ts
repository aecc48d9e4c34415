// Whether a crash on the change is one that the base has too, followed through the diff.
import { languageOf } from '../languages/all.js';
import { allFrames, exhausts, roams, type Crash, type CrashFrame } from '../triage/crash.js';
import { isSameRecursion } from '../triage/fingerprint.js';
import { isIndirect } from '../triage/leaks.js';
import { codeAmong, hunksOf, isAddedLine, isRemovedLine, linesInBase, type ChangedFile } from './diff.js';

/** Whether a line of the change is that line of the base, or stands in its place. */
function isSameLine(after: CrashFrame, before: CrashFrame, edits: ChangedFile[]): boolean {
  if (after.text !== undefined && after.text === before.text && after.function === before.function) return true;
  // Without line numbers, as in a library that has no debug information.
  if (after.line === 0 || before.line === 0) return after.function === before.function;
  const old = linesInBase(edits, after.file, after.line);
  return old?.path === before.file && before.line >= old.first && before.line <= old.last;
}

/**
 * Code that is renamed, moved, or taken into or out of a helper has new lines on one side and lost ones on the
 * other. Beneath those, both stacks go on in the same place.
 */
function startAlike(after: CrashFrame[], before: CrashFrame[], edits: ChangedFile[]): boolean {
  const [top, oldTop] = [after[0], before[0]];
  if (!top || !oldTop) return top === oldTop;
  if (isSameLine(top, oldTop, edits)) return true;
  const kept = after.find(({ file, line }) => !isAddedLine(edits, file, line));
  const oldKept = before.find(({ file, line }) => !isRemovedLine(edits, file, line));
  if (kept === top || oldKept === oldTop) return false;
  return (
    !kept ||
    !oldKept ||
    isSameLine(kept, oldKept, edits) ||
    // The call to the moved code may itself have been rewritten, on one side only.
    after.slice(1).some((frame) => isAddedLine(edits, frame.file, frame.line) && isSameLine(frame, oldTop, edits))
  );
}

/** The stack from the frame that is to blame, outwards. */
function blamedFrames({ location, frames }: Crash): CrashFrame[] {
  const start = frames.findIndex((frame) => frame.file === location?.file && frame.line === location.line);
  return start < 0 ? [location ?? []].flat() : frames.slice(start);
}

const hasAddedLine = (crash: Crash, edits: ChangedFile[]): boolean =>
  allFrames(crash).some(({ file, line }) => isAddedLine(edits, file, line));

export const hasRemovedLine = (before: Crash, edits: ChangedFile[]): boolean =>
  allFrames(before).some(({ file, line }) => isRemovedLine(edits, file, line));

export function isSameFault(after: Crash, before: Crash, edits: ChangedFile[]): boolean {
  const { family } = after.signature;
  if (family !== before.signature.family) return false;
  const [top, oldTop] = [after.location, before.location];
  if (!top || !oldTop || !after.signature.function) return after.site.id === before.site.id;
  if (roams(family)) {
    // The line is chance, so the function counts, and a line in common shows one that was renamed.
    const inFunction = (crash: Crash): CrashFrame[] =>
      crash.frames.filter((frame) => frame.function === crash.location?.function);
    return (
      after.site.id === before.site.id ||
      isSameRecursion(after.signature, before.signature) ||
      inFunction(after).some((frame) => inFunction(before).some((old) => isSameLine(frame, old, edits)))
    );
  }
  if (after.access && before.access && after.access !== before.access) return false;
  const [added, removed] = [isAddedLine(edits, top.file, top.line), isRemovedLine(edits, oldTop.file, oldTop.line)];
  if (!added && !removed) return isSameLine(top, oldTop, edits);
  // New text in the place of an old bug is the same bug only if it does the same thing to the same block.
  const isSameStatement = after.site.statement !== undefined && after.site.statement === before.site.statement;
  return (
    after.type === before.type &&
    (isSameStatement ||
      (startAlike(blamedFrames(after), blamedFrames(before), edits) &&
        startAlike(after.allocated, before.allocated, edits)))
  );
}

/** A rewritten statement may get its block from another constructor. */
function isLostAtSameLine(after: Crash, before: Crash, edits: ChangedFile[]): boolean {
  const [holder, oldHolder] = [after.holder, before.holder];
  return (
    !!holder && !!oldHolder && isAddedLine(edits, holder.file, holder.line) && isSameLine(holder, oldHolder, edits)
  );
}

/** As when an assertion becomes an exception. */
function isSameStop(after: Crash, before: Crash, edits: ChangedFile[]): boolean {
  const [stop, oldStop] = [after.location, before.location];
  const bothStop = after.signature.family === 'abort' && before.signature.family === 'abort';
  return bothStop && !!stop && !!oldStop && isSameLine(stop, oldStop, edits);
}

/** For two crashes of one input. Which limit a runaway input meets first, and where it is then, is chance. */
export function failsTheSameWay(after: Crash, before: Crash, edits: ChangedFile[]): boolean {
  const isAlike = after.type === before.type || (exhausts(after.type) && exhausts(before.type));
  return (
    (roams(after.signature.family) && isAlike) ||
    isSameFault(after, before, edits) ||
    isSameStop(after, before, edits) ||
    isLostAtSameLine(after, before, edits) ||
    // Any block that is added to a lost ring can come to stand for it.
    (isIndirect(after) && isIndirect(before))
  );
}

/**
 * Which of the blocks that the base loses with one input stands for `after`: the same block, or else one that is no longer
 * lost, since that may only have changed its shape. `now` has all the leaks of the input on the change.
 */
export function leakOnBase(after: Crash, now: Crash[], lost: Crash[], edits: ChangedFile[]): Crash | undefined {
  const alike = lost.filter((before) => failsTheSameWay(after, before, edits));
  // Many functions can call one constructor.
  const wasCaller = (frame: CrashFrame): boolean =>
    alike.some(({ frames }) => frames.some((old) => old.function === frame.function || isSameLine(frame, old, edits)));
  if (alike.length > 0)
    return isIndirect(after) || hasAddedLine(after, edits) || after.frames.every(wasCaller) ? alike[0] : undefined;
  return lost.find((before) => !isIndirect(before) && !now.some((own) => failsTheSameWay(own, before, edits)));
}

/**
 * Whether the base's crashes at the same fault have this one's stack, line for line. Between them, since a recursive
 * parser reaches one fault by endless combinations of the same calls.
 */
export function hasSameStack(after: Crash, same: Crash[], edits: ChangedFile[]): boolean {
  const frames = roams(after.signature.family) ? [] : after.frames;
  return (
    same.length > 0 &&
    frames.every((frame) => same.some((before) => before.frames.some((old) => isSameLine(frame, old, edits))))
  );
}

/** Whether the base misuses a block from the same line and of the same size, at the same offset. */
export function hasSameBlock(after: Crash, crashesOnBase: Crash[], edits: ChangedFile[]): boolean {
  const [made] = after.allocated;
  return crashesOnBase.some(
    ({ allocated: [madeBefore], message }) =>
      made && madeBefore && message === after.message && isSameLine(made, madeBefore, edits),
  );
}

/** A deleted line is a change at the place where it stood, which is now the next line's. */
export function holdsChangedCode(crash: Crash, edits: ChangedFile[]): boolean {
  const followsDeletion = ({ file, line }: CrashFrame): boolean =>
    hunksOf(edits, file).some(
      ({ start, count, removed, added }) =>
        line === start + Math.max(1, count) && codeAmong(removed).length > 0 && codeAmong(added).length === 0,
    );
  return hasAddedLine(crash, edits) || allFrames(crash).some(followsDeletion);
}

/** Whether the change took a check out of the function that crashes, above the line where it does. */
export function followsDeletedCheck({ location, linesIntoFunction = 0 }: Crash, edits: ChangedFile[]): boolean {
  if (!location) return false;
  const { check } = languageOf(location.file).idioms;
  return hunksOf(edits, location.file).some(
    ({ start, removed, added }) =>
      start >= location.line - linesIntoFunction &&
      start < location.line &&
      codeAmong(added).length === 0 &&
      codeAmong(removed).some((line) => check.test(line)),
  );
}
