// Whether a harness runs any of the project's code. One that does not would pass every run, having tested nothing.
import { readLineStarts } from '../debug-info/line-table.js';
import type { SourceMap } from '../debug-info/source-map.js';
import { isSystemSource, languageOf } from '../languages/all.js';
import type { Target } from '../toolchain/target.js';
import { isCode } from './diff.js';
import { indexesHit, modulesOf, MOST_WATCHED, watchLines } from './line-watcher.js';

const DOES_NOTHING = /^(\s|\(void\)\s*\w+\s*;|\/\/.*|\/\*[^]*?\*\/)*return\s+0\s*;\s*\}/;
/** A target that covers more edges than this is not looked into: no harness has so many of its own. */
const EDGES_OF_A_HARNESS = 400;
/** A harness's file that runs this many lines in functions of its own holds the code under test as well. */
const LINES_OF_A_LIBRARY = 12;
const WATCHING_MS = 3000;

/** Of a harness that runs no line of any other file. */
export interface LoneHarness {
  /** Lines that ran in the harness's own file, outside the functions that the fuzzer calls. */
  ownLines: number;
  isEmpty: boolean;
  /** Whether the project has code in files that are no harness. */
  projectHasMore: boolean;
}

export function holdsTheProject({ ownLines, isEmpty, projectHasMore }: LoneHarness): boolean {
  return ownLines >= LINES_OF_A_LIBRARY || !(isEmpty || projectHasMore);
}

export interface ReachQuestion {
  target: Target;
  edges: number;
  corpus: Buffer[];
  sources: SourceMap;
  /** The project's folder, relative to the repository. Undefined for a program that stands alone. */
  folder: string | undefined;
}

/** The harness's file, if the corpus is seen to run nothing else. Without debug information that cannot be seen. */
export async function findIdleHarness(question: ReachQuestion, signal: AbortSignal): Promise<string | undefined> {
  const { target, edges, corpus, sources, folder } = question;
  const [build] = target.builds;
  if (!build.traits.hasHarness || edges > EDGES_OF_A_HARNESS || corpus.length === 0) return undefined;
  const starts = (await modulesOf(target, corpus, signal)).flatMap((elf) =>
    readLineStarts(elf, (path) =>
      isSystemSource(path) || /libsanitizer|compiler-rt/.test(path) ? undefined : path,
    ).map((start) => ({ ...start, module: elf.path })),
  );
  const files = [...new Set(starts.map(({ file }) => file))];
  const harness = files.find((file) => languageOf(file).harness.test(sources.textOf(build, file) ?? ''));
  if (!harness) return undefined;

  // Index 0 stands for every line elsewhere, and the harness's own lines for themselves.
  const breakpoints = starts.map((start) => ({ ...start, index: start.file === harness ? start.line : 0 }));
  const watcher = watchLines(target, breakpoints.slice(0, MOST_WATCHED.breakpoints));
  const { indexes, ran } = await indexesHit(watcher, corpus, WATCHING_MS);
  const sawAll = ran === corpus.length && breakpoints.length <= MOST_WATCHED.breakpoints;
  if (indexes.includes(0) || indexes.length === 0 || !sawAll) return undefined;

  const text = sources.textOf(build, harness) ?? '';
  const source = languageOf(harness).readSource(text);
  const isOtherCode = (file: string): boolean =>
    isCode(file) &&
    file.startsWith(folder ? `${folder}/` : '') &&
    !languageOf(file).harness.test(sources.textOfFile(file) ?? '');
  const lone = {
    ownLines: indexes.filter((line) => /^(?![^]*\bLLVMFuzzer)[^]+/.test(source.siteAt(line)?.signature ?? '')).length,
    isEmpty: DOES_NOTHING.test(text.split(languageOf(harness).harness)[1] ?? ''),
    projectHasMore: files.length > 1 || (folder !== undefined && sources.tree.files.some(isOtherCode)),
  };
  return holdsTheProject(lone) ? undefined : (sources.fileOf(build, harness) ?? sources.shown(harness));
}
