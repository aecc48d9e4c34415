import { asClause } from '../host/errors.js';
import { uniqueSuffix } from '../host/files.js';
import type { Log } from '../host/log.js';
import { decodeSnapshot, encodeSnapshot, mergeSnapshots, type Snapshot } from './snapshot.js';
import type { Blobs, Exchange, Store } from './store.js';

const SUFFIX = '.tar.gz';

/** A target's name as one part of a key, whatever is in it. */
const encodeName = (name: string): string =>
  encodeURIComponent(name).replace(/^\.|[!'()*]/g, (char) => `%${char.charCodeAt(0).toString(16)}`);
const folderOf = (target: string): string => `corpora/${encodeName(target)}/`;
const newKey = (prefix: string): string =>
  `${prefix}${new Date().toISOString().replace(/\W/g, '')}-${uniqueSuffix()}${SUFFIX}`;

/**
 * Every save is a new file, and a restore merges all that there are. A writer removes only the files that it
 * has read, after its own is verified. So writers need no lock, and none can undo another's work.
 */
export class BlobStore implements Store, Exchange {
  readonly shared = true;
  readonly description: string;
  private readonly restored = new Set<string>();
  private readonly refused = new Set<string>();
  private readonly written = new Set<string>();

  constructor(
    private readonly blobs: Blobs,
    readonly confidential: boolean,
    private readonly log: Log,
  ) {
    this.description = blobs.description;
  }

  async targets(): Promise<string[]> {
    return [...new Set((await this.archives('corpora/')).map((key) => decodeURIComponent(key.split('/')[1] ?? '')))];
  }

  async restore(target: string): Promise<Snapshot | undefined> {
    const snapshots: Snapshot[] = [];
    const read: string[] = [];
    // A file that vanishes has been replaced by one that the listing did not have yet.
    for (let vanished = true, round = 0; vanished && round < 5; round++) {
      vanished = false;
      for (const key of await this.archives(folderOf(target))) {
        if (read.includes(key) || [this.restored, this.refused, this.written].some((keys) => keys.has(key))) continue;
        const archive = await this.blobs.get(key);
        vanished ||= !archive;
        try {
          if (archive) snapshots.push(await decodeSnapshot(target, archive));
          if (archive) read.push(key);
        } catch (error) {
          this.refused.add(key);
          this.log.warn(`${key} in ${this.description} is refused and left as it is: ${asClause(error)}.`);
        }
      }
    }
    // Only now, since a file counts as restored only if its inputs reach the caller.
    for (const key of read) this.restored.add(key);
    return snapshots.length > 0 ? mergeSnapshots(snapshots) : undefined;
  }

  async save(target: string, snapshot: Snapshot, replaces: boolean): Promise<void> {
    const superseded = [...this.written, ...(replaces ? this.restored : [])].filter((key) =>
      key.startsWith(folderOf(target)),
    );
    this.written.add(await this.putVerified(folderOf(target), await encodeSnapshot(target, snapshot)));
    for (const key of superseded) {
      // One that stays is merged again by the next run, which costs only time.
      await this.blobs.remove(key).catch(() => undefined);
      this.written.delete(key);
      this.restored.delete(key);
    }
  }

  checkpoint(target: string, snapshot: Snapshot): Promise<void> {
    return this.save(target, snapshot, false);
  }

  async offer(name: string, bundle: Buffer): Promise<void> {
    await this.putVerified(`shards/${name}-`, bundle);
  }

  async collect(): Promise<Map<string, Buffer>> {
    const bundles = new Map<string, Buffer>();
    for (const key of await this.archives('shards/')) {
      const bundle = await this.blobs.get(key);
      if (bundle) bundles.set(key, bundle);
    }
    return bundles;
  }

  async discard(keys: string[]): Promise<void> {
    for (const key of keys) await this.blobs.remove(key);
  }

  private async archives(prefix: string): Promise<string[]> {
    return (await this.blobs.list(prefix)).filter((key) => key.endsWith(SUFFIX)).sort();
  }

  private async putVerified(prefix: string, archive: Buffer): Promise<string> {
    for (let attempt = 1; ; attempt++) {
      const key = newKey(prefix);
      await this.blobs.put(key, archive);
      // It can be gone already if another writer merged it in that instant, so once more tells which.
      if ((await this.blobs.get(key))?.equals(archive)) return key;
      await this.blobs.remove(key).catch(() => undefined);
      if (attempt === 2) throw new Error('what was written did not read back the same');
    }
  }
}
