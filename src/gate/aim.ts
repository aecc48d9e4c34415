// Where in a target the change lies, so that the search can favour the inputs that get there.
import { readBreakableLines } from '../debug-info/line-starts.js';
import type { SourceLine, SourceMap } from '../debug-info/source-map.js';
import type { Program } from '../engine/types.js';
import type { Elf } from '../host/elf.js';
import type { Target } from '../toolchain/target.js';
import { hunkKey } from './attribution.js';
import { weighLines } from './changed-lines.js';
import { hunksOf, type ChangedFile } from './diff.js';
import { indexesHit, MOST_WATCHED, watchLines, type Breakpoint } from './line-watcher.js';

export interface AimedLine extends SourceLine {
  weight: number;
  /** Set for a changed line, and not for one that is only near a change. */
  hunk: string | undefined;
}

export interface Aim {
  lines: AimedLine[];
  /** The target with a breakpoint on each of the lines, whose index is then an edge. */
  watcher: Program;
}

type Places = Omit<Breakpoint, 'index'>[];

/** For each changed file: the places in the modules where each of its lines starts. */
function compiledLines(target: Target, modules: Elf[], sources: SourceMap): Map<string, Map<number, Places>> {
  const [build] = target.builds;
  const origins = new Map<string, ReturnType<SourceMap['originOf']>>();
  const originOf = (path: string): ReturnType<SourceMap['originOf']> => {
    if (!origins.has(path)) {
      const file = sources.fileOf(build, path);
      origins.set(path, file && !sources.tree.changed.includes(file) ? undefined : sources.originOf(build, path));
    }
    return origins.get(path);
  };
  const files = new Map<string, Map<number, Places>>();
  for (const elf of modules) {
    for (const { file: origin, line: recorded, address } of readBreakableLines(elf, originOf)) {
      const { file, line = 0 } = origin(recorded) ?? {};
      if (!file) continue;
      const lines = files.get(file) ?? new Map<number, Places>();
      const places = lines.get(line) ?? [];
      places.push({ address, module: elf.path });
      files.set(file, lines.set(line, places));
    }
  }
  return files;
}

/** Undefined when none of the change is compiled into this target. */
export function aimAt(target: Target, modules: Elf[], files: ChangedFile[], sources: SourceMap): Aim | undefined {
  const aimed = [...compiledLines(target, modules, sources)]
    .flatMap(([file, lines]) =>
      weighLines(
        hunksOf(files, file),
        [...lines.keys()].sort((one, other) => one - other),
      ).map(({ line, weight, hunk }) => ({
        line: { file, line, weight, hunk: hunk && hunkKey(file, hunk) },
        places: lines.get(line) ?? [],
      })),
    )
    .slice(0, MOST_WATCHED.indexes);
  if (aimed.length === 0) return undefined;
  const breakpoints = aimed
    .flatMap(({ places }, index) => places.map((place) => ({ ...place, index })))
    .sort((one, other) => one.module.localeCompare(other.module));
  return { lines: aimed.map(({ line }) => line), watcher: watchLines(target, breakpoints) };
}

export const changedLinesOf = (aim: Aim | undefined): AimedLine[] => aim?.lines.filter(({ hunk }) => hunk) ?? [];

/** The changed lines that the inputs run between them. */
export async function reachedLines({ lines, watcher }: Aim, inputs: Buffer[], limitMs: number): Promise<AimedLine[]> {
  const { indexes } = await indexesHit(watcher, inputs, limitMs);
  return indexes.flatMap((index) => lines[index] ?? []).filter(({ hunk }) => hunk);
}
