// Writes one call of a library's function, with all that must be made before it and released after it.
import { ancestry, type Parameter, type Routine, type Type } from '../api/api.js';
import { declare, idleCallback } from './callbacks.js';
import type { Choices } from './choices.js';
import { allowsNull, keepsOwnership } from './documentation.js';
import { Unsupported, type Step, type Value, type Writer } from './draft.js';
import { isSize } from './entry-points.js';
import { cast } from './input.js';
import {
  creatorsOf,
  deallocatorOf,
  destroyersOf,
  hasOwnCreator,
  initialisersOf,
  isReturned,
  successTests,
  type Knowledge,
} from './lifecycle.js';
import { checksumSwitches, fixedValue, learnedArgument, rangeOf } from './options.js';
import { says, stemOf, wordsOf } from './words.js';

/** A call whose arguments are being found. */
interface Call {
  routine: Routine;
  role: Step['role'];
  /** The arguments so far, by position. */
  given: Map<number, string>;
  /** What the call will fill in. */
  outputs: Value[];
}

const CONTEXT =
  /ctx|context|state|parser|reader|decoder|scanner|lexer|opt|conf|setting|param|feature|callback|handler|hook|alloc|mem|arena|pool|env/i;
const SETTINGS = /opt|conf|setting|param|feature|callback|handler|hook/i;
const ALLOCATOR = /alloc|(^|_)mem($|_)|memory/i;
const MOST = { nesting: 3, creators: 6, optionBytes: 8, optionFields: 4, callbacks: 30 };
const BUFFER = { bytes: 65_536, elements: 1024 };

const hex = (bits: number): string => (bits < 10 ? String(bits) : `0x${bits.toString(16)}`);
const isMemory = ({ kind }: Type): boolean => ['char', 'byte', 'void', 'integer', 'float'].includes(kind);

/** A variable as the argument for a parameter of its own type. */
export function pass({ name, form }: Value, { pointers, isWrapped }: Type): string {
  if (form === 'wrapped') return isWrapped ? name : pointers > 0 ? `&*${name}` : `*${name}`;
  const difference = pointers - Number(form === 'pointer');
  return difference === 0 ? name : `${difference > 0 ? '&' : '*'}${name}`;
}

export class Caller {
  private readonly null: string;

  constructor(
    private readonly writer: Writer,
    private readonly knowledge: Knowledge,
    private readonly choices: Choices,
    private readonly catches: boolean,
    private nesting = 0,
  ) {
    this.null = knowledge.api.language === 'c' ? 'NULL' : 'nullptr';
  }

  /** The rest of the scope runs only if the call succeeds. Returns its result and its outputs. */
  call(routine: Routine, role: Step['role'], given = new Map<number, string>(), inLoop = false): Value[] {
    const { writer } = this;
    const call: Call = { routine, role, given, outputs: [] };
    const expression = this.expressionFor(call);
    const step = { role, key: routine.key };
    const tests =
      role === 'follow' && call.outputs.every(({ form }) => form === 'object')
        ? []
        : successTests(routine, this.knowledge);
    // Setting up an object with nothing of the input in it does not fail.
    const test =
      role === 'prepare' && call.outputs.length === 0
        ? undefined
        : tests[Number(this.choices.flipped.includes(routine.key))];
    const onSuccess = call.outputs.filter(({ isError }) => test && !isError && !this.choices.releasesAlways);
    const isLate = (output: Value): boolean => inLoop || onSuccess.includes(output);
    for (const output of call.outputs.filter((one) => !isLate(one))) this.release(output, routine);

    const result = this.holdResult(call, expression, inLoop);
    if (!result && test) {
      const guess =
        tests.length > 1 ? { key: routine.key, onlyFeeds: role === 'prepare' || says(routine, 'feed') } : undefined;
      const condition = test === '!= 0' ? expression : `${expression} ${test}`;
      const failure =
        test === '!= 0'
          ? `!${expression}`
          : `${expression} ${test.replace(/^==|^>=|^>/, (sign) => ({ '==': '!=', '>=': '<' })[sign] ?? '<=')}`;
      if (inLoop) writer.draft.lines.push({ text: `if (${failure}) break;`, step, isGuard: true, guess });
      else
        writer.open({ text: `if (${condition}) {`, step, isGuard: true, guess }, this.statement(routine, expression));
    } else if (!result) {
      if (inLoop) throw new Unsupported('it has no status that would end a loop');
      writer.add(this.statement(routine, expression), step);
    }
    for (const output of call.outputs.filter(isLate))
      if (this.release(output, routine)) writer.draft.releasesOnSuccess = true;
    const made = [...(result ? [result] : []), ...call.outputs];
    writer.values.push(...made.filter(({ isError }) => !isError));
    return made;
  }

