// Values for the numbers, flags and switches that a function takes beside its input.
import { ancestry, type Api, type Constant, type Parameter, type Routine, type Type } from '../api/api.js';
import { commonest, ONE_WORD } from '../api/usage.js';
import type { Knowledge } from './lifecycle.js';
import { wordsOf } from './words.js';

/** What the input may choose: any of some bits, a number below a limit, or one of some constants. */
export type Range = { bits: number } | { below: number } | { oneOf: string[] };

/** An option with such a name changes what the caller must do, so no input may choose it. */
const CHANGES_THE_CONTRACT =
  /in_?situ|in_?place|no_?\w*(check|valid)|skip_?\w*(check|valid)|unchecked|trust|assume|null_?term|zero_?term|no_?copy|zero_?copy|borrow|(^|_)own|free|static|alloc|reserved|internal|debug|trace|verbose|abort|exit|padd|thread|async|net(work)?($|_)|load_?(dtd|ext)|include|exec|(encoder|writer)$/i;
const SENTINEL = /(count|max|last|end|num|invalid|unknown|sentinel)$|_(max|force|num)_/i;
/** Fewer are tried where only the shape of some constants suggests that they are the flags. */
const MOST_BITS = { named: 0x7fff_ffff, guessed: 0xffff };
const MOST_CONSTANTS = 16;
/** For a parameter whose name says what it is. */
const USUAL: [RegExp, string][] = [
  [/^(depth|nesting|recursion|levels?)$/, '32'],
  [/^(indent|indentation|spaces)$/, '2'],
  [/^(base|radix)$/, '10'],
  [/^memlimit$/, '1 << 26'],
  [/^dpi$/, '96'],
  [/^(scale|gamma)$/, '1'],
  // The harness keeps what it lends.
  [/^(free|close|destroy|owns?|ownership)$/, '0'],
  [/^(prebuffer|unit|capacity|limit|max)$/, '1024'],
  [
    /^(flags?|opts?|options?|mode|seed|extensions|features|offset|start|pos|position|comp|channels|wrap|line|lineno|transforms|flush|verbosity|small)$/,
    '0',
  ],
];

const isBit = ({ value = 0 }: Constant): boolean =>
  value > 0 && value <= MOST_BITS.named && (value & (value - 1)) === 0;
const union = (constants: Constant[]): number => constants.reduce((bits, { value = 0 }) => bits | value, 0);
const isRisky = ({ name }: { name: string }): boolean => CHANGES_THE_CONTRACT.test(name.split('::').at(-1) ?? '');

function bitsOf(constants: Constant[], most = MOST_BITS.named, feared = constants): Range | undefined {
  const bits = union(constants.filter(isBit)) & ~union(feared.filter(isBit).filter(isRisky)) & most;
  return bits > 0 ? { bits } : undefined;
}

/** The constants that look like flags, by the words that they start with: each is one bit, as are others of the name. */
function flagFamilies({ constants }: Api): [string[], Constant[]][] {
  const families = new Map<string, Constant[]>();
  for (const constant of constants.filter(({ name }) => !/version|major|minor|patch|size|len|max|err/i.test(name)))
    for (const length of [1, 2, 3]) {
      const family = wordsOf(constant.name).slice(0, length).join();
      families.set(family, [...(families.get(family) ?? []), constant]);
    }
  return [...families]
    .filter(([, family]) => family.filter(isBit).length >= Math.max(2, family.length / 3))
    .map(([words, family]) => [words.split(','), family]);
}

/** `context` are the words of the parameter, its type and its function: X_READ_ flags go with x_read. */
function flagsFor(context: string[], api: Api): Range | undefined {
  const families = flagFamilies(api);
  const those = (fits: (word: string) => boolean): Constant[] =>
    families.filter(([words]) => words.length > 1 && fits(words.at(-1) ?? '')).flatMap(([, family]) => family);
  const saysFlag = (word: string): boolean => /^(flags?|opt|option)$/.test(word);
  const [own, general] = [those((word) => context.includes(word) && !saysFlag(word)), those(saysFlag)];
  const all = families.flatMap(([, family]) => family);
  if (own.length > 0) return bitsOf([...own, ...general]);
  return general.length > 0 ? bitsOf(general, MOST_BITS.named, all) : bitsOf(all, MOST_BITS.guessed);
}

function oneOf(all: Constant[]): Range | undefined {
  const names = [...new Map(all.map(({ name, value }) => [value, name])).values()];
  return names.length > 1 && names.length <= MOST_CONSTANTS && !all.some(isRisky) ? { oneOf: names } : undefined;
}

