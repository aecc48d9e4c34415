// Whose bug a failing input shows: the change's or the base's. docs/pull-requests.md has the same table in words.
import { asClause } from '../host/errors.js';
import { placeOf, type Crash, type CrashFrame } from '../triage/crash.js';
import type { Attribution, Failure } from '../triage/failure.js';
import { damagesMemory } from '../triage/severity.js';
import type { Change } from './change.js';
import {
  failsTheSameWay,
  followsDeletedCheck,
  hasRemovedLine,
  hasSameBlock,
  hasSameStack,
  holdsChangedCode,
  isSameFault,
} from './correspondence.js';
import { codeAmong, hunkKey, isAddedLine, type ChangedFile, type Hunk } from './diff.js';
import { suspectHunks } from './unseen-cause.js';

type Diff = Pick<Change, 'files' | 'edits'>;

/** Every crash that any input has shown on the base. */
export function crashesOnBase(failures: readonly Failure[]): Crash[] {
  return failures.flatMap(({ base, variants = [], foundOnBase = [] }) => [
    ...[base, ...variants].flatMap((result) => (result?.outcome === 'fails' ? [result.crash] : [])),
    ...foundOnBase,
  ]);
}

const isNew = (why: string): Attribution => ({ age: 'new', why });
const isOld = (why: string): Attribution => ({ age: 'old', why });

/** The depth at which a stack ends depends on the size of every frame, which any edit alters. */
function isOldRecursion(crash: Crash, onBase: Crash[], edits: ChangedFile[]): boolean {
  return crash.type === 'stack-overflow' && onBase.some((before) => isSameFault(crash, before, edits));
}

const isInChangedCode = (crash: Crash, edits: ChangedFile[]): boolean =>
  holdsChangedCode(crash, edits) || followsDeletedCheck(crash, edits);

/** One call can throw several, of which the base catches some. */
const thrownType = ({ message }: Crash): string | undefined =>
  /(?:instance of|of type) '?([\w:]+\w)/.exec(message)?.[1];

/** Who asked for a block does not matter when the block is just the one that the base misuses. */
function isAnotherRoad(crash: Crash, onBase: Crash[], edits: ChangedFile[]): boolean {
  const alike = onBase.filter(
    (before) => isSameFault(crash, before, edits) && thrownType(crash) === thrownType(before),
  );
  const allocated = hasSameBlock(crash, alike, edits) ? crash.allocated.slice(0, 1) : crash.allocated;
  return hasSameStack(crash, alike, edits) && !isInChangedCode({ ...crash, allocated }, edits);
}

/** Until it is known which hunks the input runs through, any of them counts. */
function runsThroughSuspect({ crash, hunks }: Failure, files: ChangedFile[]): boolean {
  return suspectHunks(crash, files).some((key) => hunks?.includes(key) ?? true);
}

/** What an overrun destroys depends on where everything lies, which any edit alters. */
function followsOldOverrun({ crash, earlierOverrun: overrun }: Failure, edits: ChangedFile[]): boolean {
  return (
    overrun?.base?.outcome === 'fails' &&
    isSameFault(overrun.crash, overrun.base.crash, edits) &&
    !isInChangedCode(crash, edits)
  );
}

