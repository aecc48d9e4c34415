// Which frame is to blame, and the id that follows from it. Ids are stored in users' issues: any change here
// that gives a known bug another id needs a migration.
import { basename } from 'node:path';
import { digest } from '../host/files.js';
import { functionName, languageOf } from '../languages/all.js';
import { LOOP, type Idioms, type SourceSite } from '../languages/language.js';
import { isPanic, roams } from './crash.js';
import type { Signature } from './finding.js';
import type { StackFrame } from './stack.js';

export type SiteReader = (frame: StackFrame) => SourceSite | undefined;

const FATAL_WORD =
  /^(die|fatal|panic|assert|assertion|abort|fail|failed|failure|check|require|ensure|verify|expect|unreachable|bug|throw)$/;
const FILLER_WORD = /^(x|my|do|on|or|if|that|true|with|error|err|msg|message|internal|impl|handler|helper|log|now|f)$/;
const ALLOCATOR = /(^|_)x?(m|c|re|z)?alloc(ate)?(_?array|0)?$|[a-z](Malloc|Calloc|Realloc|Alloc)$|(str|mem)n?dup$/;
const SHORT_FUNCTION = 6;
const PANICKING_LINES = 4;

/** Compilers disagree about the qualifiers of an inlined function. */
export const ownName = (frame: StackFrame): string => functionName(frame).split(/::|\./).at(-1) ?? '';

const isEntryPoint = (frame: StackFrame): boolean => /^(LLVMFuzzerTestOneInput|main)$/.test(ownName(frame));

/** Such as `die`, `fatal_error` or `png_assert`, and not `check_header`. */
function isNamedLikeHelper(frame: StackFrame): boolean {
  const words = ownName(frame)
    .replace(/([a-z])([A-Z])/g, '$1_$2')
    .toLowerCase()
    .split('_')
    .filter((word) => word && !FILLER_WORD.test(word));
  const prefixed = /^(die|fatal|panic|assert)$/.test(words[1] ?? '');
  return words.length > 0 && words.slice(prefixed ? 1 : 0).every((word) => FATAL_WORD.test(word));
}

/** A function that always ends the program, or does so just when its caller's argument says to. */
function actsLikeHelper(
  { statement, guards, signature, earlier }: SourceSite,
  idioms: Idioms,
  callsFatalHelper: boolean,
): 'always' | 'on-request' | undefined {
  const ends = callsFatalHelper || idioms.ending?.test(statement);
  const exits = earlier.filter((text) => /return|goto/.test(text) || text.startsWith('if('));
  if (ends && guards.length === 0 && exits.length === 0) return 'always';
  const [condition, ...others] = ends ? [...guards, ...exits] : [...guards, statement];
  const obeys = condition !== undefined && others.length === 0 && idioms.testsFlag?.(condition, signature);
  return obeys && earlier.length <= SHORT_FUNCTION ? 'on-request' : undefined;
}

function skipHelpers(frames: StackFrame[], family: string, siteOf: SiteReader): StackFrame | undefined {
  let fatal = false;
  return frames.find((frame) => {
    const site = family === 'abort' ? siteOf(frame) : undefined;
    const role = site && actsLikeHelper(site, languageOf(frame.file).idioms, fatal);
    fatal = role === 'always';
    // Where the source is there, a helper's name counts only for a function too short to hold a bug of its own.
    const named = isNamedLikeHelper(frame) && (!site || site.guards.length + site.earlier.length <= SHORT_FUNCTION);
    return isEntryPoint(frame) || !(role ?? named);
  });
}

/** Such as `fail(message)` or `must(err)`: it panics always, or just when its argument says to. */
function onlyPanics(frame: StackFrame, site: SourceSite | undefined): boolean {
  const isNamedSo = isNamedLikeHelper(frame) || /^must$/i.test(ownName(frame));
  const obeys = site?.guards.every((guard) => languageOf(frame.file).idioms.testsValue?.test(guard));
  return isNamedSo && obeys === true && (site?.functionLines ?? Infinity) <= PANICKING_LINES;
}

