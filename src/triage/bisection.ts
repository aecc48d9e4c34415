// What a search through the history has learned of a bug, as an issue's marker and a store keep it between runs.
import * as z from 'zod';

const Commit = z.string().regex(/^[0-9a-f]{40,64}$/);

/** What one commit did with the input. */
export const Trial = z.object({
  commit: Commit,
  /** `lacks-code`: it does not build, but the code that fails is not written yet. `unclear`: it may be either way. */
  outcome: z.enum(['shows', 'passes', 'lacks-code', 'does-not-build', 'fails-otherwise', 'unclear']),
  /** How often the input was replayed, and how many of those replays showed the bug. */
  runs: z.int().min(0).max(10_000),
  shows: z.int().min(0).max(10_000),
});
export type Trial = z.infer<typeof Trial>;

/** The commit lies after the first of `range`, and no later than the second. The first is null if none is known. */
export const Pinpoint = z.object({
  commit: Commit.nullable(),
  range: z.tuple([Commit.nullable(), Commit]),
  subject: z.string().optional(),
});
export type Pinpoint = z.infer<typeof Pinpoint>;

export const Bisection = z.object({
  version: z.literal(1),
  found: Pinpoint.optional(),
  /** What the next run goes on from, with a hash of the inputs that were tried. Absent once the search has ended. */
  unfinished: z.object({ inputs: z.string(), trials: z.array(Trial).max(100) }).optional(),
});
export type Bisection = z.infer<typeof Bisection>;

/** One of a later version, or a damaged one, costs a new search and leaves the rest of the bug's record whole. */
export const StoredBisection = Bisection.optional().catch(undefined);
