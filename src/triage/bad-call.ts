// A pointer that is already outside its object, or a length that reaches past its end, is the mistake of whoever
// passed it. It crashes in every function that trusts it, and all those crashes are one bug.
import * as z from 'zod';
import type { FunctionSymbol } from '../host/elf.js';
import { placeOf } from './crash.js';
import { Frame } from './finding.js';
import type { Report } from './report.js';
import { BYTES_POINTER, parametersOf, traceArgument, type Call } from './value-origin.js';

/** A call that was not inlined. */
export interface MachineCall {
  module: string;
  /** Of the function that was called. */
  symbol: FunctionSymbol;
  /** The last byte of the call. */
  from: number;
  callee: Call;
  /** The function that holds the call, and those that it is inlined in. */
  callers: Call[];
}

/** A register, as the function was entered. */
interface Argument {
  value: bigint;
  isValidPointer: boolean;
}

export interface SeenCall extends Pick<MachineCall, 'callee' | 'callers'> {
  registers: Argument[];
  /** An optimiser drops and moves the parameters of a function whose every caller it knows. */
  isAsDeclared: boolean;
}

export const BadCall = z.object({
  /** Failures that agree in it have one cause. */
  origin: z.string(),
  caller: Frame,
  callee: z.string(),
  parameter: z.string(),
  mistake: z.enum(['pointer', 'length']),
});
export type BadCall = z.infer<typeof BadCall>;

/** The address that was accessed, and the object that it should have been in. Either may be unknown. */
export interface Access {
  address: bigint | undefined;
  object: { start: bigint; end: bigint } | undefined;
}

type Parameter = ReturnType<typeof parametersOf>[number] & Argument;

