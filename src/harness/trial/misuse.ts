// Whose fault a failure is: the harness's, which is then mended or dropped, or the library's.
// Where the evidence leaves a doubt the harness gets the blame, because a false finding costs more than a lost one.
import type { Candidate } from '../plan/candidates.js';
import type { Choices } from '../plan/choices.js';
import { hasPreconditions } from '../plan/documentation.js';
import type { Line, Step } from '../plan/draft.js';

export interface Failure {
  type: string;
  message: string;
  /** Without the bytes that choose options. */
  inputSize: number;
  /** The library's functions on the stack, innermost first. */
  functions: string[];
  /** What the harness was doing: at the fault, or for a leak at the allocation. */
  step: Step | undefined;
  /** What it was doing when the memory was freed. */
  freedIn?: Step | undefined;
  /** The harness's own variable that was overrun. */
  variable?: string | undefined;

  /** A function that looks for a terminator read past the input's end. */
  seeksTerminator?: boolean;
  /** It does not fail with all options at zero. */
  needsOptions?: boolean;
  /** An option, or a flag of one, without which it does not fail. */
  culprit?: { key: string; bits: number } | undefined;
  /** A call had succeeded, and had handed something over. */
  followsSuccess?: boolean;
  /** Some input gets as far through the harness, and passes. */
  othersPass: boolean;
  /** Ordinary text fails too. */
  isCommon?: boolean;
}

export type Ruling = { mend: Partial<Choices> } | { drop: string } | { bug: true } | { tolerate: true };

/** After so many options have been taken from the input one by one, it loses them all. */
const MOST_BARRED = 3;
const BUG = { bug: true } as const;
const OWNERSHIP =
  /^(double-free|invalid-free|bad-free|heap-use-after-free|alloc-dealloc-mismatch|new-delete-type-mismatch)$/;
const OVERRUN = /buffer-(over|under)flow$/;
/** An empty setting can explain any failure but these. */
const OF_THE_INPUT = /buffer-(over|under)flow$|^(stack-overflow|heap-use-after-free|double-free)$/;
const GIVES_UP = /fatal|panic|die$|fail|error|abort|bail|unreachable|unimplemented|todo/i;
/** The C++ library throws these when it is misused. */
const FROM_THE_STANDARD_LIBRARY = /std::(out_of_range|length_error|invalid_argument|logic_error|bad_\w+)/;

const avoiding = ({ avoided }: Choices, { key }: Step): Ruling => ({ mend: { avoided: [...avoided, key] } });

function ofFollowUp(failure: Failure, step: Step, { choices }: Candidate): Ruling {
  const { type, othersPass, variable, freedIn } = failure;
  const isCorruption =
    OVERRUN.test(type) ||
    type === 'stack-overflow' ||
    (type === 'heap-use-after-free' && freedIn?.role !== 'release' && freedIn?.role !== 'follow');
  return isCorruption && othersPass && !failure.isCommon && variable === undefined && !step.isGuessed
    ? BUG
    : avoiding(choices, step);
}

function ofLeak({ othersPass, followsSuccess, step }: Failure, { choices, draft }: Candidate): Ruling {
  if (!followsSuccess && draft.releasesOnSuccess && choices.releasesAlways === undefined)
    return { mend: { releasesAlways: true } };
  // A destroyer may free one node where another frees the tree.
  const release = draft.lines.find((line) => line.step?.role === 'release' && line.step.hasRival)?.step;
  const { avoided, leakyDestroyer } = choices;
  if (release && (followsSuccess || !othersPass)) {
    const best = leakyDestroyer ?? (othersPass ? release.key : undefined);
    return { mend: { avoided: [...avoided, release.key], doubtsDestroyer: true, leakyDestroyer: best } };
  }
  if (choices.doubtsDestroyer && !draft.mayLeak && (othersPass || leakyDestroyer))
    return { mend: { avoided: avoided.filter((key) => key !== leakyDestroyer), ignoresLeaks: true } };
  if (!othersPass || draft.mayLeak || choices.doubtsDestroyer || step?.role === 'prepare')
    return { drop: 'it leaks, and may be missing a call that frees something' };
  return choices.releasesAlways ? { mend: { releasesAlways: false } } : BUG;
}

function ofRelease(failure: Failure, release: Step, { choices }: Candidate): Ruling {
  const { freedIn, othersPass, followsSuccess } = failure;
  if (freedIn?.role === 'follow') return avoiding(choices, freedIn);
  // Under a sanitizer, freeing gigabytes takes seconds.
  if (failure.type === 'timeout' || failure.type === 'out-of-memory') return { tolerate: true };
  if (release.key === 'input') return { drop: 'it takes over the memory of its input' };
  if (choices.releasesAlways && !followsSuccess) return { mend: { releasesAlways: false } };
  const isAlone = freedIn?.role !== 'release' || freedIn.key === failure.step?.key;
  // A destroyer may assert that the caller has finished with the object.
  const objects = failure.type === 'assertion-failure' || failure.type === 'abort';
  return release.isTyped && !objects && othersPass && followsSuccess && isAlone && !failure.isCommon
    ? BUG
    : avoiding(choices, release);
}