function rangeOfInteger({ name, type }: Parameter, api: Api, saysFlags: boolean, routine?: Routine): Range | undefined {
  if (/^(is|allow|enable|strict|pretty)$/.test(wordsOf(name)[0] ?? '')) return { bits: 1 };
  const owner = routine?.form === 'constructor' ? routine.result.name : routine?.parameters[0]?.type.name;
  const own = ['Flags', 'Flag', 'Options'].flatMap((kind) => api.enums.get(`${owner ?? ''}::${kind}`) ?? []);
  if (saysFlags && own.length > 0) return bitsOf(own);
  if (saysFlags) return flagsFor(wordsOf(`${name} ${type.name} ${routine?.shortName ?? ''}`), api);
  if (/level/i.test(name) && /(?<!de|un)compress|deflate/i.test(`${name} ${routine?.shortName ?? ''}`))
    return { below: 10 };
  // An int may stand for an enum, as `int fmt` does for X_FMT_ constants.
  const word = wordsOf(name).find((one) => /^(fmt|format|encoding)$/.test(one));
  const meant = [...api.enums.values()].find((all) => all.every((one) => wordsOf(one.name).includes(word ?? '')));
  return meant && oneOf(meant.filter((constant) => !SENTINEL.test(constant.name)));
}

/** Undefined for a parameter or field that is not an option, or is not safe to leave to the input. */
export function rangeOf(parameter: Parameter, api: Api, routine?: Routine): Range | undefined {
  const { name, type } = parameter;
  if (type.pointers > 0 || type.isReference || isRisky({ name })) return undefined;
  if (type.kind === 'bool') return { bits: 1 };
  const saysFlags = /flag|opt(ion)?s?($|_| )|extensions|features/i.test(`${name} ${type.name}`);
  if (type.kind === 'integer') return rangeOfInteger(parameter, api, saysFlags, routine);
  const constants =
    type.kind === 'enum' ? (api.enums.get(type.name) ?? []).filter((constant) => !SENTINEL.test(constant.name)) : [];
  const values = new Set(constants.map(({ value }) => value));
  const isSequence =
    values.size > 1 && values.size < 256 && [...values].every((value = -1) => value >= 0 && value < values.size);
  if (isSequence) return constants.some(isRisky) ? undefined : { below: values.size };
  return saysFlags || constants.filter(isBit).length >= Math.max(4, 0.75 * constants.length)
    ? bitsOf(constants)
    : oneOf(constants);
}

/** The functions that tell an object what to do about a wrong checksum, each with the constant for going on. */
export function checksumSetters(api: Api, record: string): { routine: Routine; type: Type; constant: string }[] {
  const lenient = api.constants.filter(({ name }) => /_(CRC|CHECKSUM)_(\w+_)?(USE|IGNORE)$/.test(name)).at(-1);
  return api.routines.flatMap((routine) => {
    const [type, ...rest] = routine.parameters.map((parameter) => parameter.type);
    const takesActions = rest.length > 0 && rest.every(({ kind, pointers }) => /integer|enum/.test(kind) && !pointers);
    return lenient && type?.name === record && takesActions && /set_?(crc|checksum)/i.test(routine.shortName)
      ? [{ routine, type, constant: lenient.name }]
      : [];
  });
}

/** The macro for a parameter by which a library checks that its caller was compiled with the same header. */
export const versionOf = ({ name }: Parameter, { constants }: Api): string | undefined =>
  wordsOf(name).some((word) => /^ver(sion)?$/.test(word))
    ? constants.find((one) => /_(VERSION|VER(SION)?_STR(ING)?)$/.test(one.name) && one.value === undefined)?.name
    : undefined;

/** The fields that turn a checksum's test off, in a struct and in those that it holds. */
export function checksumSwitches(api: Api, record: string, depth = 3): string[] {
  const fields = depth === 0 ? [] : ancestry(api, record).flatMap((name) => api.records.get(name)?.fields ?? []);
  return fields.flatMap(({ name, type }) => {
    if (type.pointers > 0 || type.isWrapped) return [];
    if (type.kind === 'record') return checksumSwitches(api, type.name, depth - 1).map((path) => `${name}.${path}`);
    return /^(ignore|skip|no|disable)_?(crc|checksum|adler)/i.test(name) ? [name] : [];
  });
}

function argumentsAt(routine: Routine, at: number, { usage }: Knowledge): string[] {
  return (usage.get(routine.shortName) ?? [])
    .filter((call) => call.arguments.length <= routine.parameters.length)
    .flatMap((call) => call.arguments[at - Number(routine.form === 'method')] ?? []);
}

/** The word that the project's own code passes for a string. */
export const learnedText = (routine: Routine, at: number, knowledge: Knowledge): string | undefined =>
  commonest(argumentsAt(routine, at, knowledge).filter((text) => ONE_WORD.test(text)));

/** What the project's own code passes for a parameter, where that means the same anywhere. */
export function learnedArgument(routine: Routine, at: number, knowledge: Knowledge): string | undefined {
  const { api } = knowledge;
  const isPortable = (text: string): boolean =>
    /^(\d+(\.\d*f?)?|true|false|NULL|nullptr)$/.test(text) ||
    api.constants.some((constant) => constant.name === text && !isRisky(constant));
  return commonest(argumentsAt(routine, at, knowledge).filter(isPortable));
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
