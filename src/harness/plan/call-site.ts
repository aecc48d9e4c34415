// What the writers of a call, of its arguments and of its releases share.
import { ancestry, type Routine, type Type } from '../api/api.js';
import type { Choices } from './choices.js';
import type { Step, Value, Writer } from './draft.js';
import type { Knowledge } from './lifecycle.js';

/** The place in a harness where a call is written. */
export interface Site {
  writer: Writer;
  knowledge: Knowledge;
  choices: Choices;
  /** It lies in a try block. */
  catches: boolean;
  /** How many calls wait for this one to make an argument. */
  nesting: number;
  /** Writes a call that makes or sets up an argument. */
  prepare: (site: Site, routine: Routine, given?: Map<number, string>) => Value[];
}

/** A call whose arguments are being found. */
export interface Call {
  site: Site;
  routine: Routine;
  role: Step['role'];
  /** The arguments so far, by position. */
  given: Map<number, string>;
  /** What the call will fill in. */
  outputs: Value[];
  /** Nothing but its type speaks for some argument. */
  isGuessed?: boolean;
}

export const isC = ({ knowledge }: Site): boolean => knowledge.api.language === 'c';
export const nullAt = (site: Site): string => (isC(site) ? 'NULL' : 'nullptr');
export const isMemory = ({ kind }: Type): boolean => ['char', 'byte', 'void', 'integer', 'float'].includes(kind);
export const fieldOf = ({ name, form }: Value, field: string): string =>
  `${name}${form === 'object' ? '.' : '->'}${field}`;

/** A variable as the argument for a parameter of its own type. */
export function pass({ name, form }: Value, { pointers, isWrapped }: Type): string {
  if (form === 'wrapped') return isWrapped ? name : pointers > 0 ? `&*${name}` : `*${name}`;
  const difference = pointers - Number(form === 'pointer');
  return difference === 0 ? name : `${difference > 0 ? '&' : '*'}${name}`;
}

/** The newest variable of this record, or of one derived from it. */
export const inScope = ({ writer, knowledge }: Site, name: string): Value | undefined =>
  writer.values.findLast(({ record }) => record !== undefined && ancestry(knowledge.api, record).includes(name));
