// Objects that an earlier build left in the checkout. `make` would take them for up to date.
import { lstatSync, lutimesSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';

const Manifest = z.object({ version: z.literal(1), products: z.array(z.tuple([z.string(), z.number()])) });

/** What earlier releases, which built inside the checkout, listed. Anything touched after that is the user's. */
export function leftovers(root: string): string[] {
  try {
    const { products } = Manifest.parse(JSON.parse(readFileSync(join(root, '.leveret', 'leftovers.json'), 'utf8')));
    return products
      .filter(([path, time]) => lstatSync(path, { throwIfNoEntry: false })?.mtimeMs === time)
      .map(([path]) => path);
  } catch {
    return [];
  }
}

/** Some builds of make take 0 for a file that does not exist. */
const LONG_AGO = 24 * 3600;

/**
 * Makes the objects in a copy older than any source. What has a rule for one then compiles it with this build's flags,
 * and what needs one from an earlier step still has it. CMake and Meson would only use the flags that they had before.
 */
export function ageForeignObjects(folder: string): void {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory() && !/^(\.git|CMakeFiles|node_modules|.*\.p)$/.test(entry.name)) ageForeignObjects(path);
    else if (entry.isFile() && /\.l?o$/.test(entry.name)) lutimesSync(path, LONG_AGO, LONG_AGO);
  }
}
