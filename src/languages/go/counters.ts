// Go gives an edge's counter the line of whatever it compiled last. The counter on the way past an `if` so carries
// the last line inside it, and a breakpoint there would say that this line ran when it did not.
import type { Elf } from '../../host/elf.js';

const X86_64 = 62;
const LONGEST_PART = 40;
const MOST_PARTS = 16;

const PREFIX = '(?:4.)?';
const NOP = '(?:90|6690|0f1f00|0f1f4000|(?:66)?0f1f440000|0f1f8000000000|(?:66)?0f1f840000000000)*';
const FROM_HERE = '[0-3][5d]';
const BRANCH = `${NOP}(?:7[45]..|0f8[45].{8})${NOP}`;
const IS_FULL = `(?:${PREFIX}(?:80f.|3c)ff${BRANCH})?`;
const ADD_ONE = `(?:${PREFIX}(?:ffc.|8d[4-7].01)${NOP})?`;
const JUMP = new RegExp(`^${NOP}(?:eb(..)|e9(.{8}))`);

/** Each part of `if counter == 255 { counter = 1 } else { counter++ }` in hexadecimal, up to the counter's address. */
const PARTS: [start: RegExp, bytesAfterAddress: number][] = [
  [new RegExp(`^${NOP}${PREFIX}0fb6${FROM_HERE}`), 0],
  [new RegExp(`^${NOP}${IS_FULL}${ADD_ONE}${PREFIX}88${FROM_HERE}`), 0],
  [new RegExp(`^${NOP}${IS_FULL}(?:${BRANCH})?(?:c605|803d)`), 1],
  [new RegExp(`^${NOP}(?:${BRANCH})?fe05`), 0],
];

/** Gives a function from an address to the first instruction from there on that is no part of a counter. */
export function skipCounters(elf: Elf): ((address: number) => number) | undefined {
  const counters = elf.sections.find(({ name }) => name === '.go.fuzzcntrs' || name === '__sancov_cntrs');
  const text = elf.sections.find(({ name }) => name === '.text');
  const isGo = elf.sections.some(({ name }) => name === '.go.buildinfo');
  if (!counters || !text || !isGo || elf.machine !== X86_64) return undefined;
  const code = elf.bytesOf(text);
  const bytesAt = (address: number): Buffer =>
    code.subarray(Math.max(0, address - text.address)).subarray(0, LONGEST_PART);
  const afterPart = (address: number): number | undefined => {
    const bytes = bytesAt(address);
    for (const [start, after] of PARTS) {
      const at = (start.exec(bytes.toString('hex'))?.[0].length ?? Infinity) / 2;
      const next = address + at + 4 + after;
      const offset = at + 4 <= bytes.length ? next + bytes.readInt32LE(at) - counters.address : -1;
      if (offset >= 0 && offset < counters.size) return next;
    }
    return undefined;
  };
  const afterJump = (address: number): number | undefined => {
    const [whole, near, far] = JUMP.exec(bytesAt(address).toString('hex')) ?? [];
    const distance = Buffer.from(near ?? far ?? '', 'hex');
    return whole === undefined ? undefined : address + whole.length / 2 + distance.readIntLE(0, distance.length);
  };
  return (start) => {
    let address = start;
    for (let next = afterPart(start), parts = 0; next !== undefined && parts < MOST_PARTS; parts++) {
      address = next;
      next = afterPart(address) ?? afterJump(address);
    }
    return address;
  };
}
