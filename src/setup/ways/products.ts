// Which of the files that a project's own build made are its libraries, and which its fuzz targets.
import { basename, relative } from 'node:path';
import { Elf } from '../../host/elf.js';
import { LeveretError } from '../../host/errors.js';
import { isExecutable } from '../../host/files.js';
import { recognise } from '../../toolchain/recognise.js';
import type { Workshop } from '../workshop.js';
import type { Library } from './way.js';

export const isForTesting = (name: string): boolean =>
  /(^|[^a-z]|lib)(g?tests?|testing|g?mock|unity|catch2?|doctest|cmocka|bench\w*|examples?|fuzz\w*)([^a-z]|$)/i.test(
    name,
  );

export function findArchives(workshop: Workshop): string[] {
  const named = (path: string): string =>
    relative(path.startsWith(workshop.work) ? workshop.work : workshop.root, path);
  const archives = workshop.madeFiles().filter((path) => path.endsWith('.a') && !isForTesting(named(path)));
  if (archives.length === 0) throw new LeveretError('it makes no static library');
  return archives;
}

export function collectTargets(workshop: Workshop, steps: string[], packages: string[]): Library {
  const programs = workshop.madeFiles().filter((path) => {
    const traits = isExecutable(path) && Elf.open(path)?.isProgram ? recognise(path) : undefined;
    return traits?.engine === 'leveret' && traits.hasHarness;
  });
  const byName = new Map(programs.map((path) => [basename(path), path]));
  if (byName.size === 0) throw new LeveretError('it makes no program that a fuzzer can drive');
  return { steps, archives: [], flags: [], packages, programs: [...byName.values()] };
}
