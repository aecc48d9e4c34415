// Fills a stage with a private copy of the project: as its recipe says, or else under its own name in $SRC.
import { existsSync, lstatSync, readdirSync, realpathSync, rmdirSync, symlinkSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { copyTree } from '../host/copy-tree.js';
import { cacheFolder, isFolder, isInside, scratchFolder } from '../host/files.js';
import type { Log } from '../host/log.js';
import { carryOut, type Placed } from '../recipe/carry-out.js';
import { findRecipe, FUZZ_FOLDER, readText, type Recipe } from '../recipe/recipe.js';
import { gatherScripts, readBuildFiles } from './build-script.js';
import { leftovers } from './leftovers.js';
import { checkoutOf, treeOf, type Project } from './project.js';
import { recordedPath, type PathMap } from './stage.js';

export interface Layout extends Placed {
  /** Where the command starts. */
  cwd: string;
}

export const COMPILED = /\.(c|cc|cpp|cxx|c\+\+|h|hh|hpp|hxx|inc|inl|ipp|tcc|def|s)$/i;

const exists = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false }) !== undefined;
function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

function excludedFrom(project: Project): Set<string> {
  const ours = [cacheFolder(), dirname(scratchFolder('layout')), ...project.excluded];
  return new Set([
    ...ours.filter((path) => existsSync(path)).map((path) => realpathSync(path)),
    ...[project.root, treeOf(project)].map((folder) => join(folder, '.leveret')),
    ...leftovers(project.root),
  ]);
}

/** The copy of a path of the project's, if it has one. */
export function copyOf({ copies }: Placed, path: string): string | undefined {
  const found = copies.find(([, original]) => isInside(original, path));
  return found && join(found[0], relative(found[1], path));
}

function addLink(layout: Layout, path: string, original: string): void {
  if (exists(path)) return;
  symlinkSync(copyOf(layout, original) ?? original, path);
  layout.copies.push([path, original]);
}

/** What ClusterFuzzLite's Dockerfile calls the project, for a command that is not its script. */
async function namesInDockerfile(root: string): Promise<string[]> {
  const { steps = [], workdir = '' } = (await findRecipe(FUZZ_FOLDER, [root], {}))?.image ?? {};
  const copies = steps.filter((step) => step.kind === 'copy' && /^\.\/?$/.test(step.sources.join()));
  return [...copies.map(({ destination }) => destination), workdir].flatMap(
    (path) => /^\/src\/([^/]+)\/?$/.exec(path)?.[1] ?? [],
  );
}

/** `$SRC/PROJECT/file`, as in OSS-Fuzz, and `$SRC/file` both resolve. So does `../dependency`. */
export async function layOutPlainly(project: Project, stage: string): Promise<Layout> {
  const { root, subfolder, command, identity } = project;
  const [tree, checkout, src] = [treeOf(project), checkoutOf(project), join(stage, 'src')];
  const copy = join(subfolder ? join(stage, 'checkout') : src, basename(checkout) || 'project');
  await copyTree(tree, copy, excludedFrom(project));
  const layout: Layout = { cwd: join(copy, subfolder), copies: [[copy, tree]], missed: [] };
  for (const name of [...(await namesInDockerfile(root)), ...identity.names]) addLink(layout, join(src, name), root);
  // Only the neighbours that the build names, since it can change what a link leads to.
  const said = [gatherScripts(command, layout.cwd, {}), readBuildFiles(layout.cwd)].join('\n');
  for (const [, name = ''] of said.matchAll(/\.\.\/(\w[\w.+-]*)/g)) {
    const neighbour = join(dirname(checkout), name);
    if (exists(neighbour) && (command.includes(`../${name}`) || !exists(join(layout.cwd, name))))
      addLink(layout, join(dirname(copy), name), neighbour);
  }
  for (const folder of [join(root, FUZZ_FOLDER), root]) {
    for (const name of namesIn(copyOf(layout, folder) ?? folder).filter((one) => one !== '.git'))
      addLink(layout, join(src, name), join(folder, name));
  }
  return layout;
}

/** Whether the script has a command that could make this entry of $SRC itself. */
function mayCreate(script: string, name: string): boolean {
  return script.split(/[\n;&]/).some((command) => {
    const words = command.trim().split(/\s+/);
    const made = words[0] === 'mkdir' ? words : /^(cp|mv|ln|git|rsync)$/.test(words[0] ?? '') ? words.slice(-1) : [];
    return made.some((word) => word.replace(/["{}]/g, '').replace(/^\$SRC\/|\/$/g, '') === name);
  });
}

export async function layOutRecipe(
  project: Project,
  recipe: Recipe,
  stage: string,
  log: Log,
  signal: AbortSignal,
): Promise<Layout> {
  const { root, identity } = project;
  const [tree, src, excluded] = [treeOf(project), join(stage, 'src'), excludedFrom(project)];
  const placed = await carryOut(recipe, { stage, tree, root, excluded, identity, log, signal });
  const workdir = join(stage, recipe.image.workdir);
  const layout: Layout = { ...placed, cwd: isFolder(workdir) ? workdir : src };
  const script = recipe.script ? await readText(recipe.script) : '';
  const isEmptyWorkdir = dirname(layout.cwd) === src && namesIn(layout.cwd).length === 0;
  if (!copyOf(layout, root)) {
    // The recipe gets the project from an archive or from another kind of repository.
    const copy = isEmptyWorkdir ? layout.cwd : join(src, identity.names.at(-1) ?? 'project');
    if (namesIn(copy).length === 0) {
      await copyTree(root, copy, excluded);
      layout.copies.push([copy, root]);
    }
  } else if (isEmptyWorkdir && identity.names.includes(basename(layout.cwd))) {
    rmdirSync(layout.cwd);
    addLink(layout, layout.cwd, root);
  }
  // What a script names in $SRC is there even if the Dockerfile forgets it, but no pattern finds more than it should.
  for (const [, name = ''] of script.matchAll(/\$\{?SRC\}?"?\/([\w.+-]+)/g)) {
    const original = identity.names.includes(name)
      ? root
      : [join(recipe.folder, name), join(root, name)].find((path) => existsSync(path));
    if (!original || exists(join(src, name)) || mayCreate(script, name)) continue;
    if (copyOf(layout, original)) {
      addLink(layout, join(src, name), original);
    } else {
      await copyTree(original, join(src, name), excluded);
      layout.copies.push([join(src, name), original]);
    }
  }
  return layout;
}

/** Every copy is recorded under the checkout's path, and anything else as the image would have it. */
export function mapPaths(project: Project, stage: string, { copies }: Placed): PathMap {
  const [tree, checkout] = [treeOf(project), checkoutOf(project)];
  const paths = new Map([[`${stage}/`, '/']]);
  const sorted = (): PathMap => [...paths].sort(([one], [other]) => one.length - other.length);
  for (const [copy, original] of copies.filter(([path]) => COMPILED.test(path) || isFolder(path))) {
    const inCheckout = isInside(tree, original) ? join(checkout, relative(tree, original)) : original;
    paths.set(copy, isInside(stage, original) ? recordedPath(sorted(), original) : inCheckout);
  }
  // The compilers compare text, so /src/zlib would also match /src/zlib-ng.
  for (const name of readdirSync(join(stage, 'src'))) {
    const path = join(stage, 'src', name);
    if (!paths.has(path) && recordedPath(sorted(), path) !== `/src/${name}`) paths.set(path, `/src/${name}`);
  }
  return sorted();
}
