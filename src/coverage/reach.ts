// Which of the project's functions a corpus enters. Breakpoints tell, so this needs no build of its own.
import type { SourceMap } from '../debug-info/source-map.js';
import { indexesHit, MOST_WATCHED, watchLines } from '../gate/line-watcher.js';
import type { Reached } from '../stores/reach-record.js';
import type { Target } from '../toolchain/target.js';
import type { CompiledFunction } from './function-entries.js';
import { functionKey, type FunctionReach } from './loss.js';

export interface ReachQuestion {
  target: Target;
  corpus: Buffer[];
  sources: SourceMap;
  /** What earlier runs reached. */
  earlier: Reached['functions'];
  /** When it must be done, by `performance.now`. */
  end: number;
}

/** A breakpoint costs time in every input that hits it, so those that a sample has hit are left out for the rest. */
const SAMPLED_INPUTS = 64;

/** Undefined unless every input ran in time. */
async function entered(
  functions: CompiledFunction[],
  { target, corpus, end }: ReachQuestion,
): Promise<Set<number> | undefined> {
  const stride = Math.ceil(corpus.length / SAMPLED_INPUTS);
  const rounds = [true, false].map((sampled) => corpus.filter((_, index) => (index % stride === 0) === sampled));
  const hit = new Set<number>();
  for (const inputs of rounds.filter(({ length }) => length > 0)) {
    const breakpoints = functions
      .flatMap(({ entries }, index) => (hit.has(index) ? [] : entries.map((entry) => ({ ...entry, index }))))
      .sort((one, other) => one.module.localeCompare(other.module));
    if (breakpoints.length === 0) break;
    if (breakpoints.length > MOST_WATCHED.breakpoints || performance.now() >= end) return undefined;
    const { indexes, ran } = await indexesHit(watchLines(target, breakpoints), inputs, end - performance.now());
    if (ran < inputs.length) return undefined;
    for (const index of indexes) hit.add(index);
  }
  return hit;
}

/** A function that nothing calls any more may be left out of the program, and is lost all the same. */
function droppedFromProgram(compiled: CompiledFunction[], { earlier, sources }: ReachQuestion): FunctionReach[] {
  const keys = new Set(compiled.map((own) => functionKey(own.file, own.function)));
  const dropped: FunctionReach[] = [];
  for (const [file, name, lines] of earlier) {
    if (keys.has(functionKey(file, name)) || !sources.namesakesOf(file).includes(file)) continue;
    keys.add(functionKey(file, name));
    const word = name.match(/\w+/g)?.at(-1) ?? '';
    const line = sources
      .textOfFile(file)
      ?.split('\n')
      .findIndex((text) => text.includes(word) && new RegExp(`\\b${word}\\s*[(<[]`).test(text));
    if (word && line !== undefined && line >= 0)
      dropped.push({ function: name, file, line: line + 1, lines, reached: false });
  }
  return dropped;
}

/** Undefined when that cannot be told in the time, or at all. */
export async function measureFunctions(
  functions: CompiledFunction[],
  question: ReachQuestion,
): Promise<FunctionReach[] | undefined> {
  const hit = functions.length <= MOST_WATCHED.indexes ? await entered(functions, question) : undefined;
  if (!hit?.size) return undefined;
  return [
    ...functions.map(({ function: name, file, line, lines }, index) => ({
      function: name,
      file,
      line,
      lines,
      reached: hit.has(index),
    })),
    ...droppedFromProgram(functions, question),
  ];
}
