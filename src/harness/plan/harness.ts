// Drafts a whole harness for one entry point.
import { ancestry, type Routine } from '../api/api.js';
import { Caller, pass } from './calls.js';
import type { Choices } from './choices.js';
import { Unsupported, Writer, type Draft, type Value } from './draft.js';
import { findInput, type EntryPoint } from './entry-points.js';
import { followUpsOf, subjectOf } from './follow-ups.js';
import { prepareInput } from './input.js';
import { libraryInitialiser, type Knowledge } from './lifecycle.js';
import { says } from './words.js';

const MOST_PIXELS = '(1 << 20)';
const MOST_FOLLOWED = 2;

/** The positions of the outputs for an image's width and height. */
function dimensionsOf({ parameters }: Routine): number[] {
  const outputs = [/^(x|w|(out_?)?width)$/i, /^(y|h|(out_?)?height)$/i].map((pattern) =>
    parameters.findIndex(
      ({ name, type }) =>
        pattern.test(name) && type.kind === 'integer' && type.pointers + Number(type.isReference) === 1,
    ),
  );
  return outputs.includes(-1) ? [] : outputs;
}

class Drafter {
  private readonly writer: Writer;
  private readonly caller: Caller;
  private readonly knowledge: Knowledge;
  private readonly caught: string[];

  constructor(
    private readonly entry: EntryPoint,
    private readonly choices: Choices,
    { api, usage }: Knowledge,
    exceptions: string[],
  ) {
    this.knowledge = {
      usage,
      api: { ...api, routines: api.routines.filter(({ key }) => !choices.avoided.includes(key)) },
    };
    this.caught = choices.catchesAll
      ? ['...']
      : entry.routine.mayThrow
        ? exceptions.map((name) => `const ${name} &`)
        : [];
    this.writer = new Writer(api.names);
    this.caller = new Caller(this.writer, this.knowledge, choices, this.caught.length > 0);
  }

  draft(): Draft {
    const { writer, entry, choices, knowledge } = this;
    writer.scope(() => {
      const given = prepareInput(entry, choices, writer, knowledge.api);
      this.catchExceptions();
      this.limitImage(given);
      const made = this.caller.call(entry.routine, 'entry', given);
      const subject = writer.values.findLast(({ record }) => this.isA(record, subjectOf(entry)));
      const consumer = knowledge.api.routines.find(({ key }) => key === choices.consumer);
      const results = consumer && subject ? this.consume(consumer, subject) : made;
      // A parser's object may be its result too, as a document is.
      if (!choices.omitsFollowUps)
        this.follow([...results, ...(subject && (consumer ?? !says(entry.routine, 'feed')) ? [subject] : [])]);
    });
    const initialiser = libraryInitialiser(knowledge, entry.routine);
    const headers = [...writer.draft.headers, ...(initialiser ? [initialiser.header] : [])];
    return { ...writer.draft, headers, initialiser: initialiser && `${initialiser.name}();` };
  }

  private isA(record: string | undefined, wanted: string | undefined): boolean {
    return record !== undefined && wanted !== undefined && ancestry(this.knowledge.api, record).includes(wanted);
  }

  private catchExceptions(): void {
    const { writer, caught, knowledge } = this;
    if (caught.length === 0) return;
    if (caught.some((one) => one.includes('std::'))) writer.include('exception');
    for (const { spelling, header } of knowledge.api.records.values())
      if (caught.includes(`const ${spelling ?? ''} &`)) writer.draft.headers.push(header);
    writer.add('try {');
    writer.defer([...caught.map((one) => `} catch (${one}) {`), '// This is how the library refuses an input.', '}']);
  }

