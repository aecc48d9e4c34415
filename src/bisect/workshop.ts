// Builds commits for a bisection, each in a private copy, and keeps the last few of them.
import {
  copyFileSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { isCode } from '../gate/diff.js';
import { Revision, type Checkout, type RevisionContext } from '../gate/revision.js';
import { LeveretError } from '../host/errors.js';
import { isInside } from '../host/files.js';
import { SILENT_LOG } from '../host/log.js';
import { decodeText, MIB } from '../host/text.js';
import { languageOf } from '../languages/all.js';
import type { Crash } from '../triage/crash.js';
import {
  findMoves,
  findScaffolding,
  isNamedIn,
  type Comparison,
  type Graft,
  type Move,
  type Scaffolding,
} from './graft.js';

const KEPT_REVISIONS = 4;
const LARGEST_TEXT = 16 * MIB;

/** False where the commit has a file, or a link that leads away, in the place of one of today's folders. */
function makeRoom(tree: string, path: string): boolean {
  try {
    let existing = dirname(path);
    while (!lstatSync(existing, { throwIfNoEntry: false })) existing = dirname(existing);
    if (!isInside(tree, realpathSync(existing))) return false;
    mkdirSync(dirname(path), { recursive: true });
    rmSync(path, { force: true, recursive: true });
    return true;
  } catch {
    return false;
  }
}

function applyGraft({ borrowed, blank, moved }: Graft, checkout: string, tree: string): void {
  const copies = [
    ...moved.map(([from, to]): Move => [join(tree, from), join(tree, to)]),
    ...borrowed.map((path): Move => [join(checkout, path), join(tree, path)]),
  ];
  for (const [from, to] of copies) if (existsSync(from) && makeRoom(tree, to)) copyFileSync(from, to);
  for (const path of blank) if (makeRoom(tree, join(tree, path))) writeFileSync(join(tree, path), '');
}

export class Workshop {
  /** How many builds were started. */
  builds = 0;
  private readonly revisions = new Map<string, Revision>();
  private todays: Promise<string[]> | undefined;

  constructor(
    readonly checkout: Checkout,
    private readonly context: RevisionContext,
  ) {}

  async revisionOf(commit: string, graft: Graft): Promise<Revision> {
    const key = JSON.stringify([commit, graft]);
    const revision = this.revisions.get(key) ?? this.open(commit, graft);
    this.revisions.delete(key);
    this.revisions.set(key, revision);
    for (const [old, unused] of [...this.revisions].slice(0, -KEPT_REVISIONS)) {
      this.revisions.delete(old);
      await unused.discard();
    }
    return revision;
  }

  async scaffolding(crash: Crash | undefined): Promise<Scaffolding> {
    const { repository, project } = this.checkout;
    const files = await this.listToday();
    const read = (file: string): string => {
      const path = join(repository.root, file);
      return lstatSync(path).size < LARGEST_TEXT ? decodeText(readFileSync(path)) : '';
    };
    const scripts = files.filter((file) => !isCode(file) && isNamedIn(project.command, file));
    const found = new Set((await repository.line('grep', '-Iilz', '--untracked', '-e', 'fuzz'))?.split('\0'));
    const mentioning = files.filter((file) => found.has(file));
    return findScaffolding({
      files,
      harnesses: mentioning.filter((file) => isCode(file) && languageOf(file).harness.test(read(file))),
      recipeText: [project.command, ...scripts.map(read)].join('\n'),
      mentioning,
      crash,
    });
  }

  /** With today's files, committed or not. */
  async compare(commit: string): Promise<Comparison> {
    const { repository } = this.checkout;
    const list = async (...args: string[]): Promise<string[]> => {
      const { ok, stdout, output } = await repository.git(args);
      if (!ok) throw new LeveretError(`git could not read the commit ${commit}`, output);
      return stdout.toString().split('\0');
    };
    const has = new Set(await list('ls-tree', '-rz', '--name-only', '--full-tree', commit));
    // Unlike "git diff", this never refreshes the user's index.
    const differing = new Set(await list('diff-index', '-z', '--name-only', '--no-renames', commit, '--'));
    const fields = await list(
      'diff-tree',
      '-r',
      '-z',
      '-M30%',
      '--name-status',
      '--diff-filter=R',
      commit,
      'HEAD',
      '--',
    );
    const renames = fields.flatMap((from, at): Move[] => (at % 3 === 1 ? [[from, fields[at + 1] ?? '']] : []));
    return {
      presence: (path) => (!has.has(path) ? 'lacks' : differing.has(path) ? 'differs' : 'same'),
      moves: findMoves(has, await this.listToday(), renames),
    };
  }

  async close(): Promise<void> {
    for (const revision of this.revisions.values()) await revision.discard();
    this.revisions.clear();
  }

  private listToday(): Promise<string[]> {
    const { repository, project } = this.checkout;
    const ours = project.excluded.map((folder) => `${relative(repository.root, folder)}/`);
    const isOwnFile = (file: string): boolean =>
      !/(^|\/)\.leveret\//.test(file) &&
      !ours.some((folder) => file.startsWith(folder)) &&
      lstatSync(join(repository.root, file), { throwIfNoEntry: false })?.isFile() === true;
    return (this.todays ??= repository
      .listFiles('--cached', '--others', '--exclude-standard')
      .then((files) => files.filter(isOwnFile)));
  }

  private open(commit: string, graft: Graft): Revision {
    const { checkout, context } = this;
    const amend = (tree: string): void => {
      applyGraft(graft, checkout.repository.root, tree);
    };
    const compiling = <T>(work: () => Promise<T>): Promise<T> => {
      this.builds++;
      return context.compiling(work);
    };
    // A bisection says for itself what it is doing, and what an old commit's build warns of is of no use today.
    return new Revision(commit, 'a commit', [], checkout, { ...context, log: SILENT_LOG, compiling, amend });
  }
}
