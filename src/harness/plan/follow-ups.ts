// The calls that go on from an object: those that parse what it was fed, and those that print or walk a result.
import { ancestry, type Routine } from '../api/api.js';
import { findInput, type EntryPoint } from './entry-points.js';
import { required, type Knowledge } from './lifecycle.js';
import { says, stemOf, wordsOf } from './words.js';

/** A function with one of these in its name is for one kind of node, and counts on getting that kind. */
const ONE_KIND =
  /^(array|object|map|list|dict|table|string|bytestring|bytes|u?int|integer|negint|number|real|bool|boolean|float|double|null|tag|ctrl|key|value|item|attribute|element|text|child|children|error|path|fd|at|index|header|chunk|start|end|begin)$/;
const MOST = { consumers: 3, printers: 5 };

function takes(routine: Routine, name: string, { api }: Knowledge): boolean {
  const line = ancestry(api, name);
  return (
    routine.form !== 'constructor' &&
    required(routine).some(({ type }) => type.kind === 'record' && type.pointers < 2 && line.includes(type.name))
  );
}

const isSafe = (routine: Routine): boolean =>
  !routine.isDeprecated &&
  !routine.shortName.startsWith('_') &&
  !says(routine, 'trusting') &&
  !says(routine, 'destroy');

/** The object that a call hands its input to: its first parameter, or else the one that it makes. */
export function subjectOf({ routine, input }: EntryPoint): string | undefined {
  const first = routine.parameters[0]?.type;
  if (input.at > 0 && first?.kind === 'record' && !first.isConst) return first.name;
  return routine.result.kind === 'record'
    ? routine.result.name
    : routine.parameters.find(({ type }) => type.kind === 'record' && type.pointers === 2)?.type.name;
}

/** Alternatives, of which a harness calls one. */
export function consumersOf(entry: EntryPoint, knowledge: Knowledge): Routine[] {
  const { routine: feeder } = entry;
  const subject = subjectOf(entry);
  const onlyFeeds = feeder.form === 'constructor' || says(feeder, 'feed');
  const isAbout = ({ form, parameters: [first] }: Routine): boolean =>
    form === 'method' ||
    (first?.type.kind === 'record' && ancestry(knowledge.api, subject ?? '').includes(first.type.name));
  const followers = knowledge.usage.get(feeder.shortName)?.flatMap((call) => call.followers) ?? [];
  const worth = (routine: Routine): number =>
    Number(followers.includes(routine.shortName)) * 2 +
    Number(says(routine, 'parse')) -
    0.2 * wordsOf(routine.shortName).length;
  return knowledge.api.routines
    .filter(
      (routine) =>
        subject !== undefined &&
        takes(routine, subject, knowledge) &&
        isSafe(routine) &&
        isAbout(routine) &&
        !says(routine, 'escape'),
    )
    .filter((routine) => says(routine, 'finish') || (onlyFeeds && says(routine, 'consume')))
    .filter(({ shortName }) => !wordsOf(shortName).some((word) => /^(set|is|has|error)$/.test(word)))
    .filter((routine) =>
      findInput(routine, knowledge.api)?.shape.match(/^bytes$/)
        ? !routine.parameters.some(({ type }) => type.isConst && type.pointers === 1 && type.kind !== 'record')
        : !findInput(routine, knowledge.api),
    )
    .sort((one, other) => worth(other) - worth(one))
    .slice(0, MOST.consumers);
}

const makesText = ({ shortName }: Routine): boolean =>
  /(^| )(to|as)( \w+)? (string|str|text|json|xml)( ext)?( \w)?$|^(str|tostring)$/.test(wordsOf(shortName).join(' ')) &&
  !/^as ?(c )?str/.test(wordsOf(shortName).join(' '));

function suitsEveryKind(routine: Routine, name: string): boolean {
  const words = wordsOf(routine.shortName).filter((word) => !stemOf(name).includes(word));
  const rest =
    makesText(routine) || /^write ?string$/.test(words.join(' '))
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
      most: MOST.printers,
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
  ];
}
