// What is built: a folder of sources, and the command that builds them.
import { existsSync, realpathSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import type { LanguageName, Sanitizer } from '../config/options.js';
import { untrustedEnvironment } from '../host/environment.js';
import { execute } from '../host/subprocess.js';
import { findLanguageCommand } from '../languages/all.js';
import type { BuildSystem } from '../languages/language.js';
import type { Identity } from '../recipe/clones.js';
import { findRecipe, FUZZ_FOLDER, readScriptCall, type Recipe, type ScriptCall } from '../recipe/recipe.js';

export interface Project {
  root: string;
  command: string;
  /** Where `root` lies in the repository. The whole repository is copied for a build. */
  subfolder: string;
  /** For another revision: the user's checkout, whose paths every build records. */
  checkout?: string;
  commit?: string;
  identity: Identity;
  /** Folders of ours inside the tree. */
  excluded: string[];
  /** Where compiled objects are looked for. New ones go to the first. */
  objectFolders: string[];
  /** The languages' own build systems that the command uses. */
  systems?: BuildSystem[];
  /** Set when those build every target: the sanitizers that they are built with. */
  sanitizers?: Sanitizer[];
}

/** The command for a project that has ClusterFuzzLite's folder. */
export function findBuildScript(root: string): string | undefined {
  const has = (name: string): boolean => existsSync(join(root, FUZZ_FOLDER, name));
  return has('build.sh') || has('Dockerfile') ? `bash ${FUZZ_FOLDER}/build.sh` : undefined;
}

/** The command for a project that names none. */
export const findBuildCommand = (root: string, language: LanguageName | undefined): string | undefined =>
  findBuildScript(root) ?? findLanguageCommand(root, language);

/** The repository's files, which the project's root is one folder of. */
export const treeOf = ({ root, subfolder }: Project): string => join(root, relative(join('/', subfolder), '/'));

export const checkoutOf = (project: Project): string => project.checkout ?? treeOf(project);

/** The same project at another revision, whose repository has been written to the folder `tree`. */
export function projectAt(head: Project, tree: string, command: string = head.command): Project {
  return { ...head, root: join(realpathSync(tree), head.subfolder), command, checkout: checkoutOf(head) };
}

/** Where a folder lies in its repository, and what that is known by. */
export async function locateProject(root: string): Promise<Pick<Project, 'subfolder' | 'identity'>> {
  const git = async (...args: string[]): Promise<string> => {
    const command = ['git', '-c', 'safe.directory=*', '-c', 'core.fsmonitor=false', ...args];
    const { ok, stdout } = await execute(command, { cwd: root });
    return ok ? stdout.toString().replace(/\/?\n$/, '') : '';
  };
  const [prefix, remotes] = await Promise.all([git('rev-parse', '--show-prefix'), git('remote', '-v')]);
  // A folder that merely lies below a repository, as in a home folder under git, is no part of it.
  const subfolder = prefix && (await git('ls-files', '.')) ? prefix : '';
  const { GITHUB_REPOSITORY, CI_PROJECT_NAME } = process.env;
  const tree = join(root, relative(join('/', subfolder), '/'));
  return {
    subfolder,
    identity: {
      addresses: [tree, ...[...remotes.matchAll(/\t(.*) \(fetch\)/g)].flatMap((match) => match[1] ?? [])],
      names: [root, GITHUB_REPOSITORY, CI_PROJECT_NAME].flatMap((name) => (name ? basename(name) || [] : [])),
    },
  };
}

/** The script that the command runs, if it does nothing else, and the recipe that the script is part of. */
export async function readCommand(
  project: Project,
): Promise<{ call?: ScriptCall | undefined; recipe?: Recipe | undefined }> {
  const { root, command, subfolder } = project;
  const inherited = untrustedEnvironment();
  const call = readScriptCall(command, { ...inherited, PWD: '.', SRC: FUZZ_FOLDER });
  if (!call) return {};
  // A recipe that an earlier step fetched is in no revision.
  const roots = [root, join(checkoutOf(project), subfolder)];
  const { CFLAGS = '', CXXFLAGS = '' } = inherited;
  const image = { ...inherited, CC: 'clang', CXX: 'clang++', CFLAGS, CXXFLAGS };
  return { call, recipe: await findRecipe(call.path, roots, image) };
}
