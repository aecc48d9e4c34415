// Functions that a library can call, and that do nothing.
import type { Api, Parameter } from '../api/api.js';
import type { Choices } from './choices.js';
import type { Writer } from './draft.js';
import { wordsOf } from './words.js';

/** The library counts on these to do something, or never to return. */
const HAS_A_DUTY =
  /^(read|reader|m?alloc|[cr]e?alloc|allocator|free|seek|tell|skip|eof|open|fill|getc?|resolve|fetch|fatal|panic|abort|cmp|compare|hash|lock|unlock|random)$/;

export const declare = (type: string, name: string): string => (/[*&]$/.test(type) ? type + name : `${type} ${name}`);

/** The name of such a function for this parameter or field, or undefined if doing nothing will not do. */
export function idleCallback(
  { name, type }: Parameter,
  choices: Choices,
  writer: Writer,
  api: Api,
): string | undefined {
  const { result, parameters = [] } = type.signature ?? {};
  if (!result || result.pointers > 0 || !['void', 'bool', 'integer', 'enum'].includes(result.kind)) return undefined;
  const fillsBuffer = parameters.some(
    ({ kind, pointers, isConst }) => pointers > 0 && !isConst && ['char', 'byte'].includes(kind),
  );
  if (fillsBuffer || parameters.some(({ kind }) => kind === 'unknown' || kind === 'callback' || kind === 'generic'))
    return undefined;
  if (wordsOf(`${name} ${/\(/.test(type.spelling) ? '' : type.spelling}`).some((word) => HAS_A_DUTY.test(word)))
    return undefined;

  const letters = parameters.map((_, index) => String.fromCharCode(97 + index));
  // A writer says how much it has written.
  const written = /size_t/.test(result.name)
    ? letters.findLast((_, index) => parameters[index]?.kind === 'integer')
    : undefined;
  const returned = written ?? (result.kind === 'bool' ? '1' : String(choices.callbackResult));
  if (!written && result.kind !== 'void' && result.kind !== 'bool') writer.draft.guessesCallbackResult = true;
  const list = parameters.map(({ spelling }, index) =>
    api.language === 'c' || written ? declare(spelling, letters[index] ?? '') : spelling,
  );
  const body =
    result.kind === 'void' ? '{}' : `{ return ${result.kind === 'enum' ? `(${result.spelling})` : ''}${returned}; }`;
  const textFor = (own: string): string => `static ${result.spelling} ${own}(${list.join(', ') || 'void'}) ${body}`;

  const { callbacks } = writer.draft;
  const own =
    Object.keys(callbacks).find((other) => callbacks[other] === textFor(other)) ??
    writer.name(`ignore ${name.replace(/^on_/, '') || 'call'}`);
  callbacks[own] = textFor(own);
  return own;
}
