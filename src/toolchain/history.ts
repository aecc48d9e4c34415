// A revision is written out without its repository, and many builds ask git for their version.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { copyTree } from '../host/copy-tree.js';
import { execute } from '../host/subprocess.js';

/** Makes `copy` a checkout of the commit, which reads the history of `checkout` and never writes to it. */
export async function lendHistory(checkout: string, commit: string, copy: string): Promise<void> {
  if (!existsSync(join(checkout, '.git'))) return;
  await copyTree(join(checkout, '.git'), join(copy, '.git'));
  const settings = ['core.hooksPath=/dev/null', 'core.fsmonitor=false', 'core.sparseCheckout=false'];
  const git = ['git', `--git-dir=${join(copy, '.git')}`, ...settings.flatMap((setting) => ['-c', setting])];
  // Without the variables of a hook that we may be running in, such as GIT_INDEX_FILE.
  const options = { cwd: copy, env: { PATH: process.env.PATH ?? '' } };
  await execute([...git, 'update-ref', '--no-deref', 'HEAD', commit], options);
  await execute([...git, 'read-tree', commit], options);
}
