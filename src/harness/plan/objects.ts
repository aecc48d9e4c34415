// Finds or makes the object that a call takes.
import type { Parameter, Routine } from '../api/api.js';
import { fieldOf, inScope, isC, nullAt, pass, type Call, type Site } from './call-site.js';
import { declare, idleCallback } from './callbacks.js';
import { connectHandlers, connectOutput, setLimits } from './connections.js';
import { allowsNull } from './documentation.js';
import { Unsupported, type Value } from './draft.js';
import { creatorsOf, destroyersOf, hasOwnCreator, initialisersOf, isReturned } from './lifecycle.js';
import { optionFor } from './option-bytes.js';
import { checksumSetters, checksumSwitches, learnedArgument, rangeOf } from './options.js';
import { release } from './releases.js';
import { namesError, says, stemOf, wordsOf } from './words.js';

export const CONTEXT =
  /ctx|context|state|parser|reader|decoder|scanner|lexer|opt|conf|setting|param|feature|callback|handler|hook|alloc|mem|arena|pool|env/i;
const SETTINGS = /opt|conf|setting|param|feature|callback|handler|hook/i;
const ALLOCATOR = /alloc|(^|[ _])(mem|alc)($|[ _])|memory/i;
const PARENT = /parent|top|root|owner/i;
const MOST = { creators: 6, optionFields: 4, callbacks: 30 };

const describe = ({ name, type }: Parameter): string => `${name} ${type.name}`;
const isWritten = ({ type }: Parameter): boolean => !type.isConst && (type.pointers > 0 || type.isReference);
const isError = ({ name, type }: Parameter): boolean => namesError(`${stemOf(type.name).join()} ${name}`);

export function acceptsNull({ site, routine }: Call, { name, hasDefault, type }: Parameter, at: number): boolean {
  const learned = learnedArgument(routine, at, site.knowledge);
  return (
    type.pointers > 0 &&
    (hasDefault === true || allowsNull(routine.doc, name) || /^(NULL|nullptr|0)$/.test(learned ?? ''))
  );
}

/** The fields of settings are the caller's to set. Those of an object that is changed and destroyed are the library's. */
function isSettings({ site: { knowledge }, routine }: Call, parameter: Parameter): boolean {
  const { name } = parameter.type;
  const fields = knowledge.api.records.get(name)?.fields ?? [];
  const callbacks = fields.filter(({ type }) => type.kind === 'callback').length;
  if (ALLOCATOR.test(describe(parameter)) && !SETTINGS.test(describe(parameter))) return false;
  if (!isWritten(parameter)) return SETTINGS.test(describe(parameter)) || callbacks > 0;
  const isMostlyCallbacks = 2 * callbacks > fields.length;
  return (
    isMostlyCallbacks ||
    (SETTINGS.test(describe(parameter)) && destroyersOf(name, routine, false, knowledge).length === 0)
  );
}

/** Sets a struct's callbacks, and lets the input choose some of its options. */
function fill(site: Site, value: Value): void {
  const { api } = site.knowledge;
  const fields = api.records.get(value.record ?? '')?.fields ?? [];
  const assign = (field: Parameter, text: string | undefined): void => {
    if (text) site.writer.add(`${fieldOf(value, field.name)} = ${text};`);
  };
  for (const field of fields.filter(({ type }) => type.kind === 'callback').slice(0, MOST.callbacks))
    assign(field, idleCallback(site, field));
  const options = fields.filter(
    (field) => !/crc|checksum/i.test(field.name) && !field.type.isConst && rangeOf(field, api),
  );
  for (const field of options.slice(0, MOST.optionFields)) assign(field, optionFor(site, field));
}

