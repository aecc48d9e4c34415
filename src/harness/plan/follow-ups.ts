// The calls that go on from an object: those that parse what it was fed, and those that print or walk a result.
import { ancestry, type Parameter, type Routine } from '../api/api.js';
import { findInput, type EntryPoint } from './entry-points.js';
import { fetchesResult, required, type Knowledge } from './lifecycle.js';
import { matchesText } from './patterns.js';
import { areOpposed, says, stemOf, wordsOf } from './words.js';

/** A function with one of these in its name is for one kind of node, and counts on getting that kind. */
const ONE_KIND =
  /^(array|object|map|list|dict|table|string|bytestring|bytes|u?int|integer|negint|number|real|bool|boolean|float|double|null|tag|ctrl|key|value|item|attribute|element|text|child|children|error|path|fd|at|index|header|chunk|start|end|begin)$/;
const [MOST_PRINTERS, MOST_COMBINED] = [5, 4];

function takes(routine: Routine, name: string, { api }: Knowledge): boolean {
  const line = ancestry(api, name);
  return (
    routine.form !== 'constructor' &&
    required(routine).some(({ type }) => type.kind === 'record' && type.pointers < 2 && line.includes(type.name))
  );
}

const namesFile = ({ shortName, parameters }: Routine): boolean =>
  parameters.some(({ name, type }) => /char|string|path/.test(type.kind) && /file|path/i.test(shortName + name));

export const isSafe = (routine: Routine): boolean =>
  !routine.isDeprecated &&
  !routine.shortName.startsWith('_') &&
  !says(routine, 'trusting') &&
  !says(routine, 'destroy') &&
  !namesFile(routine);

/** The object that a call hands its input to: its first parameter, or else the one that it makes. */
export function subjectOf({ routine, input }: EntryPoint): string | undefined {
  const first = routine.parameters[0]?.type;
  if (input.at > 0 && first?.kind === 'record' && !first.isConst) return first.name;
  if (routine.result.kind === 'record') return routine.result.name;
  const outputs = routine.parameters.filter(
    ({ type }, at) => type.kind === 'record' && !type.isConst && at !== input.at,
  );
  const isOpened = ({ type }: Parameter): boolean => type.pointers === 1 && says(routine, 'begin');
  return (outputs.find(({ type }) => type.pointers === 2) ?? outputs.find(isOpened))?.type.name;
}

/** Alternatives, of which a harness calls one. The likeliest come first. */
export function consumersOf(entry: EntryPoint, knowledge: Knowledge): Routine[] {
  const { routine: feeder } = entry;
  const { api, usage } = knowledge;
  const subject = subjectOf(entry);
  if (subject === undefined || entry.input.shape === 'fields') return [];
  const onlyFeeds = feeder.form === 'constructor' || says(feeder, 'feed');
  const isAbout = ({ form, parameters: [first] }: Routine): boolean =>
    form === 'method' || (first?.type.kind === 'record' && ancestry(api, subject).includes(first.type.name));
  const takesNoInput = (routine: Routine): boolean =>
    findInput(routine, api)?.shape === 'bytes'
      ? !routine.parameters.some(({ type }) => type.isConst && type.pointers === 1 && type.kind !== 'record')
      : !findInput(routine, api);
  const possible = api.routines.filter(
    (routine) =>
      takes(routine, subject, knowledge) &&
      isSafe(routine) &&
      isAbout(routine) &&
      takesNoInput(routine) &&
      !says(routine, 'escape') &&
      !areOpposed(routine, feeder) &&
      !wordsOf(routine.shortName).some((word) => /^(set|is|has|error|seek|count|init|reset|create)$/.test(word)),
  );
  const calls = usage.get(feeder.shortName) ?? [];
  const named = possible.filter((routine) => says(routine, 'finish') || (onlyFeeds && says(routine, 'consume')));
  // Where no name tells, the project's own code shows what comes next.
  const timesNext = ({ shortName }: Routine): number =>
    calls.filter(({ followers }) => followers[0] === shortName).length;
  if (named.length === 0 && onlyFeeds && feeder.result.kind === 'void')
    return possible
      .filter((routine) => timesNext(routine) > 0 && !says(routine, 'store'))
      .sort((one, other) => timesNext(other) - timesNext(one));
  const worth = (routine: Routine): number => {
    const [prefix, ...words] = wordsOf(routine.shortName);
    const takesAll = words.some((word) => word === prefix || /^(all|whole|document)$/.test(word));
    const follows = calls.some(({ followers }) => followers.includes(routine.shortName));
    return 2 * Number(follows) + Number(says(routine, 'parse')) + Number(takesAll) - 0.2 * words.length;
  };
  return named.sort((one, other) => worth(other) - worth(one));
}