  /** The optimiser would drop a call that it can see into, if nothing needed the result. */
  private statement({ isInline, result }: Routine, expression: string): string {
    const isScalar = result.pointers > 0 || ['bool', 'char', 'byte', 'integer', 'float', 'enum'].includes(result.kind);
    if (!isInline || !isScalar) return `${expression};`;
    const name = this.writer.name('outcome');
    const type =
      this.knowledge.api.language === 'c' ? declare(result.spelling, 'volatile') : '[[maybe_unused]] volatile auto';
    return `${type} ${name} = ${expression};${this.knowledge.api.language === 'c' ? ` (void)${name};` : ''}`;
  }

  private expressionFor(call: Call): string {
    const { routine, given } = call;
    if (this.nesting > MOST.nesting) throw new Unsupported('its objects need too many others');
    this.nesting++;
    try {
      for (const [at, parameter] of routine.parameters.entries()) {
        if (given.has(at)) continue;
        if (parameter.hasDefault && Math.max(...given.keys()) < at && !this.isWorthGiving(parameter, call)) break;
        given.set(at, this.argumentFor(parameter, at, call));
      }
    } finally {
      this.nesting--;
    }
    this.writer.draft.headers.push(routine.header);
    const [first = '', ...rest] = [...given].sort(([one], [other]) => one - other).map(([, text]) => text);
    if (routine.shortName === 'operator<<') return `${first} << ${rest.join()}`;
    if (routine.form === 'method')
      return `${first.startsWith('*') ? `${first.slice(1)}->` : `${first}.`}${routine.shortName}(${rest.join(', ')})`;
    return `${routine.name}(${[first, ...rest].join(', ')})`;
  }

  /** A printer's default is standard output. */
  private isWorthGiving(parameter: Parameter, { role }: Call): boolean {
    const { kind, name, pointers } = parameter.type;
    if (role === 'follow')
      return kind === 'file' || kind === 'ostream' || (kind === 'record' && pointers === 1 && /print|writ/i.test(name));
    return !this.choices.fixesOptions && rangeOf(parameter, this.knowledge.api) !== undefined;
  }

  private holdResult({ routine, role, outputs }: Call, expression: string, inLoop: boolean): Value | undefined {
    const { writer } = this;
    const { result, form, key } = routine;
    const step = { role, key };
    const isRecord = result.kind === 'record' && !result.isReference && result.pointers <= 1;
    // A function that is given room to write in returns a pointer into that.
    const hasRoom = routine.parameters.some(
      ({ type }) => type.kind === result.kind && type.pointers === 1 && !type.isConst && type.kind !== 'void',
    );
    if (!isRecord && !(isMemory(result) && result.pointers === 1 && !result.isConst && !hasRoom)) return undefined;
    const isError = isRecord && /err|status|exception/i.test(result.name);
    const name = writer.name(
      ...(isRecord
        ? [stemOf(result.name).at(-1) ?? '', says(routine, 'copy') ? 'copy' : 'result']
        : [role === 'follow' ? 'printed' : 'result']),
    );
    const value: Value = {
      name,
      record: isRecord ? result.name : undefined,
      form: result.isWrapped ? 'wrapped' : result.pointers > 0 ? 'pointer' : 'object',
      isError,
    };
    if (form === 'constructor') {
      writer.add(`${routine.name} ${name}${expression.slice(routine.name.length).replace(/^\(\)$/, '{}')};`, step);
      return value;
    }
    const isOwned = !result.isConst && !keepsOwnership(routine.doc) && !result.isWrapped;
    const needsDelete =
      isOwned && value.form === 'pointer' && this.isClass(value) && this.destroyersOf(value, routine).length === 0;
    if (
      needsDelete &&
      this.catches &&
      (form !== 'method' || says(routine, 'create')) &&
      !this.choices.avoided.includes('delete')
    ) {
      writer.include('memory');
      writer.add(`std::unique_ptr<${result.pointee}> ${name}(${expression});`, step);
      value.form = 'wrapped';
    } else {
      writer.add(
        `${this.knowledge.api.language === 'c' ? declare(result.spelling, name) : `auto ${name}`} = ${expression};`,
        step,
      );
    }
    if (isError && value.form !== 'object') {
      if (isOwned) this.release({ ...value, mayBeNull: true }, routine);
      if (outputs.length > 0) writer.open({ text: `if (!${name}) {`, isGuard: true });
      return value;
    }
    if (inLoop && value.form === 'object') throw new Unsupported('it has no status that would end a loop');
    if (inLoop) writer.draft.lines.push({ text: `if (!${name}) break;`, isGuard: true });
    else if (value.form !== 'object' && role === 'prepare') writer.requirePointer(name);
    else if (value.form !== 'object' && (isRecord || role !== 'follow'))
      writer.open({ text: `if (${name}) {`, isGuard: role !== 'follow' });
    if (isOwned && value.form !== 'wrapped')
      this.release({ ...value, mayBeNull: !isRecord && role === 'follow' }, routine);
    return value;
  }

