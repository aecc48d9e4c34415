// Where the action keeps corpora, how its shards meet, and what it tidies afterwards.
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as core from '@actions/core';
import type { Context } from '../campaign/context.js';
import { describeError, LeveretError } from '../host/errors.js';
import { uniqueSuffix } from '../host/files.js';
import type { Summary } from '../report/summary.js';
import type { ObjectStore } from '../stores/object-store.js';
import { openObjectStore, openStore } from '../stores/open.js';
import type { Exchange, Store } from '../stores/store.js';
import { gitHubAccess } from '../trackers/connect.js';
import { connectToGitHub } from '../trackers/github.js';
import { artifactExchange, hasArtifacts } from './artifacts.js';
import { listKeys } from './cache-listing.js';
import { pruneCache } from './cache-pruning.js';
import { CacheStore } from './cache-store.js';
import { actionLog as log } from './log.js';
import { actionsObjectStore } from './object-store.js';
import { DEFAULT_SPARE_COPY_DAYS, SpareCopy } from './spare-copy.js';

export interface Storage {
  store: Store | undefined;
  objectStore: ObjectStore | undefined;
  exchange: Exchange;
  /** Never fails the run. */
  tidy: (summary: Summary) => Promise<void>;
}

const { env } = process;

function openCache(
  { settings: { values }, ci, signal }: Context,
  project: string,
  token: string,
): Omit<Storage, 'exchange'> {
  const [owner = '', repo = ''] = (env.GITHUB_REPOSITORY ?? '').split('/');
  const { kind, apiUrl } = gitHubAccess(token, env);
  // Gitea's cache belongs to the runner, and has no API.
  const octokit = token && kind === 'github' ? connectToGitHub(token, apiUrl) : undefined;
  const days = hasArtifacts(env.GITHUB_SERVER_URL) ? (values['spare-copy'] ?? DEFAULT_SPARE_COPY_DAYS) : 0;
  const github = octokit && { octokit, token, owner, repo, defaultBranch: ci.defaultBranch };
  const spare = days > 0 ? new SpareCopy(project + String(values.targets ?? ''), days, github, log) : undefined;
  const staging = join(env.RUNNER_TEMP ?? tmpdir(), `leveret-${uniqueSuffix()}`);
  const branch = ci.onDefaultBranch ? undefined : (env.GITHUB_REF ?? 'branch');
  const defaultRef = ci.onDefaultBranch ? env.GITHUB_REF : ci.defaultBranch && `refs/heads/${ci.defaultBranch}`;
  const store = new CacheStore(
    {
      project,
      branch,
      staging,
      signal,
      listKeys: async () => (octokit && defaultRef ? listKeys(octokit, { owner, repo, ref: defaultRef }) : []),
      spareCopy: async (target) => spare?.restore(target),
    },
    log,
  );
  core.saveState('staging', staging);
  return {
    store,
    objectStore: actionsObjectStore(),
    async tidy({ targets }): Promise<void> {
      if (octokit && env.GITHUB_REF)
        await pruneCache(octokit, { owner, repo, ref: env.GITHUB_REF }, store.successions, log);
      if (!ci.onDefaultBranch) return;
      const startedCold = targets.every(({ corpus }) => corpus.restored === 0);
      await spare?.refresh(store.saved, startedCold).catch((error: unknown) => {
        log.warn(`The corpus's spare copy could not be uploaded: ${describeError(error)}`);
      });
    },
  };
}

/** `project` tells the projects of one repository apart. */
export function openStorage(context: Context, project: string, token: string): Storage {
  const { settings, ci } = context;
  const { store: named = 'cache', shard, mode } = settings.values;
  const cached = /^cache$/i.test(named);
  const blobs = cached ? undefined : openStore(settings, ci, context.log);
  // Said before any fuzzing. The cache is no way round: every pull request can read it, and results hold crashing inputs.
  if (!blobs && (shard ?? mode === 'merge') && !hasArtifacts(env.GITHUB_SERVER_URL))
    throw new LeveretError(
      'Shards hand their results over as artifacts, and this server lacks the version that Leveret uploads. Set store to s3://BUCKET/PREFIX, or to a folder that all the runners share.',
    );
  const exchange = blobs ?? artifactExchange(project, context.log);
  if (cached) return { ...openCache(context, project, token), exchange };
  return { store: blobs, objectStore: openObjectStore(settings), exchange, tidy: () => Promise.resolve() };
}
