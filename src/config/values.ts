import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { closest, distance } from 'fastest-levenshtein';
import { KIB, MIB } from '../host/text.js';

/** A value that cannot be read. Whoever knows where it came from says so. */
export class ValueError extends Error {}

/** How one kind of value is read from a flag, an input or the config file, and what its schema is. */
export interface Kind<T> {
  placeholder: string;
  /** `folder` is what a relative path starts from. A flag that is repeated, or a YAML list, gives several texts. */
  parse(texts: string[], folder: string): T;
  schema: object;
  repeatable?: boolean;
}

export function suggest(wrong: string, known: readonly string[]): string {
  const nearest = closest(wrong.toLowerCase(), known);
  const near = known.length > 0 && distance(wrong.toLowerCase(), nearest) <= Math.max(2, wrong.length / 2);
  return near ? `Did you mean "${nearest}"?` : `Choose from: ${known.join(', ')}.`;
}

export function scalar<T>(placeholder: string, schema: object, parse: (text: string, folder: string) => T): Kind<T> {
  return {
    placeholder,
    schema,
    parse(texts: string[], folder: string): T {
      const [text] = texts;
      if (text === undefined || texts.length > 1) throw new ValueError('it takes one value, not a list.');
      return parse(text.trim(), folder);
    },
  };
}

export function listOf<T>(item: Kind<T>, separator = /[\s,]+/, placeholder = 'LIST'): Kind<T[]> {
  return {
    placeholder,
    repeatable: true,
    schema: { anyOf: [{ type: 'string' }, { type: 'array', items: item.schema }] },
    parse: (texts, folder) =>
      texts
        .flatMap((text) => text.split(separator))
        .filter((text) => text.trim() !== '')
        .map((text) => item.parse([text], folder)),
  };
}

export const text = (placeholder: string): Kind<string> => scalar(placeholder, { type: 'string' }, (value) => value);

