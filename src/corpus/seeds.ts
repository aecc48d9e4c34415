import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { MAX_INPUT_BYTES } from '../engine/types.js';
import { asClause, LeveretError } from '../host/errors.js';
import { isFolder, listFiles, readInto } from '../host/files.js';
import { plural, type Log } from '../host/log.js';
import { formatBytes, readLimited } from '../host/text.js';
import { ARCHIVE_BYTES, checkZipFile, unpackZip } from './archive.js';

export interface NamedInput {
  path: string;
  data: Buffer;
}

const isAflInstance = (folder: string): boolean =>
  existsSync(join(folder, 'fuzzer_stats')) || (isFolder(join(folder, 'queue')) && isFolder(join(folder, 'crashes')));

/** The instances of an AFL++ output folder, which may also be one instance's own. */
export function aflInstances(folder: string): string[] {
  return isAflInstance(folder)
    ? [folder]
    : readdirSync(folder, { withFileTypes: true })
        .filter((entry) => !entry.isFile())
        .map(({ name }) => join(folder, name))
        .filter(isAflInstance);
}

function filesOf(folder: string, aflParts: string[]): string[] {
  const instances = aflInstances(folder);
  if (instances.length === 0) return listFiles(folder);
  const parts = instances.flatMap((instance) => aflParts.map((part) => join(instance, part)));
  return parts
    .filter(isFolder)
    .flatMap((part) => listFiles(part))
    .filter((path) => basename(path) !== 'README.txt');
}

function refuseIfTooLarge(folder: string, files: string[]): void {
  const sizes = files.map((file) => statSync(file).size).filter((size) => size <= MAX_INPUT_BYTES);
  if (sizes.reduce((sum, size) => sum + size, 0) > ARCHIVE_BYTES)
    throw new LeveretError(
      `${folder} holds more than ${formatBytes(ARCHIVE_BYTES)} of inputs. Split it, and reduce each part with "leveret cmin".`,
    );
}

/** Asking for a small file's size takes as long as reading it, so sizes are asked only of a large corpus. */
function readFolder(folder: string, files: string[], oversized: string[]): NamedInput[] {
  const room = Buffer.allocUnsafe(MAX_INPUT_BYTES + 1);
  let bytes = 0;
  return files.flatMap((path) => {
    const size = readInto(room, path);
    const wasSmall = bytes <= MAX_INPUT_BYTES;
    if ((bytes += size) > MAX_INPUT_BYTES && wasSmall) refuseIfTooLarge(folder, files);
    if (size <= MAX_INPUT_BYTES) return [{ path, data: Buffer.from(room.subarray(0, size)) }];
    oversized.push(path);
    return [];
  });
}

async function readZip(path: string, oversized: string[]): Promise<Buffer[]> {
  const refuse = (error: unknown): never => {
    throw new LeveretError(
      `Cannot use the archive ${path}: ${asClause(error)}. Make it again, with less in it if it is too large.`,
    );
  };
  const stats = statSync(path);
  if (stats.size > ARCHIVE_BYTES) refuse(`it is larger than the limit of ${formatBytes(ARCHIVE_BYTES)}`);
  if (stats.isFile()) await checkZipFile(path).catch(refuse);
  const archive = await readLimited(path, ARCHIVE_BYTES, 'the archive');
  return unpackZip(archive, (name) => oversized.push(name)).catch(refuse);
}

/** The inputs in a file, a folder or a zip archive. Of an AFL++ output folder, only `aflParts` are read. */
export async function readInputs(path: string, log: Log, aflParts = ['queue']): Promise<NamedInput[]> {
  if (!existsSync(path)) throw new LeveretError(`There are no inputs at ${path}: it does not exist. Check the path.`);
  const oversized: string[] = [];
  let inputs: NamedInput[];
  if (isFolder(path)) {
    inputs = readFolder(path, filesOf(path, aflParts), oversized);
  } else if (/\.zip$/i.test(path)) {
    const files = await readZip(path, oversized);
    inputs = files.map((data) => ({ path, data }));
  } else {
    inputs = [{ path, data: await readInput(path) }];
  }
  if (oversized[0])
    log.warn(
      `Left out ${plural(oversized.length, 'input')} over the limit of ${formatBytes(MAX_INPUT_BYTES)}, such as ${oversized[0]}.`,
    );
  return inputs;
}

export function readInput(path: string): Promise<Buffer> {
  return readLimited(path, MAX_INPUT_BYTES, 'the input');
}

/** A folder with a subfolder for each target, as `corpus pull` writes, gives each target its own. */
export function seedsOfTarget(path: string, target: string, allTargets: string[]): string | undefined {
  if (isFolder(join(path, target))) return join(path, target);
  return allTargets.some((other) => isFolder(join(path, other))) ? undefined : path;
}