/** Nearly every change to an input would otherwise be turned away at its checksum. */
function ignoreChecksums(site: Site, value: Value): void {
  const { writer, knowledge } = site;
  for (const path of checksumSwitches(knowledge.api, value.record ?? '')) writer.add(`${fieldOf(value, path)} = 1;`);
  for (const { routine, type, constant } of checksumSetters(knowledge.api, value.record ?? '')) {
    const given = routine.parameters.map((_, at): [number, string] => [at, at === 0 ? pass(value, type) : constant]);
    site.prepare(site, routine, new Map(given));
  }
}

function connect({ site, role }: Call, value: Value): void {
  if (role === 'follow') connectOutput(site, value);
  if (role !== 'entry') return;
  setLimits(site, value);
  connectHandlers(site, value);
}

function create(call: Call, site: Site, parameter: Parameter): Value | undefined {
  const { name } = parameter.type;
  for (const creator of creatorsOf(name, site.knowledge, call.routine).slice(0, MOST.creators)) {
    const made = site.writer.attempt(() => site.prepare(site, creator));
    const value = inScope(site, name);
    if (!value || !made?.includes(value)) continue;
    if (value.mayBeNull) site.writer.requirePointer(value.name);
    if (SETTINGS.test(describe(parameter)) && isSettings(call, parameter)) fill(site, value);
    ignoreChecksums(site, value);
    connect(call, value);
    return { ...value, mayBeNull: false, isReleased: true };
  }
  return undefined;
}

/** A zeroed struct on the stack, which is initialised if the library has a function for that. */
function declareStruct(call: Call, parameter: Parameter, isOutput: boolean): Value {
  const { site, routine } = call;
  const { writer, knowledge } = site;
  const { name, type } = parameter;
  const own = writer.name(name, stemOf(type.name).at(-1) ?? '');
  const value: Value = { name: own, record: type.name, form: 'object', isError: isError(parameter) };
  const record = knowledge.api.records.get(type.name);
  writer.add(`${type.pointee.replace(/^const /, '')} ${own}${isC(site) ? ' = {0}' : '{}'};`);
  writer.draft.headers.push(record?.header ?? '');
  for (const field of record?.fields.filter((one) => /^(struct_?size|cb_?size)$/i.test(one.name)) ?? [])
    writer.add(`${own}.${field.name} = sizeof ${own};`);
  const initialiser = initialisersOf(type.name, knowledge, routine)
    .filter(
      ({ parameters, shortName }) =>
        !isOutput || (parameters.length === 1 && wordsOf(shortName).length <= stemOf(type.name).length + 1),
    )
    .find((one) => writer.attempt(() => site.prepare(site, one, new Map([[0, `&${own}`]]))));
  if (initialiser) {
    release(site, value, initialiser);
    writer.values.push(value);
    connect(call, value);
  }
  const isFilled = !isOutput && isSettings(call, parameter);
  if (isWritten(parameter) && (!initialiser || isOutput) && !isFilled)
    call.outputs.push({ ...value, isReleased: initialiser !== undefined });
  if (!initialiser && !isOutput) writer.draft.passesNothing = true;
  if (isFilled) fill(site, value);
  if (initialiser ?? !isOutput) ignoreChecksums(site, value);
  return value;
}

/** For a pointer that the call sets to an object of its own making. */
function receiverFor({ site, outputs }: Call, parameter: Parameter): string {
  const { name, type } = parameter;
  const own = site.writer.name(name, stemOf(type.name).at(-1) ?? '');
  site.writer.add(`${declare(type.pointee, own)}${type.isWrapped ? '' : ` = ${nullAt(site)}`};`);
  const form = type.isWrapped ? 'wrapped' : 'pointer';
  if (!type.isConst) outputs.push({ name: own, record: type.name, form, mayBeNull: true, isError: isError(parameter) });
  return type.isReference ? own : `&${own}`;
}

function isOutputOf({ site, routine, role }: Call, parameter: Parameter, at: number): boolean {
  const record = site.knowledge.api.records.get(parameter.type.name);
  if (!isWritten(parameter) || !record?.isComplete) return false;
  if (at > 0) return isError(parameter) || (role !== 'follow' && !CONTEXT.test(describe(parameter)));
  if (record.isClass) return false;
  return role === 'follow' || (role === 'entry' && says(routine, 'begin') && !SETTINGS.test(describe(parameter)));
}

