// The names of the cache's entries, and the way back from those to the targets that have one.
import type { Octokit } from '@octokit/rest';
import { digest } from '../host/files.js';

const PREFIX = 'leveret-v1-';
/** A key has an underscore for each hyphen too. With more than this many, only all or none are tried as hyphens. */
const MOST_UNDERSCORES = 8;

const hashOf = (project: string, target: string): string => digest(project, target).slice(0, 10);

/** What all of a target's keys start with. */
export const keyOf = (project: string, target: string): string =>
  `${PREFIX}${target.replace(/[^\w.]/g, '_').slice(0, 100)}-${hashOf(project, target)}`;

function spellings(written: string): string[] {
  const [first = '', ...parts] = written.split('_');
  if (parts.length > MOST_UNDERSCORES) return [written, written.replaceAll('_', '-')];
  return parts.reduce((names, part) => names.flatMap((name) => [`${name}_${part}`, `${name}-${part}`]), [first]);
}

/** This project's targets among the keys. The hash in a key says which spelling is the name. */
export function targetsAmong(keys: string[], project: string): string[] {
  const names = keys.flatMap((key) => {
    const [written = '', hash] = key.slice(PREFIX.length).split('-');
    return spellings(written).filter((name) => hashOf(project, name) === hash);
  });
  return [...new Set(names)];
}

/** The newest entries of one branch. It takes the permission "actions: read". */
export async function listKeys(
  octokit: Octokit,
  scope: { owner: string; repo: string; ref: string },
): Promise<string[]> {
  const { data } = await octokit.actions.getActionsCacheList({
    ...scope,
    key: PREFIX,
    sort: 'created_at',
    per_page: 100,
  });
  return data.actions_caches.flatMap(({ key }) => key ?? []);
}
