// One flavour of a project, from its build command to its programs.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { Elf } from '../host/elf.js';
import { LeveretError } from '../host/errors.js';
import type { BuildContext, Programs } from './builder.js';
import { describeBuild, type Build } from './companions.js';
import type { Compiler } from './compiler.js';
import { runBuild, type BuildOptions, type Built } from './contract.js';
import { findTargets } from './find-targets.js';
import type { Flavour } from './flavour.js';
import { cachingCompiler } from './launcher.js';
import { COMPILED } from './layout.js';
import type { Project } from './project.js';
import { prepareToolchain } from './toolchain.js';

export interface Attempt {
  built: Built;
  programs: Programs;
  /** Programs in $OUT that are not targets. */
  others: string[];
  failure: LeveretError | undefined;
}

/** Whether the program names a file that the build made or changed in its copy of the project. */
function readsBuiltFile(program: string, root: string, copy: string): boolean {
  const changedAt = (path: string): number => {
    try {
      const stats = statSync(path, { throwIfNoEntry: false });
      return stats?.isFile() ? stats.mtimeMs : 0;
    } catch {
      return 0;
    }
  };
  const texts = Elf.open(program)?.read('.rodata').toString('latin1') ?? '';
  return [...new Set(texts.match(/(?<![ -~])[\w.][\w./+-]{2,200}(?=\0)/g))].some(
    (name) =>
      !COMPILED.test(name) &&
      changedAt(join(copy, name)) > 1 &&
      changedAt(join(copy, name)) > changedAt(join(root, name)) + 1,
  );
}

export async function attemptBuild(
  project: Project,
  compiler: Compiler,
  flavour: Flavour,
  folder: string,
  options: BuildOptions,
): Promise<Attempt> {
  const launch = (at: string): Promise<string[]> => cachingCompiler(compiler, at, project.objectFolders);
  const preparing = prepareToolchain(compiler, flavour, launch);
  const built = await runBuild(project, preparing, folder, options);
  const toolchain = await preparing;
  const { stage, copy, status } = built;
  const failure =
    status === 0
      ? undefined
      : await built.explain(
          `The build failed with exit status ${String(status ?? 'unknown')} (the ${flavour.name} build).`,
          'Mend the error that it shows.',
        );
  try {
    const { targets, others } = findTargets(built.out);
    const describe = (path: string): Build => ({
      ...describeBuild(toolchain, path),
      stage,
      ...(copy && readsBuiltFile(path, project.root, copy) && { cwd: copy }),
    });
    return { built, programs: new Map([...targets].map(([name, path]) => [name, describe(path)])), others, failure };
  } catch (error) {
    throw failure ?? error;
  }
}

/** One flavour of another revision. A build that fails part of the way may still leave the target that is wanted. */
export async function buildQuietly(
  project: Project,
  compiler: Compiler,
  flavour: Flavour,
  folder: string,
  { log, signal }: BuildContext,
): Promise<{ programs: Programs; failure: LeveretError | undefined }> {
  try {
    return await attemptBuild(project, compiler, flavour, folder, { log, signal });
  } catch (error) {
    if (signal.aborted || !(error instanceof LeveretError)) throw error;
    return { programs: new Map(), failure: error };
  }
}
