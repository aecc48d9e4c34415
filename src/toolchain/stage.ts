// A stage is the private folder that one build runs in. It stands for the root of OSS-Fuzz's image, and lasts as
// long as the build's programs do, which may load libraries from it.
import { existsSync, readdirSync, readFileSync, realpathSync, renameSync, rmSync, statSync } from 'node:fs';
import { mkdir, symlink, writeFile } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import * as z from 'zod';
import { removeTree } from '../host/copy-tree.js';
import { CACHE_KEPT_MS, cacheFolder, digest, isInside, uniqueSuffix } from '../host/files.js';

/** Prefixes in the stage, and what debug information says in their place. The longest that matches counts. */
export type PathMap = [actual: string, recorded: string][];

const StoredPaths = z.object({ version: z.literal(1), paths: z.array(z.tuple([z.string(), z.string()])) });
/** An object from the cache may name the stage that it was first compiled in. */
const ANY_STAGE = /(?:\/[\w.+-]+)*\/stages\/[0-9a-f]{12}(?![\w-])/g;

let pruning: Promise<unknown> | undefined;

async function removeIfAbandoned(stage: string): Promise<void> {
  const owner = join(stage, 'owner');
  const folder = readFileSync(owner, 'utf8');
  // Another run may be writing the file just now.
  if ((folder === '' || existsSync(folder)) && Date.now() - statSync(owner).mtimeMs <= CACHE_KEPT_MS) return;
  // Out of the way in one step, since another run may open a stage of this name while it is being removed.
  const abandoned = join(dirname(stage), `abandoned-${uniqueSuffix()}`);
  renameSync(stage, abandoned);
  await removeTree(abandoned);
}

const passing = new Set<string>();
process.once('exit', () => {
  try {
    for (const stage of passing) rmSync(stage, { recursive: true, force: true });
  } catch {
    // The next run removes it.
  }
});

/** An empty stage for the build whose programs go to `folder`/out. Its path is the same from run to run. */
export async function openStage(folder: string): Promise<string> {
  const stages = join(realpathSync(cacheFolder()), 'stages');
  const stage = join(stages, digest(folder).slice(0, 12));
  await mkdir(stages, { recursive: true });
  await (pruning ??= Promise.allSettled(readdirSync(stages).map((name) => removeIfAbandoned(join(stages, name)))));
  await Promise.all([stage, join(folder, 'out'), join(folder, 'work')].map(removeTree));
  for (const name of ['src', 'work', 'tmp', 'bin']) await mkdir(join(stage, name), { recursive: true });
  await mkdir(join(folder, 'out'), { recursive: true });
  await symlink(join(folder, 'out'), join(stage, 'out'));
  await writeFile(join(stage, 'owner'), folder);
  if (folder.includes('/leveret-scratch-')) passing.add(stage);
  return stage;
}

export function recordedPath(paths: PathMap, path: string): string {
  const [actual, recorded] = paths.findLast(([prefix]) => path.startsWith(prefix)) ?? ['', ''];
  return recorded + path.slice(actual.length);
}

const known = new Map<string, PathMap>();

export async function recordPaths(stage: string, paths: PathMap): Promise<void> {
  known.set(stage, paths);
  await writeFile(join(stage, 'paths.json'), JSON.stringify({ version: 1, paths }));
}

/** Empty once the stage has been removed. */
export function pathsOf(stage: string): PathMap {
  try {
    const paths =
      known.get(stage) ?? StoredPaths.parse(JSON.parse(readFileSync(join(stage, 'paths.json'), 'utf8'))).paths;
    known.set(stage, paths);
    return paths;
  } catch {
    return [];
  }
}

/** Where a file may lie that is recorded under this path, the likeliest first. */
export function stagedPaths(stage: string, recorded: string): string[] {
  const paths = pathsOf(stage).toSorted(([, one], [, other]) => other.length - one.length);
  const matching = paths.filter(([, prefix]) => recorded.startsWith(prefix));
  const direct = matching.map(([actual, prefix]) => actual + recorded.slice(prefix.length));
  if (existsSync(join(stage, 'out')) && isInside(realpathSync(join(stage, 'out')), recorded)) return [recorded];
  // The checkout's file is not what another revision compiled.
  if (matching.some(([, prefix]) => prefix !== '/')) return direct;
  // An #include of "../file" can lead out of the folder that was mapped.
  const beside = paths.map(([actual, prefix]) => join(actual, relative(prefix, recorded)));
  return [...direct, ...(recorded.startsWith('/') ? beside.filter((path) => isInside(stage, path)) : []), recorded];
}

/** The text with the checkout's paths in the place of the stage's. */
export function unstage(stage: string, text: string): string {
  if (!text.includes('/stages/')) return text;
  return pathsOf(stage).reduceRight(
    // /src/zlib must not match /src/zlib.dict.
    (result, [actual, recorded]) =>
      result.replaceAll(actual, (found, at: number) =>
        actual.endsWith('/') || !/^\.?[\w+-]/.test(result.slice(at + found.length, at + found.length + 2))
          ? recorded
          : found,
      ),
    text.replace(ANY_STAGE, (found) => (found.endsWith(stage) ? found : stage)),
  );
}
