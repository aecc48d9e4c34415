// Where a breakpoint shows that a line has run, in a program whose instrumentation may carry the wrong lines.
import type { Elf } from '../host/elf.js';
import { LANGUAGES } from '../languages/all.js';
import { readLineStarts, type LineStart } from './line-table.js';

export function readBreakableLines<File>(elf: Elf, choose: (path: string) => File | undefined): LineStart<File>[] {
  const [skip] = LANGUAGES.flatMap((language) => language.skipInstrumentation?.(elf) ?? []);
  if (!skip) return readLineStarts(elf, choose);
  const rows: LineStart<File | undefined>[] = [];
  const starts = readLineStarts(elf, choose, (row) => rows.push(row));
  rows.sort((one, other) => one.address - other.address);
  const rowAt = (address: number): LineStart<File | undefined> | undefined => {
    let [low, high] = [0, rows.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      [low, high] = (rows[middle]?.address ?? 0) <= address ? [middle + 1, high] : [low, middle];
    }
    return rows[low - 1];
  };
  return starts.flatMap((start) => {
    const address = skip(start.address);
    const row = address === start.address ? start : rowAt(address);
    return row?.file === start.file && row.line === start.line ? [{ ...start, address }] : [];
  });
}