export function objectFor(call: Call, parameter: Parameter, at: number): string {
  const { site, role, routine } = call;
  const { writer, knowledge } = site;
  const { type } = parameter;
  if (type.pointers + Number(type.isReference) === 2 || (type.isWrapped && type.isReference && !type.isConst))
    return receiverFor(call, parameter);
  const record = knowledge.api.records.get(type.name);
  const takesAnother = routine.parameters.some((other) => other !== parameter && other.type.name === type.name);
  const isOutput = isOutputOf(call, parameter, at) && (at > 0 || role !== 'follow' || takesAnother);
  const existing = isOutput ? undefined : inScope(site, type.name);
  if (existing && role === 'follow' && [...call.given.values()].includes(pass(existing, type)))
    throw new Unsupported('it takes two objects');
  if (existing) return pass(existing, type);
  // A library may have ready-made objects, such as encodings, which its own tests pass by a macro.
  const learned = isOutput ? undefined : learnedArgument(routine, at, knowledge);
  if (learned && type.pointers === 1 && /^(?!NULL$)[A-Z]/.test(learned)) return learned;
  // What is made under a parent belongs to that.
  const mayBeLeftOut = acceptsNull(call, parameter, at) || (type.pointers === 1 && PARENT.test(parameter.name));
  if (role === 'entry' && type.name === routine.result.name && mayBeLeftOut) return nullAt(site);

  // A creator may offer to share something that only comes from another object of the kind that it creates.
  const needsResult = ({ parameters }: Routine): boolean =>
    parameters.some((one) => one.type.name === routine.result.name);
  const isShared = role === 'prepare' && at > 0 && type.pointers === 1 && !record?.isComplete;
  const creators = isShared ? creatorsOf(type.name, knowledge, routine) : [];
  if (creators.length > 0 && creators.every(needsResult)) return nullAt(site);

  // What an allocator of the caller's own gives out would have to be freed through it.
  const isAllocator = ALLOCATOR.test(describe(parameter)) && type.pointers === 1;
  if (isAllocator && !isOutput && (role === 'follow' || acceptsNull(call, parameter, at))) return nullAt(site);
  // The input has no say in how an output is made.
  const maker = isOutput ? { ...site, choices: { ...site.choices, fixesOptions: true } } : site;
  const isPlainOutput = isOutput && !record?.isClass && !hasOwnCreator(type.name, knowledge);
  const made = isPlainOutput ? undefined : create(call, maker, parameter);
  if (made && isOutput) call.outputs.push({ ...made, isError: isError(parameter) });
  if (made) return pass(made, type);
  const hasCallbacks = record?.fields.some((field) => field.type.kind === 'callback') && !isAllocator;
  // What a function is about can be neither null nor a zeroed handle.
  const isSubject = at === 0 && role === 'entry' && !isAllocator && !SETTINGS.test(describe(parameter));
  if (
    isSubject &&
    (!record?.isComplete || type.pointers + Number(type.isReference) === 0) &&
    !hasCallbacks &&
    !allowsNull(routine.doc, parameter.name)
  )
    throw new Unsupported(`nothing public makes a ${type.name}`);
  if ((isAllocator || acceptsNull(call, parameter, at)) && !isOutput && !hasCallbacks) {
    writer.draft.passesNothing = true;
    return nullAt(site);
  }
  // A struct that the library hands out may be only the first part of a larger one.
  const isHandedOut =
    !isOutput && isReturned(type.name, knowledge) && initialisersOf(type.name, knowledge, routine).length === 0;
  if (!record?.isComplete || record.isClass || isHandedOut)
    throw new Unsupported(`nothing public makes a ${type.name}`);
  return pass(declareStruct(call, parameter, isOutput), type);
}
