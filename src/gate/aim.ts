// Where in a target the change lies, so that the search can favour the inputs that get there.
import { readBreakableLines } from '../debug-info/line-starts.js';
import type { SourceLine, SourceMap } from '../debug-info/source-map.js';
import type { Program } from '../engine/types.js';
import type { Elf } from '../host/elf.js';
import type { Target } from '../toolchain/target.js';
import { placeOf } from '../triage/crash.js';
import { findApproach, weighApproach, type Call } from './approach.js';
import { weighLines } from './changed-lines.js';
import { hunkKey, hunksOf, type ChangedFile } from './diff.js';
import { indexesHit, MOST_WATCHED, watchLines, type Breakpoint, type Watched } from './line-watcher.js';
import { literalsIn } from './literals.js';

export interface AimedLine extends SourceLine {
  weight: number;
  /** Set for a changed line, and not for one that is only near a change or on the way to one. */
  hunk: string | undefined;
}

export interface Aim {
  lines: AimedLine[];
  /** The target with a breakpoint on each of the lines, whose index is then an edge. */
  watcher: Program;
  /** From the conditions on the way to the change. */
  literals: Buffer[];
}

type Places = Omit<Breakpoint, 'index'>[];

type CompiledLines = Map<string, Map<number, Places>>;

interface Compiled {
  /** All of the project's files that are in the modules. */
  files: string[];
  /** For each wanted one: the places in the modules where each of its lines starts. */
  lines: CompiledLines;
}

function readCompiled(
  target: Target,
  modules: Elf[],
  sources: SourceMap,
  isWanted: (file: string) => boolean,
): Compiled {
  const [build] = target.builds;
  const built = new Set<string>();
  const origins = new Map<string, ReturnType<SourceMap['originOf']>>();
  const originOf = (path: string): ReturnType<SourceMap['originOf']> => {
    if (!origins.has(path)) {
      const file = sources.fileOf(build, path);
      if (file) built.add(file);
      origins.set(path, file && !isWanted(file) ? undefined : sources.originOf(build, path));
    }
    return origins.get(path);
  };
  const files: CompiledLines = new Map();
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
  return { files: [...built], lines: files };
}

const inOrder = (lines: Map<number, Places>): number[] => [...lines.keys()].sort((one, other) => one - other);

function linesBeforeCalls(calls: Call[], compiled: CompiledLines): AimedLine[] {
  return [...compiled].flatMap(([file, lines]) => {
    const own = calls.filter((call) => call.file === file);
    return (own.length > 0 ? inOrder(lines) : [])
      .map((line) => ({ file, line, weight: weighApproach(own, line), hunk: undefined }))
      .filter(({ weight }) => weight > 0);
  });
}

/** Undefined when none of the change is compiled into this target. */
export function aimAt(target: Target, modules: Elf[], files: ChangedFile[], sources: SourceMap): Aim | undefined {
  const { files: built, lines: ofChange } = readCompiled(target, modules, sources, (file) =>
    sources.tree.changed.includes(file),
  );
  const near = [...ofChange].flatMap(([file, lines]) =>
    weighLines(hunksOf(files, file), inOrder(lines)).map(({ line, weight, hunk }) => ({
      file,
      line,
      weight,
      hunk: hunk && hunkKey(file, hunk),
    })),
  );
  if (near.length === 0) return undefined;

  const { calls, conditions } = findApproach(
    near.filter(({ hunk }) => hunk),
    built,
    (file) => sources.textOfFile(file) ?? '',
  );
  const others = new Set(calls.map(({ file }) => file).filter((file) => !ofChange.has(file)));
  const ofOthers = others.size > 0 ? readCompiled(target, modules, sources, (file) => others.has(file)).lines : [];
  const compiled = new Map([...ofOthers, ...ofChange]);
  const taken = new Set(near.map(placeOf));
  const before = linesBeforeCalls(calls, compiled).filter((line) => !taken.has(placeOf(line)));
  const aimed = [...near, ...before].slice(0, MOST_WATCHED.indexes);
  const breakpoints = aimed
    .flatMap(({ file, line }, index) => (compiled.get(file)?.get(line) ?? []).map((place) => ({ ...place, index })))
    .sort((one, other) => one.module.localeCompare(other.module));
  return { lines: aimed, watcher: watchLines(target, breakpoints), literals: literalsIn(conditions) };
}

export const changedLinesOf = (aim: Aim | undefined): AimedLine[] => aim?.lines.filter(({ hunk }) => hunk) ?? [];

/** The changed lines that the inputs run between them, or none if the target cannot be run. */
export async function watchChange(
  { lines, watcher }: Aim,
  inputs: Buffer[],
  limitMs: number,
): Promise<{ reached: AimedLine[] } & Pick<Watched, 'crashes'>> {
  const { indexes, crashes } = await indexesHit(watcher, inputs, limitMs).catch(() => ({ indexes: [], crashes: [] }));
  return { reached: indexes.flatMap((index) => lines[index] ?? []).filter(({ hunk }) => hunk), crashes };
}
