// The functions that a target's corpus entered in the default branch's last run.
import * as z from 'zod';

const Reached = z.object({
  commit: z.string().optional(),
  /** Each is a file, a function in it, and how many lines of code that has. */
  functions: z.array(z.tuple([z.string(), z.string(), z.number().min(0)])),
});
export type Reached = z.infer<typeof Reached>;

export const ReachRecord = Reached.extend({
  version: z.literal(1),
  time: z.string(),
  /** After a loss: what was reached before it, and how many runs have warned of it. */
  peak: Reached.extend({ runs: z.number() }).optional(),
});
export type ReachRecord = z.infer<typeof ReachRecord>;
