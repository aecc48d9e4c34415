// Bundled apart from the rest, which it loads.
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import type * as entries from './entries.js';
import { requireCached } from './host/code-cache.js';
import { packageRoot } from './host/files.js';

const ERROR_STATUS = 2;
const ACTION_DOORS = ['main.js', 'post.js'];

function load(): unknown {
  const [, door = '', word = ''] = process.argv;
  const folder = join(packageRoot(), 'dist', 'bundle');
  const path = join(folder, 'index.cjs');
  // The action holds a token, and a build can write to the cache folder. A runner is new each time in any case.
  if (ACTION_DOORS.includes(basename(door))) return createRequire(path)(path);
  return requireCached(path, `${basename(door)} ${/^[a-z]+$/.test(word) ? word : ''}`);
}

export function start(enter: (loaded: typeof entries) => Promise<void>): void {
  // Node ends with status 0 when a promise is left that nothing can settle, and that would read as a pass.
  const failUnfinished = (): void => {
    process.exitCode = ERROR_STATUS;
    console.error('error: Leveret stopped before it had finished. This is a bug in Leveret, so please report it.');
  };
  process.once('beforeExit', failUnfinished);
  void enter(load() as typeof entries).then(() => process.off('beforeExit', failUnfinished));
}
