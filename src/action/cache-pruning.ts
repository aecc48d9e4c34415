// Every save is a new cache entry. Left alone, the old ones would push the repository's other caches out.
import type { Octokit } from '@octokit/rest';
import { asClause } from '../host/errors.js';
import { plural, type Log } from '../host/log.js';
import type { Succession } from './cache-chain.js';

/** A workflow's token has 1,000 requests an hour, so a long backlog takes several runs. */
const MOST_REMOVALS = 100;
const OBJECTS_PREFIX = 'leveret-objects-v1-';

interface Entry {
  id?: number;
  key?: string;
  /** Runners with and without zstd write different versions, and neither can read the other's. */
  version?: string;
  created_at?: string;
}

/**
 * The entries from before the one that this run built on. That one stays, since another job may be reading it,
 * and so does whatever was saved after it. Nothing goes unless the list shows this run's own entry too.
 */
export function supersededEntries<T extends Entry>(entries: T[], { prefix, previous, saved }: Succession): T[] {
  const [read, ours] = [previous, saved].map((wanted) => entries.find(({ key }) => key === wanted));
  if (!read || !ours) return [];
  const isOlder = ({ created_at: created }: Entry): boolean =>
    Date.parse(created ?? '') < Date.parse(read.created_at ?? '');
  return entries.filter((entry) => entry.key?.startsWith(prefix) && entry.version === ours.version && isOlder(entry));
}

/** Archives of compiled objects have the day at the end of their keys, and only the last day's is read. */
export function supersededObjects<T extends Entry>(entries: T[]): T[] {
  const series = ({ key = '', version = '' }: Entry): string => version + key.replace(/\d{4}-\d\d-\d\d$/, '');
  return entries.filter((entry) =>
    entries.some((other) => series(other) === series(entry) && (other.key ?? '') > (entry.key ?? '')),
  );
}

/** Never fails the run. `ref` is the branch or pull request whose cache this run writes to. */
export async function pruneCache(
  octokit: Octokit,
  scope: { owner: string; repo: string; ref: string },
  successions: Succession[],
  log: Log,
): Promise<void> {
  if (successions.length === 0) return;
  const list = async (key: string): Promise<Entry[]> =>
    (await octokit.actions.getActionsCacheList({ ...scope, key, sort: 'created_at', direction: 'desc', per_page: 100 }))
      .data.actions_caches;
  try {
    const superseded = supersededObjects(await list(OBJECTS_PREFIX));
    for (const succession of successions)
      superseded.push(...supersededEntries(await list(succession.prefix), succession));
    const removed = superseded.slice(0, MOST_REMOVALS);
    for (const { id = 0 } of removed)
      await octokit.actions.deleteActionsCacheById({ owner: scope.owner, repo: scope.repo, cache_id: id });
    if (removed.length > 0) log.info(`Removed ${plural(removed.length, 'old cache entry', 'old cache entries')}`);
  } catch (error) {
    log.info(
      `Old cache entries stay until they have been idle for seven days (${asClause(error)}). Removing them needs the permission "actions: write".`,
    );
  }
}
