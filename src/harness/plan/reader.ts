// For a library that pulls its input through callbacks: the functions that read it, and that move about in it.
import type { Parameter, Routine, Type } from '../api/api.js';
import { isC, type Site } from './call-site.js';
import { declare, jumpBack } from './callbacks.js';
import { Unsupported } from './draft.js';
import { bufferIn, isNumber, isReader, wordsIn, type Signature } from './reader-callbacks.js';

const isCounter = ({ kind, pointers, isConst }: Type): boolean => kind === 'integer' && pointers === 1 && !isConst;

class Source {
  private readonly name: string;

  constructor(private readonly site: Site) {
    const { writer } = site;
    this.name = writer.name('input source');
    writer.draft.definitions[this.name] = `static struct { const uint8_t *data; size_t size, at; } ${this.name};`;
    for (const [field, value] of Object.entries({ data: 'data', size: 'size', at: '0' }))
      writer.add(`${this.name}.${field} = ${value};`);
  }

  /** The name of a function for this callback, or undefined if it has nothing to do with the input. */
  serve(parameter: Parameter, routine?: Routine): string | undefined {
    const { signature } = parameter.type;
    const job = isReader(parameter, routine) ? 'read' : / (seek|tell|skip|eof) /.exec(wordsIn(parameter))?.[1];
    if (!signature || !job) return undefined;
    const letters = signature.parameters.map((_, at) => String.fromCharCode(97 + at));
    const body = job === 'read' ? this.reading(signature, letters) : this.moving(job, signature, letters);
    const own = this.site.writer.name(`${job} input`);
    const list = signature.parameters.map(({ spelling }, at) => declare(spelling, letters[at] ?? '')).join(', ');
    const head = `static ${signature.result.spelling} ${own}(${list}) {`;
    this.site.writer.draft.definitions[own] = [head, ...body, '}'].join('\n');
    return own;
  }

  private returning({ result }: Signature, value: string): string {
    return result.kind === 'void'
      ? 'return;'
      : `return ${result.kind === 'enum' ? `(${result.spelling})(${value})` : value};`;
  }

  private reading(signature: Signature, letters: string[]): string[] {
    const { name, site } = this;
    const { result, parameters } = signature;
    const at = bufferIn(signature);
    const [buffer = '', size = '', items = ''] = letters.slice(at);
    const isLikeFread = isNumber(parameters[at + 2]);
    const wanted = isLikeFread ? `${size} * ${items}` : size;
    site.writer.include('string.h');
    const copying = [
      `size_t count = ${name}.size - ${name}.at;`,
      `if (count > (size_t)${wanted}) count = ${wanted};`,
      `if (count > 0) memcpy(${buffer}, ${name}.data + ${name}.at, count);`,
      `${name}.at += count;`,
    ];
    const isShort = `count < (size_t)${wanted}`;
    if (isLikeFread && !/^(size_t|size_t .*)$/.test(result.name)) throw new Unsupported('its reader takes a position');
    if (result.kind === 'void') {
      const jump = jumpBack(site);
      if (!jump) throw new Unsupported('its reader has no way to say that the input has ended');
      return [...copying, `if (${isShort}) ${jump}`];
    }
    const counter = letters[parameters.findIndex(isCounter)];
    if (!counter && /size_t|long|64/.test(result.name))
      return [...copying, `return ${isLikeFread ? `${size} ? count / ${size} : 0` : 'count'};`];
    if (result.kind === 'bool')
      return [...copying, ...(counter ? [`*${counter} = count;`, 'return 1;'] : [`return !(${isShort});`])];
    // An int may be a count or a status. Each meaning is tried, and the wrong ones reach little.
    site.writer.draft.guessesReaderResult = site.writer.draft.guessesValues = true;
    const { readerResult = 'count' } = site.choices;
    if (counter) return [...copying, `*${counter} = count;`, this.returning(signature, readerResult)];
    return [
      ...copying,
      this.returning(signature, readerResult === 'count' ? 'count' : `${isShort} ? -1 : ${readerResult}`),
    ];
  }

  private moving(job: string, signature: Signature, letters: string[]): string[] {
    const { name } = this;
    const { result, parameters } = signature;
    const [offset, origin] = letters.filter((_, at) => isNumber(parameters[at]));
    const [done, failed] = result.kind === 'bool' ? ['1', '0'] : ['0', '-1'];
    const counter = letters[parameters.findIndex(isCounter)];
    if (job === 'eof') return [`return ${name}.at == ${name}.size;`];
    if (job === 'tell')
      return counter ? [`*${counter} = ${name}.at;`, this.returning(signature, done)] : [`return ${name}.at;`];
    if (!offset) throw new Unsupported(`nothing says how to ${job} in its input`);
    const origins = `(int)${origin ?? ''} == 0 ? 0 : (int)${origin ?? ''} == 1 ? ${name}.at : ${name}.size`;
    const base = job === 'skip' ? `${name}.at + ` : origin ? `(${origins}) + ` : '';
    const isWide = /size_t|long|64|off_t/.test(result.name) && result.kind !== 'bool';
    if (isWide) this.site.writer.draft.guessesValues = true;
    return [
      `uint64_t at = ${base}(uint64_t)${offset};`,
      ...(job === 'skip'
        ? [`if (at > ${name}.size) at = ${name}.size;`]
        : [`if (at > ${name}.size) ${this.returning(signature, failed)}`]),
      `${name}.at = at;`,
      ...(result.kind === 'void' ? [] : [this.returning(signature, isWide ? 'at' : done)]),
    ];
  }
}

/** The arguments through which `routine` pulls the input, by their positions. */
export function prepareReader(site: Site, routine: Routine, at: number): Map<number, string> {
  const { writer, knowledge } = site;
  const source = new Source(site);
  const parameter = routine.parameters[at];
  if (parameter?.type.kind !== 'record')
    return new Map(
      routine.parameters.flatMap((one, index) => {
        const own = source.serve(one, index === at ? routine : undefined);
        return own ? [[index, own]] : [];
      }),
    );
  const { type } = parameter;
  const name = writer.name(parameter.name, 'callbacks');
  writer.add(`${type.pointee.replace(/^const /, '')} ${name}${isC(site) ? ' = {0}' : '{}'};`);
  for (const field of knowledge.api.records.get(type.name)?.fields ?? []) {
    const own = source.serve(field);
    if (own) writer.add(`${name}.${field.name} = ${own};`);
    else if (field.type.kind === 'callback') writer.draft.passesNothing = true;
  }
  return new Map([[at, type.pointers > 0 ? `&${name}` : name]]);
}
