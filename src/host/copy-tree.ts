// A copy of a folder that can be changed or deleted without any effect on the original.
import { constants, existsSync, readFileSync, type Stats } from 'node:fs';
import * as fs from 'node:fs/promises';
import { basename, dirname, join, relative, resolve } from 'node:path';
import pLimit from 'p-limit';
import { errorCode } from './errors.js';
import { isInside } from './files.js';
import { execute } from './subprocess.js';

/** What we may not read, or what has just gone, was of no use to a build in the original either. */
const PASSED_OVER = new Set(['EACCES', 'ENOENT']);
const inTurn = pLimit(16);

/** Also removes folders that a build made read-only. */
export async function removeTree(path: string): Promise<void> {
  const remove = (): Promise<void> => fs.rm(path, { recursive: true, force: true });
  await remove().catch(() => execute(['chmod', '-R', 'u+rwX', path]).then(remove));
}

async function replacing(path: string, make: () => Promise<void>): Promise<void> {
  await make().catch(async (error: unknown) => {
    if (errorCode(error) !== 'EEXIST') throw error;
    await removeTree(path);
    await make();
  });
}

class TreeCopy {
  constructor(
    private readonly original: string,
    private readonly copy: string,
    private readonly excluded: ReadonlySet<string>,
    private readonly whole: string,
  ) {}

  async entry(from: string, to: string): Promise<void> {
    if (this.excluded.has(from)) return;
    try {
      const stats = await fs.lstat(from);
      if (stats.isDirectory()) await this.folder(from, to);
      else if (stats.isSymbolicLink()) await this.link(from, to);
      else if (stats.isFile() && basename(from) === '.git') await this.gitFile(from, to, stats);
      else if (stats.isFile()) await inTurn(() => this.file(from, to, stats));
    } catch (error) {
      if (!PASSED_OVER.has(errorCode(error) ?? '')) throw error;
    }
  }

  private async folder(from: string, to: string, leftOut: string[] = []): Promise<void> {
    await fs.mkdir(to, { recursive: true });
    const inGit = from.includes('/.git/') && existsSync(join(dirname(from), 'HEAD'));
    if (inGit && basename(from) === 'lfs') return;
    if (inGit && basename(from) === 'objects') return this.borrowObjects(from, to);
    const names = (await fs.readdir(from)).filter((name) => !leftOut.includes(name));
    await Promise.all(names.map((name) => this.entry(join(from, name), join(to, name))));
  }

  /** Git reads the history where it is, and writes only to the copy. */
  private async borrowObjects(from: string, to: string): Promise<void> {
    await fs.mkdir(join(to, 'info'), { recursive: true });
    await fs.writeFile(join(to, 'info', 'alternates'), `${from}\n`);
  }

  private async file(from: string, to: string, { atimeMs, mtimeMs }: Stats): Promise<void> {
    await replacing(to, () => fs.copyFile(from, to, constants.COPYFILE_EXCL | constants.COPYFILE_FICLONE));
    // CMake refuses a cache that was made in another folder.
    if (basename(from) === 'CMakeCache.txt' && from !== this.original)
      await fs.writeFile(to, (await fs.readFile(to, 'utf8')).replaceAll(this.original, this.copy));
    // make goes by the times.
    await fs.utimes(to, atimeMs / 1000, mtimeMs / 1000);
  }

  /** A link into the original leads into the copy, and any other still leads where it did. */
  private async link(from: string, to: string): Promise<void> {
    const written = await fs.readlink(from);
    const target = resolve(dirname(from), written);
    const inCopy = written.startsWith('/') ? join(this.copy, relative(this.original, target)) : written;
    const staysInside = isInside(this.original, target) || (inCopy === written && isInside(this.whole, target));
    await replacing(to, () => fs.symlink(staysInside ? inCopy : target, to));
  }

  /** A worktree's or a submodule's `.git` names a folder elsewhere, whose index a build must not change. */
  private async gitFile(from: string, to: string, stats: Stats): Promise<void> {
    const named = /^gitdir: (.*)/.exec(await fs.readFile(from, 'utf8'))?.[1] ?? '.';
    const own = resolve(dirname(from), named);
    if (!named.startsWith('/') && isInside(this.original, own)) return this.file(from, to, stats);
    const pointer = join(own, 'commondir');
    const common = existsSync(pointer) ? resolve(own, readFileSync(pointer, 'utf8').trim()) : own;
    await this.folder(common, to, ['objects', 'lfs', 'modules', 'worktrees', 'logs', 'config']);
    await this.borrowObjects(join(common, 'objects'), join(to, 'objects'));
    if (own !== common) for (const name of ['HEAD', 'index']) await this.entry(join(own, name), join(to, name));
    const config = await fs.readFile(join(common, 'config'), 'utf8');
    await fs.writeFile(join(to, 'config'), config.replace(/^\s*(worktree|bare)\s*=.*$/gim, ''));
  }
}

/**
 * Copies a file or a folder over whatever is at `to`. `excluded` holds whole paths. Where `from` is a part of `whole`,
 * a relative link to another part stays as it is written.
 */
export async function copyTree(
  from: string,
  to: string,
  excluded: ReadonlySet<string> = new Set(),
  whole: string = from,
): Promise<void> {
  if (excluded.has(from)) return;
  await fs.mkdir(dirname(to), { recursive: true });
  const real = await fs.realpath(from);
  await new TreeCopy(real, to, excluded, whole).entry(real, to);
}