/** The functions that recurse, the most frequent first. */
function findCycle(frames: StackFrame[]): string[] {
  const counts = new Map<string, number>();
  for (const frame of frames) counts.set(ownName(frame), (counts.get(ownName(frame)) ?? 0) + 1);
  const most = Math.max(...counts.values());
  // The stack is cut off at an arbitrary point of the cycle.
  const rank = (name: string): number => ((counts.get(name) ?? 0) >= most - 1 ? 0 : 1);
  return [...counts.keys()]
    .filter((name) => (counts.get(name) ?? 0) >= 3)
    .sort((one, other) => rank(one) - rank(other) || (one < other ? -1 : 1));
}

export const skipAllocators = (frames: StackFrame[]): StackFrame | undefined =>
  frames.find((frame) => !ALLOCATOR.test(ownName(frame)));

function chooseCulprit(frames: StackFrame[], family: string, siteOf: SiteReader): StackFrame | undefined {
  switch (family) {
    case 'panic':
      return frames.find((frame) => !onlyPanics(frame, siteOf(frame)));
    case 'abort':
    case 'null-dereference':
      return skipHelpers(frames, family, siteOf);
    case 'memory-leak':
    case 'out-of-memory':
      return skipAllocators(frames);
    case 'timeout':
      return frames.find((frame) => siteOf(frame)?.guards.some((guard) => LOOP.test(guard)));
    case 'stack-overflow': {
      const [hub] = findCycle(frames);
      return frames.findLast((frame) => ownName(frame) === hub);
    }
    default:
      return undefined;
  }
}

/** One missing check shows at every access after it, but each assertion and each allocation is its own bug. */
export const isOwnStatement = (family: string): boolean =>
  family === 'abort' || family === 'memory-leak' || isPanic(family);

export interface Fault {
  family: string;
  frames: StackFrame[];
  /** The other side of a data race. */
  otherFrames: StackFrame[];
  target: string;
  /** libc's frames are then among the program's own. */
  isStatic: boolean;
}

export function fingerprint(
  { family, frames, otherFrames, target, isStatic }: Fault,
  siteOf: SiteReader,
): { signature: Signature; culprit: StackFrame | undefined } {
  // Either side of a race may come first.
  const sides = [frames[0], otherFrames[0]]
    .flatMap((frame) => frame ?? [])
    .sort((one, other) =>
      ownName(one) < ownName(other) ? -1 : ownName(one) > ownName(other) ? 1 : one.line - other.line,
    );
  const culprit = chooseCulprit(frames, family, siteOf) ?? sides[0];
  if (!culprit) return { signature: { family, function: '', file: target, place: '' }, culprit };

  if (!culprit.function) {
    // Without symbols, addresses within the module are all that there is.
    const depth = (family === 'abort' ? 2 : 1) + (isStatic ? (family === 'abort' ? 4 : 1) : 0);
    const addresses = roams(family) ? [] : frames.slice(0, depth).map(({ address }) => address.toString(16));
    return { signature: { family, function: '', file: basename(culprit.module), place: addresses.join(',') }, culprit };
  }
  const site = roams(family) ? undefined : siteOf(culprit);
  const parts = [...(site?.guards ?? []), ...(site && isOwnStatement(family) ? [site.statement] : [])];
  const signature: Signature = {
    family,
    function: ownName(culprit),
    file: basename(culprit.file || culprit.module),
    place: parts.length > 0 ? digest(...parts).slice(0, 12) : '',
  };
  return {
    signature: family === 'stack-overflow' ? { ...signature, cycle: findCycle(frames).slice(0, 16) } : signature,
    culprit,
  };
}

/** A signature without a twin has the id that it has always had. */
export function idOf({ family, function: name, file, place, twin }: Signature): string {
  const parts = [family, name, file, place];
  return (twin ? digest('leveret-finding-2', ...parts, twin) : digest('leveret-finding-1', ...parts)).slice(0, 12);
}

/** Recursion without a limit is one bug whichever way round the cycle an input goes. */
export function isSameRecursion(one: Signature, other: Signature): boolean {
  return one.file === other.file && (one.cycle?.some((name) => other.cycle?.includes(name)) ?? false);
}
