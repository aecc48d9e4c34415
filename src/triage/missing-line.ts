// An access that the optimiser has moved, as out of a loop, has no line number. The code that follows it has.
import { Elf, SECTION_EXECUTABLE } from '../host/elf.js';
import type { StackFrame } from './stack.js';
import type { Symbolizer } from './symbolizer.js';

const X86_64 = 62;
/** How far a stretch of code without a line is followed, and how far away a jump into it is looked for. */
const STRETCH_BYTES = 192;
const JUMP_BYTES = 1 << 16;

/** The addresses after the conditional jumps that lead to somewhere from `first` to `last`. */
function jumpsInto(elf: Elf, first: number, last: number): number[] {
  const section = elf.sections.find(
    ({ flags, address, size }) => flags & SECTION_EXECUTABLE && first >= address && first < address + size,
  );
  if (!section || elf.machine !== X86_64) return [];
  const code = elf.bytesOf(section);
  const jumps: { from: number; to: number }[] = [];
  for (let at = Math.max(0, first - section.address - JUMP_BYTES); at < first - section.address; at++) {
    const isLong = code[at] === 0x0f && (code[at + 1] ?? 0) >> 4 === 0x8 && at + 6 <= code.length;
    if (!isLong && (code[at] ?? 0) >> 4 !== 0x7) continue;
    const from = section.address + at + (isLong ? 6 : 2);
    const to = from + (isLong ? code.readInt32LE(at + 2) : code.readInt8(at + 1));
    if (to >= first && to <= last) jumps.push({ from, to });
  }
  return jumps.sort((one, other) => other.to - one.to).map(({ from }) => from);
}

/** The frame with the nearest line that follows it in its function, if it has none of its own. */
export async function withLine(frame: StackFrame, symbolizer: Symbolizer): Promise<StackFrame> {
  const elf = frame.line === 0 && frame.file && frame.function ? Elf.open(frame.module) : undefined;
  if (!elf) return frame;
  const nearest = async (from: number, step: number): Promise<{ address: number; line: number } | undefined> => {
    for (let address = from; Math.abs(address - from) < STRETCH_BYTES; address += step) {
      const own = (await symbolizer.lookUp(frame.module, address)).find((other) => other.function === frame.function);
      if (!own) return undefined;
      if (own.line > 0 && own.file === frame.file) return { address, line: own.line };
    }
    return undefined;
  };
  // A sanitizer's report is made out of the way, at the function's end. The check that jumps there is in place.
  const before = await nearest(frame.address, -1);
  const checks = before ? jumpsInto(elf, before.address + 1, frame.address) : [];
  for (const start of [...checks.slice(0, 4), frame.address]) {
    const found = await nearest(start, 1);
    if (found) return { ...frame, line: found.line };
  }
  return { ...frame, line: before?.line ?? 0 };
}
