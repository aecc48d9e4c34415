// Compiled objects in the Actions cache. The corpora share its quota, so an archive is added at most once a day,
// and GitHub removes it a week after the next one has taken its place.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as cache from '@actions/cache';
import type { ObjectStore } from '../stores/object-store.js';

/** The cache takes this text into an entry's version, so it must be relative, and the same in every run. */
const PATH = join('.leveret', 'cache', 'objects.tar.gz');

const prefixOf = (name: string): string => `leveret-objects-v1-${name}-`;
const todaysKey = (name: string): string => prefixOf(name) + new Date().toISOString().slice(0, 10);

async function withFile<T>(use: (file: string) => Promise<T>): Promise<T> {
  const file = join(process.env.GITHUB_WORKSPACE ?? '.', PATH);
  mkdirSync(dirname(file), { recursive: true });
  try {
    return await use(file);
  } finally {
    rmSync(file, { force: true });
  }
}

export function actionsObjectStore(): ObjectStore {
  let restored: string | undefined;
  return {
    fetch: (name) =>
      withFile(async (file) => {
        restored = await cache.restoreCache([PATH], todaysKey(name), [prefixOf(name)]);
        return restored === undefined ? undefined : readFileSync(file);
      }),
    async save(name, pack) {
      if (restored === todaysKey(name)) return;
      await withFile(async (file) => {
        writeFileSync(file, await pack());
        await cache.saveCache([PATH], todaysKey(name));
      });
    },
  };
}
