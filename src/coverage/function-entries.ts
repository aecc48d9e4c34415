// Where each of the project's functions starts in a program, inlined or not, and how large it is.
import { readCompileUnits } from '../debug-info/compile-units.js';
import { readLineStarts } from '../debug-info/line-table.js';
import type { SourceMap } from '../debug-info/source-map.js';
import { modulesWith } from '../gate/line-watcher.js';
import type { Elf } from '../host/elf.js';
import { SILENT_LOG } from '../host/log.js';
import { functionName } from '../languages/all.js';
import type { Target } from '../toolchain/target.js';
import type { Frame } from '../triage/finding.js';
import { Symbolizer } from '../triage/symbolizer.js';
import { functionKey, type FunctionReach } from './loss.js';

export interface CompiledFunction extends Omit<FunctionReach, 'reached'> {
  /** An input that runs any of these has entered it. */
  entries: { module: string; address: number }[];
}

const ADDRESSES_AT_ONCE = 256;

/** A function has the lines of code from its first to the next function's. */
function withSizes(functions: CompiledFunction[], linesOfFiles: Map<string, Set<number>>): CompiledFunction[] {
  const byFile = new Map<string, CompiledFunction[]>();
  for (const own of functions.toSorted((one, other) => other.line - one.line))
    if (!byFile.get(own.file)?.push(own)) byFile.set(own.file, [own]);
  return [...byFile].flatMap(([file, lastFirst]) => {
    const lines = [...(linesOfFiles.get(file) ?? [])].sort((one, other) => one - other);
    return lastFirst.map((own) => {
      const first = lines.findLastIndex((line) => line < own.line) + 1;
      return { ...own, lines: Math.max(1, lines.splice(first).length) };
    });
  });
}

async function symbolizeAll(elf: Elf, addresses: number[], signal: AbortSignal): Promise<Frame[][]> {
  const symbolizer = new Symbolizer(SILENT_LOG);
  const stacks: Frame[][] = [];
  try {
    for (let start = 0; start < addresses.length; start += ADDRESSES_AT_ONCE) {
      signal.throwIfAborted();
      const some = addresses.slice(start, start + ADDRESSES_AT_ONCE);
      stacks.push(...(await Promise.all(some.map((address) => symbolizer.lookUp(elf.path, address)))));
    }
  } finally {
    symbolizer.close();
  }
  // A function that went unnamed would seem to be lost.
  if (stacks.some(({ length }) => length === 0)) throw new Error('the symbolizer gave no answer');
  return stacks;
}

export async function findFunctions(
  target: Target,
  sources: SourceMap,
  signal: AbortSignal,
): Promise<CompiledFunction[]> {
  const [build] = target.builds;
  const modules = target.coverage === 'leveret' && !signal.aborted ? await modulesWith(target) : [];
  const files = new Map<string, string | undefined>();
  const fileOf = (path: string): string | undefined =>
    files.has(path) ? files.get(path) : files.set(path, sources.fileOf(build, path)).get(path);
  const functions = new Map<string, CompiledFunction>();
  const linesOfFiles = new Map<string, Set<number>>();
  for (const elf of modules) {
    const starts = readLineStarts(elf, fileOf);
    for (const { file, line } of starts)
      linesOfFiles.set(file, (linesOfFiles.get(file) ?? new Set<number>()).add(line));
    const inProject = new Set(starts.map(({ address }) => address));
    const inlined = [...readCompileUnits(elf).values()].flatMap((unit) => unit.inlinedCalls());
    const all = [...elf.functions(), ...inlined].map(({ address }) => address);
    const addresses = [...new Set(all)].filter((address) => inProject.has(address));
    const stacks = await symbolizeAll(elf, addresses, signal);
    for (const [index, address] of addresses.entries()) {
      for (const frame of stacks[index] ?? []) {
        const [file, name] = [frame.line > 0 ? fileOf(frame.file) : undefined, functionName(frame)];
        if (!file || !name || isMadeByCompiler(frame.function)) continue;
        const key = functionKey(file, name);
        const own = functions.get(key) ?? { function: name, file, line: frame.line, lines: 0, entries: [] };
        own.line = Math.min(own.line, frame.line);
        own.entries.push({ module: elf.path, address });
        functions.set(key, own);
      }
    }
  }
  return withSizes([...functions.values()], linesOfFiles);
}

/** These run before any input does. */
function isMadeByCompiler(name: string): boolean {
  return /^(_GLOBAL__|_sub_[ID]_|__cxx_global|__static_initialization|LLVMFuzzerInitialize)/.test(name);
}
