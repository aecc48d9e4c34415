// The exceptions by which a library refuses an input. Any other that escapes from it is a bug.
import { ancestry, type Api } from '../api/api.js';
import { namesError } from './words.js';

/** `texts` are the library's sources and headers. */
export function exceptionsToCatch(api: Api, texts: string[]): string[] {
  if (api.language === 'c') return [];
  const code = texts.map((text) => text.replace(/\/\*[^]*?\*\/|\/\/.*|"(?:[^"\\\n]|\\.)*"/g, ' ')).join('\n');
  const throwing = code.matchAll(/\b(?:throw\s+|\w*THROW\w*\s*\(\s*)((?:::)?[A-Za-z_][\w:]*)\s*[({<]/g);
  const thrown = new Set([...throwing].flatMap(([, name = '']) => (name.includes('bad_alloc') ? [] : name)));
  const shortName = (name: string): string => name.split('::').at(-1) ?? '';
  const isStandard = (name: string): boolean =>
    ancestry(api, name).some((base) => /^std::\w*(exception|error|argument|range)$/.test(base));
  const isThrown = (name: string): boolean =>
    [...thrown].some(
      (one) =>
        !one.startsWith('std::') &&
        (shortName(one) === shortName(name) || (namesError(name) && one.split('::').includes(shortName(name)))),
    );
  const own = [...api.records.keys()].filter((name) => isStandard(name) || isThrown(name));
  const roots = own.filter((name) => !ancestry(api, name).some((base) => base !== name && own.includes(base)));
  const spellings = roots.map((name) => api.records.get(name)?.spelling);
  const throwsOthers = [...thrown].some(
    (one) => one.startsWith('std::') || !own.some((name) => one.split('::').includes(shortName(name))),
  );
  if (!throwsOthers && !spellings.includes(undefined)) return spellings.flatMap((spelling) => spelling ?? []);
  return [
    ...roots.filter((name) => !isStandard(name)).flatMap((name) => api.records.get(name)?.spelling ?? []),
    'std::exception',
  ];
}