  private isClass({ record }: Value): boolean {
    return this.knowledge.api.records.get(record ?? '')?.isClass ?? false;
  }

  private destroyersOf({ record, form }: Value, producer: Routine): Routine[] {
    return record === undefined ? [] : destroyersOf(record, producer, form === 'pointer', this.knowledge);
  }

  /** Returns whether there is anything to do. */
  private release(value: Value, producer: Routine): boolean {
    const { writer, knowledge, choices } = this;
    if (value.isReleased || value.form === 'wrapped' || (value.form === 'object' && this.isClass(value))) return false;
    const defer = (text: string, step: Omit<Step, 'role'>): true => {
      writer.defer([value.mayBeNull && !/^(free|delete)$/.test(step.key) ? `if (${value.name}) ${text}` : text], {
        role: 'release',
        ...step,
      });
      // An exception would pass it by.
      if (this.catches) writer.draft.mayLeak = true;
      return true;
    };
    const destroyers = this.destroyersOf(value, producer);
    for (const { name, key, parameters, header } of destroyers) {
      const needed = parameters.filter(({ hasDefault }) => !hasDefault);
      const others = needed.slice(0, -1).map(({ type }) => [this.inScope(type), type] as const);
      const own = needed.at(-1)?.type;
      if (!own || (value.form === 'object' && own.pointers > 1) || others.some(([other]) => !other)) continue;
      writer.draft.headers.push(header);
      const list = [...others.map(([other, type]) => pass(other ?? value, type)), pass(value, own)];
      return defer(`${name}(${list.join(', ')});`, { key, isTyped: true, hasRival: destroyers.length > 1 });
    }
    const fields = knowledge.api.records.get(value.record ?? '')?.fields;
    if (
      value.record !== undefined &&
      !this.isClass(value) &&
      (value.form === 'pointer' ||
        fields?.some(({ type }) => type.pointers > 0 && !type.isConst && type.kind !== 'callback'))
    )
      writer.draft.mayLeak = true;
    if (value.form === 'object') return false;
    const deallocator = this.isClass(value) ? undefined : deallocatorOf(producer, knowledge);
    if (deallocator) return defer(`${deallocator.name}(${value.name});`, { key: deallocator.key });
    const key = this.isClass(value) ? 'delete' : 'free';
    // What a method returns mostly belongs to its object.
    if (
      choices.avoided.includes(key) ||
      (producer.form === 'method' && !says(producer, 'create') && !says(producer, 'copy'))
    ) {
      writer.draft.mayLeak = true;
      return false;
    }
    if (key === 'free') writer.include('stdlib.h');
    return defer(key === 'free' ? `free(${value.name});` : `delete ${value.name};`, { key });
  }

  private inScope({ name }: Type): Value | undefined {
    return this.writer.values.findLast(
      ({ record }) => record !== undefined && ancestry(this.knowledge.api, record).includes(name),
    );
  }

