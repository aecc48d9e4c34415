// The calls that give a new object its limits, and the handlers and output without which much of its code never runs.
import type { Routine } from '../api/api.js';
import { pass, type Site } from './call-site.js';
import type { Value } from './draft.js';
import { wordsOf } from './words.js';

const MOST_HANDLERS = 10;
/** These take over a job of the library's, or stand in for all other handlers. */
const NO_LISTENER = /err|fatal|panic|log|alloc|free|read|write|input|output|default|unknown|destr|clean/i;
const LIMITS: [RegExp, string][] = [
  [/width|height/i, '4096'],
  [/size|bytes|mem/i, '1 << 26'],
];

/** A handler that gets another object of the library's may have to free it. */
function setsListeners({ shortName, parameters: [own, ...rest] }: Routine): boolean {
  const signatures = rest.flatMap(({ type }) => type.signature ?? []);
  return (
    !NO_LISTENER.test(shortName) &&
    signatures.length > 0 &&
    rest.every(({ type }) => type.kind === 'callback' || type.kind === 'void') &&
    signatures.every(
      ({ result, parameters }) =>
        result.kind === 'void' &&
        parameters.every(({ kind, name, isConst }) => kind !== 'record' || isConst || name === own?.type.name),
    )
  );
}

function callSetters(site: Site, value: Value, most: number, fits: (routine: Routine) => boolean): void {
  const named = new Set<string>();
  for (const routine of site.knowledge.api.routines) {
    const [own, ...rest] = routine.parameters;
    if (!own || own.type.name !== value.record || routine.isDeprecated || named.size === most) continue;
    // One function may set two handlers that also have a function each.
    const isRepeat = rest.some(({ type }) => [...named].some((types) => types.split(';').includes(type.spelling)));
    if (!wordsOf(routine.shortName).includes('set') || !fits(routine) || isRepeat) continue;
    const handlers = rest.filter(({ type }) => type.kind === 'callback').map(({ type }) => type.spelling);
    if (site.writer.attempt(() => site.prepare(site, routine, new Map([[0, pass(value, own.type)]]))))
      named.add(handlers.join(';'));
  }
}

export function connectHandlers(site: Site, value: Value): void {
  callSetters(site, value, MOST_HANDLERS, setsListeners);
}

export function connectOutput(site: Site, value: Value): void {
  callSetters(site, value, 1, ({ shortName }) => /output_?(string|buffer|mem)/i.test(shortName));
}

/** A library that has such a setting leaves it to the caller to refuse an input that claims to be huge. */
export function setLimits(site: Site, value: Value): void {
  for (const routine of site.knowledge.api.routines) {
    const [own, ...rest] = routine.parameters;
    const limits = rest.flatMap(({ name, type }) =>
      type.kind === 'integer' && type.pointers === 0 ? (LIMITS.find(([named]) => named.test(name))?.[1] ?? []) : [],
    );
    const setsLimits = /\bset\b.*\blimits?\b/.test(wordsOf(routine.shortName).join(' ')) && !routine.isDeprecated;
    if (!own || own.type.name !== value.record || !setsLimits || limits.length === 0 || limits.length < rest.length)
      continue;
    site.writer.attempt(() => site.prepare(site, routine, new Map([pass(value, own.type), ...limits].entries())));
  }
}
