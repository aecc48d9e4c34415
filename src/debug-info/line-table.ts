// Reads DWARF's line tables, versions 2 to 5: the addresses at which each source line starts.
import { posix } from 'node:path';
import { SECTION_EXECUTABLE, type Elf } from '../host/elf.js';
import { readCompileUnits, type CompileUnit } from './compile-units.js';
import { contributionsIn, Cursor, unlessDamaged, type Contribution } from './cursor.js';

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

/** Is shown every row of each unit that has a chosen file, whether or not it starts a statement. */
type RowReader<File> = (row: LineStart<File | undefined>) => void;

function readUnit<File>(
  { cursor, offsetSize }: Contribution,
  unit: CompileUnit | undefined,
  strings: Strings,
  choose: (path: string) => File | undefined,
  isCode: (address: number) => boolean,
  onRow: RowReader<File> | undefined,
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
  const files = readFiles(cursor, version, offsetSize, strings).map((path) =>
    path ? choose(inFolder(unit?.folder, path)) : undefined,
  );
  const starts: LineStart<File>[] = [];
  if (files.every((file) => file === undefined)) return starts;

  const initial = { address: 0, file: 1, line: 1, statement: startsAsStatement, live: false };
  let state = { ...initial };
  const emit = (): void => {
    const file = files[state.file];
    if (state.live) onRow?.({ file, line: state.line, address: state.address });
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
  // A line that only calls an inlined function has no row: all of its code counts as the callee's.
  for (const { file: index, line, address } of unit?.inlinedCalls() ?? []) {
    const file = files[index];
    if (file !== undefined && isCode(address)) starts.push({ file, line, address });
  }
  return starts;
}

/** For the files that `choose` knows. It is given each path as the debug information records it. */
export function readLineStarts<File>(
  elf: Elf,
  choose: (path: string) => File | undefined,
  onRow?: RowReader<File>,
): LineStart<File>[] {
  const strings = { plain: elf.read('.debug_str'), line: elf.read('.debug_line_str') };
  const code = elf.sections.filter(({ flags }) => flags & SECTION_EXECUTABLE);
  const isCode = (address: number): boolean =>
    code.some((section) => address >= section.address && address < section.address + section.size);
  const units = readCompileUnits(elf);
  return [...contributionsIn(elf.read('.debug_line'))].flatMap(
    (table) => unlessDamaged(() => readUnit(table, units.get(table.offset), strings, choose, isCode, onRow)) ?? [],
  );
}

/** Every source file that the debug information names. */
export function sourceFilesOf(elf: Elf): string[] {
  const paths = new Set<string>();
  readLineStarts(elf, (path) => void paths.add(path));
  return [...paths];
}
