// An input that is a pattern, such as a regular expression, is matched against a text once it is compiled.
import type { Routine } from '../api/api.js';
import type { Site } from './call-site.js';
import { Unsupported } from './draft.js';
import { findInput, type EntryPoint } from './entry-points.js';
import { cast } from './input.js';
import { wordsOf } from './words.js';

/** Short, because matching may rightly take a time that doubles with each letter. */
const SUBJECT = String.raw`"Ab aab_1.x\n"`;

export const takesPattern = ({ routine, input }: EntryPoint): boolean =>
  /pattern|regex/i.test(routine.parameters[input.at]?.name ?? '');

export const matchesText = ({ shortName }: Routine): boolean =>
  /^(match\w?|search|exec|regexec)$/.test(wordsOf(shortName).at(-1) ?? '');

/** The arguments that carry the text, by their positions. */
export function subjectFor({ writer, knowledge: { api } }: Site, matcher: Routine): Map<number, string> {
  const input = findInput(matcher, api);
  const type = input && matcher.parameters[input.at]?.type;
  if (!type || !['bytes', 'range', 'string', 'object'].includes(input.shape) || (type.pointers > 0 && !type.isConst))
    throw new Unsupported('it takes no text');
  const name = writer.name('subject');
  writer.add(`static const char ${name}[] = ${SUBJECT};`);
  const start = type.kind === 'byte' ? cast(api, `const ${type.pointee.replace(/^const /, '')} *`, name) : name;
  const size = `sizeof ${name} - 1`;
  const given = new Map([[input.at, start]]);
  if (input.partner !== undefined) given.set(input.partner, input.shape === 'range' ? `${start} + ${size}` : size);
  // A search may be told where in the text to start and to stop.
  for (const [at, other] of matcher.parameters.entries())
    if (!given.has(at) && input.shape === 'range' && other.type.spelling === type.spelling)
      given.set(at, /^(start|at|from|pos)$/.test(other.name) ? start : `${start} + ${size}`);
  return given;
}
