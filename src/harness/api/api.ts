// A library's public interface, as its headers declare it.

export type Kind =
  | 'void'
  | 'bool'
  | 'char'
  | 'byte'
  | 'integer'
  | 'float'
  | 'enum'
  | 'record'
  | 'callback'
  | 'file'
  | 'string'
  | 'view'
  | 'byte-vector'
  | 'istream'
  | 'ostream'
  | 'path'
  /** Any other type of the C++ library. */
  | 'container'
  /** A template's parameter. */
  | 'generic'
  | 'unknown';

export interface Type {
  /** Of what is left when typedefs, pointers and references are taken away. So are `name` and `isConst`. */
  kind: Kind;
  name: string;
  isConst: boolean;
  pointers: number;
  isReference: boolean;
  /** A smart pointer or an optional, which holds the thing or does not, and frees it by itself. */
  isWrapped?: boolean;
  /** The whole type, as code outside any namespace writes it. */
  spelling: string;
  /** The type of a variable that can be passed for it, by address or by reference. */
  pointee: string;
  signature?: { result: Type; parameters: Type[] };
}

export interface Parameter {
  name: string;
  type: Type;
  hasDefault?: boolean;
  /** Declared as `key[32]`: the callee counts on a size that the type does not show. */
  isArray?: boolean;
}

/** A function, a method or a constructor. */
export interface Routine {
  /** Tells overloads apart. */
  key: string;
  /** With its namespace and class. */
  name: string;
  shortName: string;
  form: 'function' | 'method' | 'constructor';
  /** A method's first is its object. */
  parameters: Parameter[];
  result: Type;
  doc: string;
  /** The public header that leads to it, as an #include names it. */
  header: string;
  /** Its body is in a header, where the optimiser can drop a call whose result is not used. */
  isInline: boolean;
  /** Inline, in a header that users do not include themselves, and not in the README: a part of the workings. */
  isInner: boolean;
  mayThrow: boolean;
  isDeprecated: boolean;
}

export interface RecordType {
  name: string;
  isComplete: boolean;
  isAbstract: boolean;
  /** It has constructors, methods or a base, so it is not to be zeroed. */
  isClass: boolean;
  /** The public ones. */
  fields: Parameter[];
  bases: string[];
  /** How a class is written. Undefined for a template that has neither an alias nor defaults. */
  spelling: string | undefined;
  header: string;
}

export interface Constant {
  name: string;
  /** Undefined unless it is a plain number or one bit. */
  value: number | undefined;
}

export interface Api {
  language: 'c' | 'c++';
  routines: Routine[];
  records: Map<string, RecordType>;
  enums: Map<string, Constant[]>;
  /** Macros, enumerators and constant variables. */
  constants: Constant[];
  /** Every name at the top level, which a harness's variables must not hide. */
  names: Set<string>;
  /** Its headers speak of longjmp, so an error callback is expected not to return. */
  expectsJumps: boolean;
}

/** The record itself, and all that it derives from. */
export function ancestry({ records }: Api, name: string): string[] {
  const line = new Set([name]);
  for (const one of line) for (const base of records.get(one)?.bases ?? []) line.add(base);
  return [...line];
}
