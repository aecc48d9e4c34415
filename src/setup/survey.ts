// What a project's files are: its build system, its harnesses, its library, and the code that shows how to call it.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { Repository } from '../gate/git.js';
import { isFolder, listFiles } from '../host/files.js';
import { decodeText, MIB } from '../host/text.js';
import { isSource } from '../toolchain/sources.js';

export type BuildSystem = 'CMake' | 'Meson' | 'autotools' | 'make' | 'none';

/** Paths are relative to the project's root. */
export interface Survey {
  /** The first that the project has. */
  system: BuildSystem;
  /** Without those that git ignores, since CI will not have them. */
  files: string[];
  harnesses: string[];
  /** Sources without an entry point, outside tests and examples. */
  library: string[];
  /** Outside tests, examples and other people's code. */
  headers: string[];
  /** Tests, examples and the project's own programs. */
  callers: string[];
  buildFiles: string[];
  read: (path: string) => string;
}

const NOT_THE_PROJECT = /(^|\/)(node_modules|CMakeFiles|_build|_deps|\.[^/]+)\/|^build\/.*\.(c|cc|cpp|h|hpp|o|a)$/;
const NOT_THE_LIBRARY =
  /(^|\/)((\w+[_-]|unit)?test(s|suite|ing|[_-]\w+)?|examples?|samples?|demos?|bench\w*|perf(test)?|docs?|tools|programs|bin|scripts?|contrib|(oss-?)?fuzz\w*|deprecated|attic|bindings|python|java|ruby)\/|(^|[/_-])((unit)?tests?|bench(mark)?s?|examples?|fuzz(er)?)[._-][^/]*$/i;
const VENDORED = /(^|\/)(third[_-]?party|3rd[_-]?party|vendor(ed)?|extern(als?)?|deps|subprojects)\//i;
const BUILD_FILE =
  /(^|\/)(CMakeLists\.txt|meson\.build|meson_options\.txt|meson\.options|configure\.(ac|in)|(GNUm|M|m)akefile(\.am)?|[^/]+\.cmake)$/;
const HARNESS = /\bLLVMFuzzerTestOneInput\s*\([^;{}]{0,300}\)\s*(?:noexcept\s*|try\s*|\/\/.*\s*|\/\*.*\*\/\s*)*\{/;
const MAIN = /^[ \t]*(?:\w+[ \t]+)*main\s*\([^;{}]{0,300}\)\s*(?:try\s*)?\{/m;
const LARGEST_SOURCE = 32 * MIB;

export const isHeader = (path: string): boolean => /\.(h|hh|hpp|hxx|h\+\+)$/.test(path);
export const isOutsideLibrary = (path: string): boolean => NOT_THE_LIBRARY.test(path);
export const isVendored = (path: string): boolean => VENDORED.test(path);

/** A library's file often ends in a self-test, whose main is compiled only on request. */
export function isProgram(text: string): boolean {
  const at = text.search(MAIN);
  if (at < 0) return false;
  const count = (pattern: RegExp): number => text.slice(0, at).match(pattern)?.length ?? 0;
  return count(/^\s*#\s*if/gm) <= count(/^\s*#\s*endif/gm);
}

function detectSystem(files: string[]): BuildSystem {
  const has = (...names: string[]): boolean => names.some((name) => files.includes(name));
  if (has('CMakeLists.txt')) return 'CMake';
  if (has('meson.build')) return 'Meson';
  if (has('configure', 'configure.ac')) return 'autotools';
  return has('Makefile', 'GNUmakefile', 'makefile') ? 'make' : 'none';
}

export function classify(files: string[], read: Survey['read']): Survey {
  const sources = files.filter(isSource);
  const fuzzing = sources.filter((path) => HARNESS.test(read(path)));
  const others = sources.filter((path) => !fuzzing.includes(path));
  const calls = (path: string): boolean => isOutsideLibrary(path) || isProgram(read(path));
  return {
    system: detectSystem(files),
    files,
    harnesses: fuzzing.filter((path) => !isVendored(path)),
    library: others.filter((path) => !calls(path)),
    headers: files.filter((path) => isHeader(path) && !isOutsideLibrary(path) && !isVendored(path)),
    callers: others.filter((path) => calls(path) && !isVendored(path)),
    buildFiles: files.filter((path) => BUILD_FILE.test(path) && !isVendored(path)),
    read,
  };
}

/** Empty for what is no file, or is too large to be a source. */
export function readSource(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats?.isFile() && stats.size < LARGEST_SOURCE ? decodeText(readFileSync(path)) : '';
}

async function listProject(root: string, repository: Repository | undefined): Promise<string[]> {
  const folder = repository && (relative(repository.root, root) || '.');
  const listed = await repository?.listFiles(
    '--cached',
    '--others',
    '--exclude-standard',
    '--',
    `:(literal)${folder ?? ''}`,
  );
  const paths = listed?.length ? listed.map((path) => join(repository?.root ?? root, path)) : [root];
  // Git lists a submodule as one entry.
  const files = paths.flatMap((path) => (isFolder(path) ? listFiles(path) : existsSync(path) ? [path] : []));
  return [...new Set(files.map((path) => relative(root, path)))].filter((path) => !NOT_THE_PROJECT.test(path)).sort();
}

export async function surveyProject(root: string, repository: Repository | undefined): Promise<Survey> {
  const texts = new Map<string, string>();
  return classify(await listProject(root, repository), (path) => {
    const text = texts.get(path) ?? readSource(join(root, path));
    texts.set(path, text);
    return text;
  });
}
