// The compares whose operands the tracer can read, so that the engine can solve them.
import type { Instruction } from './disassembler.js';
import { flowOf, OPERAND_BYTES } from './instructions.js';

/** In the order of `Comparison` in native/tracer/plan.h. */
export const COMPARISONS = ['integers', 'bytes', 'strings', 'bounded-strings', 'search'] as const;
type Comparison = (typeof COMPARISONS)[number];

/** base + index * scale + displacement, or what lies there. A register is its place in REGISTERS, or -1 for none. */
export interface Operand {
  base: number;
  index: number;
  scale: number;
  displacement: bigint;
  inMemory: boolean;
}

export interface Compare {
  address: number;
  kind: Comparison;
  size: number;
  operands: [Operand, Operand];
  /** Where the branch after it leads. Empty when its result is used some other way. */
  outcomes: number[];
}

/** In the order of the kernel's user_regs_struct. */
const REGISTERS = 'r15 r14 r13 r12 rbp rbx r11 r10 r9 r8 rax rcx rdx rsi rdi orig_rax rip cs eflags rsp'.split(' ');
const PARTS = new Map(
  REGISTERS.flatMap((name, place) => {
    const short = name.slice(1);
    const names = /\d/.test(name)
      ? [`${name}b`, `${name}w`, `${name}d`, name]
      : [`${short.replace('x', '')}l`, short, `e${short}`, name];
    return name.startsWith('r') ? names.map((part, index) => [part, { place, size: 2 ** index }] as const) : [];
  }),
);
const FUNCTIONS: [Comparison, RegExp][] = [
  ['bytes', /^(memcmp|bcmp|__memcmpeq)$/],
  ['strings', /^str(cmp|casecmp|coll)$/],
  ['bounded-strings', /^strn(case)?cmp$/],
  ['search', /^str(case)?str$/],
];
const NOTHING: Operand = { base: -1, index: -1, scale: 1, displacement: 0n, inMemory: false };
const LONGEST_STRING = 64;
/** A subtraction or an exclusive or counts as a compare this close to a branch. */
const NEAR = 4;

function readAddress(text: string, { address, end }: Instruction): Operand | undefined {
  const operand = { ...NOTHING, inMemory: true };
  for (const term of text.replaceAll(' - ', ' + -').split(' + ')) {
    const [name = '', scale] = term.split('*');
    const place = REGISTERS.indexOf(name);
    if (/^-?\d/.test(term)) operand.displacement += term.startsWith('-') ? -BigInt(term.slice(1)) : BigInt(term);
    else if (place < 0) return undefined;
    else if (scale || operand.base >= 0) Object.assign(operand, { index: place, scale: Number(scale ?? 1) });
    else operand.base = place;
    // The tracer stops before the instruction, and the processor counts from its end.
    if (name === 'rip') operand.displacement += BigInt(end - address);
  }
  return operand;
}

function readOperand(text: string, instruction: Instruction): { operand: Operand; size?: number } | undefined {
  const register = PARTS.get(text);
  if (register) return { operand: { ...NOTHING, base: register.place }, size: register.size };
  const [, sign, digits] = /^(-?)(\d\w*)$/.exec(text) ?? [];
  if (digits) return { operand: { ...NOTHING, displacement: sign ? -BigInt(digits) : BigInt(digits) } };
  const [, width = '', address] = /^(\w+) ptr \[(.*)\]$/.exec(text) ?? [];
  const operand = address ? readAddress(address, instruction) : undefined;
  return operand && { operand, size: OPERAND_BYTES[width] };
}

function ofIntegers(instruction: Instruction): Omit<Compare, 'outcomes'> | undefined {
  const [first = '', second = ''] = instruction.operands.split(', ');
  if (first === second || first === 'rsp' || second === '0') return undefined;
  const [left, right] = [readOperand(first, instruction), readOperand(second, instruction)];
  if (!left?.size || !right) return undefined;
  // The engine expects a constant on the left.
  return { address: instruction.address, kind: 'integers', size: left.size, operands: [right.operand, left.operand] };
}

function ofMemory({ address }: Instruction, kind: Comparison): Omit<Compare, 'outcomes'> {
  const at = (name: string): Operand => ({ ...NOTHING, base: REGISTERS.indexOf(name), inMemory: true });
  return { address, kind, size: LONGEST_STRING, operands: [at('rsi'), at('rdi')] };
}

/** A function without a name may be such a one if it is given a constant, and its result is tested at once. */
function guessComparison(block: Instruction[], call: number): Comparison | undefined {
  const setUp = block.slice(Math.max(0, call - 2 * NEAR), call);
  const has = (pattern: RegExp): boolean => setUp.some((one) => pattern.test(`${one.mnemonic} ${one.operands}`));
  const isTested = block
    .slice(call + 1, call + NEAR)
    .some(({ mnemonic, operands }) => mnemonic === 'test' && /^(eax|al),/.test(operands));
  if (!isTested || !has(/^(lea r[sd]i, \[rip|mov e[sd]i, 0x\w{6}$)/)) return undefined;
  return has(/^mov edx, \d/) ? 'bytes' : 'strings';
}

/** Of instructions that end with a branch, a jump or a return, and have no other. */
export function findCompares(
  block: Instruction[],
  outcomes: number[],
  calleeOf: (call: Instruction) => string | undefined,
): Compare[] {
  const compares: Compare[] = [];
  block.forEach((instruction, at) => {
    const { mnemonic } = instruction;
    const isNearBranch = outcomes.length > 0 && at >= block.length - 1 - NEAR;
    let compare: Omit<Compare, 'outcomes'> | undefined;
    if (mnemonic === 'cmp' || (isNearBranch && (mnemonic === 'sub' || mnemonic === 'xor'))) {
      compare = ofIntegers(instruction);
    } else if (flowOf(instruction) === 'call' || flowOf(instruction) === 'jump') {
      const name = calleeOf(instruction) ?? '';
      const kind = FUNCTIONS.find(([, pattern]) => pattern.test(name))?.[0] ?? guessComparison(block, at);
      compare = kind && ofMemory(instruction, kind);
    }
    if (compare) compares.push({ ...compare, outcomes });
  });
  return compares;
}
