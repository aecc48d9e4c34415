// Which files the names in --binary-libs stand for.
import { readdirSync, realpathSync } from 'node:fs';
import { basename, delimiter, dirname, join, resolve } from 'node:path';
import { Elf } from '../host/elf.js';
import { LeveretError } from '../host/errors.js';
import { isFolder } from '../host/files.js';
import { linkedLibraries } from '../host/libraries.js';
import type { Trial } from './trial.js';

/** Where a program is likely to find what it opens with dlopen. */
function nearbyLibraries({ program, cwd, env }: Trial): string[] {
  const searched = (env.LD_LIBRARY_PATH ?? '').split(delimiter).map((folder) => resolve(cwd, folder));
  return [dirname(program), ...searched]
    .filter(isFolder)
    .flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))
    .filter((path) => /\.so(\.|$)/.test(path) && Elf.open(path));
}

/** A name is a path, or else a part of a library's file name. The paths are real, as the kernel shows them. */
export async function findLibraries(names: string[], trial: Trial): Promise<string[]> {
  if (names.length === 0) return [];
  const linked = await linkedLibraries(realpathSync(trial.program), trial);
  const found = names.flatMap((name) => {
    const among = (paths: string[]): string[] =>
      paths.filter((path) => [path, realpathSync(path)].some((spelling) => basename(spelling).includes(name)));
    const file = [resolve(trial.cwd, name)].filter((path) => Elf.open(path));
    const matches = [among(linked), file, among(nearbyLibraries(trial))].find((paths) => paths.length > 0);
    if (matches) return matches;
    throw new LeveretError(
      `binary-libs: "${name}" is neither an ELF file nor in the name of a library that ${basename(trial.program)} loads at start (${linked.map((path) => basename(path)).join(', ') || 'it loads none'}). Give the path of one that it loads later.`,
    );
  });
  return found.map((path) => realpathSync(resolve(trial.cwd, path)));
}
