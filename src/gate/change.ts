import { basename } from 'node:path';
import type { PullRequest } from '../host/ci.js';
import { LeveretError } from '../host/errors.js';
import type { Target } from '../toolchain/target.js';
import type { Base } from './base.js';
import { readChanges, type ChangedFile } from './diff.js';
import type { Repository } from './git.js';

export type Change = { commit: string; files: ChangedFile[] } | { commit: undefined; files: []; problem: LeveretError };

/** A base that cannot be found does not stop the fuzzing: it matters only if there is a finding. */
export async function findChange(
  repository: Repository | undefined,
  named: string | undefined,
  request: PullRequest | undefined,
  ours: string[],
): Promise<Change> {
  try {
    if (!repository) throw new LeveretError('the project is not in a git checkout');
    const commit = await repository.findBase(named, request);
    return { commit, files: await readChanges(repository, commit, ours) };
  } catch (error) {
    if (!(error instanceof LeveretError)) throw error;
    return { commit: undefined, files: [], problem: error };
  }
}

const DOCUMENT = /\.(md|markdown|rst|adoc)$|(^|\/)(README|LICEN[CS]E|COPYING|AUTHORS|NEWS|CHANGELOG|CHANGES)(\.txt)?$/i;

/** Documents that neither the build command nor any file but another document names. */
async function areUnusedDocuments(repository: Repository, paths: string[], command: string): Promise<boolean> {
  if (!paths.every((path) => DOCUMENT.test(path))) return false;
  const names = [
    ...new Set(
      paths.flatMap((path) => [basename(path), ...(/\.\w+$/.exec(path)?.map((ending) => `*${ending}`) ?? [])]),
    ),
  ];
  const { status, stdout } = await repository.git(['grep', '-lzF', ...names.flatMap((name) => ['-e', name]), '--']);
  return (
    !names.some((name) => command.includes(name)) &&
    (status === 1 ||
      (status === 0 &&
        stdout
          .toString()
          .split('\0')
          .every((path) => !path || DOCUMENT.test(path))))
  );
}

export interface Untouched {
  repository: Repository;
  files: ChangedFile[];
  command: string;
  base: Base;
  targets: Target[];
}

/** Why the change cannot have altered any target, if that can be shown. Ask only when no compiled line changed. */
export async function proveUntouched({
  repository,
  files,
  command,
  base,
  targets,
}: Untouched): Promise<string | undefined> {
  if (files.length === 0) return 'nothing differs from the base';
  const paths = files.flatMap(({ path, oldPath }) => [path ?? [], oldPath ?? []].flat());
  if (await areUnusedDocuments(repository, paths, command)) return 'only documents changed';
  // New settings, seeds or dictionaries can make the same program fail.
  const used = targets.flatMap(({ values }) => [
    ...(values.seeds ?? []),
    ...(values.dict ?? []),
    ...(values.mutator ?? []),
  ]);
  if (
    paths.some(
      (path) =>
        /leveret\.ya?ml$|\.(options|dict)$|^\.github\/workflows\//.test(path) ||
        used.some((folder) => `${repository.root}/${path}/`.startsWith(`${folder}/`)),
    )
  )
    return undefined;
  try {
    for (const target of targets) if (!(await base.hasSameCode(target))) return undefined;
  } catch (error) {
    if (error instanceof LeveretError) return undefined;
    throw error;
  }
  return 'the base compiles to the same code';
}
