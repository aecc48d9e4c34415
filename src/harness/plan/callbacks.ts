// Functions that a library can call, and that do nothing or jump out of it.
import type { Parameter } from '../api/api.js';
import { isC, type Site } from './call-site.js';
import { wordsOf } from './words.js';

/** The library counts on these to do something, or never to return. */
const HAS_A_DUTY =
  /^(read|reader|m?alloc|[cr]e?alloc|allocator|free|seek|tell|skip|eof|open|fill|getc?|resolve|fetch|fatal|panic|abort|cmp|compare|hash|lock|unlock|random)$/;

export const declare = (type: string, name: string): string => (/[*&]$/.test(type) ? type + name : `${type} ${name}`);

/** The statement that leaves the library after an error, if it expects to be left so. */
export function jumpBack({ writer, knowledge }: Site): string | undefined {
  if (!knowledge.api.expectsJumps) return undefined;
  const name = (writer.draft.jumpBuffer ??= writer.name('error jump'));
  writer.include('setjmp.h');
  writer.draft.definitions[name] = `static jmp_buf ${name};`;
  // Whatever the library had in hand may be lost.
  writer.draft.mayLeak = true;
  return `longjmp(${name}, 1);`;
}

/** The name of such a function for this parameter or field, or undefined if doing nothing will not do. */
export function idleCallback(site: Site, { name, type }: Parameter): string | undefined {
  const { writer, choices } = site;
  const { result, parameters = [] } = type.signature ?? {};
  if (!result || result.pointers > 0 || !['void', 'bool', 'integer', 'enum'].includes(result.kind)) return undefined;
  const fillsBuffer = parameters.some(
    ({ kind, pointers, isConst }) => pointers > 0 && !isConst && ['char', 'byte'].includes(kind),
  );
  if (fillsBuffer || parameters.some(({ kind }) => kind === 'unknown' || kind === 'callback' || kind === 'generic'))
    return undefined;
  const jump = result.kind === 'void' && /err|fatal|panic/i.test(name) ? jumpBack(site) : undefined;
  const words = wordsOf(`${name} ${/\(/.test(type.spelling) ? '' : type.spelling}`);
  if (!jump && words.some((word) => HAS_A_DUTY.test(word))) return undefined;

  const letters = parameters.map((_, index) => String.fromCharCode(97 + index));
  // A writer says how much it has written.
  const written = /size_t/.test(result.name)
    ? letters.findLast((_, index) => parameters[index]?.kind === 'integer')
    : undefined;
  const returned = written ?? (result.kind === 'bool' ? '1' : String(choices.callbackResult));
  if (!written && result.kind !== 'void' && result.kind !== 'bool') writer.draft.guessesCallbackResult = true;
  const list = parameters.map(({ spelling }, index) =>
    isC(site) || written ? declare(spelling, letters[index] ?? '') : spelling,
  );
  const body = jump
    ? `{ ${jump} }`
    : result.kind === 'void'
      ? '{}'
      : `{ return ${result.kind === 'enum' ? `(${result.spelling})` : ''}${returned}; }`;
  const textFor = (own: string): string => `static ${result.spelling} ${own}(${list.join(', ') || 'void'}) ${body}`;

  const { definitions } = writer.draft;
  const own =
    Object.keys(definitions).find((other) => definitions[other] === textFor(other)) ??
    writer.name(jump ? 'jump on error' : `ignore ${name.replace(/^on_/, '') || 'call'}`);
  definitions[own] = textFor(own);
  return own;
}
