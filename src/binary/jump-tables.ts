// Where a switch may lead.
import type { Instruction } from './disassembler.js';
import { readInteger, type Image } from './image.js';
import { namedAddress } from './instructions.js';

const MOST_CASES = 4096;
/** How many instructions a compiler or a programmer takes to check an index and jump by it. */
const LONGEST_DISPATCH = 10;

/** Entries of 4 bytes count from the table, and those of 8 are addresses. It ends at the first that `fits` refuses. */
export function readTable(
  image: Image,
  table: number,
  size: 4 | 8,
  fits: (target: number, index: number) => boolean,
): number[] {
  const targets: number[] = [];
  while (targets.length < MOST_CASES) {
    const target = (readInteger(image, table + size * targets.length, size) ?? NaN) + (size === 4 ? table : 0);
    if (Number.isNaN(target) || !fits(target, targets.length)) break;
    targets.push(target);
  }
  return targets;
}

function highestIndex(dispatch: Instruction[]): number {
  const check = dispatch.findLast(
    ({ mnemonic }, at) => mnemonic === 'and' || (mnemonic === 'cmp' && dispatch[at + 1]?.mnemonic === 'ja'),
  );
  return Number(check?.operands.split(', ')[1]);
}

/** The cases of the jump that ends these instructions, if they show both its table and how long that is. */
export function provenCases(image: Image, stretch: Instruction[]): number[] {
  const dispatch = stretch.slice(-LONGEST_DISPATCH);
  const place = dispatch.findLastIndex(({ operands }) => /ptr \[.*\*[48]/.test(operands));
  const [load, before] = [dispatch[place], dispatch.slice(0, place)];
  if (!load) return [];
  const base = /\[(\w+) \+ \w+\*[48]\]/.exec(load.operands)?.[1];
  const source = base ? before.findLast(({ operands }) => operands.startsWith(`${base},`)) : load;
  const table = source && (!base || source.mnemonic === 'lea') ? namedAddress(source, image.isFixed) : undefined;
  const size = load.mnemonic === 'movsxd' ? 4 : 8;
  if (table === undefined || !load.operands.includes(`*${String(size)}`)) return [];
  const highest = highestIndex(before);
  const { address, bytes } = image.code;
  const cases = readTable(
    image,
    table,
    size,
    (target, index) => index <= highest && target !== table && target >= address && target < address + bytes.length,
  );
  return cases.length === highest + 1 ? cases : [];
}