/** How far a function may get from a wild pointer before it first uses it, and from one that is before its object. */
const REACH = { wild: 1n << 24n, beforeObject: 1n << 16n };
const FIRST_IMPOSSIBLE_ADDRESS = 1n << 47n;
const LENGTH = /^(n|cb|cc|sz)$|len|size|count|bytes|remain|left|avail|^num|^n_?elem/i;
const COUNT = /^n$|count|^num|^n_?elem/i;
const END = /end$|^end|limit|^last$|stop/i;
const NO_USE = /^\s*(\(\s*void\s*\)|\w*(assert|unused)\w*\s*\()/i;
const WIDE = /size_t|ptrdiff_t|intptr_t|\blong\b|64/;
const FLOATING = /^(const\s+)?(float|double)\s+\w+$/;
const ELEMENT_BYTES: [RegExp, bigint][] = [
  [/\*.*\*|int64_t|\bdouble\b|\blong\b/, 8n],
  [/int16_t|\bshort\b/, 2n],
  [/int32_t|\bint\b|\bfloat\b/, 4n],
];

const isPointer = ({ declaration }: Parameter): boolean => /[*[&]/.test(declaration);
const distance = (one: bigint, other: bigint): bigint => (one < other ? other - one : one - other);
/** AddressSanitizer reads this first, and may fault there. */
const shadowOf = (address: bigint): bigint => (address >> 3n) + 0x7fff8000n;

export function readAccess({ address: printed, text }: Pick<Report, 'address' | 'text'>): Access {
  const address = printed === undefined || BigInt(printed) === 0n ? undefined : BigInt(printed);
  const numbers = (pattern: RegExp): bigint[] => pattern.exec(text)?.slice(1).map(BigInt) ?? [];
  const [heapStart, heapEnd] = numbers(/-byte region \[(0x[0-9a-f]+),(0x[0-9a-f]+)\)/);
  if (heapStart && heapEnd) return { address, object: { start: heapStart, end: heapEnd } };
  const [global, size] = numbers(/global variable .*\((0x[0-9a-f]+)\) of size (\d+)/);
  if (global && size) return { address, object: { start: global, end: global + size } };
  const [first, last, offset] = numbers(/\[(\d+), (\d+)\) .*<== Memory access at offset (\d+)/);
  if (!address || !first || !last || offset === undefined) return { address, object: undefined };
  return { address, object: { start: address - offset + first, end: address - offset + last } };
}

function isWild({ value, isValidPointer }: Argument, { address, object }: Access): boolean {
  if (isValidPointer || value < REACH.wild) return false;
  if (address === undefined) return value >= FIRST_IMPOSSIBLE_ADDRESS;
  if (!object) return [value, shadowOf(value)].some((near) => distance(near, address) < REACH.wild);
  if (value > object.end) return value <= address;
  return value < object.start && address < object.start && object.start - value < REACH.beforeObject;
}

/** Where the parameter after a pointer says that its object ends, if that is what it is for. */
function promisedEnd(pointer: Parameter, next: Parameter | undefined): bigint | undefined {
  if (!next) return undefined;
  if (isPointer(next)) return END.test(next.name) ? next.value : undefined;
  if (!LENGTH.test(next.name) || next.isValidPointer) return undefined;
  const element = COUNT.test(next.name) && ELEMENT_BYTES.find(([type]) => type.test(pointer.declaration))?.[1];
  return pointer.value + BigInt.asUintN(WIDE.test(next.declaration) ? 64 : 32, next.value) * (element || 1n);
}

/** The position of the argument that is to blame, if the function was given one. */
function findBadArgument(
  { callee, registers, isAsDeclared }: SeenCall,
  access: Access,
): { position: number; parameter: string; mistake: BadCall['mistake'] } | undefined {
  const declared = parametersOf(callee);
  const code = [...(callee.source?.above ?? []), callee.source].map((part) => part?.code ?? '');
  // The register of a parameter that is never used may hold anything.
  const used = new Set(code.filter((part) => !NO_USE.test(part)).flatMap((part) => part.split(/\W+/)));
  const parameters = declared
    .filter(({ declaration }) => !FLOATING.test(declaration))
    .flatMap((parameter, index) => (registers[index] ? [{ ...parameter, ...registers[index] }] : []));
  const blame = ({ name }: Parameter, mistake: BadCall['mistake']): ReturnType<typeof findBadArgument> => ({
    position: declared.findIndex((parameter) => parameter.name === name),
    parameter: name,
    mistake,
  });
  const { address, object } = access;
  for (const [index, pointer] of parameters.entries()) {
    if (!isPointer(pointer) || !used.has(pointer.name)) continue;
    if (isWild(pointer, access)) return blame(pointer, 'pointer');
    if (!isAsDeclared) continue;
    if (!address || !object || pointer.value < object.start || pointer.value > object.end || address < pointer.value)
      continue;
    const next = parameters[index + 1];
    const end = promisedEnd(pointer, next);
    if (next && end && used.has(next.name) && end > object.end && address < end) return blame(next, 'length');
    // A cursor may stand at the end of its bytes. A pointer to one element may not.
    const isElement = end === undefined && !BYTES_POINTER.test(pointer.declaration) && !END.test(pointer.name);
    if (isElement && pointer.value === object.end && /\bstruct\b|&/.test(pointer.declaration))
      return blame(pointer, 'pointer');
  }
  return undefined;
}

/** The first of the calls, which are from the outermost, that was given something bad. */
export function findBadCall(calls: SeenCall[], access: Access): BadCall | undefined {
  for (const call of calls) {
    const { callee, callers, registers } = call;
    // A method has its object before the arguments, and a name does not say whether it is one.
    const mayBeMethod = callee.frame.function.includes('::') && registers[0]?.isValidPointer;
    const bad =
      (mayBeMethod ? findBadArgument({ ...call, registers: registers.slice(1) }, access) : undefined) ??
      findBadArgument(call, access);
    if (!bad || !callers[0]) continue;
    const source = traceArgument(bad.position, callee, callers);
    return {
      origin: source ? `${placeOf(source)} ${source.variable}` : callers.map(({ frame }) => placeOf(frame)).join(),
      caller: Frame.parse(callers[0].frame),
      callee: callee.frame.function,
      parameter: bad.parameter,
      mistake: bad.mistake,
    };
  }
  return undefined;
}

export function describeBadCall(call: BadCall | undefined): string | undefined {
  if (!call) return undefined;
  const wrong =
    call.mistake === 'pointer' ? 'already pointed outside its object' : 'reached past the end of the object';
  return `Look first at ${call.caller.function} (${placeOf(call.caller)}): what it gave to ${call.callee} as ${call.parameter} ${wrong}.`;
}
