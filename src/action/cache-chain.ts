import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as cache from '@actions/cache';
import { digest, uniqueSuffix } from '../host/files.js';

/** What a chain remembers between the main step and the post step. */
export interface ChainState {
  prefix: string;
  /** The newest entry that has been read. */
  head?: string | undefined;
}

/** One entry that has taken another's place, among the rolling keys that start with `prefix`. */
export interface Succession {
  prefix: string;
  previous: string;
  saved: string;
}

/**
 * A series of cache entries of which a restore gets the newest.
 *
 * The client reports an outage as a miss, and an entry saved after such a miss would hide the good one. So a
 * rolling key may be written only by a run that has read the chain's head. Any other run can write just the
 * fixed first key, which the cache refuses if it exists, and which a restore takes only when there is no other.
 */
export class CacheChain {
  /** The cache takes this text into an entry's version, so it must be relative, and the same in every run. */
  private readonly path: string;
  /** Set once a rolling key has been saved. */
  succession: Succession | undefined;

  constructor(readonly state: ChainState) {
    this.path = join('.leveret', 'cache', `${digest(state.prefix).slice(0, 16)}.tar.gz`);
  }

  /** The newest entry, unless it is the one that was read last. The caller sets `state.head` once it has used it. */
  async fetch(): Promise<{ key: string; archive: Buffer } | undefined> {
    const { head } = this.state;
    if (head && [head, undefined].includes(await this.restore(true))) return undefined;
    return this.withFile(async (file) => {
      const key = await this.restore(false);
      return key === undefined ? undefined : { key, archive: readFileSync(file) };
    });
  }

  /** False if the cache did not take the entry, or does not show it afterwards. */
  append(archive: Buffer): Promise<boolean> {
    const { GITHUB_RUN_ID: run = '0', GITHUB_RUN_ATTEMPT: attempt = '1' } = process.env;
    const key = this.state.prefix + (this.state.head ? `next-${run}-${attempt}-${uniqueSuffix()}` : 'first');
    return this.withFile(async (file) => {
      writeFileSync(file, archive);
      const saved =
        (await cache.saveCache([this.path], key)) !== -1 &&
        (await cache.restoreCache([this.path], key, [], { lookupOnly: true })) === key;
      // A first entry may lie under later ones that an outage kept from us, so it gives no right to a rolling key.
      if (saved && this.state.head) {
        this.succession = { prefix: `${this.state.prefix}next-`, previous: this.state.head, saved: key };
        this.state.head = key;
      }
      return saved;
    });
  }

  private restore(lookupOnly: boolean): Promise<string | undefined> {
    const { prefix } = this.state;
    return cache.restoreCache([this.path], `${prefix}newest`, [`${prefix}next-`, `${prefix}first`], { lookupOnly });
  }

  private async withFile<T>(use: (file: string) => Promise<T>): Promise<T> {
    const file = join(process.env.GITHUB_WORKSPACE ?? '.', this.path);
    mkdirSync(dirname(file), { recursive: true });
    try {
      return await use(file);
    } finally {
      rmSync(file, { force: true });
    }
  }
}
