// Which functions take an input, where they take it, and which of them are worth a harness.
import type { Api, Parameter, Routine } from '../api/api.js';
import type { Usage } from '../api/usage.js';
import { trustsInput } from './documentation.js';
import { pullsInput } from './reader-callbacks.js';
import { isSize, sizeOf } from './sizes.js';
import { namesError, says, wordsOf } from './words.js';

export interface Input {
  /**
   * `bytes` and `cursor` (a pointer to the pointer) come with a size, and `range` with an end: that is `partner`.
   * `slice` is a struct of the library's own for bytes and their size, and `object` one of C++'s.
   * `fields` is a struct with fields for the input and the output, and `reader` a callback or a struct of them.
   */
  shape:
    'bytes' | 'cursor' | 'range' | 'slice' | 'object' | 'string' | 'stream' | 'file' | 'path' | 'fields' | 'reader';
  at: number;
  partner?: number;
}

export interface EntryPoint {
  routine: Routine;
  input: Input;
  score: number;
  /** Neither its name nor its shape says that it is meant for any input whatever. */
  isDoubtful?: boolean;
}

const named = ({ name }: Parameter, pattern: RegExp): boolean => wordsOf(name).some((word) => pattern.test(word));
const OUTPUT =
  /^(out|output|dst|dest|destination|result|err|error|errbuf|msg|to|user|userdata|opaque|ctx|context|arg)$/;
const PATH = /^(path|pathname|filepath|filename|fname|file|dir|directory|folder)$/;
const INPUT = /^(in|input|src|source|text)$/;
const TEXT =
  /^(in|input|text|str|string|s|src|source|data|buf|buffer|json|xml|doc|document|content|contents|expr|expression|pattern|line|code|query|url|uri|value|i)$/;
/** Bytes that go with an input, and are not it. */
const ASIDE = /^(ver|version|dict|dictionary|salt|nonce|iv|password)$/;
/** Reads a number of a fixed width, so its pointer is to no string. */
const FIXED_WIDTH =
  /(load|read|get|decode|unpack)_?([ui]|u?int|[lb]e)?(8|16|24|32|64)(_?[lb]e|_t)?$|(load|read)_?(float|double)$/i;
const LABEL = /^(name|key|fmt|format|mode|encoding|prefix|label|tag|id|host|hostname|cmd|command|version)$/;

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

/** The fields of a struct that is told where the input and the room for the output are, and how large. */
export function streamFields(api: Api, name: string): Parameter[] | undefined {
  const fields = api.records.get(name)?.fields ?? [];
  const found = [/^(in|input|src)$/, /^(out|output|dst|dest)$/].flatMap((side) => {
    const own = fields.filter((field) => named(field, side));
    const isLeft = (field: Parameter): boolean => named(field, /^(avail|available|left|remaining)$/);
    return [
      own.find((field) => isBytes(field) && field.type.pointers === 1),
      own.find((field) => field.type.kind === 'integer' && field.type.pointers === 0 && isLeft(field)),
    ];
  });
  return found.every((field) => field !== undefined) ? found : undefined;
}

const runsStream = ({ shortName, parameters }: Routine, api: Api): boolean =>
  /^((in|de)flate|(de|un)?compress|(de|en)?code|process|run)$/.test(wordsOf(shortName).at(-1) ?? '') &&
  streamFields(api, parameters[0]?.type.name ?? '') !== undefined &&
  parameters.slice(1).every(({ type }) => type.pointers === 0);

/** Such as `create_with_memory`, which is `create_from_memory` in other words. */
const isMadeWithInput = (routine: Routine): boolean =>
  says(routine, 'create') && / with (mem|memory|data|bytes)$/.test(wordsOf(routine.shortName).join(' '));

function shapeAt(routine: Routine, at: number, api: Api): Omit<Input, 'at'> | undefined {
  const { parameters } = routine;
  const [parameter, after] = [parameters[at], parameters[at + 1]];
  if (!parameter || (routine.form === 'method' && at === 0)) return undefined;
  if (at === 0 && runsStream(routine, api)) return { shape: 'fields' };
  if (pullsInput(parameter, routine, api)) return { shape: 'reader' };
  if (named(parameter, OUTPUT) || named(parameter, ASIDE)) return undefined;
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
    (isConst ||
      says(routine, 'parse') ||
      isMadeWithInput(routine) ||
      /minify|unescape|normali[sz]e/i.test(routine.shortName))
  ) {
    const partner = sizeOf(parameters, at);
    const size = parameters[partner ?? -1];
    if (partner !== undefined && (isSize(size) || (named(parameter, TEXT) && !/match|out/i.test(size?.name ?? ''))))
      return { shape: 'bytes', partner };
    const isText = kind === 'char' || (kind !== 'void' && named(parameter, /^(str|string|text)$/));
    if (isText && !named(parameter, LABEL) && !FIXED_WIDTH.test(routine.shortName))
      return { shape: isPath ? 'path' : 'string' };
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
  fields: 5,
  reader: 2,
  file: 1,
  path: 0,
};