  private argumentFor(parameter: Parameter, at: number, call: Call): string {
    const { writer } = this;
    const { name, type, isArray } = parameter;
    const { kind, pointers, isReference, isConst } = type;
    const unsupported = new Unsupported(`nothing says what to pass for ${name || type.spelling}`);
    const isWritten = !isConst && (pointers > 0 || isReference);
    const local = (declaration: string, ending: string): string => {
      const own = writer.name(name, 'value');
      writer.add(`${declare(declaration, own)}${ending};`);
      return pointers > 0 && !isReference ? `&${own}` : own;
    };
    if (isArray || kind === 'unknown' || kind === 'istream' || kind === 'path' || pointers > 2) throw unsupported;
    if (
      pointers === 1 &&
      isWritten &&
      !isReference &&
      !type.isWrapped &&
      (isMemory(type) || (kind === 'record' && at > 0))
    ) {
      const buffer = this.bufferFor(parameter, at, call);
      if (buffer) return buffer;
    }
    if (kind === 'record') return this.objectFor(parameter, at, call);
    if (kind === 'callback') {
      const callback = idleCallback(parameter, this.choices, writer, this.knowledge.api);
      if (!callback && !this.acceptsNull(parameter, at, call)) throw unsupported;
      return callback ?? this.null;
    }
    if (kind === 'file' || kind === 'ostream') return this.sinkFor(type, call);
    if (['string', 'view', 'byte-vector', 'container'].includes(kind)) {
      if (!isWritten && call.role === 'follow') throw unsupported;
      return !isWritten && pointers === 0 && (kind === 'string' || /string_view/.test(type.name))
        ? '"input"'
        : local(type.name.includes(',') ? type.pointee.replace(/^const /, '') : type.name, '{}');
    }
    if (kind === 'generic') {
      if (!isWritten || !isReference) throw unsupported;
      return local('double', ' = 0');
    }
    if (pointers === 0 && !isWritten) return this.numberFor(parameter, at, call);
    if (pointers + Number(isReference) === 2) {
      const argument = local(type.pointee, ` = ${this.null}`);
      const isView = isConst || /end|rest|next|tail|pos|remain|cursor|stop/i.test(name);
      if (!isView)
        call.outputs.push({
          name: argument.replace('&', ''),
          record: undefined,
          form: 'pointer',
          mayBeNull: true,
          isError: /err|msg|message/i.test(name),
        });
      return argument;
    }
    if (
      kind === 'void' &&
      (!isConst || /user|ctx|context|opaque|arg/i.test(name)) &&
      !/out|dst|dest|buf|mem|result/i.test(name)
    )
      return this.null;
    if (isWritten && ['bool', 'integer', 'float', 'enum'].includes(kind))
      return local(type.pointee, kind === 'enum' ? ` = (${type.pointee})0` : ' = 0');
    if (this.acceptsNull(parameter, at, call)) {
      writer.draft.passesNothing = true;
      if (isSize(call.routine.parameters[at + 1])) call.given.set(at + 1, '0');
      return this.null;
    }
    if (kind !== 'char' || isWritten || call.role === 'follow' || /fmt|format|path|dir/i.test(name)) throw unsupported;
    if (isSize(call.routine.parameters[at + 1])) call.given.set(at + 1, '5');
    return /enc|charset/i.test(name) ? '"UTF-8"' : '"input"';
  }

  private acceptsNull({ name, hasDefault, type }: Parameter, at: number, { routine }: Call): boolean {
    const learned = learnedArgument(routine, at, this.knowledge);
    return (
      type.pointers > 0 &&
      (hasDefault === true || allowsNull(routine.doc, name) || /^(NULL|nullptr|0)$/.test(learned ?? ''))
    );
  }

  /** Room for an output, if the function is also told how much there is. */
  private bufferFor({ name, type }: Parameter, at: number, { routine, given }: Call): string | undefined {
    const { writer } = this;
    const isBytes = ['char', 'byte', 'void'].includes(type.kind);
    const next = routine.parameters[at + 1];
    // `&length, size` is no array, and nor is a callback's `user` pointer.
    if (
      !next ||
      given.has(at + 1) ||
      /len|size|count|user|opaque|ctx|context/i.test(name) ||
      (type.kind === 'record' && CONTEXT.test(name + type.name))
    )
      return undefined;
    if (!(isSize(next) || (isBytes && isSize(next, 1))) || (!isBytes && next.name === '')) return undefined;
    if (type.kind === 'record' && !this.knowledge.api.records.get(type.name)?.isComplete) return undefined;
    const own = writer.name(name, 'output');
    const count = isBytes ? `sizeof ${own}` : String(BUFFER.elements);
    const isSmall = /err|msg|message/i.test(name) || /short|16/.test(next.type.name);
    writer.add(
      `static ${declare(type.kind === 'void' ? 'unsigned char' : type.pointee, own)}[${String(isBytes && !isSmall ? BUFFER.bytes : BUFFER.elements)}];`,
    );
    writer.draft.buffers.push(own);
    if (type.kind === 'record') writer.draft.mayLeak = true;
    const length = next.type.pointers > 0 ? writer.name(next.name, 'length') : undefined;
    if (length) writer.add(`${next.type.pointee} ${length} = ${count};`);
    given.set(at + 1, length ? `&${length}` : count);
    return own;
  }