  /** A few bytes can ask for an image of gigabytes, so its size is read first where the library offers that. */
  private limitImage(given: Map<number, string>): void {
    const { writer, entry, knowledge } = this;
    if (
      dimensionsOf(entry.routine).length === 0 ||
      /info|inspect|header/i.test(entry.routine.shortName) ||
      entry.input.shape !== 'bytes'
    )
      return;
    const [bytes = '', size = ''] = [given.get(entry.input.at), given.get(entry.input.partner ?? -1)];
    const readers = knowledge.api.routines.filter(
      (routine) =>
        /info|inspect|header|probe|dimension/i.test(routine.shortName) &&
        routine.header === entry.routine.header &&
        dimensionsOf(routine).length > 0,
    );
    for (const reader of readers) {
      const input = findInput(reader, knowledge.api);
      if (input?.shape !== 'bytes' || input.partner === undefined) continue;
      const known = new Map([
        [input.at, bytes],
        [input.partner, size],
      ]);
      if (!writer.attempt(() => this.caller.call(reader, 'prepare', known))) continue;
      const [width = '', height = ''] = dimensionsOf(reader).map((at) => known.get(at)?.replace('&', ''));
      writer.open({ text: `if (${width} > 0 && ${height} > 0 && (uint64_t)${width} * ${height} <= ${MOST_PIXELS}) {` });
      for (const [index, at] of dimensionsOf(entry.routine).entries()) {
        const [theirs, own] = [reader.parameters[dimensionsOf(reader)[index] ?? -1], entry.routine.parameters[at]];
        if (theirs?.type.spelling === own?.type.spelling)
          given.set(at, known.get(dimensionsOf(reader)[index] ?? -1) ?? '');
      }
      return;
    }
  }

  private bind(routine: Routine, value: Value): Map<number, string> {
    const at = routine.parameters.findIndex(
      ({ type }) => type.kind === 'record' && type.pointers < 2 && this.isA(value.record, type.name),
    );
    const type = routine.parameters[at]?.type;
    if (!type) throw new Unsupported('it does not take the object');
    return new Map([[at, pass(value, type)]]);
  }

  private consume(consumer: Routine, subject: Value): Value[] {
    const { writer, caller } = this;
    if (subject.mayBeNull) writer.requirePointer(subject.name);
    const yields = consumer.parameters.length > 1 || consumer.result.pointers > 0 || consumer.result.kind === 'bool';
    const looped =
      says(consumer, 'repeat') &&
      (!says(consumer, 'parse') || consumer.parameters.slice(1).some(({ type }) => /event|token/i.test(type.name))) &&
      yields
        ? writer.attempt(() => {
            writer.open({ text: 'for (size_t step = 0; step <= size; step++) {' });
            return caller.call(consumer, 'consume', this.bind(consumer, subject), true);
          })
        : undefined;
    return looped ? [] : caller.call(consumer, 'consume', this.bind(consumer, subject));
  }

  private follow(values: Value[]): void {
    const { writer, caller, knowledge } = this;
    const distinct = [...new Map(values.map((value) => [value.name, value])).values()];
    const followed = distinct.flatMap((value) => {
      const groups = value.record === undefined || value.isError ? [] : followUpsOf(value.record, knowledge);
      return groups.some(({ routines }) => routines.length > 0) ? [{ value, groups }] : [];
    });
    for (const { value, groups } of followed.slice(0, MOST_FOLLOWED)) {
      writer.scope(() => {
        if (value.mayBeNull) writer.open({ text: `if (${value.name}) {`, isGuard: true });
        for (const { routines, most } of groups) {
          const called = new Set<string>();
          for (const routine of routines) {
            if (called.size === most || called.has(routine.name) || routine.key === this.entry.routine.key) continue;
            // A context that was made to decode is not one to encode with.
            if (
              value.record === subjectOf(this.entry) &&
              this.choices.consumer &&
              /encode|write|emit/i.test(routine.shortName)
            )
              continue;
            writer.attempt(() => {
              writer.scope(() => caller.call(routine, 'follow', this.bind(routine, value)));
              called.add(routine.name);
            });
          }
        }
      });
    }
  }
}

/** A string says why there can be no harness. */
export function draftHarness(
  entry: EntryPoint,
  choices: Choices,
  knowledge: Knowledge,
  exceptions: string[],
): Draft | string {
  try {
    return new Drafter(entry, choices, knowledge, exceptions).draft();
  } catch (error) {
    if (error instanceof Unsupported) return error.message;
    throw error;
  }
}
