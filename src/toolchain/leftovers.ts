// What a build leaves in the project's tree. The next build has other flags, and `make` would take the old
// objects for up to date, so they are removed first. Only build products that a build of ours made are.
import { existsSync, lstatSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import * as z from 'zod';
import { Elf } from '../host/elf.js';
import { isInside, writeAtomically } from '../host/files.js';

/** Each path, with its modification time; a folder's is zero. */
export type TreeListing = Map<string, number>;

const SKIPPED = new Set(['.git', '.leveret', 'node_modules']);
const PRODUCT =
  /\.(o|a|lo|la|obj|gch|pch|gcno|gcda|so(\.\d+)*)$|^(CMakeCache\.txt|build\.ninja|config\.(status|cache))$/;
const Manifest = z.object({
  version: z.literal(1),
  products: z.array(z.tuple([z.string(), z.number()])),
  folders: z.array(z.string()),
  endedAt: z.number(),
});

const manifestPath = (root: string): string => join(root, '.leveret', 'leftovers.json');

export function listTree(root: string, excluded: string[], listing: TreeListing = new Map()): TreeListing {
  try {
    for (const entry of readdirSync(root, { withFileTypes: true })) {
      const path = join(root, entry.name);
      if (SKIPPED.has(entry.name) || excluded.includes(path)) continue;
      listing.set(path, entry.isDirectory() ? 0 : lstatSync(path).mtimeMs);
      if (entry.isDirectory()) listTree(path, excluded, listing);
    }
  } catch {
    // A folder that we may not read holds nothing that we built.
  }
  return listing;
}

/** Records what has been built since `before`, and returns the shared libraries among it. */
export async function recordLeftovers(root: string, excluded: string[], before: TreeListing): Promise<string[]> {
  const changed = [...listTree(root, excluded)].filter(([path, time]) => before.get(path) !== time);
  const products = changed.filter(([path, time]) => time > 0 && (PRODUCT.test(basename(path)) || Elf.open(path)));
  const folders = changed
    .filter(([path, time]) => time === 0 && (before.has(dirname(path)) || dirname(path) === root))
    .map(([path]) => path)
    .filter(
      (folder) => products.some(([path]) => isInside(folder, path)) && !excluded.some((path) => isInside(folder, path)),
    );
  if (products.length === 0) return [];
  await writeAtomically(manifestPath(root), JSON.stringify({ version: 1, products, folders, endedAt: Date.now() }));
  return products.map(([path]) => path).filter((path) => /\.so(\.\d+)*$/.test(path));
}

/** Anything that was touched after the build stays. */
export function removeLeftovers(root: string): void {
  if (!existsSync(manifestPath(root))) return;
  let manifest: z.infer<typeof Manifest>;
  try {
    manifest = Manifest.parse(JSON.parse(readFileSync(manifestPath(root), 'utf8')));
  } catch {
    return;
  }
  for (const folder of manifest.folders.filter((path) => path !== root && isInside(root, path))) {
    const untouched = [...listTree(folder, []).values()].every((time) => time <= manifest.endedAt + 1);
    if (untouched) rmSync(folder, { recursive: true, force: true });
  }
  for (const [path, time] of manifest.products) {
    if (isInside(root, path) && lstatSync(path, { throwIfNoEntry: false })?.mtimeMs === time) rmSync(path);
  }
  rmSync(manifestPath(root));
}
