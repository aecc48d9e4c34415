// Lays a recipe's files out below a folder that stands for the image's root.
import { existsSync, readdirSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { basename, dirname, join, relative, resolve } from 'node:path';
import picomatch from 'picomatch';
import { copyTree } from '../host/copy-tree.js';
import { isFolder, isInside } from '../host/files.js';
import type { Log } from '../host/log.js';
import { execute } from '../host/subprocess.js';
import { obtainClone, ownClone, type Identity } from './clones.js';
import { FUZZ_FOLDER, type Recipe } from './recipe.js';
import { IMAGE_FOLDERS, type Copy, type Step } from './steps.js';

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

const TAR_ARCHIVE = /\.(tar(\.(gz|bz2|xz|zst))?|t[gbx]z2?)$/;

function matching(folder: string, pattern: string): string[] {
  let paths = [folder];
  for (const part of resolve('/', pattern).split('/').filter(Boolean)) {
    const matches = picomatch(part, { dot: true, nobrace: true, noextglob: true, nonegate: true });
    const below = (path: string): string[] =>
      /[*?[]/.test(part) && isFolder(path) ? readdirSync(path).filter((name) => matches(name)) : [part];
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

/** The COPY lines that find no file. */
export function missingSources(recipe: Recipe, root: string): string[] {
  return recipe.image.steps
    .filter((step) => step.kind === 'copy' && sourcesOf(step, recipe, root).length === 0)
    .map(({ text }) => text);
}

class Layout implements Placed {
  readonly copies: Placed['copies'] = [];
  readonly missed: string[] = [];

  constructor(
    private readonly recipe: Recipe,
    private readonly site: Site,
  ) {}

  async all(): Promise<void> {
    const { recipe, site } = this;
    const isCode = (path: string): boolean =>
      isFolder(path) && !isInside(recipe.folder, path) && !/fuzz|seed|corp/i.test(relative(site.root, path));
    const copiesProject = recipe.image.steps
      .flatMap((step) => (step.kind === 'copy' ? sourcesOf(step, recipe, site.root) : []))
      .some((path) => path === site.root || isCode(path));
    const own = ownClone(recipe, site.identity, copiesProject);
    for (const step of recipe.image.steps) {
      if (step === own) await this.place(site.tree, join(site.stage, step.destination));
      else await this.carryOut(step);
    }
  }

  private async carryOut(step: Step): Promise<void> {
    const { stage, root, tree, log, signal } = this.site;
    const destination = resolve(join(stage, step.destination));
    if (step.kind === 'folder') {
      await mkdir(destination, { recursive: true });
    } else if (step.kind === 'file') {
      await mkdir(dirname(destination), { recursive: true });
      await writeFile(destination, step.content, { mode: 0o755 });
    } else if (step.kind === 'clone') {
      // A clone that the project is copied over would only leave it files that it has deleted.
      const replaced = this.recipe.image.steps.some(
        (other) =>
          other.kind === 'copy' &&
          resolve(other.destination) === step.destination &&
          sourcesOf(other, this.recipe, root).some((path) => path === root || path === tree),
      );
      if (!replaced) await copyTree(await obtainClone(step, log, signal), destination);
    } else {
      const isCopy = step.kind === 'copy';
      const sources = isCopy ? sourcesOf(step, this.recipe, root) : step.sources.flatMap((one) => matching(stage, one));
      const intoFolder = /\/\.?$/.test(step.destination) || isFolder(destination) || sources.length > 1;
      if (sources.length === 0) this.missed.push(isCopy ? step.text : `RUN ${step.text}`);
      for (const [index, source] of sources.entries()) {
        // COPY takes what is in a folder, and cp the folder itself.
        const contents = isFolder(source) && (isCopy || step.sources[index]?.endsWith('/.'));
        if (isCopy && step.unpacks && TAR_ARCHIVE.test(source)) await this.unpack(source, destination, step);
        else await this.place(source, intoFolder && !contents ? join(destination, basename(source)) : destination);
      }
    }
  }

  private async unpack(archive: string, folder: string, { text }: Step): Promise<void> {
    await mkdir(folder, { recursive: true });
    if (!(await execute(['tar', '--no-same-owner', '-xf', archive, '-C', folder])).ok) this.missed.push(text);
  }

  private async place(original: string, copy: string): Promise<void> {
    const { stage, excluded } = this.site;
    const isShared = Object.values(IMAGE_FOLDERS).some((folder) => join(stage, folder) === copy);
    const merges = isFolder(original) && isFolder(copy) && (isShared || readdirSync(copy).length > 0);
    await copyTree(original, copy, excluded);
    for (const name of merges ? readdirSync(original) : [''])
      this.copies.push([join(copy, name), join(original, name)]);
  }
}

export async function carryOut(recipe: Recipe, site: Site): Promise<Placed> {
  const layout = new Layout(recipe, site);
  await layout.all();
  return layout;
}
