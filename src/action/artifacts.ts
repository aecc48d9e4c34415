// Everything that travels as an artifact: findings, shards' results, and the corpus's spare copy.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { DefaultArtifactClient } from '@actions/artifact';
import { describeError } from '../host/errors.js';
import { digest, listFiles, scratchFolder, uniqueSuffix } from '../host/files.js';
import type { Log } from '../host/log.js';
import type { Exchange } from '../stores/store.js';

type FindBy = NonNullable<NonNullable<Parameters<DefaultArtifactClient['downloadArtifact']>[1]>['findBy']>;

/** The client's own rule: it refuses any other server, which means GitHub Enterprise Server, Gitea and Forgejo. */
export function hasArtifacts(serverUrl = 'https://github.com'): boolean {
  return /^github\.com$|\.(ghe\.com|localhost)$/.test(new URL(serverUrl).hostname);
}

/** Loaded only when it is needed: it is half of the bundle. */
async function client(): Promise<DefaultArtifactClient> {
  return new (await import('@actions/artifact')).DefaultArtifactClient();
}

/** Names are unique within a run, which has many jobs. A name that is taken gets a suffix. */
export async function uploadArtifact(
  name: string,
  files: [string, Buffer][],
  retentionDays?: number,
): Promise<number | undefined> {
  const folder = scratchFolder('artifact');
  for (const [path, data] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), data);
  }
  const send = async (as: string): Promise<number | undefined> =>
    (await (await client()).uploadArtifact(as, listFiles(folder), folder, retentionDays ? { retentionDays } : {})).id;
  return send(name).catch((error: unknown) => {
    if (!/409|conflict|already exists/i.test(describeError(error))) throw error;
    return send(`${name}-${uniqueSuffix()}`);
  });
}

export async function downloadArtifact(id: number, findBy?: FindBy): Promise<string> {
  const path = scratchFolder('download');
  await (await client()).downloadArtifact(id, { path, ...(findBy && { findBy }) });
  return path;
}

export function artifactExchange(project: string, log: Log): Exchange {
  const prefix = `leveret-shard-${digest(project).slice(0, 8)}-`;
  return {
    confidential: false,
    async offer(name: string, bundle: Buffer): Promise<void> {
      await uploadArtifact(prefix + name, [['shard.tar.gz', bundle]]);
    },
    async collect(): Promise<Map<string, Buffer>> {
      const bundles = new Map<string, Buffer>();
      for (const { id, name } of (await (await client()).listArtifacts({ latest: true })).artifacts.filter((artifact) =>
        artifact.name.startsWith(prefix),
      )) {
        try {
          bundles.set(name, readFileSync(join(await downloadArtifact(id), 'shard.tar.gz')));
        } catch (error) {
          log.warn(`The artifact ${name} could not be read: ${describeError(error)}`);
        }
      }
      return bundles;
    },
    // They belong to this run, so no later merge sees them, and a re-run of this job needs them.
    discard: () => Promise.resolve(),
  };
}
