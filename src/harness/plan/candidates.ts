// The harnesses that are worth a trial.
import { suggest } from '../../config/values.js';
import { LeveretError } from '../../host/errors.js';
import type { Routine } from '../api/api.js';
import { FIRST_CHOICES, type Choices } from './choices.js';
import { leastSizeIn } from './documentation.js';
import type { Draft } from './draft.js';
import { findEntryPoints, findInput, type EntryPoint } from './entry-points.js';
import { consumersOf } from './follow-ups.js';
import { draftHarness } from './harness.js';
import type { Knowledge } from './lifecycle.js';
import { says, wordsOf } from './words.js';

export interface Candidate {
  entry: EntryPoint;
  choices: Choices;
  draft: Draft;
  /** The functions that it is about, like `set_input and next_token`. */
  subject: string;
}

export interface Rejection {
  function: string;
  reason: string;
}

/** The user has asked for a function that can have no harness. */
export class UnknownFunction extends LeveretError {}

const MOST = { candidates: 16, consumers: 3, looked: 80, overloads: 3, ofOneFamily: 8 };

function askedFor(name: string, { api }: Knowledge): EntryPoint[] {
  const routines = api.routines.filter((routine) => routine.name === name || routine.name.endsWith(`::${name}`));
  if (routines.length === 0) {
    const known = [
      ...new Set(api.routines.filter((routine) => findInput(routine, api)).map((routine) => routine.name)),
    ];
    throw new UnknownFunction(
      `--function: no public header declares ${name}, or the library does not define it. ${known.length > 0 ? suggest(name, known.slice(0, 30)) : ''}`.trim(),
    );
  }
  const entries = routines.flatMap((routine) => {
    const input = findInput(routine, api);
    return input ? [{ routine, input, score: -Number(input.shape === 'file' || input.shape === 'path') }] : [];
  });
  if (entries.length === 0)
    throw new UnknownFunction(
      `--function: ${name} takes no bytes, string, file or stream, so there is nowhere to put an input. Write its harness by hand.`,
    );
  return entries.sort((one, other) => other.score - one.score).slice(0, MOST.overloads);
}

/** One for each answer that its callbacks may owe. A string says why there is none. */
function variantsOf(
  entry: EntryPoint,
  consumer: Routine | undefined,
  knowledge: Knowledge,
  exceptions: string[],
): Candidate[] | string {
  const { routine } = entry;
  const first = { ...FIRST_CHOICES, consumer: consumer?.key, leastSize: leastSizeIn(routine.doc) };
  const draft = draftHarness(entry, first, knowledge, exceptions);
  if (typeof draft === 'string') return draft;
  const others: Partial<Choices>[] = draft.guessesReaderResult
    ? [{ readerResult: '0' }, { readerResult: '1' }]
    : draft.guessesCallbackResult
      ? [{ callbackResult: 1 }]
      : [];
  const subject = consumer ? `${routine.name} and ${consumer.name}` : routine.name;
  return [first, ...others.map((other) => ({ ...first, ...other }))].flatMap((choices) => {
    const own = choices === first ? draft : draftHarness(entry, choices, knowledge, exceptions);
    return typeof own === 'string' ? [] : [{ entry, choices, draft: own, subject }];
  });
}

/** For each function that may parse what it was fed, and for the entry point alone unless it does no more than feed. */
function candidatesFor(entry: EntryPoint, knowledge: Knowledge, exceptions: string[]): Candidate[] | string {
  const { routine } = entry;
  const consuming: Candidate[][] = [];
  for (const consumer of consumersOf(entry, knowledge)) {
    const variants = consuming.length < MOST.consumers ? variantsOf(entry, consumer, knowledge, exceptions) : '';
    if (typeof variants !== 'string') consuming.push(variants);
  }
  const alone = variantsOf(entry, undefined, knowledge, exceptions);
  if (consuming.length === 0) return alone;
  // To open or to initialise with an input is often to parse its header, but only then can it fail.
  const mayParse = says(routine, 'begin') && routine.result.kind !== 'void';
  const onlyFeeds = says(routine, 'feed') && !says(routine, 'parse') && !mayParse;
  return [...consuming.flat(), ...(onlyFeeds || typeof alone === 'string' ? [] : alone)];
}

export function findCandidates(
  names: string[],
  knowledge: Knowledge,
  exceptions: string[],
): { candidates: Candidate[]; rejections: Rejection[] } {
  const entries =
    names.length > 0
      ? names.flatMap((name) => askedFor(name, knowledge))
      : findEntryPoints(knowledge.api, knowledge.usage).slice(0, MOST.looked);
  const [candidates, rejections]: [Candidate[], Rejection[]] = [[], []];
  for (const entry of entries) {
    const { routine, input } = entry;
    // A family of variants must not crowd out the rest.
    const familyOf = ({ shortName }: EntryPoint['routine']): string => wordsOf(shortName).slice(0, 2).join();
    const kin = candidates.filter(
      (one) => familyOf(one.entry.routine) === familyOf(routine) && one.entry.routine.header === routine.header,
    );
    const isCrowded =
      candidates.length >= MOST.candidates ||
      kin.length >= MOST.ofOneFamily ||
      (kin.length > 0 && ['path', 'file', 'reader'].includes(input.shape));
    if (names.length === 0 && isCrowded) continue;
    const found = candidatesFor(entry, knowledge, exceptions);
    if (typeof found === 'string') rejections.push({ function: routine.name, reason: found });
    else candidates.push(...found);
  }
  return { candidates, rejections };
}

/** Like `json_parse_fuzzer`. */
export function targetName({ entry: { routine }, subject }: Candidate): string {
  const name = says(routine, 'parse') ? routine.name : (subject.split(' and ').at(-1) ?? '');
  const parts = name.split('::').slice(routine.form === 'constructor' ? -1 : -2);
  // A prefix such as cJSON_ is one word, whatever its letters' case.
  const words = parts
    .join('_')
    .replace(/^[^_]+_/, (prefix) => prefix.toLowerCase())
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .toLowerCase()
    .split(/[^a-z\d]+/)
    .filter(Boolean);
  return [...new Set(words), 'fuzzer'].join('_');
}
