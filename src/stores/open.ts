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
import { blobObjectStore, type ObjectStore } from './object-store.js';
import { s3Blobs } from './s3.js';
import type { Blobs } from './store.js';

const isBucket = ({ values }: Settings): boolean => /^s3:/i.test(values.store ?? '');

/** The folder or bucket that the settings name. */
function openBlobs(settings: Settings): Blobs | undefined {
  const { root, values, given } = settings;
  const named = values.store ?? 'cache';
  if (/^none$/i.test(named)) return undefined;
  if (isBucket(settings)) return s3Blobs(named, process.env);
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
  return folderBlobs(folder);
}

export function openStore(settings: Settings, ci: CiContext, log: Log): BlobStore | undefined {
  const blobs = openBlobs(settings);
  // In CI a folder travels in a cache or an artifact, which is as public as the project.
  return blobs && new BlobStore(blobs, isBucket(settings) || ci.isPublic !== true, log);
}

export function openObjectStore(settings: Settings): ObjectStore | undefined {
  const blobs = openBlobs(settings);
  return blobs && blobObjectStore(blobs);
}
