// Bundled apart from the rest, which it loads.
import { basename, join } from 'node:path';
import type * as entries from './entries.js';
import { requireCached } from './host/code-cache.js';
import { packageRoot } from './host/files.js';

const ERROR_STATUS = 2;

export function start(enter: (loaded: typeof entries) => Promise<void>): void {
  const [, door = '', word = ''] = process.argv;
  const purpose = `${basename(door)} ${/^[a-z]+$/.test(word) ? word : ''}`;
  const folder = join(packageRoot(), 'dist', 'bundle');
  // Node ends with status 0 when a promise is left that nothing can settle, and that would read as a pass.
  const failUnfinished = (): void => {
    process.exitCode = ERROR_STATUS;
    console.error('error: Leveret stopped before it had finished. This is a bug in Leveret, so please report it.');
  };
  process.once('beforeExit', failUnfinished);
  void enter(requireCached(join(folder, 'index.cjs'), purpose) as typeof entries).then(() =>
    process.off('beforeExit', failUnfinished),
  );
}