/** No shell reads a config file or an action's input, so a leading tilde is expanded here. */
export function resolvePath(folder: string, path: string): string {
  if (/^~(\/|$)/.test(path)) return join(homedir(), path.slice(1));
  if (/^~[\w.-]+\//.test(path))
    throw new ValueError(`"${path}" is in another user's home. Write the whole path, or ./${path} for a folder here.`);
  return resolve(folder, path);
}

export const path = (placeholder: string): Kind<string> =>
  scalar(placeholder, { type: 'string' }, (value, folder) => resolvePath(folder, value));

/** Also takes libFuzzer's `number` and AFL++'s `none` for no limit, and reads them as `unlimited`. */
export function orUnlimited<T, U>(kind: Kind<T>, number: 0 | -1, unlimited: U): Kind<T | U> {
  const words = [String(number), 'none', 'unlimited'];
  return {
    ...kind,
    schema: { anyOf: [kind.schema, { enum: [number, ...words.slice(1)] }] },
    parse: (texts, folder) =>
      texts.length === 1 && words.includes(texts.join().trim().toLowerCase()) ? unlimited : kind.parse(texts, folder),
  };
}

/** A time that may also be switched off, which is read as zero. */
export function orNever(kind: Kind<number>): Kind<number> {
  return {
    ...kind,
    schema: { anyOf: [kind.schema, { const: false }] },
    parse: (texts, folder) =>
      /^(0+\s*[smh]?|never|off|no|none|false)$/i.test(texts.join().trim()) ? 0 : kind.parse(texts, folder),
  };
}

export function oneOf<const T extends string>(choices: readonly T[], aliases: Record<string, T> = {}): Kind<T> {
  return scalar(choices.join('|'), { enum: choices }, (value) => {
    const name = value.toLowerCase();
    const choice =
      choices.find((candidate) => candidate === name) ?? (Object.hasOwn(aliases, name) ? aliases[name] : undefined);
    if (choice === undefined) throw new ValueError(`"${value}" is not known. ${suggest(value, choices)}`);
    return choice;
  });
}

export const flag: Kind<boolean> = scalar('BOOL', { type: 'boolean' }, (value) => {
  if (/^(true|yes|on|1)$/i.test(value)) return true;
  if (/^(false|no|off|0)$/i.test(value)) return false;
  throw new ValueError(`"${value}" is neither true nor false.`);
});

export function count(least: number, most = Number.MAX_SAFE_INTEGER): Kind<number> {
  return scalar('N', { type: 'integer', minimum: least, maximum: most }, (value) => {
    const number = /^\d[\d_]*$|^\d{1,3}(,\d{3})+$|^\d+e\d+$/i.test(value) ? Number(value.replace(/[_,]/g, '')) : NaN;
    if (number >= least && number <= most) return number;
    const range =
      most === Number.MAX_SAFE_INTEGER ? `from ${String(least)} up` : `from ${String(least)} to ${String(most)}`;
    throw new ValueError(`"${value}" is not a whole number ${range}.`);
  });
}

export const weight: Kind<number> = scalar('N', { type: 'number', exclusiveMinimum: 0 }, (value) => {
  if (Number(value) > 0 && Number.isFinite(Number(value))) return Number(value);
  throw new ValueError(`"${value}" is not a number above zero.`);
});

const MILLISECONDS: [RegExp, number][] = [
  [/^ms$/, 1],
  [/^(s|secs?|seconds?)$/, 1000],
  [/^(m|mins?|minutes?)$/, 60_000],
  [/^(h|hrs?|hours?)$/, 3600_000],
  [/^(d|days?)$/, 24 * 3600_000],
];

/** Timers overflow at 24.8 days. */
export const LONGEST_TIME_MS = 20 * 24 * 3600_000;

/** In milliseconds. A bare number is seconds. */
export const duration: Kind<number> = scalar('D', { type: ['string', 'number'] }, (value) => {
  const spelled = /^[\d.]+$/.test(value) ? `${value}s` : value.toLowerCase();
  let total = 0;
  const rest = spelled.replace(/(\d+(?:\.\d+)?|\.\d+)\s*([a-z]+)\s*/g, (_, amount: string, unit: string) => {
    total += Number(amount) * (MILLISECONDS.find(([pattern]) => pattern.test(unit))?.[1] ?? NaN);
    return '';
  });
  if (rest === '' && total >= 1 && total <= LONGEST_TIME_MS) return total;
  throw new ValueError(`"${value}" is not a time above zero and up to 20 days. Write it like 90, 90s, 5m or 1h30m.`);
});

/** In bytes. A bare number counts `unit`s. */
export function size(unit: number, least: number, most: number, advice: string): Kind<number> {
  return scalar('SIZE', { type: ['string', 'integer'] }, (value) => {
    const [, amount, suffix = '', bytes] = /^(\d+(?:\.\d+)?)\s*(?:([kmgt])i?)?(b)?$/i.exec(value) ?? [];
    const scale = { k: KIB, m: MIB, g: KIB * MIB, t: MIB * MIB }[suffix.toLowerCase()] ?? (bytes ? 1 : unit);
    const total = Math.floor(Number(amount) * scale);
    if (total >= least && total <= most) return total;
    throw new ValueError(`"${value}" is not a size that can be used. ${advice}`);
  });
}

export function matching(placeholder: string, pattern: RegExp, advice: string): Kind<string> {
  return scalar(placeholder, { type: 'string', pattern: pattern.source }, (value) => {
    if (pattern.test(value)) return value;
    throw new ValueError(`"${value}" is not ${advice}.`);
  });
}

export interface Shard {
  index: number;
  total: number;
}

export const shard: Kind<Shard> = scalar('I/N', { type: 'string' }, (value) => {
  const [index = 0, total = 0] = (/^(\d+)\s*\/\s*(\d+)$/.exec(value) ?? []).slice(1).map(Number);
  if (index >= 1 && index <= total) return { index, total };
  throw new ValueError(`"${value}" is not a shard. Write I/N with I from 1 to N, like 2/4.`);
});
