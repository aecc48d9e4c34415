// Whether a harness runs any of the project's code. One that does not would pass every run, having tested nothing.
import { basename } from 'node:path';
import { readLineStarts } from '../debug-info/line-table.js';
import type { SourceMap } from '../debug-info/source-map.js';
import { isSystemSource, languageOf } from '../languages/all.js';
import type { Idioms } from '../languages/language.js';
import type { Target } from '../toolchain/target.js';
import { isCode } from './diff.js';
import { indexesHit, modulesOf, MOST_WATCHED, watchLines } from './line-watcher.js';

const HAS_FUNCTION = /\w\s*\([^;{}]*\)[\w\s]*[{;]/;
/** A target that covers more edges than this is not looked into: no harness has so many of its own. */
const EDGES_OF_A_HARNESS = 400;
/** A harness's file that runs this many lines in functions of its own holds the code under test as well. */
const LINES_OF_A_LIBRARY = 12;
const WATCHING_MS = 3000;

/** Of a harness that runs no line of any other file. */
export interface LoneHarness {
  /** Lines that ran in the harness's own file, outside the functions that the fuzzer calls. */
  ownLines: number;
  /** The build made the file, as it does an amalgamation. */
  isGenerated: boolean;
  text: string;
  idioms: Idioms;
  /** Whether other files are compiled into the target. */
  hasCompany: boolean;
  /** The names of the project's files that have functions and are no harness. */
  otherCode: string[];
}

export function holdsTheProject(harness: LoneHarness): boolean {
  const { ownLines, isGenerated, text, idioms, hasCompany, otherCode } = harness;
  if (ownLines >= (isGenerated ? 1 : LINES_OF_A_LIBRARY)) return true;
  if (hasCompany || idioms.isEmptyHarness?.(text)) return false;
  return otherCode.length === 0 || idioms.standsAlone?.(text, otherCode) === true;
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
  const isOtherCode = (file: string): boolean => {
    const code = (isCode(file) && file.startsWith(folder ? `${folder}/` : '') && sources.textOfFile(file)) || '';
    return HAS_FUNCTION.test(code) && !languageOf(file).harness.test(code);
  };
  const own = sources.fileOf(build, harness);
  const lone = {
    ownLines: indexes.filter((line) => /^(?![^]*\bLLVMFuzzer)[^]+/.test(source.siteAt(line)?.signature ?? '')).length,
    isGenerated: folder !== undefined && own === undefined,
    text,
    idioms: languageOf(harness).idioms,
    hasCompany: files.length > 1,
    otherCode: folder === undefined ? [] : sources.tree.files.filter(isOtherCode).map((file) => basename(file)),
  };
  return holdsTheProject(lone) ? undefined : (own ?? sources.shown(harness));
}
