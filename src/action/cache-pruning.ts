// Every save is a new cache entry. Left alone, the old ones would push the repository's other caches out.
import type { Octokit } from '@octokit/rest';
import { asClause } from '../host/errors.js';
import { plural, type Log } from '../host/log.js';
import type { Succession } from './cache-chain.js';

/** A workflow's token has 1,000 requests an hour, so a long backlog takes several runs. */
const MOST_REMOVALS = 100;

interface Entry {
  id?: number;
  key?: string;
  created_at?: string;
}

/**
 * The entries from before the one that this run built on. That one stays, since another job may be reading it,
 * and so does whatever was saved after it. Nothing goes unless the list shows this run's own entry too.
 */
export function supersededEntries<T extends Entry>(entries: T[], { prefix, previous, saved }: Succession): T[] {
  const createdAt = (key: string | undefined): number =>
    Date.parse(entries.find((entry) => entry.key === key)?.created_at ?? '');
  if (!(createdAt(saved) >= createdAt(previous))) return [];
  return entries.filter(({ key }) => key?.startsWith(prefix) && createdAt(key) < createdAt(previous));
}

/** Never fails the run. `ref` is the branch or pull request whose cache this run writes to. */
export async function pruneCache(
  octokit: Octokit,
  scope: { owner: string; repo: string; ref: string },
  successions: Succession[],
  log: Log,
): Promise<void> {
  const { owner, repo } = scope;
  let removed = 0;
  try {
    for (const succession of successions) {
      const query = { ...scope, key: succession.prefix, sort: 'created_at', direction: 'desc', per_page: 100 } as const;
      const { data } = await octokit.actions.getActionsCacheList(query);
      for (const { id = 0 } of supersededEntries(data.actions_caches, succession)) {
        if (removed === MOST_REMOVALS) break;
        await octokit.actions.deleteActionsCacheById({ owner, repo, cache_id: id });
        removed++;
      }
    }
  } catch (error) {
    log.info(
      `Old cache entries stay until they have been idle for seven days (${asClause(error)}). Removing them needs the permission "actions: write".`,
    );
  }
  if (removed > 0) log.info(`Removed ${plural(removed, 'old cache entry', 'old cache entries')}`);
}
