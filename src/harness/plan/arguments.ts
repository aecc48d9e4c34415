// What to pass for a parameter that does not take the input.
import type { Parameter, Type } from '../api/api.js';
import { isMemory, nullAt, type Call } from './call-site.js';
import { declare, idleCallback } from './callbacks.js';
import { Unsupported } from './draft.js';
import { acceptsNull, CONTEXT, objectFor } from './objects.js';
import { optionFor } from './option-bytes.js';
import { fixedValue, learnedText, rangeOf, versionOf } from './options.js';
import { isSize, sizeOf } from './sizes.js';

const ROOM = { bytes: 65_536, elements: 1024, frames: 256, cramped: 4 };

/** A printer's default is standard output. */
export function isWorthGiving({ site, role, routine }: Call, parameter: Parameter): boolean {
  const { kind, name, pointers } = parameter.type;
  if (role === 'follow')
    return kind === 'file' || kind === 'ostream' || (kind === 'record' && pointers === 1 && /print|writ/i.test(name));
  return !site.choices.fixesOptions && rangeOf(parameter, site.knowledge.api, routine) !== undefined;
}

function isRoom({ site, routine }: Call, { name, type, isArray }: Parameter, at: number, sizeAt: number): boolean {
  const size = routine.parameters[sizeAt];
  if (!size || type.pointers !== 1 || type.isConst || type.isReference || type.isWrapped || isArray) return false;
  // `&length, size` is no array, and nor is a callback's `user` pointer.
  if (/len|size|count|^num|^n_|user|opaque|ctx|context/i.test(name)) return false;
  const countsFrames = /frames|samples/i.test(size.name);
  if (['char', 'byte', 'void'].includes(type.kind))
    return !countsFrames && (sizeAt > at || /buf|out|dst|dest/i.test(name));
  const isCounted = isSize(size) || (type.kind === 'record' && isSize(size, 1) && size.name.includes(name));
  if (!isCounted || size.name === '' || sizeAt !== at + (countsFrames && sizeAt < at ? -1 : 1)) return false;
  const record = site.knowledge.api.records.get(type.name);
  return isMemory(type) || (at > 0 && record?.isComplete === true && !CONTEXT.test(name + type.name));
}

/** Gives room for an output, if the function is also told how much there is. Returns whether it has. */
function giveRoom(call: Call, at: number): boolean {
  const { site, routine, given } = call;
  const { writer, choices } = site;
  const sizeAt = sizeOf(routine.parameters, at) ?? -1;
  const [buffer, size] = [routine.parameters[at], routine.parameters[sizeAt]];
  if (!buffer || !size || given.has(at) || given.has(sizeAt) || !isRoom(call, buffer, at, sizeAt)) return false;
  const { name, type } = buffer;
  const own = writer.name(name, 'output');
  const isBytes = ['char', 'byte', 'void'].includes(type.kind);
  const isSmall = /err|msg|message/i.test(name) || /short|16/.test(size.type.name);
  // A frame is one element for each channel, and nothing says how many of those an input may have.
  const countsFrames = /frames|samples/i.test(size.name);
  // A size behind a pointer may be an output alone. A trial with hardly any room shows whether it is heeded.
  const isCramped = size.type.pointers > 0 && !choices.trustsRoom;
  const length = isCramped ? ROOM.cramped : (isBytes && !isSmall) || countsFrames ? ROOM.bytes : ROOM.elements;
  const count = isBytes ? `sizeof ${own}` : String(countsFrames ? ROOM.frames : length);
  writer.add(`static ${declare(type.kind === 'void' ? 'unsigned char' : type.pointee, own)}[${String(length)}];`);
  if (isCramped) writer.draft.isCramped = true;
  else if (!countsFrames) writer.draft.buffers.push(own);
  if (type.kind === 'record') writer.draft.mayLeak = true;
  const variable = size.type.pointers > 0 ? writer.name(size.name, 'length') : undefined;
  if (variable) writer.add(`${size.type.pointee} ${variable} = ${count};`);
  given.set(at, own).set(sizeAt, variable ? `&${variable}` : count);
  return true;
}

