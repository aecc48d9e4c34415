// One failure of one input, as plain data.
import * as z from 'zod';
import { BuildRecord, Frame, Signature, Site } from './finding.js';

/** A frame in a file that is not under version control has its line's text, since no diff can follow that line. */
export const CrashFrame = Frame.extend({ text: z.string().optional() });
export type CrashFrame = z.infer<typeof CrashFrame>;

export const Crash = z.object({
  build: BuildRecord,
  type: z.string(),
  message: z.string(),
  /** "read" or "write". */
  access: z.string().optional(),
  size: z.number().optional(),
  signature: Signature,
  site: Site,
  /** The id that the first release gives this crash. */
  releasedId: z.string(),
  /** Where the bad value came from. Crashes that agree in it have one cause. */
  origin: z.string().optional(),
  /** The function that returned the bad value. */
  producer: z.string().optional(),
  location: CrashFrame.optional(),
  /** How far below its function's first line the location is. */
  linesIntoFunction: z.number().optional(),
  /** Where the mistake may be, for a leak or a hang, whose stack does not show that. */
  causeWithin: z.array(z.object({ file: z.string(), first: z.number(), last: z.number() })).optional(),
  /** For a leak: the statement that the block was handed up to. */
  holder: CrashFrame.optional(),
  /** For a ring of lost blocks: the site of the largest, by which earlier releases knew it. */
  formerSite: Site.optional(),
  frames: z.array(CrashFrame),
  allocated: z.array(CrashFrame),
  freed: z.array(CrashFrame),
});
export type Crash = z.infer<typeof Crash>;

/** How the message starts when no one allocation was too large. */
export const GROWTH = 'the target used more than';

export const exhausts = (type: string): boolean => type === 'timeout' || type === 'out-of-memory';

/** A leak is seen only once the input has run to its end, so it hides no other bug. Memory that runs out may be one. */
export const mayShowAsLeak = (family: string): boolean => family === 'memory-leak' || family === 'out-of-memory';

/** A check that the language or a test makes has failed, which stops the program before any harm is done. */
export const isPanic = (type: string): boolean => type.endsWith('panic') || type === 'test-failure';

/** Whether a crash of this family is caught at an arbitrary line. */
export const roams = (family: string): boolean => exhausts(family) || family === 'stack-overflow';

export const allFrames = ({ frames, allocated, freed }: Crash): CrashFrame[] => [...frames, ...allocated, ...freed];

export const placeOf = ({ file, line }: Pick<Frame, 'file' | 'line'>): string => `${file}:${String(line)}`;

export const isAtSameLine = ({ location: one }: Crash, { location: other }: Crash): boolean =>
  one !== undefined && other !== undefined && placeOf(one) === placeOf(other);

/** Equal for crashes of one kind that came the same way, however deeply they had recursed. */
export function stackKey(crash: Crash): string {
  const places = roams(crash.signature.family) ? [] : new Set(allFrames(crash).map(placeOf));
  return [crash.build.name, crash.type, crash.access, crash.site.id, ...places].join();
}
