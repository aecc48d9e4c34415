// From the path that a coverage tool reports to the project's own file.
import { existsSync, realpathSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { SourceMap } from '../debug-info/source-map.js';
import { isInside } from '../host/files.js';
import type { Build } from '../toolchain/companions.js';
import { pathsOf, recordedPath } from '../toolchain/stage.js';

/** Undefined for a file that is not the project's. */
export function locateSource(sources: SourceMap, build: Build, reported: string): string | undefined {
  const { folder } = sources.tree;
  const { stage } = build;
  // For coverage an older clang takes the first prefix map that fits, not the longest, which leaves a path in the stage.
  const staged = stage
    ? [reported, join(stage, reported)].filter((path) => isInside(stage, path) && existsSync(path))
    : [];
  const paths = [reported, ...staged.map((path) => recordedPath(pathsOf(stage ?? ''), realpathSync(path)))];
  const own = paths.find((path) => path.startsWith('/') && existsSync(path) && isInside(folder, realpathSync(path)));
  if (own) return relative(folder, realpathSync(own));
  // A prefix map that passed our compiler by leads nowhere, and then the end of the path tells.
  return staged.length > 0 || existsSync(reported) ? undefined : sources.fileOf(build, reported);
}
