// Reads DWARF's line tables, versions 2 to 5: the addresses at which each source line starts.
import { posix } from 'node:path';
import { SECTION_EXECUTABLE, type Elf } from '../host/elf.js';

class Cursor {
  constructor(
    readonly bytes: Buffer,
    public at = 0,
  ) {}

  unsigned(size: number): number {
    this.at += size;
    return this.bytes.readUIntLE(this.at - size, Math.min(size, 6));
  }

  variable(signed = false): number {
    for (let value = 0, scale = 1; ;) {
      const byte = this.unsigned(1);
      value += (byte & 0x7f) * scale;
      scale *= 128;
      if (byte < 0x80) return signed && byte & 0x40 ? value - scale : value;
    }
  }

  text(): string {
    const end = this.bytes.indexOf(0, this.at);
    if (end < 0) throw new RangeError('a string has no end');
    const text = this.bytes.toString('utf8', this.at, end);
    this.at = end + 1;
    return text;
  }
}

const FORM = { string: 0x08, stringOffset: 0x0e, lineStringOffset: 0x1f, variable: 0x0f };
const FORM_SIZES: Record<number, number> = { 0x0b: 1, 0x05: 2, 0x06: 4, 0x07: 8, 0x1e: 16 };
const CONTENT = { path: 1, folder: 2 };

interface Strings {
  plain: Buffer;
  line: Buffer;
}

const inFolder = (folder: string | undefined, path: string): string =>
  path.startsWith('/') ? path : posix.join(folder ?? '', path);

function readEntries(cursor: Cursor, offsetSize: number, strings: Strings): { path: string; folder: number }[] {
  const formats = Array.from({ length: cursor.unsigned(1) }, () => ({
    content: cursor.variable(),
    form: cursor.variable(),
  }));
  return Array.from({ length: Math.min(cursor.variable(), cursor.bytes.length) }, () => {
    const entry = { path: '', folder: 0 };
    for (const { content, form } of formats) {
      const table =
        form === FORM.lineStringOffset ? strings.line : form === FORM.stringOffset ? strings.plain : undefined;
      const value = table
        ? new Cursor(table, cursor.unsigned(offsetSize)).text()
        : form === FORM.string
          ? cursor.text()
          : form === FORM.variable
            ? cursor.variable()
            : cursor.unsigned(FORM_SIZES[form] ?? NaN);
      if (content === CONTENT.path) entry.path = String(value);
      if (content === CONTENT.folder) entry.folder = Number(value);
    }
    return entry;
  });
}

function readFiles(cursor: Cursor, version: number, offsetSize: number, strings: Strings): string[] {
  if (version >= 5) {
    const folders = readEntries(cursor, offsetSize, strings).map(({ path }, _, [first]) => inFolder(first?.path, path));
    return readEntries(cursor, offsetSize, strings).map(({ path, folder }) => inFolder(folders[folder], path));
  }
  const [folders, files] = [[''], ['']];
  for (let folder = cursor.text(); folder; folder = cursor.text()) folders.push(folder);
  for (let name = cursor.text(); name; name = cursor.text()) {
    files.push(inFolder(folders[cursor.variable()], name));
    cursor.variable();
    cursor.variable();
  }
  return files;
}

export interface LineStart<File> {
  file: File;
  line: number;
  address: number;
}

function readUnit<File>(
  cursor: Cursor,
  offsetSize: number,
  strings: Strings,
  choose: (path: string) => File | undefined,
  isCode: (address: number) => boolean,
): LineStart<File>[] {
  const version = cursor.unsigned(2);
  if (version >= 5) cursor.at += 2;
  const programAt = cursor.unsigned(offsetSize) + cursor.at;
  const step = cursor.unsigned(1);
  if (version >= 4) cursor.at++;
  const startsAsStatement = cursor.unsigned(1) !== 0;
  const lineBase = (cursor.unsigned(1) << 24) >> 24;
  const [lineRange, firstSpecial] = [cursor.unsigned(1), cursor.unsigned(1)];
  const operandCounts = Array.from({ length: firstSpecial - 1 }, () => cursor.unsigned(1));
  const files = readFiles(cursor, version, offsetSize, strings).map((path) => (path ? choose(path) : undefined));
  const starts: LineStart<File>[] = [];
  if (files.every((file) => file === undefined)) return starts;

  const initial = { address: 0, file: 1, line: 1, statement: startsAsStatement, live: false };
  let state = { ...initial };
  const emit = (): void => {
    const file = files[state.file];
    if (file !== undefined && state.statement && state.live && state.line > 0)
      starts.push({ file, line: state.line, address: state.address });
  };
  for (cursor.at = programAt; cursor.at < cursor.bytes.length;) {
    const opcode = cursor.unsigned(1);
    if (opcode >= firstSpecial) {
      state.address += step * Math.floor((opcode - firstSpecial) / lineRange);
      state.line += lineBase + ((opcode - firstSpecial) % lineRange);
      emit();
    } else if (opcode === 0) {
      const next = cursor.variable() + cursor.at;
      const extended = cursor.unsigned(1);
      if (extended === 1) state = { ...initial };
      // The linker points the code that it discarded at address zero.
      if (extended === 2) state.live = isCode((state.address = cursor.unsigned(next - cursor.at)));
      cursor.at = next;
    } else if (opcode === 1) emit();
    else if (opcode === 2) state.address += step * cursor.variable();
    else if (opcode === 3) state.line += cursor.variable(true);
    else if (opcode === 4) state.file = cursor.variable();
    else if (opcode === 6) state.statement = !state.statement;
    else if (opcode === 8) state.address += step * Math.floor((255 - firstSpecial) / lineRange);
    else if (opcode === 9) state.address += cursor.unsigned(2);
    else for (let operand = 0; operand < (operandCounts[opcode - 1] ?? 0); operand++) cursor.variable();
  }
  return starts;
}

/** For the files that `choose` knows. Before version 5 it is given a path as the compiler was, perhaps relative. */
export function readLineStarts<File>(elf: Elf, choose: (path: string) => File | undefined): LineStart<File>[] {
  const table = new Cursor(elf.read('.debug_line'));
  const strings = { plain: elf.read('.debug_str'), line: elf.read('.debug_line_str') };
  const code = elf.sections.filter(({ flags }) => flags & SECTION_EXECUTABLE);
  const isCode = (address: number): boolean =>
    code.some((section) => address >= section.address && address < section.address + section.size);
  const units: LineStart<File>[][] = [];
  while (table.at + 12 < table.bytes.length) {
    const short = table.unsigned(4);
    const length = short === 0xffffffff ? table.unsigned(8) : short;
    try {
      units.push(
        readUnit(
          new Cursor(table.bytes.subarray(table.at, table.at + length)),
          short === 0xffffffff ? 8 : 4,
          strings,
          choose,
          isCode,
        ),
      );
    } catch (error) {
      // One unit that we cannot read leaves only its own lines unaimed.
      if (!(error instanceof RangeError)) throw error;
    }
    table.at += length;
  }
  return units.flat();
}
