// What a run has learned of one failing input. It says what happened, and nothing of whose fault that is.
import * as z from 'zod';
import { BadCall } from './bad-call.js';
import { Crash, isAtSameLine } from './crash.js';

/** What the pull request's base did with an input. */
export const BaseResult = z.discriminatedUnion('outcome', [
  z.object({ outcome: z.literal('passes') }),
  z.object({ outcome: z.literal('fails'), crash: Crash }),
  z.object({ outcome: z.literal('lacks-target') }),
  z.object({ outcome: z.literal('unavailable'), why: z.string() }),
]);
export type BaseResult = z.infer<typeof BaseResult>;

/** Whose bug a failure is. It is `unknown` when the base could not be asked and no changed line is to blame. */
export const Attribution = z.object({
  age: z.enum(['new', 'old', 'unproven', 'unknown']),
  why: z.string(),
  /** Why the base could not be asked, if it could not. */
  obstacle: z.string().optional(),
});
export type Attribution = z.infer<typeof Attribution>;

const Bytes = z.codec(z.base64(), z.instanceof(Buffer), {
  decode: (text) => Buffer.from(text, 'base64'),
  encode: (bytes) => bytes.toString('base64'),
});

/** `Failure.encode` gives JSON, and `Failure.decode` reads it. */
export const Failure = z
  .object({
    target: z.string(),
    input: Bytes,
    minimized: Bytes,
    /** `stopped`: the minimiser ran out of time, so a later run tries again. */
    minimizing: z.enum(['waiting', 'stopped', 'finished']),
    crash: Crash,
    /** Symbolised. */
    report: z.string(),
    /** How the minimised input fails. The crash stays that of `input`, which is what the base was given. */
    minimizedReport: z.object({ message: z.string(), size: z.number().optional(), text: z.string() }).optional(),
    replays: z.object({ repeated: z.number(), tried: z.number() }),
    /** How many inputs failed in just this way. */
    inputs: z.number(),
    /** For a leak: the ids of the sites whose blocks each of those inputs lost too. */
    lostWith: z.array(z.string()).optional(),
    /** For a leak: the blocks that any of them lost only through another, each as its innermost calls. */
    heldBlocks: z.array(z.string()).optional(),
    /** It shows only on the build without sanitizers. */
    unsanitized: z.boolean(),
    withoutInstrumentation: z.boolean().optional(),
    /** As each build that was asked shows it. One without inlining has more calls. */
    badCalls: z.array(BadCall).optional(),
    /** How the bounds build fails, and the base's, if the input overruns an array before it crashes at another line. */
    earlierOverrun: z.object({ crash: Crash, base: BaseResult.optional() }).optional(),
    base: BaseResult.optional(),
    /** What the base did with variants of the input that show the same crash here. */
    variants: z.array(BaseResult).optional(),
    /** What a search of the base found, starting from this input. */
    foundOnBase: z.array(Crash).optional(),
    /** The places of the change that the input runs through, each as FILE:LINE of a hunk. */
    hunks: z.array(z.string()).optional(),
    /** From the shard that found it, which had the base at hand. */
    attribution: Attribution.optional(),
  })
  .readonly();
export type Failure = z.infer<typeof Failure>;

/** A race needs luck by its nature, and ThreadSanitizer does not report one that is not there. */
export function isFlaky({ crash, replays: { repeated, tried } }: Failure): boolean {
  return repeated < tried * (crash.type === 'data-race' ? 0.5 : 0.9);
}

function followsOverrunOf({ earlierOverrun }: Failure, other: Failure): boolean {
  return earlierOverrun !== undefined && isAtSameLine(earlierOverrun.crash, (other.earlierOverrun ?? other).crash);
}

/** Whether both come of one bad call, or of one overrun. */
export const shareEarlierFault = (one: Failure, other: Failure): boolean =>
  followsOverrunOf(one, other) ||
  followsOverrunOf(other, one) ||
  (one.badCalls ?? []).some((call) => other.badCalls?.some(({ origin }) => origin === call.origin));

/** What one reproducer of a known bug does today on one target. */
export interface Recheck {
  readonly bug: string;
  /** An index into the bug's sites. */
  readonly site: number;
  readonly target: string;
  readonly crash: Crash | undefined;
  /** Passing proves nothing without the sanitizer that saw the bug. */
  readonly conclusive: boolean;
}