  private sinkFor({ kind, pointers }: Type, { role }: Call): string {
    const { writer } = this;
    const name = writer.name('sink');
    if (kind === 'ostream') {
      writer.include('sstream');
      writer.add(`std::ostringstream ${name};`);
      return pointers > 0 ? `&${name}` : name;
    }
    if (role === 'prepare') throw new Unsupported('it needs a file');
    writer.include('stdio.h');
    writer.add(`FILE *${name} = fopen("/dev/null", "w");`);
    writer.requirePointer(name);
    writer.defer([`fclose(${name});`]);
    return name;
  }

  /** The variable in which the input chooses an option's value. */
  private optionFor(parameter: Parameter): string | undefined {
    const { draft } = this.writer;
    const range = this.choices.fixesOptions ? undefined : rangeOf(parameter, this.knowledge.api);
    const key = JSON.stringify([parameter.name, parameter.type.name, range]);
    if (!range || draft.options[key] !== undefined || draft.optionBytes >= MOST.optionBytes)
      return draft.options[key]?.name;
    const byte = (): string => `data[${String(draft.optionBytes++)}]`;
    const number =
      'below' in range
        ? `${byte()} % ${String(range.below)}`
        : `${range.bits > 0xff ? `(${byte()} | ${byte()} << 8)` : byte()} & ${hex(range.bits)}`;
    const { kind, spelling } = parameter.type;
    const { api } = this.knowledge;
    const value = kind === 'enum' ? cast(api, spelling, api.language === 'c' ? `(${number})` : number) : number;
    const name = this.writer.name(parameter.name, 'option');
    draft.options[key] = { name, declaration: `${spelling} ${name} = ${value};` };
    return name;
  }

  private numberFor(parameter: Parameter, at: number, { routine, role }: Call): string {
    const option = this.optionFor(parameter);
    if (option) return option;
    const { text, isGuess } = fixedValue(routine, at, this.knowledge);
    if (isGuess && role !== 'follow') this.writer.draft.guessesValues = true;
    return text;
  }

