// The file that tells the tracer where breakpoints may go in one program or library. native/tracer/plan.cc reads it.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Elf } from '../host/elf.js';
import { cached, digest } from '../host/files.js';
import { execute } from '../host/subprocess.js';
import { findBlocks, type Blocks } from './blocks.js';
import { COMPARISONS } from './compares.js';
import { loadDisassembler } from './disassembler.js';
import { readImage, Untraceable, type UnwoundFunction } from './image.js';

export interface Plan {
  module: string;
  path: string;
  blocks: number;
  /** The share of the module's code that the blocks account for. */
  understood: number;
}

/** Plans are cached, so this changes with their layout and with the way that blocks are found. */
const VERSION = 1;
const NO_BLOCK = -1;

/** Three lists of 64-bit words, each after its length: the blocks, the compares' addresses, and the compares. */
function encode({ starts, compares }: Blocks): Buffer {
  const places = new Map(starts.map((address, place) => [address, place]));
  const sites = compares.flatMap(({ kind, size, outcomes, operands }) => [
    COMPARISONS.indexOf(kind),
    size,
    ...[0, 1].map((side) => places.get(outcomes[side] ?? NaN) ?? NO_BLOCK),
    ...operands.flatMap((one) => [one.base, one.index, one.scale, one.displacement, Number(one.inMemory)]),
  ]);
  const addresses = compares.map(({ address }) => address);
  const words = [starts.length, ...starts, compares.length, ...addresses, compares.length, ...sites];
  return Buffer.from(BigInt64Array.from(words, (word) => BigInt(word)).buffer);
}

/** The tracer reads unwind tables for its stacks anyway. */
async function listFunctions(tracer: string, module: string, file: string): Promise<UnwoundFunction[]> {
  const { ok, output } = await execute([tracer, 'functions', module, file]);
  if (!ok) throw new Untraceable(`the unwind table of ${module} cannot be read (${output.trim()})`);
  const lines = readFileSync(file, 'latin1').split('\n').slice(0, -1);
  rmSync(file);
  return lines.map((line) => {
    const [start = 0, end = 0, ...landingPads] = line.split(' ').map(Number);
    return { start, end, landingPads };
  });
}

export async function planBreakpoints(elf: Elf, tracer: string): Promise<Plan> {
  const name = `blocks-${String(VERSION)}-${digest(readFileSync(elf.path)).slice(0, 24)}`;
  const folder = await cached(name, async (into) => {
    const image = readImage(elf, await listFunctions(tracer, elf.path, join(into, 'functions')));
    const found = findBlocks(image, await loadDisassembler());
    writeFileSync(join(into, 'plan'), encode(found));
    writeFileSync(join(into, 'counts'), `${String(found.starts.length)} ${String(found.understood)}`);
  });
  const [blocks = 0, understood = 0] = readFileSync(join(folder, 'counts'), 'latin1').split(' ').map(Number);
  return { module: elf.path, path: join(folder, 'plan'), blocks, understood };
}
