import { readFileSync } from 'node:fs';
import type { Octokit } from '@octokit/rest';
import { describeError } from '../host/errors.js';
import { digest, listFiles } from '../host/files.js';
import type { Log } from '../host/log.js';
import { decodeSnapshot, type Snapshot } from '../stores/snapshot.js';
import { downloadArtifact, uploadArtifact } from './artifacts.js';

/** Enough for a schedule that runs once a month. */
export const DEFAULT_SPARE_COPY_DAYS = 35;
const SPARE_COPY_INTERVAL_MS = 20 * 3600_000;

/** The corpus as an artifact, which lasts for weeks where a cache entry lasts for seven idle days. */
export class SpareCopy {
  private readonly name: string;
  private downloaded: Promise<string | undefined> | undefined;

  constructor(
    project: string,
    private readonly days: number,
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
      // The client warns of more than the repository allows.
      Math.min(this.days, Number(process.env.GITHUB_RETENTION_DAYS) || this.days),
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
      return await downloadArtifact(newest.id, {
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
