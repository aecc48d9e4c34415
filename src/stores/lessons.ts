// How a corpus archive holds what the engine has learned about a target.
import * as z from 'zod';
import type { Edit, Lessons } from '../engine/types.js';
import { uniqueBy } from '../host/lists.js';

// Half of what the engine holds, and the newest, so that those of code that has gone make way.
const KEPT_TOKENS = 1024;
const KEPT_EDITS = 2048;

const Count = z.number().int().min(0);

const MutationRecord = z.object({
  version: z.literal(1),
  /** Each is a context, an offset, how many bytes go, and those that come. */
  edits: z.array(z.tuple([z.string(), Count, Count, z.string()])),
  yields: z.array(z.tuple([z.string(), z.number()])),
});

export const StoredLessons = z.object({
  tokens: z.array(z.string()),
  /** One that cannot be read is learned again, and does not cost the corpus. */
  mutations: MutationRecord.optional().catch(undefined),
});
type StoredLessons = z.infer<typeof StoredLessons>;

const toText = (bytes: Buffer): string => bytes.toString('base64');
const toBytes = (text: string): Buffer => Buffer.from(text, 'base64');

function encodeEdit({ context, offset, removed, inserted }: Edit): [string, number, number, string] {
  return [toText(context), offset, removed, toText(inserted)];
}

export function encodeLessons({ tokens, edits, yields }: Lessons): StoredLessons {
  return {
    tokens: tokens.slice(-KEPT_TOKENS).map(toText),
    mutations: {
      version: 1,
      edits: edits.slice(-KEPT_EDITS).map(encodeEdit),
      yields: yields.map((known) => [known.mutator, Number(known.yield.toPrecision(3))]),
    },
  };
}

export function decodeLessons({ tokens, mutations }: StoredLessons): Lessons {
  return {
    tokens: tokens.map(toBytes),
    edits: (mutations?.edits ?? []).map(([context, offset, removed, inserted]) => ({
      context: toBytes(context),
      offset,
      removed,
      inserted: toBytes(inserted),
    })),
    yields: (mutations?.yields ?? []).map(([mutator, rate]) => ({ mutator, yield: rate })),
  };
}

/** Where two have weighed one mutator, the later one counts. */
export function mergeLessons(all: Lessons[]): Lessons {
  return {
    tokens: uniqueBy(
      all.flatMap(({ tokens }) => tokens),
      toText,
    ).slice(-KEPT_TOKENS),
    edits: uniqueBy(
      all.flatMap(({ edits }) => edits),
      (edit) => encodeEdit(edit).join(),
    ).slice(-KEPT_EDITS),
    yields: uniqueBy(
      all.flatMap(({ yields }) => yields),
      ({ mutator }) => mutator,
    ),
  };
}
