// Which of a function's parameters tells the size of which buffer.
import type { Parameter } from '../api/api.js';
import { wordsOf } from './words.js';

const OF_ANY_BUFFER = /^(p|n|ptr|buf|buff|buffer|data|size|sz|len|length|n?bytes|max|cap|capacity|avail|available)$/;
const SHORT_FORMS: Record<string, string> = { source: 'src', input: 'in', dest: 'dst', output: 'out' };

export function isSize(parameter: Parameter | undefined, pointers = 0): boolean {
  if (parameter?.type.kind !== 'integer' || parameter.type.pointers !== pointers) return false;
  const { name: spelled, type } = parameter;
  const name = spelled.toLowerCase();
  if (type.isReference && !type.isConst) return false;
  if (/flag|opt|mode|offset|index|pos(?!e)|depth|width|height|stride|level|line|number/.test(name)) return false;
  return (
    /len|size|sz|count|bytes|num|cap|chars|^max$|^n$|^cb|^l$|^n_?[a-z]+s$|^(frames|samples)/.test(name) ||
    /size_t/.test(type.name) ||
    name === ''
  );
}

const measures = (parameter: Parameter | undefined): boolean => isSize(parameter) || isSize(parameter, 1);

const isBuffer = (parameter: Parameter | undefined): boolean =>
  parameter?.type.pointers === 1 &&
  ['char', 'byte', 'void'].includes(parameter.type.kind) &&
  !/user|opaque|ctx|context/i.test(parameter.name);

/** What `src_buffer` and `sourceLen` have in common. */
const topicOf = ({ name }: Parameter): string =>
  wordsOf(name)
    .filter((word) => !OF_ANY_BUFFER.test(word))
    .map((word) => SHORT_FORMS[word] ?? word)
    .join();

/** A number tells the room, where a pointer beside it receives how much was used. */
function byName(parameters: Parameter[], at: number): number | undefined {
  const own = parameters[at];
  const topic = own && isBuffer(own) ? topicOf(own) : '';
  const found = [0, 1].map((pointers) =>
    parameters.findIndex((one) => isSize(one, pointers) && topicOf(one) === topic),
  );
  return topic ? found.find((index) => index >= 0) : undefined;
}

/** The position of the size that goes with the pointer at `at`. */
export function sizeOf(parameters: Parameter[], at: number): number | undefined {
  const named = byName(parameters, at);
  if (named !== undefined) return named;
  const isFree = (index: number): boolean =>
    measures(parameters[index]) && !parameters.some((_, other) => byName(parameters, other) === index);
  // As in (source, target, source's size, target's size).
  const startsPair = (first: number): boolean =>
    [0, 1].every((step) => isBuffer(parameters[first + step]) && isSize(parameters[first + step + 2]));
  if (startsPair(at) || startsPair(at - 1)) return isFree(at + 2) ? at + 2 : undefined;
  if (isFree(at + 1)) return at + 1;
  if (isFree(at - 1) && !isBuffer(parameters[at - 2]) && !startsPair(at - 4)) return at - 1;
  const isCapacity = parameters[at + 1]?.type.kind === 'record' && /max|cap/i.test(parameters[at + 2]?.name ?? '');
  return isCapacity && isFree(at + 2) && !parameters[at]?.type.isConst ? at + 2 : undefined;
}
