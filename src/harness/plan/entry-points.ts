// Which functions take an input, where they take it, and which of them are worth a harness.
import type { Api, Parameter, Routine } from '../api/api.js';
import type { Usage } from '../api/usage.js';
import { trustsInput } from './documentation.js';
import { says, wordsOf } from './words.js';

export interface Input {
  /**
   * `bytes` and `cursor` (a pointer to the pointer) come with a size, and `range` with an end: that is `partner`.
   * `slice` is a struct of the library's own for bytes and their size, and `object` one of C++'s.
   */
  shape: 'bytes' | 'cursor' | 'range' | 'slice' | 'object' | 'string' | 'stream' | 'file' | 'path';
  at: number;
  partner?: number;
}

export interface EntryPoint {
  routine: Routine;
  input: Input;
  score: number;
}

const named = ({ name }: Parameter, pattern: RegExp): boolean => wordsOf(name).some((word) => pattern.test(word));
const OUTPUT =
  /^(out|output|dst|dest|destination|result|err|error|errbuf|msg|to|user|userdata|opaque|ctx|context|arg)$/;
const PATH = /^(path|pathname|filepath|filename|fname|file|dir|directory|folder)$/;
const TEXT =
  /^(in|input|text|str|string|s|src|source|data|buf|buffer|json|xml|doc|document|content|contents|expr|expression|pattern|line|code|query|url|uri|value|i)$/;
const LABEL = /^(name|key|fmt|format|mode|encoding|prefix|label|tag|id|host|hostname|cmd|command|version)$/;

export function isSize(parameter: Parameter | undefined, pointers = 0): boolean {
  if (parameter?.type.kind !== 'integer' || parameter.type.pointers !== pointers) return false;
  const name = parameter.name.toLowerCase();
  if (/flag|opt|mode|offset|index|pos|depth|width|height|stride/.test(name)) return false;
  return (
    /len|size|sz|count|bytes|num|cap|^n$|^cb|^l$|^n_?[a-z]+s$/.test(name) ||
    /size_t/.test(parameter.type.name) ||
    name === ''
  );
}

const isBytes = ({ type, isArray }: Parameter): boolean =>
  ['char', 'byte', 'void', 'generic'].includes(type.kind) && !isArray;

/** The two fields of a struct that is nothing but bytes and their size. */
export function sliceFields(api: Api, name: string): [Parameter, Parameter] | undefined {
  const fields = api.records.get(name)?.fields ?? [];
  const [bytes, size] = [
    fields.find((field) => isBytes(field) && field.type.pointers === 1),
    fields.find((field) => isSize(field)),
  ];
  return bytes && size && fields.length === 2 ? [bytes, size] : undefined;
}

function shapeAt(routine: Routine, at: number, api: Api): Omit<Input, 'at'> | undefined {
  const { parameters } = routine;
  const [before, parameter, after] = [parameters[at - 1], parameters[at], parameters[at + 1]];
  if (!parameter || named(parameter, OUTPUT) || (routine.form === 'method' && at === 0)) return undefined;
  const { kind, pointers, isConst, isReference, name, spelling } = parameter.type;
  const isGiven = isConst || (pointers === 0 && (!isReference || spelling.endsWith('&&')));
  const namesFile = wordsOf(routine.shortName).some((word) => PATH.test(word));
  const isPath = named(parameter, PATH) || (namesFile && !named(parameter, TEXT));

  if (kind === 'file' && pointers === 1) return { shape: 'file' };
  if (kind === 'istream' || (kind === 'generic' && isReference && /stream/i.test(name) && !/out/i.test(name)))
    return { shape: 'stream' };
  if (kind === 'path' && isGiven) return { shape: 'path' };
  if (isBytes(parameter) && pointers === 2 && isConst && isSize(after)) return { shape: 'cursor', partner: at + 1 };
  if (
    isBytes(parameter) &&
    pointers <= 1 &&
    after?.type.spelling === spelling &&
    /end|last|limit|stop/i.test(after.name) &&
    (pointers === 1 || kind === 'generic')
  )
    return { shape: 'range', partner: at + 1 };
  // Without const only the function's name tells an input from an output.
  if (
    isBytes(parameter) &&
    pointers === 1 &&
    (isConst || says(routine, 'parse') || /minify|unescape|normali[sz]e/i.test(routine.shortName))
  ) {
    if (isSize(after) || (isConst && isSize(after, 1) && named(parameter, TEXT)))
      return { shape: 'bytes', partner: at + 1 };
    if (isSize(before) && !parameters.slice(0, at - 1).some(isBytes)) return { shape: 'bytes', partner: at - 1 };
    const isText = kind === 'char' || (kind !== 'void' && named(parameter, /^(str|string|text)$/));
    if (isText && !named(parameter, LABEL)) return { shape: isPath ? 'path' : 'string' };
  }
  if (pointers === 0 && isGiven && !named(parameter, LABEL)) {
    if (kind === 'string') return { shape: isPath ? 'path' : 'object' };
    if (
      kind === 'view' ||
      kind === 'byte-vector' ||
      (kind === 'generic' && named(parameter, TEXT) && says(routine, 'parse'))
    )
      return { shape: isPath && kind !== 'byte-vector' ? 'path' : 'object' };
  }
  const isSlice =
    sliceFields(api, name) !== undefined || (api.records.get(name)?.isClass && /view|span|slice|piece/i.test(name));
  return kind === 'record' && isGiven && isSlice ? { shape: 'slice' } : undefined;
}

