// Builds a library's harness for each fuzzer. What has been built is kept.
import { cpSync, existsSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { digest } from '../../src/host/files.js';
import { companionFolder, recordCompanions, type Build } from '../../src/toolchain/companions.js';
import * as bench from '../workbench.js';
import type { Library } from './libraries.js';
import { checkOut, folderOf, MAKE } from './trees.js';

export interface Toolchain {
  name: string;
  compilers: [c: string, cxx: string];
  flags: string;
  engine: string;
  env?: Record<string, string>;
}

const programPath = (library: Library, toolchain: string, bugs: string[]) =>
  folderOf(library, 'programs', `${toolchain}-${digest(...bugs).slice(0, 8)}`, 'target');

/** The library without the fixes for these bugs. */
export async function buildWith(toolchain: Toolchain, library: Library, bugs: string[]): Promise<string> {
  const path = programPath(library, toolchain.name, bugs);
  if (existsSync(path)) return path;
  mkdirSync(dirname(path), { recursive: true });
  const { compilers, engine } = toolchain;
  // Leveret and AFL++ define this by themselves. Some libraries then skip checksums, so every build must agree.
  const flags = `${toolchain.flags} -DFUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION`;
  const env = { CC: compilers[0], CXX: compilers[1], CFLAGS: flags, CXXFLAGS: flags, LIB_FUZZING_ENGINE: engine };
  await bench.run(MAKE.split(' '), {
    cwd: await checkOut(library, toolchain.name, bugs),
    env: { ...env, ...toolchain.env, OUT: dirname(path) },
  });
  return path;
}

export const LEVERET_BUILD = ['--build', MAKE, '--fast-build', 'always'];

/** Delete the folder `programs/leveret-*` when the runtime has changed. */
export async function buildWithLeveret(library: Library, bugs: string[]): Promise<string> {
  const path = programPath(library, 'leveret', bugs);
  if (existsSync(path)) return path;
  const { targets } = await bench.leveret(['build', ...LEVERET_BUILD], {
    cwd: await checkOut(library, 'leveret', bugs),
  });
  const builds = targets[0].builds.map((build: Build) => {
    const copy = build.name === 'fast' ? join(companionFolder(path), 'fast') : path;
    cpSync(build.path, copy);
    return { ...build, path: copy, flags: '' };
  });
  await recordCompanions(builds, []);
  return path;
}
