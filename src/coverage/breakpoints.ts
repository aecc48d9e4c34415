// Line coverage from a breakpoint on each line, for the languages whose own coverage tools may not be installed.
// It says whether a line ran, and not how often.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { relative } from 'node:path';
import { readLineStarts } from '../debug-info/line-table.js';
import { useTools } from '../engine/addon.js';
import { MOST_WATCHED, watchLines } from '../gate/line-watcher.js';
import { Elf } from '../host/elf.js';
import { LeveretError } from '../host/errors.js';
import { isInside } from '../host/files.js';
import { decodeText } from '../host/text.js';
import { isToolchainSource, languageOf } from '../languages/all.js';
import { withRecordedPaths } from '../toolchain/companions.js';
import { toProgram } from '../toolchain/launch.js';
import type { Target } from '../toolchain/target.js';
import type { Coverage } from './model.js';

interface CompiledLine {
  addresses: Set<number>;
  ran: boolean;
}

/** By the real path of each of the project's files, and then by line. */
function readCompiledLines({ builds: [build] }: Target, root: string): Map<string, Map<number, CompiledLine>> {
  const own = (recorded: string): string | undefined => {
    const path = withRecordedPaths(build, recorded);
    if (isToolchainSource(path) || !path.startsWith('/') || !existsSync(path) || !isInside(root, realpathSync(path)))
      return undefined;
    const [language, inner] = [languageOf(path), `/${relative(root, realpathSync(path))}`];
    return language.isDependency(inner) || language.tests?.test(inner) ? undefined : realpathSync(path);
  };
  const [elf, files] = [Elf.open(build.path), new Map<string, Map<number, CompiledLine>>()];
  for (const { file, line, address } of elf ? readLineStarts(elf, own) : []) {
    const lines = files.get(file) ?? new Map<number, CompiledLine>();
    const compiled = lines.get(line) ?? { addresses: new Set(), ran: false };
    compiled.addresses.add(address);
    files.set(file, lines.set(line, compiled));
  }
  return files;
}

/** In groups that the runtime can watch at once. */
function intoWatchable(lines: CompiledLine[]): CompiledLine[][] {
  const groups: CompiledLine[][] = [];
  let breakpoints = Infinity;
  for (const line of lines) {
    if (breakpoints + line.addresses.size > MOST_WATCHED.indexes) [breakpoints] = [0, groups.push([])];
    breakpoints += line.addresses.size;
    groups.at(-1)?.push(line);
  }
  return groups;
}

/** A breakpoint that is hit is slow, so the inputs run in growing rounds, each without the lines that have run. */
async function markLinesThatRun(
  target: Target,
  lines: CompiledLine[],
  inputs: Buffer[],
  signal: AbortSignal,
): Promise<void> {
  const module = target.builds[0].path;
  for (let start = 0, count = 4; start < inputs.length; start += count, count *= 4) {
    for (const group of intoWatchable(lines.filter(({ ran }) => !ran))) {
      const watcher = watchLines(
        target,
        group.flatMap(({ addresses }, index) => [...addresses].map((address) => ({ index, address, module }))),
      );
      const { features } = await useTools(watcher, Infinity, signal, (tools) =>
        tools.survey(inputs.slice(start, start + count)),
      );
      for (const line of features.flatMap((feature) => group[feature >> 3] ?? [])) line.ran = true;
    }
  }
}

/** The linker drops a function that nothing calls, so only the source shows that it was never entered. */
function addFile(coverage: Coverage, name: string, path: string, compiled: Map<number, CompiledLine>): void {
  const functions =
    languageOf(path)
      .readSource(decodeText(readFileSync(path)))
      .functions?.() ?? [];
  for (const [line, { ran }] of compiled) coverage.addLine(name, line, Number(ran));
  const [file, names] = [coverage.files.get(name), new Map<string, number>()];
  for (const { name: own, firstLine, lines, isConditional } of functions) {
    const ordinal = (names.get(own) ?? 0) + 1;
    const key = ordinal > 1 ? `${own}#${String(ordinal)}` : own;
    names.set(own, ordinal);
    if (lines.some((line) => compiled.has(line))) {
      // An earlier target may have lacked the function, and have had its lines guessed.
      for (const line of lines) if (!compiled.has(line) && file?.lines.get(line) === 0) file.lines.delete(line);
      coverage.addFunction(name, key, firstLine, Number(lines.some((line) => compiled.get(line)?.ran)));
    } else if (!isConditional && !file?.functions.has(key)) {
      for (const line of lines) coverage.addLine(name, line, 0);
      coverage.addFunction(name, key, firstLine, 0);
    }
  }
}

/** Adds to `coverage`, and returns how many inputs were left out because they fail. */
export async function measureWithBreakpoints(
  target: Target,
  inputs: Buffer[],
  root: string,
  coverage: Coverage,
  signal: AbortSignal,
): Promise<number> {
  const { statuses } = await useTools(toProgram(target, target.builds[0]), Infinity, signal, (tools) =>
    tools.survey(inputs),
  );
  const passing = inputs.filter((_, index) => statuses[index] === 'ok');
  const files = readCompiledLines(target, root);
  await markLinesThatRun(
    target,
    [...files.values()].flatMap((lines) => [...lines.values()]),
    passing,
    signal,
  );
  if (signal.aborted) throw new LeveretError('Cancelled.');
  for (const [path, compiled] of files) addFile(coverage, relative(root, path), path, compiled);
  return inputs.length - passing.length;
}
