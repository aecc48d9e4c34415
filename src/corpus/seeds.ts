import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { MAX_INPUT_BYTES } from '../engine/types.js';
import { describeError, LeveretError } from '../host/errors.js';
import { isFolder, listFiles } from '../host/files.js';
import { plural, type Log } from '../host/log.js';
import { formatBytes, readLimited } from '../host/text.js';
import { ARCHIVE_BYTES, unpackZip } from './archive.js';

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

/** The inputs in a file, a folder or a zip archive. Of an AFL++ output folder, only `aflParts` are read. */
export async function readInputs(path: string, log: Log, aflParts = ['queue']): Promise<NamedInput[]> {
  if (!existsSync(path)) throw new LeveretError(`There are no inputs at ${path}: it does not exist. Check the path.`);
  const oversized: string[] = [];
  const inputs: NamedInput[] = [];
  if (isFolder(path)) {
    let bytes = 0;
    const files = filesOf(path, aflParts).filter((file) => {
      const { size } = statSync(file);
      if (size > MAX_INPUT_BYTES) oversized.push(file);
      else if ((bytes += size) > ARCHIVE_BYTES)
        throw new LeveretError(
          `${path} holds more than ${formatBytes(ARCHIVE_BYTES)} of inputs. Split it, and reduce each part with "leveret cmin".`,
        );
      return size <= MAX_INPUT_BYTES;
    });
    for (const file of files) inputs.push({ path: file, data: readFileSync(file) });
  } else if (/\.zip$/i.test(path)) {
    const archive = await readLimited(path, ARCHIVE_BYTES, 'the archive');
    const files = await unpackZip(archive, (name) => oversized.push(name)).catch((error: unknown) => {
      throw new LeveretError(
        `Cannot use the archive ${path}: ${describeError(error)}. Make it again, with less in it if it is too large.`,
      );
    });
    for (const data of files) inputs.push({ path, data });
  } else {
    inputs.push({ path, data: await readInput(path) });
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
