import { relative } from 'node:path';
import { SourceMap } from '../debug-info/source-map.js';
import type { Change } from '../gate/change.js';
import { Repository } from '../gate/git.js';
import { listFiles } from '../host/files.js';
import { Examiner } from '../triage/examiner.js';
import type { Context } from './context.js';

/** Outside git a folder may be anything, such as a home. Only a project's is listed. */
function listProject(root: string): string[] {
  try {
    return listFiles(root).map((path) => relative(root, path));
  } catch {
    return [];
  }
}

/** The checkout's files, for telling what a build's debug information refers to. */
export async function openSources(
  repository: Repository | undefined,
  root: string,
  isProject: boolean,
  change?: Change,
): Promise<SourceMap> {
  const folder = repository?.root ?? root;
  const listed = await repository?.listFiles('--cached', '--others', '--exclude-standard');
  const files = (listed ?? (isProject ? listProject(root) : [])).filter((file) => !/(^|\/)\.leveret\//.test(file));
  const changed = change?.files.flatMap(({ path, hunks }) => (path && hunks.length > 0 ? [path] : [])) ?? [];
  return new SourceMap({ folder, recordedAs: folder, files, changed });
}

/** For the tools that replay inputs outside a run. */
export async function withExaminer<T>({ settings, log }: Context, use: (examiner: Examiner) => Promise<T>): Promise<T> {
  const examiner = new Examiner(await openSources(await Repository.around(settings.root), settings.root, false), log);
  try {
    return await use(examiner);
  } finally {
    examiner.close();
  }
}