function ofAssertion({ message, inputSize, functions, isCommon }: Failure, { choices }: Candidate): Ruling | undefined {
  const [, sign, bound] =
    /[`'( ](?:\w*(?:len|size|count)\w*|n)(?:\(\))? *(>=|>|!=) *(\d+)\b/i.exec(message) ??
    /![\w.]*empty(\(\))/.exec(message) ??
    [];
  const leastSize = Number(bound ?? 0) + Number(sign !== '>=');
  if (sign && inputSize < leastSize && functions.length <= 2) return { mend: { leastSize } };
  if (inputSize === 0 && choices.leastSize === 0) return { mend: { leastSize: 1 } };
  return functions.length <= 1 || isCommon
    ? { drop: 'it asserts something of its arguments that a fuzzer cannot promise' }
    : undefined;
}

/** For a failure in the very call that takes the input. */
function ofParsing(failure: Failure, candidate: Candidate): Ruling {
  const { type, functions, inputSize, othersPass, isCommon, variable } = failure;
  const { choices, draft, entry } = candidate;
  const isSized = ['bytes', 'range', 'cursor', 'slice'].includes(entry.input.shape);
  if (
    type === 'uncaught-exception' &&
    (isCommon || !FROM_THE_STANDARD_LIBRARY.test(failure.message)) &&
    !choices.catchesAll
  )
    return { mend: { catchesAll: true } };
  if (
    type === 'unexpected-exit' ||
    (type === 'abort' && (isCommon || functions.slice(0, 2).some((name) => GIVES_UP.test(name))))
  )
    return { drop: 'it ends the program when it dislikes an input' };
  const ofContract = type === 'assertion-failure' ? ofAssertion(failure, candidate) : undefined;
  if (ofContract) return ofContract;
  // To many functions a size of zero means that the text has a terminator, and many take a range to be not empty.
  if ((failure.seeksTerminator || entry.input.shape === 'range') && inputSize === 0 && choices.leastSize === 0)
    return { mend: { leastSize: 1 } };
  if (OVERRUN.test(type) && entry.input.shape === 'string' && inputSize === 0 && functions.length <= 1)
    return { drop: 'it reads a fixed number of bytes, and no string' };
  if (OVERRUN.test(type) && isSized && variable === undefined && (isCommon || !othersPass) && !choices.terminatesInput)
    return { mend: { terminatesInput: true } };
  if (variable !== undefined && !draft.buffers.includes(variable))
    return { drop: `it needs more room in ${variable} than its type shows` };
  if (type === 'overwrites-const-input') return { drop: 'it writes to its input' };
  if (functions.length === 0 && type !== 'stack-overflow') return { drop: `the harness itself failed (${type})` };
  if (!othersPass || (isCommon && type !== 'out-of-memory'))
    return { drop: `it fails on ordinary inputs (${type}), so it needs something that no header says` };
  if (type === 'out-of-memory' || (type === 'timeout' && draft.passesNothing)) return { tolerate: true };
  if (draft.passesNothing && !OF_THE_INPUT.test(type))
    return { drop: `it may need a setting that the harness leaves empty (${type})` };
  if (draft.guessesValues) return { drop: `it may need other arguments than those that were guessed (${type})` };
  return hasPreconditions(entry.routine.doc)
    ? { drop: `its comment sets conditions that an input may have broken (${type})` }
    : BUG;
}

function ofOption({ culprit }: Failure, { barred = {} }: Choices): Ruling {
  const count = Object.values(barred).reduce((sum, bits) => sum + bits.toString(2).replaceAll('0', '').length, 0);
  if (!culprit || count >= MOST_BARRED) return { mend: { fixesOptions: true } };
  return { mend: { barred: { ...barred, [culprit.key]: (barred[culprit.key] ?? 0) | culprit.bits } } };
}

/** A parser's result is taken to be lent until every success leaks. Any other doubt about it ends its use. */
function ofFetched(
  { type, step, othersPass, followsSuccess }: Failure,
  { choices, draft }: Candidate,
): Ruling | undefined {
  const isLeak = type === 'memory-leak';
  if (!draft.fetches || !(isLeak || OWNERSHIP.test(type) || step?.role === 'release')) return undefined;
  return isLeak && followsSuccess && !othersPass && !choices.ownsFetched
    ? { mend: { ownsFetched: true } }
    : { mend: { avoided: [...choices.avoided, draft.fetches] } };
}

export function blame(failure: Failure, candidate: Candidate): Ruling {
  const { type, step, freedIn } = failure;
  if (candidate.draft.isCramped && failure.variable !== undefined && step?.role !== 'follow')
    return { drop: `nothing tells it how much room there is in ${failure.variable}` };
  if (failure.needsOptions) return ofOption(failure, candidate.choices);
  const ofOwner = ofFetched(failure, candidate);
  if (ofOwner) return ofOwner;
  if (step?.role === 'follow') return ofFollowUp(failure, step, candidate);
  if (type === 'memory-leak') return ofLeak(failure, candidate);
  const release =
    step?.role === 'release' ? step : OWNERSHIP.test(type) && freedIn?.role === 'release' ? freedIn : undefined;
  if (release) return ofRelease(failure, release, candidate);
  if (freedIn?.role === 'follow') return avoiding(candidate.choices, freedIn);
  // Reading an image's size comes before the entry point, and takes the input too.
  if (step?.role === 'prepare' && !failure.othersPass) return avoiding(candidate.choices, step);
  return ofParsing(failure, candidate);
}

/** A guessed status is read the wrong way if random bytes succeed, or if nothing ever does. */
export function correctGuess(
  choices: Choices,
  guard: Line,
  passed: { byJunk: boolean; ever: boolean },
): Partial<Choices> | undefined {
  const { flipped, settled } = choices;
  if (!guard.guess || settled.includes(guard.guess.key)) return undefined;
  const { key, onlyFeeds } = guard.guess;
  if (flipped.includes(key))
    return passed.ever ? undefined : { flipped: flipped.filter((other) => other !== key), settled: [...settled, key] };
  return !passed.ever || (passed.byJunk && !onlyFeeds) ? { flipped: [...flipped, key] } : undefined;
}
