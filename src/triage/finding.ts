import * as z from 'zod';
import { FAIL_STATUSES, SEVERITIES } from '../config/options.js';
import { Pinpoint, StoredBisection } from './bisection.js';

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
  /** A hash that tells this place from another with the same four parts, where there is one. */
  twin: z.string().optional(),
});
export type Signature = z.infer<typeof Signature>;

export const FINDING_ID = /^[0-9a-f]{12}$/;

/** A place where a bug crashes, in hashes that survive moved lines and give nothing away. */
export const Site = z.object({
  id: z.string(),
  /** The type of the crash, and whether it reads or writes. */
  kind: z.string(),
  statement: z.string().optional(),
  /** The statement and its conditions, with the names taken out. */
  shape: z.string().optional(),
  /** What was misused: the block, the variable or the pointer. */
  object: z.string().optional(),
});
export type Site = z.infer<typeof Site>;

export const KnownSite = z.object({
  /** The first release recorded none. */
  site: Site.optional(),
  signature: Signature.optional(),
  /** Gzipped, in base64. */
  reproducer: z.string().optional(),
  /** The minimiser has finished with the reproducer. */
  minimal: z.boolean().optional(),
  /** It comes of the same bad call as the first site, and so needs no reproducer to be seen fixed with that. */
  followsFirst: z.boolean().optional(),
});
export type KnownSite = z.infer<typeof KnownSite>;

/** A bug as an issue or a store remembers it: its first site, and any others. */
export const KnownBug = KnownSite.extend({
  id: z.string().regex(FINDING_ID),
  targets: z.array(z.string()),
  sanitizer: z.string().optional(),
  others: z.array(KnownSite).optional(),
  /** Counted only where no reproducer can show that the bug has gone. */
  runsUnseen: z.number().optional(),
  /** The searches for the commit that brought it, and for the one that fixed it. */
  cause: StoredBisection,
  fix: StoredBisection,
});
export type KnownBug = z.infer<typeof KnownBug>;

export const BuildRecord = z.object({ name: z.string(), compiler: z.string(), flags: z.string() });

/** The source lines around a frame. */
const Excerpt = Frame.extend({
  role: z.enum(['fault', 'freed', 'allocated']),
  firstLine: z.number(),
  lines: z.array(z.string()),
});
export type Excerpt = z.infer<typeof Excerpt>;

/** The start of the minimised input, in the form that is easiest to read. */
const InputPreview = z.object({
  bytes: z.number(),
  form: z.enum(['text', 'escaped', 'hex', 'sequence']),
  shown: z.string(),
});
export type InputPreview = z.infer<typeof InputPreview>;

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
  build: BuildRecord,
  /** The other places where the same bug crashes. */
  sites: z.array(Frame).default([]),
  /** Other ids under which this bug has been reported. */
  aliases: z.array(z.string()).default([]),
  /** Whether it also happens in a build that has the sanitizer and none of our instrumentation. */
  withoutInstrumentation: z.boolean().optional(),
  notes: z.array(z.string()),
  /** The reason that leveret.yml gives. */
  ignored: z.string().optional(),
  issue: z.string().optional(),
  reproduce: z.string().optional(),
  /** What went wrong, in one plain sentence. */
  explanation: z.string().optional(),
  excerpts: z.array(Excerpt).optional(),
  inputPreview: InputPreview.optional(),
  introduced: Pinpoint.optional(),
});
export type FindingRecord = z.infer<typeof FindingRecord>;

export interface Finding extends FindingRecord {
  signature: Signature;
  input: Buffer;
  minimized: Buffer;
  /** Symbolised. */
  report: string;
  /** The target that the input is for. */
  inputOf?: string;
  /** More files for the finding's folder, by their paths in it. */
  files?: Record<string, string>;
  /** What a later run needs beside the signature and the reproducer. */
  record?: Pick<KnownBug, 'site' | 'minimal' | 'others' | 'cause'>;
  /** The known bugs that this one turned out to be. */
  knownAs?: string[];
}

export function describeLocation(frame: Frame): string {
  return frame.line > 0 ? `${frame.file}:${String(frame.line)}` : frame.file;
}

export function headline({ type, location }: Pick<FindingRecord, 'type' | 'location'>): string {
  return location ? `${type} in ${location.function} (${location.file})` : type;
}
