// Everything that travels as an artifact: findings, shards' results, and the corpus's spare copy.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { DefaultArtifactClient } from '@actions/artifact';
import type { Octokit } from '@octokit/rest';
import { describeError } from '../host/errors.js';
import { digest, listFiles, scratchFolder, uniqueSuffix } from '../host/files.js';
import type { Log } from '../host/log.js';
import { decodeSnapshot, type Snapshot } from '../stores/snapshot.js';
import type { Exchange } from '../stores/store.js';

type FindBy = NonNullable<NonNullable<Parameters<DefaultArtifactClient['downloadArtifact']>[1]>['findBy']>;

/** Loaded only when it is needed: it is half of the bundle. */
async function client(): Promise<DefaultArtifactClient> {
  return new (await import('@actions/artifact')).DefaultArtifactClient();
}

/** Names are unique within a run, which has many jobs. A name that is taken gets a suffix. */
export async function uploadArtifact(name: string, files: [string, Buffer][]): Promise<number | undefined> {
  const folder = scratchFolder('artifact');
  for (const [path, data] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), data);
  }
  const send = async (as: string): Promise<number | undefined> =>
    (await (await client()).uploadArtifact(as, listFiles(folder), folder)).id;
  return send(name).catch((error: unknown) => {
    if (!/409|conflict|already exists/i.test(describeError(error))) throw error;
    return send(`${name}-${uniqueSuffix()}`);
  });
}

async function download(id: number, findBy?: FindBy): Promise<string> {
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
          bundles.set(name, readFileSync(join(await download(id), 'shard.tar.gz')));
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

const SPARE_COPY_INTERVAL_MS = 20 * 3600_000;

/** The corpus as an artifact, which lasts for months where a cache entry lasts for seven idle days. */
export class SpareCopy {
  private readonly name: string;
  private downloaded: Promise<string | undefined> | undefined;

  constructor(
    project: string,
    private readonly github:
      { octokit: Octokit; token: string; owner: string; repo: string; defaultBranch: string | undefined } | undefined,
    private readonly log: Log,
  ) {
    this.name = `leveret-corpus-${digest(project).slice(0, 8)}`;
  }

  async restore(target: string): Promise<Snapshot | undefined> {
    const folder = await (this.downloaded ??= this.download());
    const file = folder && listFiles(folder).find((path) => path.endsWith(`/${fileOf(target)}`));
    if (file)
      this.log.info(`${target}: the cache has no corpus, so the spare copy in the artifact ${this.name} is used`);
    return file ? decodeSnapshot(target, readFileSync(file)) : undefined;
  }

  /** A run that started cold may have missed a better copy, and so must not replace one that may exist. */
  async refresh(archives: Map<string, Buffer>, startedCold: boolean): Promise<void> {
    const newest = await this.findNewest().catch(() => undefined);
    if (archives.size === 0 || startedCold || (newest && Date.now() - newest.createdAt < SPARE_COPY_INTERVAL_MS))
      return;
    await uploadArtifact(
      this.name,
      [...archives].map(([target, archive]) => [fileOf(target), archive]),
    );
  }

  /** Anyone's pull request can upload an artifact of this name, so only the default branch's own count. */
  private async findNewest(): Promise<{ id: number; run: number; createdAt: number } | undefined> {
    if (!this.github) return undefined;
    const { octokit, owner, repo, defaultBranch } = this.github;
    const { data } = await octokit.actions.listArtifactsForRepo({ owner, repo, name: this.name, per_page: 50 });
    return data.artifacts
      .filter(
        ({ name, expired, workflow_run: run }) =>
          name === this.name &&
          !expired &&
          run?.head_repository_id === run?.repository_id &&
          (!defaultBranch || (run?.head_branch ?? defaultBranch) === defaultBranch),
      )
      .map(({ id, workflow_run: run, created_at: created }) => ({
        id,
        run: run?.id ?? 0,
        createdAt: Date.parse(created ?? ''),
      }))
      .sort((one, other) => other.id - one.id)[0];
  }

  private async download(): Promise<string | undefined> {
    try {
      const newest = await this.findNewest();
      if (!newest || !this.github) return undefined;
      return await download(newest.id, {
        token: this.github.token,
        workflowRunId: newest.run,
        repositoryOwner: this.github.owner,
        repositoryName: this.github.repo,
      });
    } catch (error) {
      this.log.info(
        `No spare copy of the corpus could be read (${describeError(error)}). That needs the permission "actions: read".`,
      );
      return undefined;
    }
  }
}

const fileOf = (target: string): string =>
  `${target.replace(/[^\w.-]|^\./g, '_')}-${digest(target).slice(0, 8)}.tar.gz`;
