// Proof that a change alters nothing that a target loads or reads. Without it, the change is fuzzed.
import { readFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { sourceFilesOf } from '../debug-info/line-table.js';
import type { SourceMap } from '../debug-info/source-map.js';
import { Elf, SECTION_ALLOCATED } from '../host/elf.js';
import { LeveretError } from '../host/errors.js';
import { digest, isInside, listFiles } from '../host/files.js';
import { linkedLibraries } from '../host/libraries.js';
import { isSystemSource } from '../languages/all.js';
import { withRecordedPaths, type Build } from '../toolchain/companions.js';
import type { Target } from '../toolchain/target.js';
import { isCode, type ChangedFile } from './diff.js';
import type { Repository } from './git.js';
import { isSystemLibrary } from './line-watcher.js';
import type { Revision } from './revision.js';

export interface UntouchedQuestion {
  repository: Repository;
  files: ChangedFile[];
  command: string;
  base: Revision;
  targets: { target: Target; modules: Elf[] }[];
  sources: SourceMap;
}

const DOCUMENT = /\.(md|markdown|rst|adoc)$|(^|\/)(README|LICEN[CS]E|COPYING|AUTHORS|NEWS|CHANGELOG|CHANGES)(\.txt)?$/i;
/** What a target can run in this way is not known until it has. */
const RUNS_MORE = /\b(dlm?open|lt_dlopen\w*|popen|system|exec[lv]p?e?|posix_spawnp?)\s*\(/;

/** The words by which a program or a build could get at a file: its name, a pattern for it, or its folder. */
export function namesFor(path: string): string[] {
  const ending = /\.\w+$/.exec(path)?.[0];
  const folder = path.includes('/') ? basename(dirname(path)) : undefined;
  return [basename(path), ...(ending ? [`*${ending}`, `"${ending}"`] : []), ...(folder ? [folder] : [])];
}

async function areNamedOnlyByDocuments({ repository, command }: UntouchedQuestion, paths: string[]): Promise<boolean> {
  const names = [...new Set(paths.flatMap(namesFor))];
  const patterns = names.flatMap((name) => ['-e', name]);
  const { status, stdout } = await repository.git(['grep', '-lzFw', '--untracked', ...patterns, '--']);
  const namers = stdout.toString().split('\0').filter(Boolean);
  return (
    !names.some((name) => command.includes(name)) &&
    (status === 0 || status === 1) &&
    namers.every((path) => DOCUMENT.test(path))
  );
}

/** Whether the settings hand a changed file to a target, as a seed, a dictionary, a mutator or an argument. */
function isHandedOver({ repository, targets }: UntouchedQuestion, path: string): boolean {
  return targets.some(
    ({ target: { values, args } }) =>
      [values.seeds, values.dict, values.mutator]
        .flat()
        .some((own) => own && isInside(own, join(repository.root, path))) ||
      [...args, ...Object.values(values.env ?? {})].some((word) => namesFor(path).some((name) => word.includes(name))),
  );
}

/** Whether a target's own code could open a changed file that is not compiled into it, or run another program. */
function reachesOut({ targets, sources }: UntouchedQuestion, paths: string[]): boolean {
  return targets.some(({ target: { builds }, modules }) => {
    const recorded = modules.flatMap(sourceFilesOf).filter((path) => !isSystemSource(path));
    const compiled = new Set(recorded.map((path) => sources.fileOf(builds[0], path)));
    const names = paths.filter((path) => !compiled.has(path)).flatMap(namesFor);
    const reaches = (text = ''): boolean =>
      RUNS_MORE.test(text) ||
      (text.replace(/^\s*#\s*include.*/gm, '').match(/"(?:[^"\\\n]|\\.)*"/g) ?? []).some((literal) =>
        names.some((name) => literal.includes(name)),
      );
    return recorded.length === 0 || recorded.some((path) => reaches(sources.textOf(builds[0], path)));
  });
}

/** A hash of all that lies beside a program and all that it is linked with: of code, what is loaded. */
async function outputHash(build: Build): Promise<string> {
  const folder = dirname(build.path);
  const beside = listFiles(folder, true).filter((path) => !relative(folder, path).includes('.leveret/'));
  const parts = [...beside, ...(await linkedLibraries(build.path))].flatMap((path) => {
    if (isSystemLibrary(path)) return [path];
    const elf = Elf.open(path);
    const loaded = elf?.sections.filter(({ flags, name }) => flags & SECTION_ALLOCATED && !name.startsWith('.note'));
    const contents = loaded?.map(
      (section) =>
        `${String(section.size)} ${withRecordedPaths(build, elf?.bytesOf(section).toString('latin1') ?? '')}`,
    );
    return [basename(path), digest(...(contents ?? [readFileSync(path)]))];
  });
  return digest(...parts);
}

async function buildsTheSame({ base, targets }: UntouchedQuestion): Promise<boolean> {
  const compared = new Set<string>();
  for (const { target } of targets) {
    const [primary] = target.builds;
    const before = await base.counterpart(target, primary.name);
    if (!before) return false;
    const key = [dirname(primary.path), ...(await linkedLibraries(primary.path))].join();
    if (compared.has(key)) continue;
    compared.add(key);
    if ((await outputHash(before.builds[0])) !== (await outputHash(primary))) return false;
  }
  return true;
}

/** Why the change cannot have altered any target, if that can be shown. Ask only when no compiled line changed. */
export async function proveUntouched(question: UntouchedQuestion): Promise<string | undefined> {
  if (question.files.length === 0) return 'nothing differs from the base';
  const paths = [...new Set(question.files.flatMap(({ path, oldPath }) => [path ?? [], oldPath ?? []].flat()))];
  // Any other file may be data or settings, which make the same program behave in another way.
  if (!paths.every((path) => DOCUMENT.test(path) || isCode(path))) return undefined;
  if (paths.some((path) => isHandedOver(question, path))) return undefined;
  if (paths.every((path) => DOCUMENT.test(path)) && (await areNamedOnlyByDocuments(question, paths)))
    return 'only documents changed';
  try {
    return !reachesOut(question, paths) && (await buildsTheSame(question))
      ? 'the base compiles to the same code'
      : undefined;
  } catch (error) {
    if (error instanceof LeveretError) return undefined;
    throw error;
  }
}
