// FILE.leveret/ lies beside a program that `leveret build` made. It holds the other builds of the same
// sources, and the sources as they were compiled, which finding ids are worked out from.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { copyFile, mkdir } from 'node:fs/promises';
import { join, relative, resolve } from 'node:path';
import * as z from 'zod';
import { digest, writeAtomically } from '../host/files.js';
import { stagedPaths, unstage } from './stage.js';
import type { Toolchain } from './toolchain.js';

export interface Build {
  /** A flavour's name. */
  name: string;
  path: string;
  compiler: string;
  flags: string;
  /** For a project's build: the folder that holds its private copy of the sources. */
  stage?: string | undefined;
  /** Where the program must run, if it reads a file that its build made there. */
  cwd?: string | undefined;
  /** It has no sanitizer because its language checks all that the project does. */
  isMemorySafe?: boolean;
}

const Manifest = z.object({
  version: z.literal(1),
  programHash: z.string(),
  builds: z
    .array(
      z.object({
        name: z.string(),
        path: z.string(),
        compiler: z.string(),
        flags: z.string(),
        stage: z.string().optional(),
        cwd: z.string().optional(),
      }),
    )
    .min(1),
});

export const companionFolder = (program: string): string => `${program}.leveret`;

export function describeBuild(toolchain: Toolchain, path: string): Build {
  return {
    name: toolchain.flavour.name,
    path,
    compiler: toolchain.compiler.description,
    flags: toolchain.flags.join(' '),
  };
}

function sourceCopy(program: string, source: string): string {
  return join(companionFolder(program), 'sources', digest(source).slice(0, 16));
}

/** Where the text lies now that a build compiled under the path that its debug information records. */
export function compiledSource({ path, stage }: Build, recorded: string): string | undefined {
  return [sourceCopy(path, recorded), ...(stage ? stagedPaths(stage, recorded) : [recorded])].find((candidate) =>
    existsSync(candidate),
  );
}

/** A sanitizer's data and reports can name the private copy. This puts the recorded paths in its place. */
export function withRecordedPaths({ stage }: Build, text: string): string {
  return stage ? unstage(stage, text) : text;
}

/** The first build is the program itself. */
export async function recordCompanions(builds: Build[], sources: string[]): Promise<void> {
  const program = builds[0]?.path ?? '';
  const folder = companionFolder(program);
  await mkdir(join(folder, 'sources'), { recursive: true });
  await Promise.all(sources.map((source) => copyFile(source, sourceCopy(program, realpathSync(source)))));
  const manifest = {
    version: 1,
    programHash: digest(readFileSync(program)),
    builds: builds.map((build) => ({ ...build, path: relative(folder, build.path) })),
  };
  await writeAtomically(join(folder, 'builds.json'), JSON.stringify(manifest, null, 2));
}

/** Companions of an earlier program of the same name are ignored: they would fuzz other code. */
export function findCompanions(program: string): Build[] | undefined {
  const folder = companionFolder(program);
  try {
    const { programHash, builds } = Manifest.parse(JSON.parse(readFileSync(join(folder, 'builds.json'), 'utf8')));
    if (programHash !== digest(readFileSync(program))) return undefined;
    return builds
      .map((build, index) => ({ ...build, path: index === 0 ? program : resolve(folder, build.path) }))
      .filter(({ path }) => existsSync(path));
  } catch {
    return undefined;
  }
}
