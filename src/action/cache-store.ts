import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { asClause, describeError } from '../host/errors.js';
import { digest, writeAtomically } from '../host/files.js';
import { plural, type Log } from '../host/log.js';
import { decodeSnapshot, encodeSnapshot, LaterFormat, mergeSnapshots, type Snapshot } from '../stores/snapshot.js';
import type { Store } from '../stores/store.js';
import { CacheChain, type ChainState, type Succession } from './cache-chain.js';
import { keyOf, targetsAmong } from './cache-listing.js';

/** An archive that waits to be uploaded lies beside one of these. */
interface Staged {
  target: string;
  chains: ChainState[];
}

export interface CacheSetup {
  /** Tells projects of one repository apart. */
  project: string;
  /** The branch or pull request; undefined on the default branch. */
  branch: string | undefined;
  /** Outside the workspace, so that what a later step cleans does not matter to the post step. */
  staging: string;
  signal: AbortSignal;
  /** Those of the default branch. */
  listKeys(): Promise<string[]>;
  /** The copy that outlives the cache's seven idle days. */
  spareCopy(target: string): Promise<Snapshot | undefined>;
}

async function readChain(chain: CacheChain, target: string, log: Log): Promise<Snapshot[]> {
  const entry = await chain.fetch();
  if (!entry) return [];
  // A damaged head may be built on, since nothing can be had from it. One that a later version wrote may not.
  try {
    const snapshot = await decodeSnapshot(target, entry.archive);
    chain.state.head = entry.key;
    return [snapshot];
  } catch (error) {
    log.warn(`The cache entry ${entry.key} is refused: ${asClause(error)}.`);
    if (!(error instanceof LaterFormat)) chain.state.head = entry.key;
    return [];
  }
}

async function upload(base: string, log: Log): Promise<Succession | undefined> {
  const { target, chains } = JSON.parse(readFileSync(`${base}.json`, 'utf8')) as Staged;
  let archive: Buffer = readFileSync(`${base}.tar.gz`);
  for (const chain of chains.map((state) => new CacheChain(state))) {
    // Another job may have saved since our restore, or an outage may have ended.
    const newer = await readChain(chain, target, log);
    if (newer.length > 0)
      archive = await encodeSnapshot(target, mergeSnapshots([...newer, await decodeSnapshot(target, archive)]));
    if (!(await chain.append(archive))) continue;
    for (const ending of ['json', 'tar.gz']) rmSync(`${base}.${ending}`);
    log.info(`${target}: saved the corpus to the Actions cache`);
    return chain.succession;
  }
  throw new Error('the cache did not take it; it may be down, full, or read-only for this event');
}

/** The post step's work: whatever the main step staged and did not get to upload. */
export async function uploadStaged(staging: string, log: Log): Promise<void> {
  const bases = (existsSync(staging) ? readdirSync(staging) : [])
    .filter((name) => /^\w+\.json$/.test(name))
    .map((name) => join(staging, name.slice(0, -'.json'.length)));
  const failures = (await Promise.allSettled(bases.map((base) => upload(base, log)))).filter(
    (result) => result.status === 'rejected',
  );
  if (failures[0])
    log.warn(
      `${plural(failures.length, 'corpus', 'corpora')} could not be saved: ${describeError(failures[0].reason)}. The next run starts from the last one that was.`,
    );
}

/** Each target has a main chain, and a second one for runs that could not read the main one. Both are restored. */
export class CacheStore implements Store {
  readonly description = 'the Actions cache';
  readonly confidential = false;
  readonly shared = false;
  readonly saved = new Map<string, Buffer>();
  readonly successions: Succession[] = [];
  private readonly chains = new Map<string, CacheChain[]>();

  constructor(
    private readonly setup: CacheSetup,
    private readonly log: Log,
  ) {}

  async targets(): Promise<string[]> {
    return targetsAmong(await this.setup.listKeys(), this.setup.project);
  }

  /** A branch's own entries would hide the default branch's under the same key, so each has its own, and both are read. */
  async restore(target: string): Promise<Snapshot | undefined> {
    const { branch } = this.setup;
    const chains = [...(branch ? this.chainsOf(target, undefined) : []), ...this.chainsOf(target, branch)];
    const snapshots = (await Promise.all(chains.map((chain) => readChain(chain, target, this.log)))).flat();
    // The second chain's knowledge of bugs is old, unless it is all that there is.
    const [newest] = [...snapshots].sort((one, other) =>
      (other.history.at(-1)?.time ?? '').localeCompare(one.history.at(-1)?.time ?? ''),
    );
    return newest ? { ...mergeSnapshots(snapshots), bugs: newest.bugs } : this.setup.spareCopy(target);
  }

  async checkpoint(target: string, snapshot: Snapshot): Promise<void> {
    await this.stage(target, snapshot);
  }

  async save(target: string, snapshot: Snapshot): Promise<void> {
    this.saved.set(target, await this.stage(target, snapshot));
    // A cancelled step has seconds left, which is less than one of the client's retries. The post step has minutes.
    if (this.setup.signal.aborted) return;
    const succession = await upload(this.stagingPath(target), this.log);
    if (succession) this.successions.push(succession);
  }

  private async stage(target: string, snapshot: Snapshot): Promise<Buffer> {
    const staged: Staged = { target, chains: this.chainsOf(target, this.setup.branch).map(({ state }) => state) };
    const archive = await encodeSnapshot(target, snapshot);
    await writeAtomically(`${this.stagingPath(target)}.tar.gz`, archive);
    await writeAtomically(`${this.stagingPath(target)}.json`, JSON.stringify(staged));
    return archive;
  }

  private stagingPath(target: string): string {
    return join(this.setup.staging, digest(target).slice(0, 16));
  }

  private chainsOf(target: string, branch: string | undefined): CacheChain[] {
    const name = `${keyOf(this.setup.project, target)}-${branch ? digest(branch).slice(0, 10) : 'default'}`;
    const chains =
      this.chains.get(name) ?? ['main', 'second'].map((role) => new CacheChain({ prefix: `${name}-${role}-` }));
    this.chains.set(name, chains);
    return chains;
  }
}
