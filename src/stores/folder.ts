import { readFile, rm } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { errorCode } from '../host/errors.js';
import { isFolder, listFiles, writeAtomically } from '../host/files.js';
import type { Blobs } from './store.js';

export function folderBlobs(root: string): Blobs {
  return {
    description: root,
    list: (prefix) =>
      Promise.resolve(
        isFolder(join(root, prefix)) ? listFiles(join(root, prefix)).map((path) => relative(root, path)) : [],
      ),
    get: (key) =>
      readFile(join(root, key)).catch((error: unknown) => {
        if (errorCode(error) !== 'ENOENT') throw error;
        return undefined;
      }),
    put: (key, data) => writeAtomically(join(root, key), data),
    remove: (key) => rm(join(root, key), { force: true }),
  };
}
