// Where archives of compiled objects live between runs, apart from the corpora.
import { uniqueSuffix } from '../host/files.js';
import type { Blobs } from './store.js';

export interface ObjectStore {
  /** The newest archive of that name. */
  fetch(name: string): Promise<Buffer | undefined>;
  /** `pack` is called only if the store takes another archive now. */
  save(name: string, pack: () => Promise<Buffer>): Promise<void>;
}

const FOLDER = 'objects/';
/** One for each job of a matrix. The oldest go, such as those of a checkout that has moved. */
const MOST_ARCHIVES = 8;

export function blobObjectStore(blobs: Blobs): ObjectStore {
  const archives = async (): Promise<string[]> =>
    (await blobs.list(FOLDER)).filter((key) => /^objects\/\w+-\w+-\w+\.tar\.gz$/.test(key)).sort();
  const isNamed = (key: string, name: string): boolean => key.endsWith(`-${name}.tar.gz`);
  return {
    async fetch(name) {
      const newest = (await archives()).findLast((key) => isNamed(key, name));
      return newest === undefined ? undefined : blobs.get(newest);
    },
    async save(name, pack) {
      const before = await archives();
      const time = new Date().toISOString().replace(/\W/g, '');
      await blobs.put(`${FOLDER}${time}-${uniqueSuffix()}-${name}.tar.gz`, await pack());
      const kept = before.filter((key) => !isNamed(key, name)).slice(1 - MOST_ARCHIVES);
      for (const key of before.filter((old) => !kept.includes(old))) await blobs.remove(key);
    },
  };
}
