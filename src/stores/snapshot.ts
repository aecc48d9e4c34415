// What a store keeps for one target. docs/formats.md describes it; every released version must stay readable.
import * as z from 'zod';
import { packTar, unpackTar } from '../corpus/archive.js';
import { nameOf, type Inputs } from '../corpus/inputs.js';
import { MAX_INPUT_BYTES, NO_LESSONS, type Lessons } from '../engine/types.js';
import { uniqueBy } from '../host/lists.js';
import { KnownBug } from '../triage/finding.js';
import { decodeLessons, encodeLessons, mergeLessons, StoredLessons } from './lessons.js';
import { ReachRecord } from './reach-record.js';

const FORMAT = 'leveret-corpus';
const VERSION = 1;
const MANIFEST = 'leveret.json';
const KEPT_RUNS = 60;

const RunRecord = z.object({
  time: z.string(),
  commit: z.string().optional(),
  /** Edge counts can be compared only between runs of one compiler and one kind of build. */
  build: z.string(),
  edges: z.number(),
  corpus: z.number(),
  executions: z.number(),
  findings: z.number(),
});
export type RunRecord = z.infer<typeof RunRecord>;

const Manifest = StoredLessons.extend({
  target: z.string(),
  inputs: z.number(),
  studied: z.array(z.string()),
  unreplayed: z.array(z.string()),
  favoured: z.array(z.string()).default([]),
  history: z.array(RunRecord),
  bugs: z.array(KnownBug),
  /** One that cannot be read costs one comparison, and not the corpus. */
  reach: ReachRecord.optional().catch(undefined),
});

export interface Snapshot {
  inputs: Inputs;
  /** Names of the inputs whose compares have been solved. */
  studied: Set<string>;
  /** Names of the inputs that no run has had time for. */
  unreplayed: Set<string>;
  /** Names of a few inputs that between them reached every edge. */
  favoured: Set<string>;
  lessons: Lessons;
  history: RunRecord[];
  bugs: KnownBug[];
  reach?: ReachRecord | undefined;
}

export function emptySnapshot(): Snapshot {
  return {
    inputs: new Map(),
    studied: new Set(),
    unreplayed: new Set(),
    favoured: new Set(),
    lessons: NO_LESSONS,
    history: [],
    bugs: [],
  };
}

/** Everything that any of them has. Where two know one bug, the later one counts. */
export function mergeSnapshots(snapshots: Snapshot[]): Snapshot {
  const replayed = (name: string): boolean =>
    snapshots.some(({ inputs, unreplayed }) => inputs.has(name) && !unreplayed.has(name));
  return {
    inputs: new Map(snapshots.flatMap(({ inputs }) => [...inputs])),
    studied: new Set(snapshots.flatMap(({ studied }) => [...studied])),
    unreplayed: new Set(snapshots.flatMap(({ unreplayed }) => [...unreplayed]).filter((name) => !replayed(name))),
    favoured: new Set(snapshots.flatMap(({ favoured }) => [...favoured])),
    lessons: mergeLessons(snapshots.map(({ lessons }) => lessons)),
    history: uniqueBy(
      snapshots.flatMap(({ history }) => history),
      ({ time }) => time,
    ).sort((one, other) => (one.time < other.time ? -1 : 1)),
    bugs: uniqueBy(
      snapshots.flatMap(({ bugs }) => bugs),
      ({ id }) => id,
    ),
    reach: snapshots.flatMap(({ reach }) => reach ?? []).sort((one, other) => (one.time < other.time ? 1 : -1))[0],
  };
}

/** The archive may be whole, so nothing may take its place. */
export class LaterFormat extends Error {}

/** Reads the manifest of one of our archives, and refuses another format or a later version. */
export function openManifest(entries: Map<string, Buffer>, format: string, version: number): unknown {
  const parsed: unknown = JSON.parse(entries.get(MANIFEST)?.toString() ?? 'null');
  const header = z.object({ format: z.literal(format), version: z.number() }).safeParse(parsed);
  if (!header.success) throw new Error("it is not one of Leveret's");
  if (header.data.version > version)
    throw new LaterFormat(`a later Leveret wrote it (format ${String(header.data.version)}); upgrade to read it`);
  return parsed;
}

export function manifestEntry(format: string, version: number, content: object): [string, Buffer] {
  return [MANIFEST, Buffer.from(JSON.stringify({ format, version, ...content }))];
}

export function encodeSnapshot(
  target: string,
  { inputs, studied, unreplayed, favoured, lessons, history, bugs, reach }: Snapshot,
): Promise<Buffer> {
  const present = (names: Set<string>): string[] => [...names].filter((name) => inputs.has(name));
  const manifest: z.infer<typeof Manifest> = {
    target,
    inputs: inputs.size,
    studied: present(studied),
    unreplayed: present(unreplayed),
    favoured: present(favoured),
    ...encodeLessons(lessons),
    history: history.slice(-KEPT_RUNS),
    bugs,
    reach,
  };
  return packTar([
    manifestEntry(FORMAT, VERSION, manifest),
    ...[...inputs].map(([name, data]): [string, Buffer] => [`inputs/${name}`, data]),
  ]);
}

/** Throws, with the reason, unless the archive is whole and this target's. */
export async function decodeSnapshot(target: string, archive: Buffer): Promise<Snapshot> {
  const entries = await unpackTar(archive);
  const parsed = Manifest.safeParse(openManifest(entries, FORMAT, VERSION));
  if (!parsed.success) throw new Error('its manifest is damaged');
  const manifest = parsed.data;
  if (manifest.target !== target) throw new Error('it belongs to another target');
  const inputs: Inputs = new Map();
  for (const [path, data] of entries) {
    if (path === MANIFEST) continue;
    const name = nameOf(data);
    if (path !== `inputs/${name}` || data.length > MAX_INPUT_BYTES)
      throw new Error('it holds a file that is not the input that its name says');
    inputs.set(name, data);
  }
  if (inputs.size !== manifest.inputs) throw new Error('some of its inputs are missing');
  return {
    inputs,
    studied: new Set(manifest.studied),
    unreplayed: new Set(manifest.unreplayed),
    favoured: new Set(manifest.favoured),
    lessons: decodeLessons(manifest),
    history: manifest.history,
    bugs: manifest.bugs,
    reach: manifest.reach,
  };
}