const SHAPE_SCORES: Record<Input['shape'], number> = {
  bytes: 6,
  range: 6,
  slice: 5,
  cursor: 5,
  object: 5,
  string: 4,
  stream: 4,
  file: 1,
  path: 0,
};

export function findInput(routine: Routine, api: Api): Input | undefined {
  const inputs = routine.parameters.flatMap(({ type }, at) => {
    const found = shapeAt(routine, at, api);
    // A pointer that may be written to, beside one that may not, is the output.
    const rank = found
      ? SHAPE_SCORES[found.shape] - (type.pointers === 1 && !type.isConst && found.shape !== 'file' ? 3 : 0)
      : 0;
    return found ? [{ input: { ...found, at }, rank }] : [];
  });
  return inputs.sort((one, other) => other.rank - one.rank)[0]?.input;
}

/** Undefined for a function that should get no harness unless it is asked for. */
export function scoreOf(routine: Routine, { shape, at }: Input, usage: Usage): number | undefined {
  const { shortName, doc, parameters, form } = routine;
  if (says(routine, 'escape') || says(routine, 'trusting') || trustsInput(doc) || /^(_|operator)/.test(shortName))
    return undefined;
  const object = form === 'function' ? '' : routine.name;
  const isReader = /(parser|reader|decoder|lexer|tokeni[sz]er|scanner|document)/i.test(object);
  const takesInput = /input|source|buffer|mem/i.test(shortName) && says(routine, 'feed') && !/output/i.test(shortName);
  const verb = says(routine, 'parse')
    ? 12
    : takesInput || (isReader && form === 'constructor')
      ? 9
      : says(routine, 'process')
        ? 7
        : 0;
  const writes = says(routine, 'print') && !/render/i.test(shortName);
  // Such a function would write to the file.
  if (
    (shape === 'file' || shape === 'path') &&
    (writes || !(says(routine, 'parse') || /read|open|input/i.test(shortName)))
  )
    return undefined;
  if (says(routine, 'store') && verb < 9) return undefined;
  const parameter = parameters[at];
  const isText = shape === 'string' || shape === 'object';
  if (verb === 0 && isText && !(parameter && named(parameter, TEXT))) return undefined;
  const calls = usage.get(shortName)?.length ?? 0;
  const required = parameters.filter(({ hasDefault }) => !hasDefault).length;
  return (
    verb +
    SHAPE_SCORES[shape] +
    Math.min(3, Math.log2(1 + calls)) -
    0.3 * required -
    (writes ? 3 : 0) -
    (routine.isDeprecated ? 8 : 0)
  );
}

/** The most promising first. */
export function findEntryPoints(api: Api, usage: Usage): EntryPoint[] {
  const entries = api.routines.flatMap((routine) => {
    const input = findInput(routine, api);
    const score = input && scoreOf(routine, input, usage);
    return input && score !== undefined ? [{ routine, input, score }] : [];
  });
  return entries.sort((one, other) => other.score - one.score);
}