function sinkFor({ site: { writer }, role }: Call, { kind, pointers }: Type): string {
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

function numberFor(call: Call, parameter: Parameter, at: number): string {
  const { site, routine, role, given } = call;
  // By this a library checks that its caller was compiled with the same header.
  if (role === 'prepare' && /^(stream|struct)_?size$/i.test(parameter.name) && given.get(0)?.startsWith('&'))
    return `sizeof ${given.get(0)?.slice(1) ?? ''}`;
  const part = /version_?(major|minor|patch)$/i.exec(parameter.name)?.[1]?.toUpperCase();
  const version = part && site.knowledge.api.constants.find(({ name }) => name.endsWith(`VERSION_${part}`));
  if (version) return version.name;
  const option = optionFor(site, parameter, routine);
  if (option) return option;
  const { text, isGuess } = fixedValue(routine, at, site.knowledge);
  call.isGuessed ||= isGuess;
  return text;
}

/** For a pointer to something that the function only reads. Undefined if nothing will do. */
function textFor(call: Call, parameter: Parameter, at: number): string | undefined {
  const { site, routine, role, given } = call;
  const { name, type } = parameter;
  const withSize = (text: string, size: number): string => {
    const sizeAt = sizeOf(routine.parameters, at) ?? -1;
    if (isSize(routine.parameters[sizeAt]) && !given.has(sizeAt)) given.set(sizeAt, String(size));
    return text;
  };
  const isText = type.kind === 'char' && type.isConst;
  const version = isText && versionOf(parameter, site.knowledge.api);
  if (version) return version;
  if (acceptsNull(call, parameter, at)) {
    site.writer.draft.passesNothing = true;
    return withSize(nullAt(site), 0);
  }
  if (!isText || role === 'follow' || /fmt|format|path|dir|file/i.test(name)) return undefined;
  const text = learnedText(routine, at, site.knowledge) ?? (/enc|charset/i.test(name) ? '"UTF-8"' : '"input"');
  return withSize(text, text.length - 2);
}

export function argumentFor(call: Call, parameter: Parameter, at: number): string {
  const { site, routine, role, given } = call;
  const { writer } = site;
  const { name, type, isArray } = parameter;
  const { kind, pointers, isReference, isConst } = type;
  const refuse = (): never => {
    throw new Unsupported(`nothing says what to pass for ${name || type.spelling}`);
  };
  const isWritten = !isConst && (pointers > 0 || isReference);
  const local = (declaration: string, ending: string): string => {
    const own = writer.name(name, 'value');
    writer.add(`${declare(declaration, own)}${ending};`);
    return pointers > 0 && !isReference ? `&${own}` : own;
  };
  if (isArray || kind === 'unknown' || kind === 'istream' || kind === 'path' || pointers > 2) refuse();
  const measured = [...routine.parameters.keys()].filter((other) => sizeOf(routine.parameters, other) === at);
  if ([at, ...measured].some((other) => giveRoom(call, other))) return given.get(at) ?? '';
  if (kind === 'record') return objectFor(call, parameter, at);
  if (kind === 'callback') {
    // A creator that is given no allocator mostly uses malloc. A trial shows if it does not.
    const isOptional = acceptsNull(call, parameter, at) || (role === 'prepare' && /alloc/i.test(name + type.spelling));
    return idleCallback(site, parameter) ?? (isOptional ? nullAt(site) : refuse());
  }
  if (kind === 'file' || kind === 'ostream') return sinkFor(call, type);
  if (['string', 'view', 'byte-vector', 'container'].includes(kind)) {
    if (!isWritten && role === 'follow') refuse();
    return !isWritten && pointers === 0 && (kind === 'string' || /string_view/.test(type.name))
      ? '"input"'
      : local(type.name.includes(',') ? type.pointee.replace(/^const /, '') : type.name, '{}');
  }
  if (kind === 'generic') return isWritten && isReference ? local(site.choices.number ?? 'double', ' = 0') : refuse();
  if (pointers === 0 && !isWritten) return numberFor(call, parameter, at);
  if (pointers + Number(isReference) === 2) {
    const argument = local(type.pointee, ` = ${nullAt(site)}`);
    const isView = isConst || /end|rest|next|tail|pos|remain|cursor|stop/i.test(name);
    const [own, isError] = [argument.replace('&', ''), /err|msg|message/i.test(name)];
    if (!isView) call.outputs.push({ name: own, record: undefined, form: 'pointer', mayBeNull: true, isError });
    return argument;
  }
  const isUserData =
    (!isConst || /user|ctx|context|opaque|arg/i.test(name)) && !/out|dst|dest|buf|mem|result/i.test(name);
  if (kind === 'void' && isUserData) return nullAt(site);
  const isMany = /buf|array|pcm|samples|pixels/i.test(name) && !isSize(parameter, 1) && !isReference;
  if (isWritten && ['bool', 'integer', 'float', 'enum'].includes(kind) && !isMany)
    return local(type.pointee, kind === 'enum' ? ` = (${type.pointee})0` : ' = 0');
  return textFor(call, parameter, at) ?? refuse();
}
