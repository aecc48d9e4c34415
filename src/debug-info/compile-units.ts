// Reads what the line tables lack from .debug_info: the folder of each compilation, and the calls that were inlined.
import type { Elf } from '../host/elf.js';
import { contributionsIn, Cursor, unlessDamaged, type Contribution } from './cursor.js';

export interface InlinedCall {
  /** An index into the files of the unit's line table. */
  file: number;
  line: number;
  address: number;
}

export interface CompileUnit {
  folder: string | undefined;
  inlinedCalls(): InlinedCall[];
}

const INLINED_SUBROUTINE = 0x1d;
const ATTRIBUTE = {
  lineTable: 0x10,
  lowPc: 0x11,
  folder: 0x1b,
  ranges: 0x55,
  callFile: 0x58,
  callLine: 0x59,
  addressBase: 0x73,
  rangeListsBase: 0x74,
};
const FORM = { address: 0x01, string: 0x08, stringOffset: 0x0e, indirect: 0x16, constant: 0x21, rangeListIndex: 0x23 };
/** Forms by how they are laid out: a fixed size, a block after its length, an offset, or a variable-length number. */
// prettier-ignore
const SIZES: Record<number, number> = {
  0x05: 2, 0x06: 4, 0x07: 8, 0x0b: 1, 0x0c: 1, 0x11: 1, 0x12: 2, 0x13: 4, 0x14: 8, 0x1c: 4, 0x1e: 16, 0x20: 8, 0x24: 8,
  0x25: 1, 0x26: 2, 0x27: 3, 0x28: 4, 0x29: 1, 0x2a: 2, 0x2b: 3, 0x2c: 4,
};
const BLOCK_LENGTH_SIZES: Record<number, number> = { 0x03: 2, 0x04: 4, 0x0a: 1, 0x09: 0, 0x18: 0 };
const OFFSET_FORMS = new Set([0x0e, 0x10, 0x17, 0x1d, 0x1f, 0x1f20, 0x1f21]);
const EMPTY_FORMS = new Set([0x19, FORM.constant]);

interface Abbreviation {
  tag: number;
  fields: { attribute: number; form: number; constant: number }[];
}

type Entry = Map<number, { form: number; value: number }>;
type Sections = (name: string) => Buffer;

function readAbbreviations(cursor: Cursor): Map<number, Abbreviation> {
  const table = new Map<number, Abbreviation>();
  for (let code = cursor.variable(); code; code = cursor.variable()) {
    const abbreviation: Abbreviation = { tag: cursor.variable(), fields: [] };
    cursor.at++;
    for (let attribute = cursor.variable(), form = cursor.variable(); attribute;) {
      abbreviation.fields.push({ attribute, form, constant: form === FORM.constant ? cursor.variable(true) : 0 });
      [attribute, form] = [cursor.variable(), cursor.variable()];
    }
    table.set(code, abbreviation);
  }
  return table;
}

class UnitReader implements CompileUnit {
  readonly lineTable: number | undefined;
  readonly folder: string | undefined;
  private readonly cursor: Cursor;
  private readonly offsetSize: number;
  private readonly version: number;
  private readonly addressSize: number;
  private readonly abbreviations: Map<number, Abbreviation>;
  private readonly root: Entry;

  constructor(
    { cursor, offsetSize }: Contribution,
    private readonly section: Sections,
  ) {
    [this.cursor, this.offsetSize, this.version] = [cursor, offsetSize, cursor.unsigned(2)];
    const [unitType, addressSize] = this.version >= 5 ? [cursor.unsigned(1), cursor.unsigned(1)] : [];
    this.abbreviations = readAbbreviations(new Cursor(section('.debug_abbrev'), cursor.unsigned(offsetSize)));
    this.addressSize = addressSize ?? cursor.unsigned(1);
    if ((unitType ?? 1) !== 1) throw new RangeError('not a whole compile unit');
    this.root = this.readEntry(this.abbreviations.get(cursor.variable()));
    this.lineTable = this.root.get(ATTRIBUTE.lineTable)?.value;
    const { form, value } = this.root.get(ATTRIBUTE.folder) ?? {};
    const strings =
      form === FORM.string ? cursor.bytes : form === FORM.stringOffset ? section('.debug_str') : undefined;
    this.folder = strings && new Cursor(strings, value).text();
  }

