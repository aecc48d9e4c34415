import { cpSync, existsSync, mkdirSync, realpathSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { PullRequest } from '../host/ci.js';
import type { Environment } from '../host/environment.js';
import { LeveretError } from '../host/errors.js';
import { scratchFolder } from '../host/files.js';
import { execute, type Completion } from '../host/subprocess.js';
import { MIB } from '../host/text.js';

const FETCH_TIMEOUT_MS = 300_000;

/** A git checkout. Nothing here changes its files, its index or its branches. */
export class Repository {
  private constructor(
    readonly root: string,
    /** Lets `git fetch` in where the checkout kept no credentials. */
    private readonly credentials: Environment,
  ) {}

  static async around(folder: string, credentials: Environment = {}): Promise<Repository | undefined> {
    const top = await new Repository(folder, {}).line('rev-parse', '--show-toplevel');
    return top ? new Repository(realpathSync(top), credentials) : undefined;
  }

  git(args: string[], extra: Environment = {}): Promise<Completion> {
    const env = {
      ...(process.env as Environment),
      GIT_TERMINAL_PROMPT: '0',
      GIT_OPTIONAL_LOCKS: '0',
      LC_ALL: 'C',
      ...extra,
    };
    // A container often runs as another user than the one who owns the checkout.
    const command = [
      'git',
      '-c',
      'safe.directory=*',
      '-c',
      'core.fsmonitor=false',
      '-c',
      'core.hooksPath=/dev/null',
      ...args,
    ];
    return execute(command, {
      cwd: this.root,
      env,
      outputLimit: 512 * MIB,
      signal: AbortSignal.timeout(FETCH_TIMEOUT_MS),
    });
  }

  async line(...args: string[]): Promise<string | undefined> {
    const { ok, stdout } = await this.git(args);
    return ok ? stdout.toString().replace(/\n$/, '') : undefined;
  }

  commitOf(revision: string): Promise<string | undefined> {
    return this.line('rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{commit}`);
  }

  /** The commit that the checkout's change is measured from. */
  async findBase(named: string | undefined, request: PullRequest | undefined): Promise<string> {
    // A shallow clone hides the parents from rev-parse, but the commit itself names them.
    const parents = [
      ...(((await this.line('cat-file', 'commit', 'HEAD')) ?? '').split('\n\n')[0]?.matchAll(/^parent (\w+)$/gm) ?? []),
    ].map((match) => match[1]);
    if (!named && parents[0] && parents.length === 2 && parents[1] === request?.headCommit)
      return this.obtain(parents[0]);
    const tip = await this.obtain(named ?? request?.baseCommit ?? `origin/${request?.baseBranch ?? 'HEAD'}`);
    if (parents.includes(tip)) return tip;
    const head = (await this.commitOf('HEAD')) ?? 'HEAD';
    for (const depth of [0, 50, 1000]) {
      if (depth > 0 && !((await this.isShallow()) && (await this.fetch([`--depth=${String(depth)}`], [tip, head])).ok))
        break;
      const fork = await this.line('merge-base', tip, 'HEAD');
      if (fork) return fork;
    }
    return tip;
  }

  /** Writes a commit's files to a folder. Submodules are copied as they are checked out here. */
  async export(commit: string, folder: string): Promise<void> {
    mkdirSync(folder, { recursive: true });
    const index = { GIT_INDEX_FILE: join(scratchFolder('index'), 'index') };
    for (const args of [
      ['read-tree', commit],
      ['checkout-index', '--all', `--prefix=${folder}/`],
    ]) {
      const { ok, output } = await this.git(['-c', 'core.sparseCheckout=false', ...args], index);
      if (!ok) throw new LeveretError('its files could not be checked out', output);
    }
    for (const [, pinned = '', path = ''] of ((await this.line('ls-tree', '-rz', commit)) ?? '').matchAll(
      /(?<=^|\0)160000 commit (\w+)\t([^\0]+)/g,
    )) {
      const submodule = existsSync(join(this.root, path, '.git'))
        ? new Repository(join(this.root, path), this.credentials)
        : undefined;
      if (submodule && (await submodule.commitOf('HEAD')) !== pinned)
        await submodule.export(await submodule.obtain(pinned), join(folder, path));
      else if (submodule)
        cpSync(submodule.root, join(folder, path), {
          recursive: true,
          verbatimSymlinks: true,
          filter: (source) => basename(source) !== '.git',
        });
    }
  }

  private async isShallow(): Promise<boolean> {
    return (await this.line('rev-parse', '--is-shallow-repository')) === 'true';
  }

  private async fetch(options: string[], revisions: string[]): Promise<Completion> {
    const args = [
      'fetch',
      '--quiet',
      '--no-tags',
      '--no-recurse-submodules',
      '--refmap=',
      ...options,
      '--',
      'origin',
      ...revisions,
    ];
    const plain = await this.git(args);
    return plain.ok || Object.keys(this.credentials).length === 0 ? plain : this.git(args, this.credentials);
  }

  private async obtain(revision: string): Promise<string> {
    const local = (await this.commitOf(revision)) ?? (await this.commitOf(`origin/${revision}`));
    if (local) return local;
    const remote = revision.replace(/^origin\//, '');
    const fetched = /^[^-:+][^:]*$/.test(remote)
      ? await this.fetch((await this.isShallow()) ? ['--depth=1'] : [], [remote])
      : undefined;
    const commit = fetched?.ok ? await this.commitOf('FETCH_HEAD') : undefined;
    if (!commit)
      throw new LeveretError(
        `${revision} is not in the checkout and could not be fetched from origin`,
        fetched?.output,
      );
    return commit;
  }
}
