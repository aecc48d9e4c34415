// A target with breakpoints on chosen source lines, which says which of them an input runs.
import { existsSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { useTools } from '../engine/addon.js';
import type { Program } from '../engine/types.js';
import { Elf } from '../host/elf.js';
import { listFiles, uniqueSuffix } from '../host/files.js';
import { linkedLibraries } from '../host/libraries.js';
import { toProgram } from '../toolchain/launch.js';
import type { Target } from '../toolchain/target.js';

export interface Breakpoint {
  /** What the watcher reports when it is hit. Several may share one. */
  index: number;
  address: number;
  module: string;
}

/** The runtime's limits. */
export const MOST_WATCHED = { indexes: 1 << 16, breakpoints: 1 << 17 };
const INPUT_TIMEOUT_MS = 100;
const LISTING_MS = 5000;

export const isSystemLibrary = (path: string): boolean => /^\/(usr\/)?lib/.test(path);

/** The program and the project's libraries: those that it is linked with, lie beside it, or load for `inputs`. */
export async function modulesOf(target: Target, inputs: Buffer[], signal: AbortSignal): Promise<Elf[]> {
  if (target.coverage !== 'leveret') return [];
  const [primary] = target.builds;
  const program = { ...toProgram(target, primary), timeoutMs: INPUT_TIMEOUT_MS };
  const loaded = await useTools(program, LISTING_MS, signal, (tools) =>
    tools.survey(inputs, { listModules: true }),
  ).then(
    ({ modules }) => modules.map((path) => (path.startsWith('/') ? path : join(target.cwd, path))),
    () => [],
  );
  return modulesWith(target, loaded);
}

/** The same without running the target, which is known to load the libraries `loaded`. */
export async function modulesWith({ builds: [primary] }: Target, loaded: string[] = []): Promise<Elf[]> {
  const beside = primary.compiler ? listFiles(dirname(primary.path)).filter((path) => /\.so(\.\d+)*$/.test(path)) : [];
  const libraries = [...(await linkedLibraries(primary.path)), ...loaded, ...beside];
  const paths = [primary.path, ...libraries.filter((path) => !isSystemLibrary(path) && existsSync(path))];
  return [...new Set(paths.map((path) => realpathSync(path)))].flatMap((path) => Elf.open(path) ?? []);
}

export function watchLines(target: Target, breakpoints: Breakpoint[]): Program {
  const list = join(target.scratch, `watched-lines-${uniqueSuffix()}`);
  const records = breakpoints.map(({ index, address, module }) => `${String(index)} ${String(address)} ${module}\n`);
  writeFileSync(list, [...new Set(records)].join(''));
  return toProgram(target, target.builds[0], 'fuzz', { LEVERET_WATCH: list });
}

export interface Watched {
  /** Those that the inputs hit between them. */
  indexes: number[];
  /** How many of the inputs there was time for. */
  ran: number;
  crashes: { input: Buffer; site: number }[];
}

export async function indexesHit(watcher: Program, inputs: Buffer[], limitMs: number): Promise<Watched> {
  const { features, statuses, sites } = await useTools(
    { ...watcher, timeoutMs: INPUT_TIMEOUT_MS },
    limitMs,
    undefined,
    (tools) => tools.survey(inputs),
  );
  // A library that is loaded late adds its own edges, after the lines.
  const indexes = features.map((feature) => feature >> 3).filter((index) => index < MOST_WATCHED.indexes);
  const crashes = inputs.flatMap((input, at) => (statuses[at] === 'crash' ? [{ input, site: sites[at] ?? 0 }] : []));
  return { indexes, ran: statuses.length, crashes };
}
