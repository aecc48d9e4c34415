import { cpSync, existsSync, mkdirSync, realpathSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, join } from 'node:path';
import type { Environment } from '../host/environment.js';
import { LeveretError } from '../host/errors.js';
import { scratchFolder } from '../host/files.js';
import { execute, type Completion } from '../host/subprocess.js';
import { MIB } from '../host/text.js';

const FETCH_TIMEOUT_MS = 300_000;
const QUESTION_TIMEOUT_MS = 20_000;

let trustingConfig: string | undefined;

/**
 * A container often runs as another user than the one who owns the checkout. Git before 2.38 takes `safe.directory`
 * only from a global file, so it gets one that includes the user's own.
 */
function configThatTrusts(): string {
  if (trustingConfig) return trustingConfig;
  const { GIT_CONFIG_GLOBAL: named, XDG_CONFIG_HOME: folder = join(homedir(), '.config') } = process.env;
  const own = named ? [named] : [join(folder, 'git/config'), join(homedir(), '.gitconfig')];
  const includes = own
    .filter((path) => existsSync(path))
    .map((path) => `[include]\n\tpath = ${JSON.stringify(path)}\n`);
  trustingConfig = join(scratchFolder('git'), 'config');
  writeFileSync(trustingConfig, `${includes.join('')}[safe]\n\tdirectory = *\n`);
  return trustingConfig;
}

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

  git(args: string[], extra: Environment = {}, timeoutMs = FETCH_TIMEOUT_MS): Promise<Completion> {
    const env = {
      ...(process.env as Environment),
      GIT_TERMINAL_PROMPT: '0',
      GIT_OPTIONAL_LOCKS: '0',
      GIT_CONFIG_GLOBAL: configThatTrusts(),
      LC_ALL: 'C',
      ...extra,
    };
    const command = ['git', '-c', 'core.fsmonitor=false', '-c', 'core.hooksPath=/dev/null', ...args];
    return execute(command, {
      cwd: this.root,
      env,
      outputLimit: 512 * MIB,
      signal: AbortSignal.timeout(timeoutMs),
    });
  }

  async line(...args: string[]): Promise<string | undefined> {
    const { ok, stdout } = await this.git(args);
    return ok ? stdout.toString().replace(/\n$/, '') : undefined;
  }

  commitOf(revision: string): Promise<string | undefined> {
    return this.line('rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{commit}`);
  }

  /** `git ls-files` with these options. */
  async listFiles(...options: string[]): Promise<string[]> {
    return ((await this.line('ls-files', '-z', ...options)) ?? '').split('\0').filter(Boolean);
  }

  /** A shallow clone hides the parents from rev-parse, but the commit itself names them. */
  async parentsOfHead(): Promise<string[]> {
    const [header = ''] = ((await this.line('cat-file', 'commit', 'HEAD')) ?? '').split('\n\n');
    return [...header.matchAll(/^parent (\w+)$/gm)].flatMap((match) => match[1] ?? []);
  }

  /** Where HEAD left the history of `tip`. A shallow clone is deepened to find that, and if it cannot be, `tip`. */
  async forkPoint(tip: string): Promise<string> {
    if ((await this.parentsOfHead()).includes(tip)) return tip;
    const head = (await this.commitOf('HEAD')) ?? 'HEAD';
    for (const depth of [0, 50, 1000]) {
      if (depth > 0 && !((await this.isShallow()) && (await this.fetch([`--depth=${String(depth)}`], [tip, head])).ok))
        break;
      const fork = await this.line('merge-base', tip, 'HEAD');
      if (fork) return fork;
    }
    return tip;
  }

  /** Fetches more of a shallow clone's history, below the commits at which it is cut off. */
  async deepen(oldest: string[], by: number): Promise<void> {
    const option = [`--deepen=${String(by)}`];
    // Not every server hands out a commit by its name.
    if (!(await this.fetch(option, oldest)).ok) await this.fetch(option, ['HEAD']);
  }

  /** The branch that origin's HEAD names now. */
  async askForDefaultBranch(): Promise<string | undefined> {
    const { stdout } = await this.talkToOrigin(['ls-remote', '--symref', 'origin', 'HEAD'], QUESTION_TIMEOUT_MS);
    return /^ref: refs\/heads\/(.+)\tHEAD$/m.exec(stdout.toString())?.[1];
  }

  /** A commit that is here, or else can be fetched. With `fresh` origin is asked first, since a branch moves on. */
  async obtain(revision: string, fresh = false): Promise<string> {
    const local = (await this.commitOf(revision)) ?? (await this.commitOf(`origin/${revision}`));
    if (local && !fresh) return local;
    const remote = revision.replace(/^origin\//, '');
    const fetched = /^[^-:+][^:]*$/.test(remote)
      ? await this.fetch((await this.isShallow()) ? ['--depth=1'] : [], [remote])
      : undefined;
    const commit = (fetched?.ok ? await this.commitOf('FETCH_HEAD') : undefined) ?? local;
    if (!commit)
      throw new LeveretError(
        `${revision} is not in the checkout and could not be fetched from origin`,
        fetched?.output,
      );
    return commit;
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

  private fetch(options: string[], revisions: string[]): Promise<Completion> {
    const quietly = ['--quiet', '--no-tags', '--no-recurse-submodules', '--refmap='];
    return this.talkToOrigin(['fetch', ...quietly, ...options, '--', 'origin', ...revisions], FETCH_TIMEOUT_MS);
  }

  private async talkToOrigin(args: string[], timeoutMs: number): Promise<Completion> {
    const plain = await this.git(args, {}, timeoutMs);
    return plain.ok || Object.keys(this.credentials).length === 0 ? plain : this.git(args, this.credentials, timeoutMs);
  }
}