export function attribute(failure: Failure, onBase: Crash[], { files, edits }: Diff): Attribution {
  const { crash, base, variants = [] } = failure;
  if (followsOldOverrun(failure, edits))
    return isOld('The input overruns an array before it crashes, and it does so on the base too.');
  const baseHasIt = (): boolean => onBase.some((before) => isSameFault(crash, before, edits));
  switch (base?.outcome) {
    case 'passes':
      if (!isOldRecursion(crash, onBase, edits) && !isAnotherRoad(crash, onBase, edits))
        return failure.unsanitized && onBase.some(damagesMemory) && !isInChangedCode(crash, edits)
          ? {
              age: 'unproven',
              why: 'It shows only without sanitizers, and an old bug that damages memory may cause it.',
            }
          : isNew('The base passes the same input.');
      return runsThroughSuspect(failure, files)
        ? isNew(
            'The base fails another input with the same stack. But it passes this one, which runs through an edit that can cause this.',
          )
        : isOld('The base passes this input, but fails another with the same stack.');
    case 'fails': {
      if (failsTheSameWay(crash, base.crash, edits)) return isOld('The base has the same bug.');
      const other = `On the base the same input shows another bug (${base.crash.type})`;
      if (baseHasIt()) return isOld(`${other}, and another input shows this one.`);
      if (variants.some(({ outcome }) => outcome === 'passes'))
        return isNew(`${other}, but the base passes a variant of it that shows this one.`);
      if (holdsChangedCode(crash, edits)) return isNew(`${other}, and this one's stack runs through changed lines.`);
      // Where the base fails in the code that has gone, the change has mended that, and may only have uncovered this.
      if (followsDeletedCheck(crash, edits) && !hasRemovedLine(base.crash, edits))
        return isNew(`${other}, and this one follows a check that the change took out.`);
      return { age: 'unproven', why: `${other}, which may hide this one. Nothing shows that the change brought it.` };
    }
    case 'lacks-target':
      return baseHasIt()
        ? isOld('Another target shows the same bug on the base.')
        : isNew('The base does not have this target, so the change answers for what it finds.');
    default: {
      const obstacle = asClause(base?.why ?? 'the run ended first');
      const unasked = `The base could not be asked: ${obstacle}.`;
      return holdsChangedCode(crash, edits)
        ? { age: 'new', why: `${unasked} Its stack runs through changed lines, so it counts as new.`, obstacle }
        : { age: 'unknown', why: `${unasked} Whether the change brought it is not known.`, obstacle };
    }
  }
}

/** What could still show a failure to be old: more of the base's crashes, or the hunks that its input runs through. */
export function lackingEvidence(failure: Failure, onBase: Crash[], diff: Diff): 'crashes' | 'hunks' | undefined {
  const { crash, base, hunks } = failure;
  if (attribute(failure, onBase, diff).age === 'old') return undefined;
  if (base?.outcome !== 'passes') return base?.outcome === 'fails' ? 'crashes' : undefined;
  if (isAnotherRoad(crash, onBase, diff.edits)) return hunks ? undefined : 'hunks';
  return crash.type === 'stack-overflow' || !isInChangedCode(crash, diff.edits) ? 'crashes' : undefined;
}

function isOneStep(lines: string[]): boolean {
  const code = codeAmong(lines).join('\n');
  const conditions = code.match(/\b(if|while|for|case)\b/g)?.length ?? 0;
  return conditions === 1 || (conditions === 0 && (code.match(/;/g)?.length ?? 0) <= 1);
}

/**
 * The edit that is to blame for a new failure in old code: the one that made the bad value or the bad block, or else
 * the only one that the input runs through, if that is small enough to be one mistake. New code can hold or call any
 * number of bugs, so a crash in it or under it is not blamed on an edit.
 */
export function blamedEdit({ crash, hunks = [] }: Failure, files: ChangedFile[]): string | undefined {
  const isAdded = ({ file, line }: CrashFrame): boolean => isAddedLine(files, file, line);
  const { producer, location, frames, allocated } = crash;
  if (location && isAdded(location)) return undefined;
  const isUnderNewCode = frames.some(isAdded);
  const isInProducer = ({ heading = '' }: Hunk): boolean => /(\w+)\s*\(/.exec(heading)?.[1] === producer;
  if (!isUnderNewCode && producer && files.some((file) => file.hunks.some(isInProducer))) return `${producer}()`;
  const [allocation] = allocated;
  if (!isUnderNewCode && allocation && isAdded(allocation)) return `the block of ${placeOf(allocation)}`;

  const [key, ...others] = hunks;
  const hunk = files.flatMap(({ path = '', hunks: own }) => own.filter((one) => hunkKey(path, one) === key))[0];
  // A call that was there before, and now has another argument, is not new code.
  if (!hunk || others.length > 0 || (isUnderNewCode && codeAmong(hunk.removed).length === 0)) return undefined;
  return isOneStep(hunk.removed) && isOneStep(hunk.added) ? key : undefined;
}
