// The shell text that a build runs, and what can be told from reading it.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { rm, writeFile } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import type { Environment } from '../host/environment.js';
import { LeveretError } from '../host/errors.js';
import { decodeText, MIB, shellQuote } from '../host/text.js';
import { FUZZ_FOLDER, type Recipe, type ScriptCall } from '../recipe/recipe.js';
import { expand } from '../recipe/shell-words.js';

/** How the image starts a build. */
export const IMAGE_COMMAND = 'bash -eux "$SRC/build.sh"';

const asInImage = ({ assignments, args }: ScriptCall): string => [...assignments, IMAGE_COMMAND, ...args].join(' ');
const isSmallFile = (path: string): boolean => existsSync(path) && statSync(path).isFile() && statSync(path).size < MIB;

/** A script saved on Windows is run from its decoded text. */
async function install(script: string, path: string, edit = (text: string): string => text): Promise<string> {
  const bytes = readFileSync(script);
  const text = edit(decodeText(bytes));
  if (path === script && text === bytes.toString()) return text;
  await rm(path, { force: true });
  await writeFile(path, text, { mode: 0o755 });
  return text;
}

/** `build$SRC/lib.a` means build/src/lib.a, which only the image's value gives. */
export function withFoldersInsidePaths(text: string): string {
  return text.replace(
    /(?<=\/[\w.+-]+)\$(?:(SRC|OUT|WORK)\b|\{(SRC|OUT|WORK)\})/g,
    (_, bare?: string, braced?: string) => `/${(bare ?? braced ?? '').toLowerCase()}`,
  );
}

/** Runs $SRC/build.sh as the image does. The script that the user named counts, whatever the Dockerfile put there. */
export async function commandOfRecipe({ script, folder }: Recipe, call: ScriptCall, stage: string): Promise<string> {
  const path = join(stage, 'src', 'build.sh');
  if (!script && !existsSync(path))
    throw new LeveretError(
      `There is no build.sh in ${folder}, and the Dockerfile there copies none to $SRC. Write one, or give a build command.`,
    );
  await install(script ?? path, path, withFoldersInsidePaths);
  return asInImage(call);
}

/** `bash script` would lose the options on the script's first line, and go on after an error. */
export async function commandOfScript(call: ScriptCall, cwd: string, stage: string): Promise<string | undefined> {
  const path = resolve(cwd, call.path);
  if (call.shell.length === 0 || !isSmallFile(path)) return undefined;
  const text = path.startsWith(`${stage}/`) ? await install(path, path) : decodeText(readFileSync(path));
  if (call.path === `${FUZZ_FOLDER}/build.sh`) return asInImage(call);
  const options = /^#!.*\b(?:ba)?sh +(-[eux]+)\b/.exec(text)?.[1];
  return options && [...call.assignments, ...call.shell, options, shellQuote(call.path), ...call.args].join(' ');
}

/** The command with the scripts that it names, and theirs, without their comments. */
export function gatherScripts(command: string, cwd: string, variables: Environment, seen = new Set<string>()): string {
  const text = command.replace(/^\s*#.*$/gm, '');
  const named = (text.match(/[^\s;&|()=]+\.(?:ba)?sh\b/g) ?? [])
    .map((word) => resolve(cwd, expand(word.replace(/["']/g, ''), variables)))
    .filter((path) => basename(path) !== 'ltmain.sh' && !seen.has(path) && isSmallFile(path));
  for (const path of named) seen.add(path);
  return [
    text,
    ...[...new Set(named)].map((path) => gatherScripts(readFileSync(path, 'utf8'), cwd, variables, seen)),
  ].join('\n');
}

/** The text of the files at a project's top that say how it is built. */
export function readBuildFiles(root: string): string {
  return readdirSync(root)
    .filter((name) => /^(GNU)?makefile|\.(mk|cmake)$|^(CMakeLists\.txt|meson\.build|configure\.ac)$/i.test(name))
    .map((name) => join(root, name))
    .filter(isSmallFile)
    .map((path) => readFileSync(path, 'utf8'))
    .join('\n');
}

export const namesLibcxx = (scripts: string): boolean => /-stdlib=libc\+\+|-lc\+\+/.test(scripts);

export const namesImageFolder = (scripts: string, folder: string): boolean =>
  new RegExp(`(^|[\\s=:,>]|-[ILo])["']?${folder}(?![\\w.-])`).test(scripts);

export const installs = (scripts: string): boolean => /\b(make|ninja|meson|cmake)\b.*\binstall\b/.test(scripts);

/** Whether two builds at once could get in each other's way. With `ownsPrefix`, each has its own /usr/local. */
export function usesSharedFolders(scripts: string, ownsPrefix = false): boolean {
  return (
    (!ownsPrefix && ((installs(scripts) && !/prefix|DESTDIR/i.test(scripts)) || scripts.includes('/usr/local'))) ||
    /(^|[\s=:,>"']|-[BCILo])(\/(tmp|var|opt|home|root|mnt|dev\/shm)\b|~\/)|\$\{?(HOME|RUNNER_TEMP)\b/.test(scripts) ||
    /\b(sudo|apt|apt-get|pip3?|conan|vcpkg|bazel)\s/.test(scripts)
  );
}
