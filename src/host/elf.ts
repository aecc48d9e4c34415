import { closeSync, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { inflateSync } from 'node:zlib';

export interface Section {
  name: string;
  type: number;
  flags: number;
  address: number;
  offset: number;
  size: number;
}

export interface FunctionSymbol {
  address: number;
  isLocal: boolean;
}

export const SECTION_ALLOCATED = 0x2;
export const SECTION_EXECUTABLE = 0x4;
const SECTION_COMPRESSED = 0x800;
const SECTION_WITHOUT_BYTES = 8;
const SEGMENT_LOADED = 1;
const SEGMENT_INTERPRETER = 3;
const SYMBOL = { bytes: 24, infoAt: 4, valueAt: 8, isFunction: 2 };

function readRange(path: string, offset: number, size: number): Buffer {
  const file = openSync(path, 'r');
  try {
    const bytes = Buffer.allocUnsafe(Math.max(0, Math.min(size, fstatSync(file).size - offset)));
    return bytes.subarray(0, bytes.length && readSync(file, bytes, 0, bytes.length, offset));
  } finally {
    closeSync(file);
  }
}

/** A little-endian ELF file, read a section at a time. A damaged one just has no sections. */
export class Elf {
  readonly machine: number;
  readonly sections: Section[];
  readonly interpreter: string | undefined;
  /** A program, as opposed to a library or an object file. */
  readonly isProgram: boolean;
  /** It is loaded at the addresses that it is linked for. */
  readonly isFixed: boolean;
  readonly entry: number;
  /** Its addresses have 64 bits. */
  readonly wide: boolean;

  static open(path: string): Elf | undefined {
    try {
      const header = statSync(path).isFile() ? readRange(path, 0, 64) : Buffer.alloc(0);
      return header.length === 64 && header.toString('latin1', 0, 4) === '\x7fELF' ? new Elf(path, header) : undefined;
    } catch {
      return undefined;
    }
  }

  private constructor(
    readonly path: string,
    private readonly header: Buffer,
  ) {
    this.wide = header[4] === 2;
    const littleEndian = header[5] === 1;
    const type = littleEndian ? header.readUInt16LE(16) : header.readUInt16BE(16);
    this.machine = littleEndian ? header.readUInt16LE(18) : header.readUInt16BE(18);
    this.sections = littleEndian ? this.readSections(header) : [];
    const interpreter = littleEndian
      ? this.readTable(header, 0).find((entry) => entry.readUInt32LE(0) === SEGMENT_INTERPRETER)
      : undefined;
    this.interpreter =
      interpreter &&
      readRange(path, this.word(interpreter, 8, 4), 256)
        .toString()
        .split('\0')[0];
    this.isFixed = type === 2;
    this.entry = this.word(header, 24, 24);
    const staticAndRelocatable = type === 3 && this.entry !== 0 && !/\.so(\.|$)/.test(path);
    this.isProgram = type === 2 || this.interpreter !== undefined || staticAndRelocatable;
  }

  loadedSegments(): { address: number; flags: number; bytes: Buffer }[] {
    return this.readTable(this.header, 0)
      .filter((entry) => entry.length >= (this.wide ? 40 : 32) && entry.readUInt32LE(0) === SEGMENT_LOADED)
      .map((entry) => ({
        address: this.word(entry, 16, 8),
        flags: entry.readUInt32LE(this.wide ? 4 : 24),
        bytes: readRange(this.path, this.word(entry, 8, 4), this.word(entry, 32, 16)),
      }));
  }

  /** From the symbol table of a 64-bit file. */
  functions(): FunctionSymbol[] {
    const table = this.read('.symtab');
    const functions: FunctionSymbol[] = [];
    for (let at = 0; at + SYMBOL.bytes <= table.length; at += SYMBOL.bytes) {
      const info = table.readUInt8(at + SYMBOL.infoAt);
      if ((info & 0xf) === SYMBOL.isFunction)
        functions.push({ address: Number(table.readBigUInt64LE(at + SYMBOL.valueAt)), isLocal: info >> 4 === 0 });
    }
    return functions;
  }

  read(name: string): Buffer {
    const section = this.sections.find((candidate) => candidate.name === name);
    return section ? this.bytesOf(section) : Buffer.alloc(0);
  }

  bytesOf(section: Section): Buffer {
    if (section.type === SECTION_WITHOUT_BYTES) return Buffer.alloc(0);
    const bytes = readRange(this.path, section.offset, section.size);
    if (!(section.flags & SECTION_COMPRESSED)) return bytes;
    return bytes[0] === 1 ? inflateSync(bytes.subarray(this.wide ? 24 : 12)) : Buffer.alloc(0);
  }

  private word(bytes: Buffer, wideOffset: number, narrowOffset: number): number {
    return this.wide ? Number(bytes.readBigUInt64LE(wideOffset)) : bytes.readUInt32LE(narrowOffset);
  }

  /** Table 0 is the segments and table 1 the sections. */
  private readTable(header: Buffer, table: 0 | 1): Buffer[] {
    const sizes = (this.wide ? 54 : 42) + 4 * table;
    const size = header.readUInt16LE(sizes);
    const bytes = readRange(
      this.path,
      this.word(header, 32 + 8 * table, 28 + 4 * table),
      size * header.readUInt16LE(sizes + 2),
    );
    return Array.from({ length: size >= 32 ? Math.floor(bytes.length / size) : 0 }, (_, index) =>
      bytes.subarray(index * size, (index + 1) * size),
    );
  }

  private readSections(header: Buffer): Section[] {
    const entries = this.readTable(header, 1);
    const namesEntry = entries[header.readUInt16LE(this.wide ? 62 : 50)];
    if (!namesEntry) return [];
    const names = readRange(this.path, this.word(namesEntry, 24, 16), this.word(namesEntry, 32, 20));
    return entries.map((entry) => ({
      name: names.toString('latin1', entry.readUInt32LE(0), names.indexOf(0, entry.readUInt32LE(0))),
      type: entry.readUInt32LE(4),
      flags: entry.readUInt32LE(8),
      address: this.word(entry, 16, 12),
      offset: this.word(entry, 24, 16),
      size: this.word(entry, 32, 20),
    }));
  }
}
