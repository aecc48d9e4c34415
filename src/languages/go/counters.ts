// Go gives an edge's counter the line of whatever it compiled last. The counter on the way past an `if` so carries
// the last line inside it, and a breakpoint there would say that this line ran when it did not.
import type { Elf } from '../../host/elf.js';

const X86_64 = 62;
const LONGEST_SEQUENCE = 32;

const PREFIX = '(?:4.)?';
const NOP = '(?:90|6690|0f1f00|0f1f4000|(?:66)?0f1f440000|0f1f8000000000|(?:66)?0f1f840000000000)*';
const FROM_HERE = '[0-3][5d]';
const IS_FULL = `${PREFIX}(?:80f.|3c)ff${NOP}(?:7[45]..|0f8[45].{8})${NOP}`;
const ADD_ONE = `${PREFIX}(?:ffc.|8d[4-7].01)${NOP}`;

/** Each part of `if counter == 255 { counter = 1 } else { counter++ }` in hexadecimal, up to the counter's address. */
const PARTS: [start: RegExp, bytesAfterAddress: number][] = [
  [new RegExp(`^${NOP}${PREFIX}0fb6${FROM_HERE}`), 0],
  [new RegExp(`^${NOP}(?:${IS_FULL})?(?:${ADD_ONE})?${PREFIX}88${FROM_HERE}`), 0],
  [new RegExp(`^${NOP}(?:${IS_FULL})?(?:c605|803d)`), 1],
  [new RegExp(`^${NOP}fe05`), 0],
];

export function findCounterCode(elf: Elf): ((address: number) => boolean) | undefined {
  const counters = elf.sections.find(({ name }) => name === '.go.fuzzcntrs' || name === '__sancov_cntrs');
  const text = elf.sections.find(({ name }) => name === '.text');
  const isGo = elf.sections.some(({ name }) => name === '.go.buildinfo');
  if (!counters || !text || !isGo || elf.machine !== X86_64) return undefined;
  const code = elf.bytesOf(text);
  return (address) => {
    const bytes = code.subarray(Math.max(0, address - text.address)).subarray(0, LONGEST_SEQUENCE + 4);
    return PARTS.some(([start, after]) => {
      const at = (start.exec(bytes.toString('hex'))?.[0].length ?? Infinity) / 2;
      const touched = at + 4 <= bytes.length ? address + at + 4 + after + bytes.readInt32LE(at) : -1;
      return touched >= counters.address && touched < counters.address + counters.size;
    });
  };
}
