// Writes what frees an object or a buffer at the end of its scope.
import type { Routine } from '../api/api.js';
import { inScope, nullAt, pass, type Site } from './call-site.js';
import type { Step, Value } from './draft.js';
import { deallocatorOf, destroyedAt, destroyersOf, required } from './lifecycle.js';
import { says } from './words.js';

const isClass = ({ knowledge }: Site, { record }: Value): boolean =>
  knowledge.api.records.get(record ?? '')?.isClass ?? false;

const destroyersFor = ({ knowledge }: Site, { record, form }: Value, producer: Routine): Routine[] =>
  record === undefined ? [] : destroyersOf(record, producer, form === 'pointer', knowledge);

/** What a method returns mostly belongs to its object. */
const handsOver = (producer: Routine): boolean =>
  producer.form !== 'method' || says(producer, 'create') || says(producer, 'copy');

export const needsDelete = (site: Site, value: Value, producer: Routine): boolean =>
  value.form === 'pointer' &&
  isClass(site, value) &&
  destroyersFor(site, value, producer).length === 0 &&
  (producer.form !== 'method' || says(producer, 'create')) &&
  !site.choices.avoided.includes('delete');

/** Undefined if the destroyer needs an object that the harness does not have. */
function argumentsOf(site: Site, destroyer: Routine, value: Value): string[] | undefined {
  const own = destroyedAt(destroyer, value.record ?? '');
  const list = required(destroyer).map(({ type }, at) => {
    if (at === own) return value.form === 'object' && type.pointers > 1 ? undefined : pass(value, type);
    if (type.kind !== 'record' || type.pointers === 2) return nullAt(site);
    const other = inScope(site, type.name);
    return other && pass(other, type);
  });
  return list.every((text) => text !== undefined) ? list : undefined;
}

/** Returns whether there is anything to do. */
export function release(site: Site, value: Value, producer: Routine): boolean {
  const { writer, knowledge, choices } = site;
  const hasDestructor = isClass(site, value);
  if (value.isReleased || value.form === 'wrapped' || (value.form === 'object' && hasDestructor)) return false;
  const defer = (text: string, step: Omit<Step, 'role'>): true => {
    const isTested = value.mayBeNull && !/^(free|delete)$/.test(step.key);
    writer.defer([isTested ? `if (${value.name}) ${text}` : text], { role: 'release', ...step });
    // An exception would pass it by.
    if (site.catches) writer.draft.mayLeak = true;
    return true;
  };
  const destroyers = destroyersFor(site, value, producer);
  for (const destroyer of destroyers) {
    const list = argumentsOf(site, destroyer, value);
    if (!list) continue;
    const { name, key, header } = destroyer;
    writer.draft.headers.push(header);
    return defer(`${name}(${list.join(', ')});`, { key, isTyped: true, hasRival: destroyers.length > 1 });
  }
  const holdsPointers = knowledge.api.records
    .get(value.record ?? '')
    ?.fields.some(({ type }) => type.pointers > 0 && !type.isConst && type.kind !== 'callback');
  if (value.record !== undefined && !hasDestructor && (value.form === 'pointer' || holdsPointers))
    writer.draft.mayLeak = true;
  if (value.form === 'object') return false;
  const deallocator = hasDestructor ? undefined : deallocatorOf(producer, knowledge);
  if (deallocator) return defer(`${deallocator.name}(${value.name});`, { key: deallocator.key });
  const key = hasDestructor ? 'delete' : 'free';
  if (choices.avoided.includes(key) || !handsOver(producer)) {
    writer.draft.mayLeak = true;
    return false;
  }
  if (key === 'free') writer.include('stdlib.h');
  return defer(key === 'free' ? `free(${value.name});` : `delete ${value.name};`, { key });
}
