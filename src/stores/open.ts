import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Settings } from '../config/settings.js';
import type { CiContext } from '../host/ci.js';
import { LeveretError } from '../host/errors.js';
import { isFolder } from '../host/files.js';
import type { Log } from '../host/log.js';
import { BlobStore } from './blob-store.js';
import { folderBlobs } from './folder.js';
import { s3Blobs } from './s3.js';

/** The folder or bucket that the settings name. */
export function openStore({ root, values, given }: Settings, ci: CiContext, log: Log): BlobStore | undefined {
  const named = values.store ?? 'cache';
  if (/^none$/i.test(named)) return undefined;
  if (/^s3:/i.test(named)) return new BlobStore(s3Blobs(named, process.env), true, log);
  if (/^cache$/i.test(given.store ?? ''))
    throw new LeveretError(
      'Only the GitHub Action can reach the Actions cache. Give --store a folder or an s3:// address.',
    );
  if (/^(?!file:)\w+:\/\//i.test(named))
    throw new LeveretError(
      `store: "${named}" is not a kind of store that Leveret has. Give a folder or s3://BUCKET/PREFIX.`,
    );
  // One leveret.yml serves the action and a laptop.
  const folder = /^cache$/i.test(named)
    ? join(root, '.leveret', 'store')
    : /^file:/i.test(named)
      ? fileURLToPath(named)
      : named;
  if (existsSync(folder) && !isFolder(folder)) throw new LeveretError(`store: ${folder} is a file. Give a folder.`);
  // In CI a folder travels in a cache or an artifact, which is as public as the project.
  return new BlobStore(folderBlobs(folder), ci.isPublic !== true, log);
}