  private objectFor(parameter: Parameter, at: number, call: Call): string {
    const { writer } = this;
    const { name, type } = parameter;
    const record = this.knowledge.api.records.get(type.name);
    const described = `${name} ${type.name}`;
    const isError = /err|status|exception/i.test(stemOf(type.name).join() + name);
    if (type.pointers + Number(type.isReference) === 2 || (type.isWrapped && type.isReference && !type.isConst)) {
      const own = writer.name(name, stemOf(type.name).at(-1) ?? '');
      writer.add(`${declare(type.pointee, own)}${type.isWrapped ? '' : ` = ${this.null}`};`);
      if (!type.isConst)
        call.outputs.push({
          name: own,
          record: type.name,
          form: type.isWrapped ? 'wrapped' : 'pointer',
          mayBeNull: true,
          isError,
        });
      return type.isReference ? own : `&${own}`;
    }
    const isWritten = !type.isConst && (type.pointers > 0 || type.isReference);
    const isOutput =
      isWritten &&
      at > 0 &&
      record?.isComplete === true &&
      (isError || (call.role !== 'follow' && !CONTEXT.test(described)));
    const existing = isOutput ? undefined : this.inScope(type);
    if (existing && call.role === 'follow' && [...call.given.values()].includes(pass(existing, type)))
      throw new Unsupported('it takes two objects');
    if (existing) return pass(existing, type);

    // The input has no say in how an output is made.
    const maker = isOutput
      ? new Caller(writer, this.knowledge, { ...this.choices, fixesOptions: true }, this.catches, this.nesting)
      : this;
    const made =
      isOutput && !record.isClass && !hasOwnCreator(type.name, this.knowledge) ? undefined : maker.create(parameter);
    if (made && isOutput) call.outputs.push({ ...made, isError });
    if (made) return pass(made, type);
    const isOptional = this.acceptsNull(parameter, at, call) || (ALLOCATOR.test(described) && type.pointers === 1);
    const hasCallbacks = record?.fields.some((field) => field.type.kind === 'callback') && !ALLOCATOR.test(described);
    if (isOptional && !isOutput && !hasCallbacks) {
      writer.draft.passesNothing = true;
      return this.null;
    }
    // A struct that the library hands out may be only the first part of a larger one.
    const isHandedOut =
      !isOutput && isReturned(type.name, this.knowledge) && initialisersOf(type.name, this.knowledge).length === 0;
    if (!record?.isComplete || record.isClass || isHandedOut)
      throw new Unsupported(`nothing public makes a ${type.name}`);

    const own = writer.name(name, stemOf(type.name).at(-1) ?? '');
    const value: Value = { name: own, record: type.name, form: 'object', isError };
    writer.add(
      `${type.pointee.replace(/^const /, '')} ${own}${this.knowledge.api.language === 'c' ? ' = {0}' : '{}'};`,
    );
    writer.draft.headers.push(record.header);
    const initialisers = initialisersOf(type.name, this.knowledge).filter(
      ({ parameters, shortName }) =>
        !isOutput || (parameters.length === 1 && wordsOf(shortName).length <= stemOf(type.name).length + 1),
    );
    const initialiser = initialisers.find((one) =>
      writer.attempt(() => this.call(one, 'prepare', new Map([[0, `&${own}`]]))),
    );
    if (initialiser) {
      this.release(value, initialiser);
      writer.values.push(value);
    }
    if (isWritten && (!initialiser || isOutput) && !hasCallbacks)
      call.outputs.push({ ...value, isReleased: initialiser !== undefined });
    if (!initialiser && !isOutput) writer.draft.passesNothing = true;
    if (!isOutput && (!initialiser || SETTINGS.test(described))) this.fill(value);
    this.ignoreChecksums(value);
    return pass(value, type);
  }

  private create({ name, type }: Parameter): Value | undefined {
    for (const creator of creatorsOf(type.name, this.knowledge).slice(0, MOST.creators)) {
      const made = this.writer.attempt(() => this.call(creator, 'prepare'));
      const value = made?.find(
        ({ record }) => record !== undefined && ancestry(this.knowledge.api, record).includes(type.name),
      );
      if (!value) continue;
      if (value.mayBeNull) this.writer.requirePointer(value.name);
      if (SETTINGS.test(`${name} ${type.name}`)) this.fill(value);
      this.ignoreChecksums(value);
      return { ...value, mayBeNull: false, isReleased: true };
    }
    return undefined;
  }

  /** Nearly every change to an input would otherwise be turned away at its checksum. */
  private ignoreChecksums({ name, record = '', form }: Value): void {
    for (const path of checksumSwitches(this.knowledge.api, record))
      this.writer.add(`${name}${form === 'object' ? '.' : '->'}${path} = 1;`);
  }

  /** Sets a struct's callbacks, and lets the input choose some of its options. */
  private fill({ name, record, form }: Value): void {
    const { writer } = this;
    const fields = this.knowledge.api.records.get(record ?? '')?.fields ?? [];
    const assign = (field: Parameter, text: string | undefined): void => {
      if (text) writer.add(`${name}${form === 'object' ? '.' : '->'}${field.name} = ${text};`);
    };
    for (const field of fields.filter(({ type }) => type.kind === 'callback').slice(0, MOST.callbacks))
      assign(field, idleCallback(field, this.choices, writer, this.knowledge.api));
    for (const field of fields.filter((one) => /^(struct_?size|cb_?size)$/i.test(one.name)))
      assign(field, `sizeof ${form === 'object' ? '' : '*'}${name}`);
    const isSettings = SETTINGS.test(`${name} ${record ?? ''}`) || fields.some(({ type }) => type.kind === 'callback');
    const options = fields.filter(
      (field) =>
        isSettings && !/crc|checksum/i.test(field.name) && !field.type.isConst && rangeOf(field, this.knowledge.api),
    );
    for (const field of options.slice(0, MOST.optionFields)) assign(field, this.optionFor(field));
  }
}
