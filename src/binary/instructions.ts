// What an x86-64 instruction does with control, and which addresses it names.
import type { Instruction } from './disassembler.js';

/**
 * After a `branch`, a `call` or a `trap` control may never come to the next byte, which may then be data.
 * No program has an instruction that is `nonsense`, but data that is disassembled often does.
 */
export type Flow = 'plain' | 'padding' | 'branch' | 'call' | 'trap' | 'jump' | 'end' | 'nonsense';

const FLOWS: [Flow, RegExp][] = [
  ['padding', /^nop$/],
  ['jump', /^jmp$/],
  ['branch', /^(j|loop|xbegin)/],
  ['call', /^call$/],
  ['trap', /^(int3?|syscall)$/],
  ['end', /^(ret|hlt|ud[012]b?)$/],
  ['nonsense', /^((in|out)(s[bwd])?|cli|sti|int1|iret.?|retf.?|ljmp|lcall|enter|xlatb|sys(ret|exit).?)$/],
];
const flows = new Map<string, Flow>();

export const OPERAND_BYTES: Record<string, number> = { byte: 1, word: 2, dword: 4, qword: 8, xmmword: 16 };

export function flowOf({ mnemonic, operands }: Instruction): Flow {
  // This is what two zero bytes are.
  if (mnemonic === 'add' && operands === 'byte ptr [rax], al') return 'nonsense';
  let flow = flows.get(mnemonic);
  if (!flow) flows.set(mnemonic, (flow = FLOWS.find(([, pattern]) => pattern.test(mnemonic))?.[0] ?? 'plain'));
  return flow;
}

/** Of a branch, a jump or a call. NaN when it is computed. */
export const targetOf = ({ operands }: Instruction): number => Number(operands);

/** The address that an operand gives outright. */
export function namedAddress({ operands, end }: Instruction, isFixed: boolean): number | undefined {
  const relative = /\[rip(?: ([+-]) (\w+))?\]/.exec(operands);
  if (relative) return end + (relative[1] === '-' ? -1 : 1) * Number(relative[2] ?? 0);
  const absolute = isFixed ? /0x[0-9a-f]{5,}/.exec(operands) : null;
  return absolute ? Number(absolute[0]) : undefined;
}

/** As a switch or a computed goto does, and not a stub that leads to a library. */
export function jumpsThroughTable(instruction: Instruction): boolean {
  return instruction.mnemonic === 'jmp' && Number.isNaN(targetOf(instruction)) && !instruction.operands.includes('rip');
}
