// What an ELF file says of its code before any of it is disassembled.
import { SECTION_EXECUTABLE, type Elf } from '../host/elf.js';
import type { Region } from './disassembler.js';

/** A function that the unwind table describes. */
export interface UnwoundFunction {
  start: number;
  end: number;
  landingPads: number[];
}

export interface Image {
  /** The largest executable segment. */
  code: Region;
  /** How much of that is meant to be instructions. */
  textBytes: number;
  segments: Region[];
  /** It is loaded where it is linked, so a number in an instruction may be an address. */
  isFixed: boolean;
  entry: number;
  functions: UnwoundFunction[];
  /** Where each function starts that still has a symbol. */
  symbols: number[];
  /** The name of the function that the loader puts in each slot of the global offset table. */
  imports: Map<number, string>;
}

/** Why a program cannot run natively with breakpoints, as a clause. */
export class Untraceable extends Error {}

const [SEGMENT_EXECUTABLE, SEGMENT_WRITABLE] = [1, 2];
/** Of a symbol, and of a relocation. */
const RECORD_BYTES = 24;
const SYMBOL_OF_FUNCTION = 2;

function records(table: Buffer): Buffer[] {
  return Array.from({ length: Math.floor(table.length / RECORD_BYTES) }, (_, index) =>
    table.subarray(index * RECORD_BYTES, (index + 1) * RECORD_BYTES),
  );
}

function readImports(elf: Elf): Map<number, string> {
  const [symbols, names] = [records(elf.read('.dynsym')), elf.read('.dynstr')];
  const imports = new Map<number, string>();
  for (const relocation of records(Buffer.concat([elf.read('.rela.plt'), elf.read('.rela.dyn')]))) {
    const name = symbols[relocation.readUInt32LE(12)]?.readUInt32LE(0);
    if (name)
      imports.set(Number(relocation.readBigUInt64LE(0)), names.toString('latin1', name, names.indexOf(0, name)));
  }
  return imports;
}

export function readImage(elf: Elf, functions: UnwoundFunction[]): Image {
  const segments = elf.loadedSegments();
  const [code] = segments
    .filter(({ flags }) => flags & SEGMENT_EXECUTABLE)
    .sort((one, other) => other.bytes.length - one.bytes.length);
  if (!code?.bytes.length) throw new Untraceable(`${elf.path} has no code`);
  if (code.flags & SEGMENT_WRITABLE) throw new Untraceable(`the code of ${elf.path} is writable, and so may change`);
  const inSections = elf.sections.reduce((sum, { flags, size }) => sum + (flags & SECTION_EXECUTABLE ? size : 0), 0);
  return {
    code,
    textBytes: Math.min(inSections || Infinity, code.bytes.length),
    segments,
    isFixed: elf.isFixed,
    entry: elf.entry,
    functions,
    symbols: ['.dynsym', '.symtab']
      .flatMap((name) => records(elf.read(name)))
      .filter((symbol) => (symbol.readUInt8(4) & 0xf) === SYMBOL_OF_FUNCTION && symbol.readUInt16LE(6) !== 0)
      .map((symbol) => Number(symbol.readBigUInt64LE(8))),
    imports: readImports(elf),
  };
}

export function readInteger({ segments }: Image, address: number, size: 4 | 8): number | undefined {
  const segment = segments.find((one) => address >= one.address && address + size <= one.address + one.bytes.length);
  if (!segment) return undefined;
  const offset = address - segment.address;
  return size === 4 ? segment.bytes.readInt32LE(offset) : Number(segment.bytes.readBigInt64LE(offset));
}
