// A loop over the members of a result that are fetched by number, such as the files of an archive.
import type { Routine } from '../api/api.js';
import { pass, type Site } from './call-site.js';
import { writeCall } from './calls.js';
import type { Value } from './draft.js';
import { isSafe } from './follow-ups.js';
import type { Knowledge } from './lifecycle.js';
import { wordsOf } from './words.js';

const MOST_MEMBERS = 16;
const READS_MEMBER = ['stat', 'info', 'extract', 'read', 'load', 'decode'];

/** What a function's second parameter numbers: `file` for `file_index`. */
function memberOf({ parameters: [, second] }: Routine): string | undefined {
  const [member, last, more] = wordsOf(second?.name ?? '');
  const isNumber = second?.type.kind === 'integer' && second.type.pointers === 0;
  return isNumber && !more && /^(index|idx)$/.test(last ?? '') ? member : undefined;
}

function counts({ shortName, parameters, result }: Routine, member: string): boolean {
  const words = wordsOf(shortName);
  return (
    parameters.length === 1 &&
    result.kind === 'integer' &&
    result.pointers === 0 &&
    words.some((word) => /^(num|number|count)$/.test(word)) &&
    words.some((word) => word.startsWith(member.replace(/y$/, '')))
  );
}

/** Only a function that is given its room is used, since a member may claim to be of any size. */
export function findMembers(name: string, { api }: Knowledge): { counter: Routine; readers: Routine[] } | undefined {
  const own = api.routines.filter((routine) => routine.parameters[0]?.type.name === name && isSafe(routine));
  const readers = own
    .filter((routine) => routine.result.pointers === 0 && memberOf(routine))
    .filter(({ parameters }) => parameters.every(({ type }) => type.kind !== 'file' && type.kind !== 'callback'))
    .sort((one, other) => one.parameters.length - other.parameters.length);
  const chosen = READS_MEMBER.flatMap(
    (verb) => readers.find(({ shortName }) => wordsOf(shortName).includes(verb)) ?? [],
  );
  const member = chosen[0] && memberOf(chosen[0]);
  const counter = member ? own.find((routine) => counts(routine, member)) : undefined;
  return counter && { counter, readers: [...new Set(chosen)].filter((reader) => memberOf(reader) === member) };
}

export function readMembers(site: Site, value: Value): void {
  const { writer, knowledge } = site;
  const { counter, readers = [] } = findMembers(value.record ?? '', knowledge) ?? {};
  const own = counter?.parameters[0];
  if (!counter || !own) return;
  const [count, at, object] = [writer.name('count'), writer.name('at'), pass(value, own.type)];
  const counting = counter.form === 'method' ? `(${object}).${counter.shortName}()` : `${counter.name}(${object})`;
  writer.scope(() => {
    const type = counter.result.spelling;
    writer.add(`${type} ${count} = ${counting};`, { role: 'follow', key: counter.key });
    writer.open({ text: `for (${type} ${at} = 0; ${at} < ${count} && ${at} < ${String(MOST_MEMBERS)}; ${at}++) {` });
    for (const reader of readers) {
      const given = new Map([pass(value, reader.parameters[0]?.type ?? own.type), at].entries());
      writer.attempt(() => {
        writer.scope(() => writeCall(site, reader, 'follow', given));
      });
    }
  });
}