  inlinedCalls(): InlinedCall[] {
    const calls: InlinedCall[] = [];
    unlessDamaged(() => {
      while (this.cursor.at < this.cursor.bytes.length) {
        const abbreviation = this.abbreviations.get(this.cursor.variable());
        const entry = this.readEntry(abbreviation);
        const [file, line] = [entry.get(ATTRIBUTE.callFile)?.value, entry.get(ATTRIBUTE.callLine)?.value];
        if (abbreviation?.tag !== INLINED_SUBROUTINE || file === undefined || !line) continue;
        for (const address of this.startsOf(entry)) calls.push({ file, line, address });
      }
    });
    return calls;
  }

  private readEntry(abbreviation: Abbreviation | undefined): Entry {
    return new Map(
      abbreviation?.fields.map(({ attribute, form, constant }) => [
        attribute,
        { form, value: EMPTY_FORMS.has(form) ? constant : this.readValue(form) },
      ]),
    );
  }

  /** Of a string or a block: where it starts. */
  private readValue(form: number): number {
    const { cursor } = this;
    const [start, size, lengthSize] = [cursor.at, SIZES[form], BLOCK_LENGTH_SIZES[form]];
    if (size) return cursor.unsigned(size);
    if (form === FORM.address) return cursor.unsigned(this.addressSize);
    if (OFFSET_FORMS.has(form)) return cursor.unsigned(this.offsetSize);
    if (form === FORM.indirect) return this.readValue(cursor.variable());
    if (form === FORM.string) cursor.text();
    else if (lengthSize === undefined) return cursor.variable();
    else cursor.at = (lengthSize ? cursor.unsigned(lengthSize) : cursor.variable()) + cursor.at;
    return start;
  }

  private indexedAddress(index: number): number {
    const base = this.root.get(ATTRIBUTE.addressBase)?.value ?? 0;
    return new Cursor(this.section('.debug_addr'), base + index * this.addressSize).unsigned(this.addressSize);
  }

  private lowPc(entry: Entry): number | undefined {
    const low = entry.get(ATTRIBUTE.lowPc);
    return low && (low.form === FORM.address ? low.value : this.indexedAddress(low.value));
  }

  /** Inlined code may lie in several pieces, and any of them may be the one that runs. */
  private startsOf(entry: Entry): number[] {
    const ranges = entry.get(ATTRIBUTE.ranges);
    if (!ranges) return [this.lowPc(entry) ?? []].flat();
    if (this.version < 5) return this.readRanges(new Cursor(this.section('.debug_ranges'), ranges.value));
    const lists = this.section('.debug_rnglists');
    if (ranges.form !== FORM.rangeListIndex) return this.readRangeList(new Cursor(lists, ranges.value));
    const base = this.root.get(ATTRIBUTE.rangeListsBase)?.value ?? 0;
    const offset = new Cursor(lists, base + ranges.value * this.offsetSize).unsigned(this.offsetSize);
    return this.readRangeList(new Cursor(lists, base + offset));
  }

  private readRanges(cursor: Cursor): number[] {
    const setsBase = 256 ** Math.min(this.addressSize, 6) - 1;
    const starts: number[] = [];
    for (let base = this.lowPc(this.root) ?? 0; ;) {
      const [start, end] = [cursor.unsigned(this.addressSize), cursor.unsigned(this.addressSize)];
      if (start === 0 && end === 0) return starts;
      if (start === setsBase) base = end;
      else if (end > start) starts.push(base + start);
    }
  }

  /** The kinds of entry are DWARF 5's DW_RLE_ codes. */
  private readRangeList(cursor: Cursor): number[] {
    const starts: number[] = [];
    let base = this.lowPc(this.root) ?? 0;
    for (let kind = cursor.unsigned(1); kind; kind = cursor.unsigned(1)) {
      const first = kind <= 4 ? cursor.variable() : cursor.unsigned(this.addressSize);
      const address = kind <= 3 ? this.indexedAddress(first) : kind === 4 ? base + first : first;
      if (kind === 1 || kind === 5) base = address;
      else if ((kind === 6 ? cursor.unsigned(this.addressSize) : cursor.variable()) !== first) starts.push(address);
    }
    return starts;
  }
}

/** By the offset of each unit's line table. */
export function readCompileUnits(elf: Elf): Map<number, CompileUnit> {
  const sections = new Map<string, Buffer>();
  const section: Sections = (name) => sections.get(name) ?? sections.set(name, elf.read(name)).get(name) ?? Buffer.of();
  const units = new Map<number, CompileUnit>();
  for (const contribution of contributionsIn(section('.debug_info'))) {
    const unit = unlessDamaged(() => new UnitReader(contribution, section));
    if (unit?.lineTable !== undefined) units.set(unit.lineTable, unit);
  }
  return units;
}
