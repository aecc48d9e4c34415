// The folders in which native/build's launcher keeps compiled objects, and their way to and from a store.
import { existsSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import { mkdir, readFile, rm, rmdir, utimes, writeFile } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import type { Settings } from '../config/settings.js';
import { packTar, unpackTar } from '../corpus/archive.js';
import { asClause } from '../host/errors.js';
import { CACHE_KEPT_MS, cacheFolder, digest } from '../host/files.js';
import type { Log } from '../host/log.js';
import { MIB } from '../host/text.js';
import type { ObjectStore } from '../stores/object-store.js';
import { manifestEntry, openManifest } from '../stores/snapshot.js';

export interface CachedObject {
  path: string;
  size: number;
  usedAt: number;
}

const FORMAT = 'leveret-objects';
const VERSION = 1;
const ENTRY = /^[0-9a-f]{40}\/[0-9a-f]{40}$/;
/** For all projects on a machine together. */
const LOCAL_BYTES = 2048 * MIB;
const TRIM_INTERVAL_MS = 10 * 60_000;
const UNPACKED_BYTES = 512 * MIB;
const ARCHIVE_BYTES = 128 * MIB;
const LARGEST_OBJECT = 64 * MIB;
/** The launcher tries each variant of a source in turn. */
const MOST_VARIANTS = 8;

const allObjects = (): string => join(cacheFolder(), 'objects');
const sharedFolder = (root: string): string => join(allObjects(), digest(root).slice(0, 12));

/** Only the default branch writes to the shared folder, and it reads no other. */
export function objectFolders(root: string, shares: boolean): string[] {
  const folders = [...(shares ? [] : [`${sharedFolder(root)}-changes`]), sharedFolder(root)];
  for (const folder of folders) mkdirSync(folder, { recursive: true });
  return folders;
}

/** The files at this depth below a folder, the most recently used first. Another run may be removing some. */
function listObjects(folder: string, depth: number): CachedObject[] {
  try {
    if (depth === 0) {
      const { size, mtimeMs } = statSync(folder);
      return [{ path: folder, size, usedAt: mtimeMs }];
    }
    return readdirSync(folder)
      .flatMap((name) => listObjects(join(folder, name), depth - 1))
      .sort((one, other) => other.usedAt - one.usedAt);
  } catch {
    return [];
  }
}

/** As many from the start of the list as fit. */
export function within(objects: CachedObject[], bytes: number): CachedObject[] {
  const variants = new Map<string, number>();
  let total = 0;
  return objects.filter(({ path, size }) => {
    const count = (variants.get(dirname(path)) ?? 0) + 1;
    variants.set(dirname(path), count);
    return count <= MOST_VARIANTS && size <= LARGEST_OBJECT && (total += size) <= bytes;
  });
}

/** Listing every project's objects can take longer than a build, so it is not done after each. */
async function trimIfDue(): Promise<void> {
  const stamp = join(cacheFolder(), 'objects-trimmed');
  if (Math.abs(Date.now() - (statSync(stamp, { throwIfNoEntry: false })?.mtimeMs ?? 0)) < TRIM_INTERVAL_MS) return;
  await writeFile(stamp, '');
  const objects = listObjects(allObjects(), 3);
  const recent = objects.filter(({ usedAt }) => Date.now() - usedAt < CACHE_KEPT_MS);
  const kept = new Set(within(recent, LOCAL_BYTES));
  for (const { path } of objects.filter((object) => !kept.has(object))) {
    await rm(path, { force: true, recursive: true });
    await rmdir(dirname(path)).catch(() => undefined);
  }
  // A folder that is empty and young belongs to a build that has just begun.
  for (const { path, usedAt } of listObjects(allObjects(), 1))
    if (Date.now() - usedAt >= CACHE_KEPT_MS) await rmdir(path).catch(() => undefined);
}

/** Whatever goes wrong here makes a build slower, and nothing else. */
export class ObjectCache {
  private readonly folder: string;
  /** Jobs that build other things keep other archives. */
  private readonly name: string;
  private readonly restored = new Set<string>();
  /** A file's clock can lag the process's. */
  private readonly openedAt = Date.now() - 20;

  constructor(
    { root, values }: Settings,
    private readonly store: ObjectStore | undefined,
    private readonly log: Log,
  ) {
    const { CC = '', CXX = '' } = process.env;
    this.folder = sharedFolder(root);
    this.name = digest(root, process.arch, CC, CXX, String(values.sanitizers ?? 'address')).slice(0, 16);
  }

  async restore(): Promise<void> {
    try {
      const archive = await this.store?.fetch(this.name);
      if (!archive) return;
      const entries = await unpackTar(archive);
      openManifest(entries, FORMAT, VERSION);
      // They count as used once the launcher has used them.
      const unused = this.openedAt / 1000 - 2;
      const restoring = [...entries].filter(([name]) => ENTRY.test(name));
      for (const [name, data] of restoring) {
        const path = join(this.folder, name);
        this.restored.add(path);
        if (existsSync(path)) continue;
        await mkdir(dirname(path), { recursive: true });
        await writeFile(path, data);
        await utimes(path, unused, unused);
      }
    } catch (error) {
      this.log.info(`The stored build cache is not used: ${asClause(error)}.`);
    }
  }

  /** With `shares`, the objects that this run used replace the stored ones, if any of them is new. */
  async finish(shares: boolean): Promise<void> {
    try {
      const used =
        shares && this.store ? listObjects(this.folder, 2).filter(({ usedAt }) => usedAt >= this.openedAt) : [];
      const chosen = within(used, UNPACKED_BYTES);
      if (chosen.some(({ path }) => !this.restored.has(path)))
        await this.store?.save(this.name, () => this.pack(chosen));
      await trimIfDue();
    } catch (error) {
      this.log.info(`The build cache is not saved: ${asClause(error)}.`);
    }
  }

  private async pack(objects: CachedObject[]): Promise<Buffer> {
    const entries = [manifestEntry(FORMAT, VERSION, {})];
    for (const { path } of objects) entries.push([relative(this.folder, path), await readFile(path)]);
    const archive = await packTar(entries);
    return archive.length <= ARCHIVE_BYTES ? archive : this.pack(objects.slice(0, objects.length * 0.75));
  }
}
