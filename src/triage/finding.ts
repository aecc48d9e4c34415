import * as z from 'zod';
import { FAIL_STATUSES, SEVERITIES } from '../config/options.js';

export const Frame = z.object({ function: z.string(), file: z.string(), line: z.number() });
export type Frame = z.infer<typeof Frame>;

/** What makes two crashes one bug. docs/findings.md explains each part. */
export const Signature = z.object({
  family: z.string(),
  function: z.string(),
  file: z.string(),
  /** A hash of the conditions around the faulting statement. */
  place: z.string(),
  /** For a stack overflow: the functions that recurse. */
  cycle: z.array(z.string()).optional(),
});
export type Signature = z.infer<typeof Signature>;

export const FINDING_ID = /^[0-9a-f]{12}$/;

/** A bug as an issue or a store remembers it. */
export const KnownBug = z.object({
  id: z.string().regex(FINDING_ID),
  signature: Signature.optional(),
  targets: z.array(z.string()),
  sanitizer: z.string().optional(),
  /** Gzipped, in base64. */
  reproducer: z.string().optional(),
  /** Counted only where no reproducer can show that the bug has gone. */
  runsUnseen: z.number().optional(),
});
export type KnownBug = z.infer<typeof KnownBug>;

/** A finding as summary.json and finding.json have it. */
export const FindingRecord = z.object({
  id: z.string().regex(FINDING_ID),
  type: z.string(),
  severity: z.enum(SEVERITIES),
  status: z.enum(FAIL_STATUSES),
  frames: z.array(Frame),
  targets: z.array(z.string()),
  /** The frame that is to blame: the first, unless that is a helper like die(). */
  location: Frame.optional(),
  message: z.string(),
  access: z.string().optional(),
  allocated: z.array(Frame),
  freed: z.array(Frame),
  replays: z.object({ repeated: z.number(), tried: z.number() }),
  signature: Signature.optional(),
  build: z.object({ name: z.string(), compiler: z.string(), flags: z.string() }),
  /** Whether it also happens in a build that has the sanitizer and none of our instrumentation. */
  withoutInstrumentation: z.boolean().optional(),
  notes: z.array(z.string()),
  /** The reason that leveret.yml gives. */
  ignored: z.string().optional(),
  issue: z.string().optional(),
  reproduce: z.string().optional(),
});
export type FindingRecord = z.infer<typeof FindingRecord>;

export interface Finding extends FindingRecord {
  signature: Signature;
  input: Buffer;
  minimized: Buffer;
  /** Symbolised. */
  report: string;
}

export function describeLocation(frame: Frame): string {
  return frame.line > 0 ? `${frame.file}:${String(frame.line)}` : frame.file;
}

export function headline({ type, location }: FindingRecord): string {
  return location ? `${type} in ${location.function} (${location.file})` : type;
}
