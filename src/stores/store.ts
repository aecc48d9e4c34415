import type { Snapshot } from './snapshot.js';

/** Where corpora live between runs. */
export interface Store {
  readonly description: string;
  /** False where a stranger's pull request can read it. Crashing inputs stay out of such a store. */
  readonly confidential: boolean;
  /** Whether jobs that run at the same time see each other's saves. */
  readonly shared: boolean;
  /** The targets that have a corpus here, as far as the store can list them. */
  targets?(): Promise<string[]>;
  /** What has been saved for the target since this store's last restore; undefined if nothing has. */
  restore(target: string): Promise<Snapshot | undefined>;
  /** With `replaces`, the snapshot takes the place of all that this store has restored. Throws unless verified. */
  save(target: string, snapshot: Snapshot, replaces: boolean): Promise<void>;
  /** A save in the middle of a run, in case it is killed. It must be quick. */
  checkpoint(target: string, snapshot: Snapshot): Promise<void>;
}

/** How shards hand their results to the job that merges them. */
export interface Exchange {
  /** Whether what is handed over stays out of the public's reach. */
  readonly confidential: boolean;
  offer(name: string, bundle: Buffer): Promise<void>;
  collect(): Promise<Map<string, Buffer>>;
  /** Called once what was collected is safely merged. */
  discard(names: string[]): Promise<void>;
}

/** Files by key: a folder or a bucket. A key has `/` between its parts. */
export interface Blobs {
  readonly description: string;
  list(prefix: string): Promise<string[]>;
  get(key: string): Promise<Buffer | undefined>;
  put(key: string, data: Buffer): Promise<void>;
  remove(key: string): Promise<void>;
}
