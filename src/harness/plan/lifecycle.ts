// How an object of the library comes to be and is done away with, and how a call says that it has worked.
import { ancestry, type Api, type Parameter, type Routine, type Type } from '../api/api.js';
import { commonest, type Usage } from '../api/usage.js';
import { documentedSuccess } from './documentation.js';
import { findInput, streamFields } from './entry-points.js';
import { areOpposed, says, stemOf, withWordsApart, wordsOf } from './words.js';

/** What is known of a library. `api` lacks the functions that a trial has shown to be the wrong ones. */
export interface Knowledge {
  api: Api;
  usage: Usage;
}

const SUCCESS = /(^|_|::|[a-z])(OK|Ok|SUCCESS|Success|NO_?ERROR|NoError|ERR(OR)?_NONE)$|(_|::)(ok|success|no_error)$/;
/** The weaker words also name functions that only reset an object. */
const DESTROYING = [
  /^(free|delete|del|destroy|decref|unref|dispose)$/,
  /^(release|unload|close|cleanup|deinit|uninit|fini|put|term|terminate)$/,
];

export const required = ({ parameters }: Routine): Parameter[] => parameters.filter(({ hasDefault }) => !hasDefault);
const isOf = (type: Type, name: string): boolean => type.kind === 'record' && type.name === name;

/** The words of a function's name that neither its type's name nor that of a related function accounts for. */
function strayWords(routine: Routine, name: string, related?: Routine): number {
  const known = [...stemOf(name), ...wordsOf(related?.shortName ?? '')];
  return wordsOf(routine.shortName).filter((word) => !known.includes(word)).length;
}

function simplestFirst(routines: Routine[], name: string, { usage }: Knowledge, user?: Routine): Routine[] {
  const cost = (routine: Routine): number =>
    required(routine).length +
    strayWords(routine, name, user) -
    (usage.has(routine.shortName) ? 1.5 : 0) +
    (routine.isDeprecated ? 5 : 0);
  // Of two kinds of one object, the kind for reading does not serve for writing.
  const fitting = routines.filter((routine) => !user || !areOpposed(routine, user));
  return (fitting.length > 0 ? fitting : routines).toSorted((one, other) => cost(one) - cost(other));
}

/** Constructors, and functions that return such an object or store a pointer to it. `user` is to take it. */
export function creatorsOf(name: string, knowledge: Knowledge, user?: Routine): Routine[] {
  const { api } = knowledge;
  const creators = api.routines.filter((routine) => {
    const { form, result, parameters } = routine;
    const makes =
      form === 'constructor'
        ? ancestry(api, result.name).includes(name) && !api.records.get(result.name)?.isAbstract
        : (isOf(result, name) || parameters.some(({ type }) => isOf(type, name) && type.pointers === 2)) &&
          says(withWordsApart(routine, name), 'create');
    if (
      !makes ||
      says(routine, 'escape') ||
      required(routine).some(({ type }) => isOf(type, name) && type.pointers < 2)
    )
      return false;
    // One that reads something is an entry point, and no mere beginning.
    const input = findInput(routine, api);
    return !input || parameters[input.at]?.hasDefault === true || input.shape === 'string' || input.shape === 'object';
  });
  const sorted = simplestFirst(creators, name, knowledge, user);
  const isOwn = ({ form, result }: Routine): boolean => form === 'constructor' && result.name === name;
  return [...sorted.filter(isOwn), ...sorted.filter((routine) => !isOwn(routine))];
}

/** A struct with a `thing_new` is made by that, even to receive an output. */
export const hasOwnCreator = (name: string, knowledge: Knowledge): boolean =>
  creatorsOf(name, knowledge).some((routine) => routine.result.pointers === 1 && strayWords(routine, name) <= 1);

export const isReturned = (name: string, { api }: Knowledge): boolean =>
  api.routines.some(({ result }) => isOf(result, name) && result.pointers === 1 && !result.isConst);

/** No declaration says whether the parser still owns what such a function returns. */
export const fetchesResult = ({ shortName, parameters, result }: Routine): boolean =>
  result.kind === 'record' &&
  result.pointers === 1 &&
  parameters.length === 1 &&
  /parser|reader|decoder|loader/i.test(parameters[0]?.type.name ?? '') &&
  /(^| )get (object|root|document|result|tree|data)$/.test(wordsOf(shortName).join(' '));

/** Functions that set up a struct which the caller has made room for. */
export function initialisersOf(name: string, knowledge: Knowledge, user: Routine): Routine[] {
  const isStream = streamFields(knowledge.api, name) !== undefined;
  const initialisers = knowledge.api.routines.filter((routine) => {
    const first = routine.parameters[0]?.type;
    const fits = routine.form === 'function' && first && isOf(first, name) && first.pointers === 1 && !first.isConst;
    const setsUp = says(routine, 'initialise') || (isStream && /decoder$/i.test(routine.shortName));
    return fits && setsUp && strayWords(routine, name, user) <= 3 && !findInput(routine, knowledge.api);
  });
  return simplestFirst(initialisers, name, knowledge, user);
}

