// Values for the numbers, flags and switches that a function takes beside its input.
import { ancestry, type Api, type Constant, type Parameter, type Routine } from '../api/api.js';
import { commonest } from '../api/usage.js';
import type { Knowledge } from './lifecycle.js';
import { wordsOf } from './words.js';

/** What the input may choose: any of some bits, or a number below a limit. */
export type Range = { bits: number } | { below: number };

/** An option with such a name changes what the caller must do, so no input may choose it. */
const CHANGES_THE_CONTRACT =
  /in_?situ|in_?place|no_?\w*(check|valid)|skip_?\w*(check|valid)|unchecked|trust|assume|null_?term|zero_?term|no_?copy|zero_?copy|borrow|(^|_)own|free|static|alloc|reserved|internal|debug|trace|verbose|abort|exit|padd|thread|async|net(work)?($|_)|load_?(dtd|ext)|include|exec/i;
const SENTINEL = /(count|max|last|end|num|invalid|unknown|sentinel)$/i;
const MOST_BITS = 0xffff;
/** For a parameter whose name says what it is. */
const USUAL: [RegExp, string][] = [
  [/^(depth|nesting|recursion|levels?)$/, '32'],
  [/^(indent|indentation|spaces)$/, '2'],
  [/^(base|radix)$/, '10'],
  [/^(prebuffer|unit|capacity|limit|max)$/, '1024'],
  [
    /^(flags?|opts?|options?|mode|seed|extensions|features|offset|start|pos|position|comp|channels|wrap|line|lineno)$/,
    '0',
  ],
];

const isBit = ({ value = 0 }: Constant): boolean => value > 0 && value <= MOST_BITS && (value & (value - 1)) === 0;
const union = (constants: Constant[]): number => constants.reduce((bits, { value = 0 }) => bits | value, 0);
const isRisky = ({ name }: { name: string }): boolean => CHANGES_THE_CONTRACT.test(name.split('::').at(-1) ?? '');

function bitsOf(constants: Constant[]): Range | undefined {
  const flags = constants.filter(isBit);
  const bits = union(flags) & ~union(flags.filter(isRisky));
  return bits > 0 ? { bits } : undefined;
}

/** The constants that look like flags: they start with the same words as another, and each is one bit. */
function flagsOf({ constants }: Api): Constant[] {
  const families = new Map<string, Constant[]>();
  for (const constant of constants.filter(({ name }) => !/version|major|minor|patch|size|len|max|err/i.test(name)))
    for (const length of [1, 2, 3]) {
      const family = wordsOf(constant.name).slice(0, length).join();
      families.set(family, [...(families.get(family) ?? []), constant]);
    }
  return [...families.values()]
    .filter((family) => family.filter(isBit).length >= Math.max(2, family.length / 3))
    .flat();
}

/** Undefined for a parameter or field that is not an option, or is not safe to leave to the input. */
export function rangeOf({ name, type }: Parameter, api: Api): Range | undefined {
  if (type.pointers > 0 || type.isReference || isRisky({ name })) return undefined;
  if (
    type.kind === 'bool' ||
    (type.kind === 'integer' && /^(is|allow|enable|strict|pretty)$/.test(wordsOf(name)[0] ?? ''))
  )
    return { bits: 1 };
  const saysFlags = /flag|opt(ion)?s?($|_| )|extensions|features/i.test(`${name} ${type.name}`);
  if (type.kind === 'integer') return saysFlags ? bitsOf(flagsOf(api)) : undefined;
  const constants =
    type.kind === 'enum' ? (api.enums.get(type.name) ?? []).filter((constant) => !SENTINEL.test(constant.name)) : [];
  const values = new Set(constants.map(({ value }) => value));
  const isSequence =
    values.size > 1 && values.size < 256 && [...values].every((value = -1) => value >= 0 && value < values.size);
  if (isSequence) return constants.some(isRisky) ? undefined : { below: values.size };
  return saysFlags || constants.filter(isBit).length >= Math.max(4, 0.75 * constants.length)
    ? bitsOf(constants)
    : undefined;
}

/** The fields that turn a checksum's test off, in a struct and in those that it holds. */
export function checksumSwitches(api: Api, record: string, depth = 3): string[] {
  const fields = depth === 0 ? [] : ancestry(api, record).flatMap((name) => api.records.get(name)?.fields ?? []);
  return fields.flatMap(({ name, type }) => {
    if (type.pointers > 0 || type.isWrapped) return [];
    if (type.kind === 'record') return checksumSwitches(api, type.name, depth - 1).map((path) => `${name}.${path}`);
    return /^(ignore|skip|no|disable)_?(crc|checksum|adler)/i.test(name) ? [name] : [];
  });
}

/** What the project's own code passes for a parameter, where that means the same anywhere. */
export function learnedArgument(routine: Routine, at: number, { api, usage }: Knowledge): string | undefined {
  const position = at - Number(routine.form === 'method');
  const calls = (usage.get(routine.shortName) ?? []).filter(
    (call) => call.arguments.length <= routine.parameters.length,
  );
  const isPortable = (text: string): boolean =>
    /^(\d+|true|false|NULL|nullptr)$/.test(text) ||
    api.constants.some((constant) => constant.name === text && !isRisky(constant));
  return commonest(calls.flatMap((call) => call.arguments[position] ?? []).filter(isPortable));
}

/** `isGuess` says that nothing but its type speaks for the value. */
export function fixedValue(routine: Routine, at: number, knowledge: Knowledge): { text: string; isGuess: boolean } {
  const { name = '', type } = routine.parameters[at] ?? {};
  const words = wordsOf(name);
  const learned = learnedArgument(routine, at, knowledge)?.replace(/^(NULL|nullptr)$/, '0');
  const usual = USUAL.find(([pattern]) => words.some((word) => pattern.test(word)))?.[1];
  if (type?.kind === 'enum') {
    const constants = knowledge.api.enums.get(type.name) ?? [];
    const chosen =
      constants.find((constant) => constant.name === learned) ??
      constants.find((constant) => !isRisky(constant) && !SENTINEL.test(constant.name));
    return { text: chosen?.name ?? `(${type.spelling})0`, isGuess: !chosen };
  }
  if (type?.kind === 'bool')
    return { text: knowledge.api.language === 'c' ? '0' : 'false', isGuess: isRisky({ name }) };
  // A test's sizes and positions go with the test's own data.
  const isMeasure = /len|size|count|num|width|height|stride|index|offset|^[nwhxy]$/i.test(name);
  if (learned !== undefined && !(isMeasure && /^\d/.test(learned)) && (usual === undefined || !/^\d/.test(learned)))
    return { text: learned, isGuess: false };
  return { text: usual ?? '0', isGuess: usual === undefined };
}
