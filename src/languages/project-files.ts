// Finds a project's own files, without going into what builds and package managers have left among them.
import { existsSync, readdirSync, readFileSync, statSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import { decodeText, MIB } from '../host/text.js';

const NOT_THE_PROJECT = /^(\..*|node_modules|vendor|third[_-]party|testdata|corpus|artifacts)$/;
/** A folder that is no project, such as a home, must not be searched for long. */
const MOST_FOLDERS = 50_000;

export const isCache = (folder: string): boolean => existsSync(join(folder, 'CACHEDIR.TAG'));

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((one, other) => (one.name < other.name ? -1 : 1));
  } catch {
    return [];
  }
}

/** Relative to `root`, the shallowest first. */
export function findFiles(root: string, name: RegExp, enters: (folder: string) => boolean = () => true): string[] {
  const [folders, files] = [[''], [] as string[]];
  for (const folder of folders) {
    for (const entry of entriesOf(join(root, folder))) {
      const path = join(folder, entry.name);
      if (entry.isFile() && name.test(entry.name)) files.push(path);
      const isOwn = entry.isDirectory() && !NOT_THE_PROJECT.test(entry.name) && !isCache(join(root, path));
      if (isOwn && folders.length < MOST_FOLDERS && enters(path)) folders.push(path);
    }
  }
  return files;
}

/** Empty for a file that is missing, or too large to have been written by hand. */
export function readSourceText(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats?.isFile() && stats.size <= 8 * MIB ? decodeText(readFileSync(path)) : '';
}
