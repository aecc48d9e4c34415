import { createHash, randomBytes } from 'node:crypto';
import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readSync,
  rmSync,
  statSync,
} from 'node:fs';
import { mkdir, open, rename, rm } from 'node:fs/promises';
import { homedir, tmpdir } from 'node:os';
import { basename, delimiter, dirname, isAbsolute, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { LeveretError } from './errors.js';

export function digest(...parts: (string | Buffer)[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part).update('\0');
  return hash.digest('hex');
}

export function uniqueSuffix(): string {
  return randomBytes(6).toString('hex');
}

/** The folder that holds `native/`, `dist/` and `corpus-templates/`, from the bundle or from the source. */
export function packageRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'action.yml')) && folder !== dirname(folder)) folder = dirname(folder);
  return folder;
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

export function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function isInside(folder: string, path: string): boolean {
  const inner = relative(folder, path);
  return inner !== '..' && !inner.startsWith('../') && !isAbsolute(inner);
}

/** Every file below a folder, sorted. A link to a file counts; one to a folder does not. */
export function listFiles(folder: string, withHidden = false): string[] {
  // Joined once, because joining for each of many files is slow.
  const prefix = join(folder, 'x').slice(0, -1);
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => withHidden || !entry.name.startsWith('.'))
    .sort((one, other) => (one.name < other.name ? -1 : 1))
    .flatMap((entry) => {
      const path = prefix + entry.name;
      if (entry.isDirectory()) return listFiles(path, withHidden);
      return entry.isFile() || statSync(path, { throwIfNoEntry: false })?.isFile() ? [path] : [];
    });
}

/** Reads as much of a file as fits, and returns how much that was. */
export function readInto(room: Buffer, path: string): number {
  const file = openSync(path, 'r');
  try {
    let size = 0;
    for (let count = 1; count > 0 && size < room.length; size += count)
      count = readSync(file, room, size, room.length - size, null);
    return size;
  } finally {
    closeSync(file);
  }
}

/** A reader sees the old file or the whole new one, whenever the writer is killed. */
export async function writeAtomically(path: string, data: Buffer | string): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  const partial = join(dirname(path), `.${basename(path)}.${uniqueSuffix()}.partial`);
  try {
    const file = await open(partial, 'wx');
    try {
      await file.writeFile(data);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(partial, path);
  } finally {
    await rm(partial, { force: true });
  }
}

/** A program on the PATH under this name, or else under its highest versioned one, such as `clang-19`. */
export function findProgram(name: string): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(isFolder);
  const plain = folders.map((folder) => join(folder, name)).find(isExecutable);
  if (plain) return plain;
  const version = (path: string): number => Number(basename(path).slice(name.length + 1));
  return folders
    .flatMap((folder) =>
      readdirSync(folder)
        .filter((file) => file.startsWith(`${name}-`))
        .map((file) => join(folder, file)),
    )
    .filter((path) => version(path) > 0 && isExecutable(path))
    .sort((one, other) => version(other) - version(one))[0];
}

/** How long stages, objects and bytecode stay in the cache folder. */
export const CACHE_KEPT_MS = 30 * 24 * 3600_000;

let cache: string | undefined;

/** For compiled runtimes and the like. Builds use its paths unquoted, so it has no spaces in it. */
export function cacheFolder(): string {
  const own = `leveret-${String(process.getuid?.() ?? 0)}`;
  const { LEVERET_CACHE, XDG_CACHE_HOME } = process.env;
  const candidates = [
    LEVERET_CACHE,
    join(XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'leveret'),
    join(tmpdir(), own),
    join('/tmp', own),
  ];
  cache ??= candidates.find((folder) => {
    if (!folder || !/^\/[\w./+-]+$/.test(folder)) return false;
    try {
      mkdirSync(folder, { recursive: true, mode: 0o700 });
      accessSync(folder, constants.W_OK);
      // We run what is in it, so it must not be one that another user has prepared.
      return lstatSync(folder).uid === process.getuid?.();
    } catch {
      return false;
    }
  });
  if (!cache)
    throw new LeveretError(
      'There is no folder to keep the compiled runtime in. Set LEVERET_CACHE to a writable path without spaces.',
    );
  return cache;
}

/** Makes a folder in the cache once. Two processes may both make it; neither sees a partial one. */
export async function cached(name: string, make: (folder: string) => Promise<void>): Promise<string> {
  const folder = join(cacheFolder(), name);
  if (existsSync(folder)) return folder;
  const partial = mkdtempSync(`${folder}.partial-`);
  try {
    await make(partial);
    await rename(partial, folder).catch((error: unknown) => {
      if (!existsSync(folder)) throw error;
    });
  } finally {
    await rm(partial, { recursive: true, force: true });
  }
  return folder;
}

let scratch: string | undefined;

/** What a process that was killed outright could not remove. */
function removeAbandonedScratch(parent: string): void {
  for (const name of readdirSync(parent)) {
    const owner = /^leveret-scratch-(\d+)-/.exec(name)?.[1];
    if (!owner) continue;
    const path = join(parent, name);
    // The age guards a folder whose owner lives in another container.
    const old = Date.now() - (lstatSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Date.now()) > 24 * 3600_000;
    if (old && !existsSync(`/proc/${owner}`) && lstatSync(path).uid === process.getuid?.()) {
      rmSync(path, { recursive: true, force: true });
    }
  }
}

/** A new private folder, without spaces in its path, that goes when this process ends. */
export function scratchFolder(purpose: string): string {
  if (!scratch) {
    const parent = /^[\w./+-]+$/.test(tmpdir()) && isFolder(tmpdir()) ? tmpdir() : cacheFolder();
    removeAbandonedScratch(parent);
    const made = (scratch = mkdtempSync(join(parent, `leveret-scratch-${String(process.pid)}-`)));
    process.once('exit', () => {
      rmSync(made, { recursive: true, force: true });
    });
  }
  return mkdtempSync(join(scratch, `${purpose}-`));
}
