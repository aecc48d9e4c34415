// Finds the recipe behind a build command: a script with a Dockerfile beside it, as OSS-Fuzz has them.
import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Environment } from '../host/environment.js';
import { isFolder } from '../host/files.js';
import { decodeText, MIB, readLimited } from '../host/text.js';
import { expand, splitCommands } from './shell-words.js';
import type { Image } from './steps.js';

export const FUZZ_FOLDER = '.clusterfuzzlite';

/** A build command that does nothing but run one script. */
export interface ScriptCall {
  /** As written, with the variables that are set in front. */
  assignments: string[];
  shell: string[];
  path: string;
  args: string[];
}

export interface Recipe {
  folder: string;
  /** Undefined when the Dockerfile brings the script from elsewhere. */
  script: string | undefined;
  image: Image;
  /** What project.yaml calls main_repo. */
  mainRepository: string | undefined;
}

export async function readText(path: string): Promise<string> {
  return decodeText(await readLimited(path, MIB, 'the file'));
}

export function readScriptCall(command: string, variables: Environment): ScriptCall | undefined {
  const [only, ...more] = splitCommands(command);
  if (!only?.words || more.length > 0) return undefined;
  const { words } = only;
  const start = words.findIndex((word) => !/^\w+=/.test(word));
  const hasShell = /^((\/usr)?\/bin\/)?(ba)?sh$/.test(words[start] ?? '');
  const at = hasShell ? words.findIndex((word, index) => index > start && !/^-[euxv]+$/.test(word)) : start;
  const path = words[at];
  if (!path || path.startsWith('-')) return undefined;
  return {
    assignments: words.slice(0, start),
    shell: words.slice(start, at),
    path: expand(path, variables),
    args: words.slice(at + 1),
  };
}

/** `path` is the script or its folder. Of `roots`, the first that has it counts. */
export async function findRecipe(path: string, roots: string[], inherited: Environment): Promise<Recipe | undefined> {
  const folderOf = (named: string): string => (isFolder(named) ? named : dirname(named));
  const named = roots
    .map((root) => resolve(root, path))
    .find((one) => existsSync(one) || (basename(one) === 'build.sh' && existsSync(join(dirname(one), 'Dockerfile'))));
  if (!named || !existsSync(join(folderOf(named), 'Dockerfile'))) return undefined;
  const folder = folderOf(named);
  const dockerfile = await readText(join(folder, 'Dockerfile'));
  const script = isFolder(named) ? join(named, 'build.sh') : named;
  // Another script beside a recipe is the user's own, and starts in the project's root.
  if (basename(script) !== 'build.sh' && !dockerfile.includes(basename(script))) return undefined;
  const image = (await import('./dockerfile.js')).readDockerfile(dockerfile, inherited);
  const about = join(folder, 'project.yaml');
  if (basename(folder) !== FUZZ_FOLDER && !/oss-fuzz|base-builder/.test(image.base) && !existsSync(about))
    return undefined;
  return {
    folder,
    script: existsSync(script) ? script : undefined,
    image,
    mainRepository: /^main_repo:\s*["']?([^\s"']+)/m.exec(existsSync(about) ? await readText(about) : '')?.[1],
  };
}