/** Where a destroyer takes its object: last, after its owner, or first, before outputs that may be null. Else -1. */
export function destroyedAt(routine: Routine, name: string): number {
  const types = required(routine).map(({ type }) => type);
  const [first, ...rest] = types;
  if (!first) return -1;
  if (types.length === 2 && first.kind === 'record' && rest.every((type) => isOf(type, name))) return 1;
  const isOptional = ({ type, name: own }: Parameter): boolean =>
    type.kind === 'record' ? type.pointers === 2 && first.pointers === 2 : type.pointers === 1 && /^err/i.test(own);
  return isOf(first, name) && required(routine).slice(1).every(isOptional) ? 0 : -1;
}

const strengthOf = ({ shortName }: Routine): number =>
  DESTROYING.findIndex((pattern) => wordsOf(shortName).some((word) => pattern.test(word)));

/** The likeliest first. `producer` made the object, and `onHeap` says that the harness holds only a pointer to it. */
export function destroyersOf(name: string, producer: Routine, onHeap: boolean, { api, usage }: Knowledge): Routine[] {
  const followers = usage.get(producer.shortName)?.flatMap((call) => call.followers) ?? [];
  const hasCreator =
    onHeap ||
    api.routines.some(
      (routine) => says(routine, 'create') && isOf(routine.result, name) && routine.result.pointers > 0,
    );
  const cost = (routine: Routine): number => {
    const strength = strengthOf(withWordsApart(routine, name));
    // Where objects can also be made on the heap, the strongest word is for those.
    const rank = strength < 0 ? 2 : !onHeap && hasCreator ? 1 - strength : strength;
    return (
      2 * rank +
      strayWords(routine, name, producer) +
      (destroyedAt(routine, name) > 0 ? 3 : required(routine).length / 4) -
      (followers.includes(routine.shortName) ? 3 : 0)
    );
  };
  const destroyers = api.routines.filter(
    (routine) =>
      routine.form === 'function' &&
      destroyedAt(routine, name) >= 0 &&
      says(withWordsApart(routine, name), 'destroy') &&
      !(areOpposed(routine, producer) && !areOpposed({ shortName: name }, producer)) &&
      (strengthOf(withWordsApart(routine, name)) >= 0 || strayWords(routine, name, producer) <= 1) &&
      !/^(get|is|has|set|at)$/m.test(wordsOf(routine.shortName).join('\n')),
  );
  return destroyers.sort((one, other) => cost(one) - cost(other));
}

/** The library's own function for freeing plain memory that `producer` returns. */
export function deallocatorOf(producer: Routine, { api }: Knowledge): Routine | undefined {
  const deallocators = api.routines.filter((routine) => {
    const [only, ...others] = routine.parameters;
    const isMemory = only?.type.pointers === 1 && ['void', 'char', 'byte'].includes(only.type.kind);
    return isMemory && others.length === 0 && /free/i.test(routine.shortName);
  });
  const prefixOf = ({ shortName }: Routine): string | undefined => wordsOf(shortName)[0];
  return (
    deallocators.find(({ shortName }) => producer.doc.includes(shortName)) ??
    deallocators.find((routine) => routine.header === producer.header && prefixOf(routine) === prefixOf(producer))
  );
}

/** A function without parameters that must be called once, before any other. */
export function libraryInitialiser({ api }: Knowledge, entry: Routine): Routine | undefined {
  return api.routines.find(({ form, shortName, parameters, result }) => {
    const words = wordsOf(shortName).filter(
      (word) => !/^(global|library|lib)$/.test(word) && word !== wordsOf(entry.shortName)[0],
    );
    return (
      form === 'function' &&
      parameters.length === 0 &&
      result.pointers === 0 &&
      result.kind !== 'record' &&
      /^init(iali[sz]e)?$/.test(words.join())
    );
  });
}

/** Comparisons that may mean success, the likelier first. Two are a guess, and none means that there is no status. */
export function successTests(routine: Routine, { api, usage }: Knowledge): string[] {
  const { kind, pointers, name } = routine.result;
  if (pointers > 0) return [];
  if (kind === 'bool') return ['!= 0'];
  const isSuccess = (text: string): boolean =>
    SUCCESS.test(text) && api.constants.some((constant) => constant.name === text);
  if (kind === 'enum') {
    const success = api.enums.get(name)?.find((constant) => SUCCESS.test(constant.name));
    return success ? [`== ${success.name}`] : [];
  }
  if (kind !== 'integer') return [];
  const compared = (usage.get(routine.shortName) ?? []).flatMap(({ comparison }) => comparison?.split(' ')[1] ?? []);
  const constant = commonest([...compared, ...(routine.doc.match(/\w+/g) ?? [])].filter(isSuccess));
  const test = constant ? `== ${constant}` : documentedSuccess(routine.doc);
  if (test) return [test];
  const isCount = (/size_t/.test(name) && !/err|status|code/i.test(name)) || /frames|samples/i.test(routine.shortName);
  return isCount ? ['> 0', '== 0'] : ['== 0', '> 0'];
}
