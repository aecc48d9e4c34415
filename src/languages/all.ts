// The one list of languages, and the questions that are put to all of them.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { LanguageName } from '../config/options.js';
import { Elf } from '../host/elf.js';
import { c } from './c/index.js';
import { go } from './go/index.js';
import type { BuildSystem, Language } from './language.js';
import { rust } from './rust/index.js';

export const LANGUAGES: readonly Language[] = [c, rust, go];

/** A file with an unknown ending, such as `<vector>` or a generated one, is taken for C. */
export const languageOf = (path: string): Language => LANGUAGES.find(({ sources }) => sources.test(path)) ?? c;

export const isSystemSource = (path: string): boolean => LANGUAGES.some((language) => language.isSystemSource(path));

/** C's system headers can be told from a project's files in other ways, and their functions are shown in stacks. */
export const isToolchainSource = (path: string): boolean =>
  LANGUAGES.some((language) => language !== c && language.isSystemSource(path));

export const functionName = ({ function: symbol, file }: { function: string; file: string }): string =>
  languageOf(file).plainName(symbol);

/** Those that the `language` option allows. */
export function buildSystems(wanted: LanguageName = 'auto'): BuildSystem[] {
  return LANGUAGES.flatMap(({ names, build }) => (build && (wanted === 'auto' || names.includes(wanted)) ? build : []));
}

/** The command that builds the fuzz targets which the languages' own tools would find in the project. */
export function findLanguageCommand(root: string, wanted: LanguageName | undefined): string | undefined {
  return (
    buildSystems(wanted)
      .flatMap((system) => system.findCommand(root) ?? [])
      .join('\n') || undefined
  );
}

/** For a project without a build command: the build system that it has, though it has no fuzz target. */
export const findUnfuzzed = (root: string, wanted: LanguageName | undefined): BuildSystem | undefined =>
  buildSystems(wanted).find(({ manifest }) => existsSync(join(root, manifest)));

export const describeUnfuzzed = ({ title, advice }: BuildSystem): string =>
  `This ${title} project has no fuzz target. ${advice}`;

/** The build system that made a target, unless that is in C or C++. */
export function buildSystemOf(program: string): BuildSystem | undefined {
  const texts = Elf.open(program)?.read('.rodata');
  return buildSystems().find(({ marker }) => texts?.includes(marker));
}