const makesText = ({ shortName }: Routine): boolean =>
  /(^| )(to|as)( \w+)? (string|str|text|json|xml)( ext)?( \w)?$|^(str|tostring)$/.test(wordsOf(shortName).join(' ')) &&
  !/^as ?(c )?str/.test(wordsOf(shortName).join(' '));

function suitsEveryKind(routine: Routine, name: string): boolean {
  const words = wordsOf(routine.shortName).filter((word) => !stemOf(name).includes(word));
  const rest =
    makesText(routine) ||
    /^write ?string$/.test(words.join(' ')) ||
    (routine.result.kind === 'char' && words.at(-1) === 'string' && says(routine, 'print'))
      ? words.slice(
          0,
          Math.max(
            0,
            words.findIndex((word) => /^(to|as)$/.test(word)),
          ),
        )
      : words;
  return !rest.some(
    (word) => ONE_KIND.test(word) || /^(set|add|get|is|has|insert|append|new|create|init|shallow)$/.test(word),
  );
}

const startAlike = (one: string, other: string): boolean =>
  wordsOf(one).slice(0, 2).join() === wordsOf(other).slice(0, 2).join();

/** It reads two objects of the type, or makes a new one in its first parameter from those that it reads. */
function combines({ parameters: [first, ...rest] }: Routine, name: string): boolean {
  const others = rest.filter(({ type }) => type.kind === 'record');
  return (
    first?.type.name === name &&
    (first.type.isConst || /dest|dst|out|result/i.test(first.name)) &&
    others.length > 0 &&
    others.every(({ type }) => type.name === name && type.isConst)
  );
}

/** The function that says whether a result is fit for use. */
export const checkerOf = (name: string, knowledge: Knowledge): Routine | undefined =>
  knowledge.api.routines.find(
    (routine) =>
      says(routine, 'check') &&
      routine.parameters.length <= 2 &&
      takes({ ...routine, parameters: routine.parameters.slice(0, 1) }, name, knowledge) &&
      !findInput(routine, knowledge.api) &&
      isSafe(routine) &&
      suitsEveryKind(routine, name),
  );

/** The function by which a parser hands out what it has parsed. */
export const resultGetterOf = (name: string, knowledge: Knowledge): Routine | undefined =>
  knowledge.api.routines.find(
    (routine) =>
      fetchesResult(routine) && routine.result.name !== name && takes(routine, name, knowledge) && isSafe(routine),
  );

export const matchersOf = (name: string, knowledge: Knowledge): Routine[] =>
  knowledge.api.routines
    .filter((routine) => matchesText(routine) && takes(routine, name, knowledge) && isSafe(routine))
    .sort((one, other) => Number(/search/i.test(other.shortName)) - Number(/search/i.test(one.shortName)));

/** Each group holds alternatives in the order in which to try them, and says how many of them a harness calls. */
export function followUpsOf(name: string, knowledge: Knowledge): { routines: Routine[]; most: number }[] {
  const { api, usage } = knowledge;
  const writesToFile = ({ parameters }: Routine): boolean => parameters.some(({ type }) => type.kind === 'file');
  const cost = (routine: Routine): number =>
    required(routine).length * 0.3 +
    Number(writesToFile(routine)) * 2 -
    Number(usage.has(routine.shortName)) -
    Number(/deep/i.test(routine.shortName));
  const fitting = api.routines
    .filter((routine) => takes(routine, name, knowledge) && isSafe(routine) && suitsEveryKind(routine, name))
    .sort((one, other) => cost(one) - cost(other));
  // `ToText` may be a cast to one kind of node.
  const isPrinter = (routine: Routine): boolean =>
    (says(routine, 'print') || makesText(routine)) &&
    !(routine.result.kind === 'record' && routine.result.pointers > 0 && makesText(routine));
  const isStreaming = ({ shortName, parameters }: Routine): boolean =>
    shortName === 'operator<<' && parameters[0]?.type.kind === 'ostream';
  return [
    {
      routines: fitting.filter((routine) => isPrinter(routine) || isStreaming(routine)),
      most: MOST_PRINTERS,
    },
    {
      routines: fitting.filter(
        (routine) =>
          says(routine, 'walk') && takes({ ...routine, parameters: routine.parameters.slice(0, 1) }, name, knowledge),
      ),
      most: 1,
    },
    {
      routines: fitting.filter(
        (routine) =>
          says(routine, 'copy') &&
          required(routine).filter(({ type }) => type.kind === 'record').length === 1 &&
          routine.result.kind === 'record',
      ),
      most: 1,
    },
    {
      routines: api.routines
        .filter((routine) => combines(routine, name) && isSafe(routine) && routine.form === 'function')
        .filter((routine) => says(routine, 'compare') || !routine.parameters[0]?.type.isConst)
        .sort((one, other) => cost(one) - cost(other))
        .filter(({ shortName }, at, all) => !all.slice(0, at).some((other) => startAlike(other.shortName, shortName))),
      most: MOST_COMBINED,
    },
  ];
}
