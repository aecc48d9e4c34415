// Drafts a whole harness for one entry point.
import { uniqueBy } from '../../host/lists.js';
import { ancestry, type Routine } from '../api/api.js';
import { argumentFor } from './arguments.js';
import { fieldOf, inScope, pass, type Site } from './call-site.js';
import { prepare, writeCall } from './calls.js';
import type { Choices } from './choices.js';
import { Unsupported, Writer, type Draft, type Value } from './draft.js';
import { streamFields, type EntryPoint } from './entry-points.js';
import { checkerOf, followUpsOf, matchersOf, resultGetterOf, subjectOf } from './follow-ups.js';
import { bytesFor, prepareInput, sizeFor } from './input.js';
import { libraryInitialiser, type Knowledge } from './lifecycle.js';
import { findMembers, readMembers } from './members.js';
import { limitOutput } from './output-limit.js';
import { subjectFor, takesPattern } from './patterns.js';
import { says } from './words.js';

const MOST_FOLLOWED = 2;
/** A stream's output is made in so many pieces, and the rest of the input is left. */
const MOST_PIECES = 16;
const OTHER_NUMBERS = ['float', 'int'];

class Drafter {
  private readonly writer: Writer;
  private readonly site: Site;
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
    const { writer, knowledge } = this;
    this.site = { writer, knowledge, choices, catches: this.caught.length > 0, nesting: 0, prepare };
  }

  draft(): Draft {
    const { writer, entry, choices, knowledge, site } = this;
    writer.scope(() => {
      const given = prepareInput(entry, site);
      this.catchExceptions();
      if (entry.input.shape === 'fields') {
        this.runStream();
        return;
      }
      limitOutput(site, entry, given);
      this.tryOtherNumbers(given);
      const made = writeCall(site, entry.routine, 'entry', given);
      const subject = writer.values.findLast(({ record }) => this.isA(record, subjectOf(entry)));
      const consumer = knowledge.api.routines.find(({ key }) => key === choices.consumer);
      if (consumer && !subject) throw new Unsupported('it hands nothing on to be parsed');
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

  /** Hands the input and room for the output to a struct that has fields for them. */
  private runStream(): void {
    const { writer, site, knowledge } = this;
    const { routine } = this.entry;
    const [own] = routine.parameters;
    const [input, inputSize, output, outputSize] = streamFields(knowledge.api, own?.type.name ?? '') ?? [];
    const argument = own && argumentFor({ site, routine, role: 'prepare', given: new Map(), outputs: [] }, own, 0);
    const stream = inScope(site, own?.type.name ?? '');
    if (!argument || !stream || !input || !inputSize || !output || !outputSize)
      throw new Unsupported('nothing public sets up its stream');
    writer.add(`${fieldOf(stream, input.name)} = ${bytesFor(input.type, false, writer, knowledge.api)};`);
    writer.add(`${fieldOf(stream, inputSize.name)} = ${sizeFor(inputSize.type, writer, knowledge.api)};`);
    const room = writer.name('output');
    writer.add(`static ${output.type.kind === 'void' ? 'unsigned char' : output.type.pointee} ${room}[65536];`);
    writer.draft.buffers.push(room);
    writer.open({ text: `for (int step = 0; step < ${String(MOST_PIECES)}; step++) {` });
    writer.add(`${fieldOf(stream, output.name)} = ${room};`);
    writer.add(`${fieldOf(stream, outputSize.name)} = sizeof ${room};`);
    // Such a function has rules on the order of its actions.
    const plain = { ...site, choices: { ...site.choices, fixesOptions: true } };
    writeCall(plain, routine, 'entry', new Map([[0, argument]]), true);
  }

  /** A template that parses a number has other code for each type. */
  private tryOtherNumbers(given: Map<number, string>): void {
    const { writer, site, choices } = this;
    const { routine, input } = this.entry;
    const hasNumber = routine.parameters.some(
      ({ type }, at) => !given.has(at) && type.kind === 'generic' && type.isReference && !type.isConst,
    );
    if (!hasNumber || !['bytes', 'range'].includes(input.shape) || choices.omitsFollowUps) return;
    for (const number of OTHER_NUMBERS) {
      const key = `${routine.key} for ${number}`;
      const own = { ...site, choices: { ...choices, number, fixesOptions: true } };
      if (!choices.avoided.includes(key))
        writer.scope(() => writeCall(own, { ...routine, key }, 'follow', new Map(given)));
    }
  }

  /** A function that only reads two such objects gets the one for both. */
  private bind(routine: Routine, value: Value): Map<number, string> {
    const places = [...routine.parameters.entries()].filter(
      ([, { type }]) => type.kind === 'record' && type.pointers < 2 && this.isA(value.record, type.name),
    );
    if (places.length === 0) throw new Unsupported('it does not take the object');
    const read = places.filter(([, { type }]) => type.isConst);
    const bound = places.length > 1 && read.length >= places.length - 1 ? read : places.slice(0, 1);
    return new Map(bound.map(([at, { type }]) => [at, pass(value, type)]));
  }

  private consume(consumer: Routine, subject: Value): Value[] {
    const { writer, site } = this;
    if (subject.mayBeNull) writer.requirePointer(subject.name);
    const yields = consumer.parameters.length > 1 || consumer.result.pointers > 0 || consumer.result.kind === 'bool';
    const hasNoVerb = !says(consumer, 'consume') && !says(consumer, 'finish');
    const isPiecewise =
      says(consumer, 'repeat') || hasNoVerb || /read.*(frames|samples|packet)/i.test(consumer.shortName);
    const looped =
      isPiecewise &&
      (!says(consumer, 'parse') || consumer.parameters.slice(1).some(({ type }) => /event|token/i.test(type.name))) &&
      yields
        ? writer.attempt(() => {
            writer.open({ text: 'for (size_t step = 0; step <= size; step++) {' });
            return writeCall(site, consumer, 'consume', this.bind(consumer, subject), true);
          })
        : undefined;
    return looped ? [] : writeCall(site, consumer, 'consume', this.bind(consumer, subject));
  }

  private hasFollowUps(name: string): boolean {
    const { knowledge } = this;
    return (
      [checkerOf, resultGetterOf, findMembers].some((find) => find(name, knowledge)) ||
      (takesPattern(this.entry) && matchersOf(name, knowledge).length > 0) ||
      followUpsOf(name, knowledge).some(({ routines }) => routines.length > 0)
    );
  }

  /** Calls the first few that can be called. */
  private callSome(routines: Routine[], most: number, value: Value, more?: typeof subjectFor): void {
    const { writer, site, entry, choices } = this;
    // A context that was made to decode is not one to encode with.
    const onlyDecodes = value.record === subjectOf(entry) && choices.consumer !== undefined;
    const called = new Set<string>();
    for (const routine of routines) {
      if (called.size === most || called.has(routine.name) || routine.key === entry.routine.key) continue;
      if (onlyDecodes && /encode|write|emit/i.test(routine.shortName)) continue;
      writer.attempt(() => {
        writer.scope(() =>
          writeCall(site, routine, 'follow', new Map([...this.bind(routine, value), ...(more?.(site, routine) ?? [])])),
        );
        called.add(routine.name);
      });
    }
  }

  private follow(values: Value[], isFetched = false): void {
    const { writer, site, knowledge } = this;
    const distinct = uniqueBy(values, ({ name }) => name);
    const followed = distinct.filter(({ record, isError }) => record && !isError && this.hasFollowUps(record));
    for (const value of followed.slice(0, MOST_FOLLOWED)) {
      const name = value.record ?? '';
      const [checker, getter] = [checkerOf(name, knowledge), isFetched ? undefined : resultGetterOf(name, knowledge)];
      const call = (routine: Routine): Value[] =>
        writer.attempt(() => writeCall(site, routine, 'follow', this.bind(routine, value))) ?? [];
      writer.scope(() => {
        if (value.mayBeNull) writer.open({ text: `if (${value.name}) {`, isGuard: true });
        if (checker) call(checker);
        if (takesPattern(this.entry)) this.callSome(matchersOf(name, knowledge), 1, value, subjectFor);
        readMembers(site, value);
        for (const { routines, most } of followUpsOf(name, knowledge)) this.callSome(routines, most, value);
        if (getter && this.hasFollowUps(getter.result.name)) this.follow(call(getter), true);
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
