// The lines that turn the fuzzer's bytes into the form that a function takes.
import type { Api, Type } from '../api/api.js';
import type { Site } from './call-site.js';
import { wantsTerminator } from './documentation.js';
import type { Writer } from './draft.js';
import { sliceFields, type EntryPoint } from './entry-points.js';
import { prepareReader } from './reader.js';

const SHORT_LIMIT = 32_767;

export const cast = ({ language }: Api, type: string, text: string): string =>
  language === 'c' ? `(${type})${text}` : `${type.endsWith('*') ? 'reinterpret' : 'static'}_cast<${type}>(${text})`;

/** What a pointer to the input is declared as. A template takes text. */
const pointerTo = ({ kind, pointee, isConst, pointers }: Type): string =>
  kind === 'generic'
    ? `${isConst || pointers === 0 ? 'const ' : ''}char *`
    : pointers === 2
      ? pointee
      : `${isConst ? 'const ' : ''}${pointee} *`;

function copyOfInput(writer: Writer, api: Api, isTerminated: boolean): string {
  const name = writer.name(isTerminated ? 'text' : 'copy');
  if (api.language === 'c++') {
    writer.include(isTerminated ? 'string' : 'vector');
    writer.add(
      isTerminated ? `std::string ${name}(data, data + size);` : `std::vector<char> ${name}(data, data + size);`,
    );
    return name;
  }
  writer.include('stdlib.h', 'string.h');
  writer.add(`char *${name} = malloc(size${isTerminated ? ' + 1' : ''});`);
  writer.requirePointer(name);
  writer.defer([`free(${name});`], { role: 'release', key: 'input' });
  writer.add(`memcpy(${name}, data, size);`);
  if (isTerminated) writer.add(`${name}[size] = '\\0';`);
  return name;
}

export function bytesFor(type: Type, isTerminated: boolean, writer: Writer, api: Api): string {
  const wanted = pointerTo(type);
  if (wanted.startsWith('const ') || type.isConst) {
    if (!isTerminated)
      return type.kind === 'void' || /^(uint8_t|unsigned char)$/.test(type.name) ? 'data' : cast(api, wanted, 'data');
  }
  const copy = copyOfInput(writer, api, isTerminated) + (api.language === 'c' ? '' : '.data()');
  return type.kind === 'byte' ? cast(api, wanted, copy) : copy;
}

export function sizeFor(type: Type, writer: Writer, api: Api): string {
  if (/short|16/.test(type.name)) writer.draft.mostSize = SHORT_LIMIT;
  const spelling = type.pointers > 0 ? type.pointee : type.spelling;
  const size = /^(std::)?size_t$/.test(spelling) ? 'size' : cast(api, spelling, 'size');
  if (type.pointers === 0) return size;
  const name = writer.name('length');
  writer.add(`${spelling} ${name} = ${size};`);
  return `&${name}`;
}

function fileWithInput(writer: Writer): string {
  const [path, descriptor, written] = [writer.name('path'), writer.name('descriptor'), writer.name('written')];
  writer.include('stdlib.h', 'unistd.h');
  writer.add(`char ${path}[] = "/tmp/fuzz-XXXXXX";`);
  writer.add(`int ${descriptor} = mkstemp(${path});`);
  writer.add(`if (${descriptor} < 0) return 0;`);
  writer.add(`ssize_t ${written} = write(${descriptor}, data, size);`);
  writer.add(`close(${descriptor});`);
  writer.defer([`unlink(${path});`]);
  writer.open({ text: `if (${written} >= 0) {` });
  return path;
}

function objectWithInput(type: Type, writer: Writer, api: Api): string {
  const name = writer.name('input');
  if (type.kind === 'string' || type.kind === 'generic') {
    writer.include('string');
    writer.add(`std::string ${name}(data, data + size);`);
  } else if (type.kind === 'byte-vector') {
    writer.add(`${type.name} ${name}(data, data + size);`);
  } else {
    writer.add(
      `${type.name} ${name}(${/uint8_t|unsigned/.test(type.name) ? 'data' : cast(api, 'const char *', 'data')}, size);`,
    );
  }
  return type.kind !== 'generic' && type.spelling.endsWith('&&') ? `std::move(${name})` : name;
}

function sliceWithInput(type: Type, isTerminated: boolean, writer: Writer, api: Api): string {
  const [name, fields] = [writer.name('input'), sliceFields(api, type.name)];
  const spelling = type.pointee.replace(/^const /, '');
  if (fields) {
    const [bytes, size] = [bytesFor(fields[0].type, isTerminated, writer, api), sizeFor(fields[1].type, writer, api)];
    writer.add(`${spelling} ${name};`);
    writer.add(`${name}.${fields[0].name} = ${bytes};`);
    writer.add(`${name}.${fields[1].name} = ${size};`);
  } else {
    writer.add(`${spelling} ${name}(${cast(api, 'const char *', 'data')}, size);`);
  }
  return type.pointers > 0 ? `&${name}` : name;
}

/** The arguments that carry the input, by their positions. */
export function prepareInput({ routine, input }: EntryPoint, site: Site): Map<number, string> {
  const { writer, choices } = site;
  const { api } = site.knowledge;
  const { at, partner = at } = input;
  const [type, partnerType] = [routine.parameters[at]?.type, routine.parameters[partner]?.type];
  if (!type || !partnerType) throw new Error(`${routine.name} has no such parameter`);
  const shape = choices.passesPath ? 'path' : input.shape;
  const isTerminated = choices.terminatesInput ?? wantsTerminator(routine.doc);
  const given = (first: string, second = first): Map<number, string> =>
    new Map([
      [partner, second],
      [at, first],
    ]);
  switch (shape) {
    case 'bytes':
      return given(bytesFor(type, isTerminated, writer, api), sizeFor(partnerType, writer, api));
    case 'range':
    case 'cursor': {
      const [bytes, name] = [bytesFor(type, isTerminated, writer, api), writer.name('begin', 'first')];
      writer.add(`${pointerTo(type)}${name} = ${bytes};`);
      return shape === 'range' ? given(name, `${name} + size`) : given(`&${name}`, sizeFor(partnerType, writer, api));
    }
    case 'string':
      return given(bytesFor(type, true, writer, api));
    case 'object':
      return given(objectWithInput(type, writer, api));
    case 'slice':
      return given(sliceWithInput(type, isTerminated, writer, api));
    case 'reader':
      return prepareReader(site, routine, at);
    // The struct takes it once that has been set up.
    case 'fields':
      return new Map();
    case 'path':
      return given(fileWithInput(writer));
    case 'stream': {
      const name = writer.name('stream');
      writer.include('sstream', 'string');
      writer.add(
        `std::${type.name === 'std::stringstream' ? '' : 'i'}stringstream ${name}(std::string(data, data + size));`,
      );
      return given(type.pointers > 0 ? `&${name}` : name);
    }
    case 'file': {
      const name = writer.name('file');
      writer.include('stdio.h');
      writer.add(`FILE *${name} = fmemopen((void *)data, size, "rb");`);
      writer.requirePointer(name);
      if (!choices.avoided.includes('fclose')) writer.defer([`fclose(${name});`], { role: 'release', key: 'fclose' });
      return given(name);
    }
  }
}
