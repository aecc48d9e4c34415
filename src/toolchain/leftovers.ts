// Earlier releases built inside the checkout, and listed what they left there. `make` would take those objects for
// up to date, so a build's copy goes without them.
import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';

const Manifest = z.object({ version: z.literal(1), products: z.array(z.tuple([z.string(), z.number()])) });

/** Anything that was touched after that build is the user's. */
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