export function findInput(routine: Routine, api: Api): Input | undefined {
  const inputs = routine.parameters.flatMap((parameter, at) => {
    const found = shapeAt(routine, at, api);
    const { pointers, isConst, kind } = parameter.type;
    // A pointer that may be written to, beside one that may not, is the output, unless its name says otherwise.
    const isWritable = pointers === 1 && !isConst && kind !== 'file' && kind !== 'callback' && kind !== 'record';
    const rank = found ? SHAPE_SCORES[found.shape] - (isWritable ? 3 : 0) + (named(parameter, INPUT) ? 4 : 0) : 0;
    return found ? [{ input: { ...found, at }, rank }] : [];
  });
  return inputs.sort((one, other) => other.rank - one.rank)[0]?.input;
}

/** It makes an object of a pattern, or of bytes that are not merely to be its value. */
function makesObjectOf({ shortName, parameters, result, form }: Routine, { at, shape }: Input): boolean {
  const [parameter, first] = [parameters[at], parameters[0]?.type];
  const makes = form !== 'method' && (result.kind === 'record' || (first?.kind === 'record' && first.pointers === 2));
  if (!parameter || !makes || !(form === 'constructor' || says({ shortName }, 'create'))) return false;
  return (
    named(parameter, /^(pattern|regexp?|expr|expression)$/) ||
    (shape === 'bytes' &&
      named(parameter, /^(data|buf|buffer|mem)$/) &&
      !/str|text|bytes|bin|blob|buf/i.test(shortName))
  );
}

/** How clearly its name says that it takes input from outside. */
function verbScore(routine: Routine, input: Input): number {
  const { shape, at } = input;
  const { shortName, parameters, form } = routine;
  if (says(routine, 'parse')) return 12;
  const object = form === 'function' ? (at > 0 ? (parameters[0]?.type.name ?? '') : '') : routine.name;
  const isReader = /(parser|reader|decoder|lexer|tokeni[sz]er|scanner|document)/i.test(object);
  const namesInput = shape === 'reader' || (/input|source|buffer|mem/i.test(shortName) && !/output/i.test(shortName));
  const isFed = /^(add|feed|push|append|init)$/m.test(wordsOf(shortName).join('\n')) && shape === 'bytes';
  const isParser = (isReader && !/document/i.test(object)) || /parser|reader|decoder/i.test(shortName);
  const setsText = isParser && /^set (expr|expression|formula|text|data)$/.test(wordsOf(shortName).slice(-2).join(' '));
  if (setsText || /(^| )(str|string|text|chars) (to|2) /.test(wordsOf(shortName).join(' '))) return 9;
  if (makesObjectOf(routine, input) || isMadeWithInput(routine)) return 8;
  if ((namesInput && says(routine, 'feed')) || (isReader && form === 'constructor') || (isParser && isFed)) return 9;
  if (says(routine, 'begin') && shape === 'bytes' && at === 1 && /^(data|buf|buffer)$/.test(parameters[at]?.name ?? ''))
    return 8;
  return says(routine, 'process') || shape === 'fields' ? 7 : 0;
}

/** Undefined for a function that should get no harness unless it is asked for. */
function scoreOf(routine: Routine, input: Input, usage: Usage): number | undefined {
  const { shortName, doc, parameters } = routine;
  const { shape, at } = input;
  if (says(routine, 'escape') || says(routine, 'trusting') || trustsInput(doc) || /^(_|operator)/.test(shortName))
    return undefined;
  const words = wordsOf(shortName);
  // A handler is for the library to call, an error's text is its own, and `delete_from` parses nothing.
  if (words[0] === 'on' || (routine.form !== 'function' && namesError(routine.name.split('::').at(-2) ?? '')))
    return undefined;
  if (routine.form === 'constructor' && namesError(shortName)) return undefined;
  if (words.some((word) => /^(delete|detach|remove|is|has)$/.test(word))) return undefined;
  const verb = verbScore(routine, input);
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
    if (!input || score === undefined) return [];
    const takesMore = routine.parameters.length > (input.partner === undefined ? 1 : 2);
    // Such a function mostly finishes a string that the library's own parser has checked.
    const editsInPlace =
      input.shape === 'string' &&
      !takesMore &&
      !routine.parameters[0]?.type.isConst &&
      routine.result.kind !== 'record';
    return [{ routine, input, score, isDoubtful: (verbScore(routine, input) === 0 && takesMore) || editsInPlace }];
  });
  // Each of these counts on something that its declaration does not show, so it is a last resort.
  const plain = entries.filter(
    ({ routine, isDoubtful }) =>
      !routine.isInner &&
      !routine.isDeprecated &&
      !(
        isDoubtful &&
        routine.parameters.some(({ type }) => type.kind === 'record' && !type.isConst && type.pointers === 1)
      ),
  );
  const chosen = plain.some(({ routine, input }) => verbScore(routine, input) > 0) ? plain : entries;
  return chosen.sort((one, other) => other.score - one.score);
}
