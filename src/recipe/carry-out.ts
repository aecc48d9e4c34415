// Lays a recipe's files out below a folder that stands for the image's root.
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join, relative, resolve } from 'node:path';
import picomatch from 'picomatch';
import { copyTree, removeTree } from '../host/copy-tree.js';
import { isFolder, isInside } from '../host/files.js';
import type { Log } from '../host/log.js';
import { execute } from '../host/subprocess.js';
import { obtainClone, ownClones, type Identity } from './clones.js';
import { FUZZ_FOLDER, type Recipe } from './recipe.js';
import { IMAGE_FOLDERS, type Clone, type Copy, type Step, type Transfer, type Zip } from './steps.js';

export interface Site {
  /** Stands for the image's `/`. */
  stage: string;
  /** The repository's files, and the project's folder among them. */
  tree: string;
  root: string;
  excluded: ReadonlySet<string>;
  identity: Identity;
  log: Log;
  signal: AbortSignal;
}

export interface Placed {
  /** Each copy, and the file or folder that it was made from, in the order of their making. */
  copies: [copy: string, original: string][];
  /** The steps whose files do not exist. */
  missed: string[];
}

const PATTERN = /[*?[]/;
const TAR_ARCHIVE = /\.(tar(\.(gz|bz2|xz|zst))?|t[gbx]z2?)$/;

function matching(folder: string, pattern: string): string[] {
  let paths = [folder];
  for (const part of resolve('/', pattern).split('/').filter(Boolean)) {
    const matches = picomatch(part, { dot: true, nobrace: true, noextglob: true, nonegate: true });
    const below = (path: string): string[] =>
      PATTERN.test(part) && isFolder(path) ? readdirSync(path).filter((name) => matches(name)) : [part];
    paths = paths.flatMap((path) => below(path).map((name) => join(path, name)));
  }
  return paths.filter((path) => existsSync(path)).sort();
}

/** ClusterFuzzLite builds the image from the project's root, and OSS-Fuzz from the recipe's own folder. */
function sourcesOf({ sources }: Copy, { folder, image }: Recipe, root: string): string[] {
  const fromRoot = basename(folder) === FUZZ_FOLDER;
  return sources.flatMap((source) => {
    const meansProject = resolve('/', source) === '/' && !image.steps.some(({ kind }) => kind === 'clone');
    const contexts = fromRoot || meansProject ? [root, folder] : [folder, root];
    return contexts.map((context) => matching(context, source)).find((found) => found.length > 0) ?? [];
  });
}

/** As in Docker, a pattern may match nothing. */
const namesAFile = ({ sources }: Copy): boolean => sources.some((source) => !PATTERN.test(source));

/** The COPY lines that find no file. */
export function missingSources(recipe: Recipe, root: string): string[] {
  return recipe.image.steps
    .filter((step) => step.kind === 'copy' && namesAFile(step) && sourcesOf(step, recipe, root).length === 0)
    .map(({ text }) => text);
}

/** The real folder that a file of this path would be written in. */
function realParent(path: string): string {
  return existsSync(dirname(path)) ? realpathSync(dirname(path)) : realParent(dirname(path));
}

class Layout implements Placed {
  copies: Placed['copies'] = [];
  readonly missed: string[] = [];

  constructor(
    private readonly recipe: Recipe,
    private readonly site: Site,
  ) {}

  async all(): Promise<void> {
    const { recipe, site } = this;
    const isCode = (path: string): boolean =>
      isFolder(path) && !isInside(recipe.folder, path) && !/fuzz|seed|corp/i.test(relative(site.root, path));
    const copied = recipe.image.steps.flatMap((step) =>
      step.kind === 'copy' ? sourcesOf(step, recipe, site.root) : [],
    );
    const own = ownClones(
      recipe,
      site.identity,
      copied.includes(site.root) ? 'all' : copied.some(isCode) ? 'some' : 'none',
    );
    for (const step of recipe.image.steps) {
      const destination = resolve(join(site.stage, step.destination));
      const done =
        this.isOurs(isFolder(destination) && step.kind !== 'removal' ? join(destination, 'file') : destination) &&
        (step.kind === 'clone' ? await this.clone(step, own.includes(step)) : await this.carryOut(step, destination));
      if (!done) this.missed.push(/^[A-Z]/.test(step.text) ? step.text : `RUN ${step.text}`);
    }
  }

  /** A link in the project may lead anywhere on the host. */
  private isOurs(path: string): boolean {
    const { stage } = this.site;
    return [stage, realpathSync(join(stage, 'out'))].some((folder) => isInside(folder, realParent(path)));
  }

  private async clone(step: Clone, isOwn: boolean): Promise<boolean> {
    const { stage, root, tree, log, signal } = this.site;
    // A clone that the project is copied over would only leave it files that it has deleted.
    const replaced = this.recipe.image.steps.some(
      (other) =>
        other.kind === 'copy' &&
        resolve(other.destination) === step.destination &&
        sourcesOf(other, this.recipe, root).some((path) => path === root || path === tree),
    );
    if (replaced) return true;
    const original = isOwn ? tree : await obtainClone(step, log, signal);
    if (original)
      await (isOwn ? this.place(tree, stage + step.destination) : copyTree(original, stage + step.destination));
    return original !== undefined;
  }

  /** False if the step lacks its files. */
  private async carryOut(step: Exclude<Step, Clone>, destination: string): Promise<boolean> {
    switch (step.kind) {
      case 'folder':
        await mkdir(destination, { recursive: true });
        return true;
      case 'file':
        await mkdir(dirname(destination), { recursive: true });
        await rm(destination, { force: true });
        await writeFile(destination, step.content, { mode: 0o755 });
        return true;
      case 'removal':
        for (const path of this.inStage([step.destination])) await this.remove(path);
        return true;
      case 'zip':
        return this.zip(step, destination);
      default:
        return this.transfer(step, destination);
    }
  }

  /** What the patterns match among the build's own files. $SRC, $WORK and $OUT themselves must stay. */
  private inStage(patterns: string[]): string[] {
    const { stage } = this.site;
    return patterns.flatMap((one) => matching(stage, one)).filter((path) => this.isOurs(path) && !this.isShared(path));
  }

  private isShared(path: string): boolean {
    return Object.values(IMAGE_FOLDERS).some((folder) => join(this.site.stage, folder) === path);
  }

  private async transfer(step: Copy | Transfer, destination: string): Promise<boolean> {
    const { stage, root } = this.site;
    const isCopy = step.kind === 'copy';
    const sources = isCopy
      ? sourcesOf(step, this.recipe, root)
      : step.kind === 'move'
        ? this.inStage(step.sources)
        : step.sources.flatMap((one) => matching(stage, one));
    const named = !isCopy && sources.length === 1 && isFolder(sources[0] ?? '') && !isFolder(destination);
    const intoFolder = !named && (/\/\.?$/.test(step.destination) || isFolder(destination) || sources.length > 1);
    for (const [index, source] of sources.entries()) {
      // COPY takes what is in a folder, and cp the folder itself.
      const contents = isFolder(source) && (isCopy || step.sources[index]?.endsWith('/.'));
      const path = intoFolder && !contents ? join(destination, basename(source)) : destination;
      if (isCopy && step.unpacks && TAR_ARCHIVE.test(source)) {
        await mkdir(destination, { recursive: true });
        if (!(await execute(['tar', '--no-same-owner', '-xf', source, '-C', destination])).ok) return false;
      } else if (isCopy || !isInside(source, path)) {
        await (step.kind === 'move' ? this.move(source, path) : this.place(source, path));
      }
    }
    return sources.length > 0 || (isCopy && !namesAFile(step));
  }

  private async zip({ folder, options, sources }: Zip, archive: string): Promise<boolean> {
    const cwd = isFolder(join(this.site.stage, folder)) ? join(this.site.stage, folder) : this.site.stage;
    const names = this.inStage(sources).map((path) => `./${relative(cwd, path)}`);
    return names.length > 0 && (await execute(['zip', ...options, archive, ...names], { cwd })).ok;
  }

  private async remove(path: string): Promise<void> {
    await removeTree(path);
    this.copies = this.copies.filter(([copy]) => !isInside(path, copy));
  }

  private async move(from: string, to: string): Promise<void> {
    await copyTree(from, to);
    const moved = this.copies.filter(([copy]) => isInside(from, copy));
    await this.remove(from);
    if (!moved.some(([copy]) => copy === from)) this.copies.push([to, from]);
    for (const [copy, original] of moved) this.copies.push([join(to, relative(from, copy)), original]);
  }

  private async place(original: string, copy: string): Promise<void> {
    const { tree, excluded } = this.site;
    const merges = isFolder(original) && isFolder(copy) && (this.isShared(copy) || readdirSync(copy).length > 0);
    await copyTree(original, copy, excluded, tree);
    for (const name of merges ? readdirSync(original) : [''])
      this.copies.push([join(copy, name), join(original, name)]);
  }
}

export async function carryOut(recipe: Recipe, site: Site): Promise<Placed> {
  const layout = new Layout(recipe, site);
  await layout.all();
  return layout;
}
