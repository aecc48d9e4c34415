// A few bytes can ask for an output of gigabytes, so its size is read first where the library offers that.
import type { Routine } from '../api/api.js';
import type { Site } from './call-site.js';
import { findInput, type EntryPoint } from './entry-points.js';

const MOST = '(1 << 20)';
const READS_HEADER = /info|inspect|header|probe|dimension/i;
const READS_LENGTH = /(uncompressed|decompressed|decoded|unpacked)_?(length|size)/i;

function numberOutputs({ parameters }: Routine, patterns: RegExp[]): number[] {
  const outputs = patterns.map((pattern) =>
    parameters.findIndex(
      ({ name, type }) =>
        pattern.test(name) && type.kind === 'integer' && type.pointers + Number(type.isReference) === 1,
    ),
  );
  return outputs.includes(-1) ? [] : outputs;
}

/** The positions of the outputs for an image's width and height. */
const dimensionsOf = (routine: Routine): number[] =>
  numberOutputs(routine, [/^(x|w|(out_?)?width)$/i, /^(y|h|(out_?)?height)$/i]);

/** `given` are the entry point's arguments, to which those that it shares with the reader of the size are added. */
export function limitOutput(site: Site, { routine: entry, input }: EntryPoint, given: Map<number, string>): void {
  const { writer, knowledge } = site;
  if (input.shape !== 'bytes' || READS_HEADER.test(entry.shortName)) return;
  const isImage = dimensionsOf(entry).length > 0;
  const grows = entry.parameters.some(({ type }) => /^(string|byte-vector)$/.test(type.kind) && !type.isConst);
  if (!isImage && !(grows && /decomp|uncomp|decode|unpack/i.test(entry.shortName))) return;
  for (const reader of knowledge.api.routines) {
    const outputs = isImage ? dimensionsOf(reader) : numberOutputs(reader, [/./]);
    const fits = (isImage ? READS_HEADER : READS_LENGTH).test(reader.shortName) && reader.header === entry.header;
    const own = fits && outputs.length > 0 ? findInput(reader, knowledge.api) : undefined;
    if (own?.shape !== 'bytes' || own.partner === undefined) continue;
    const known = new Map([
      [own.at, given.get(input.at) ?? ''],
      [own.partner, given.get(input.partner ?? -1) ?? ''],
    ]);
    if (!writer.attempt(() => site.prepare(site, reader, known))) continue;
    const [first = '', second] = outputs.map((at) => known.get(at)?.replace('&', ''));
    const size = second ? `${first} > 0 && ${second} > 0 && (uint64_t)${first} * ${second}` : first;
    writer.open({ text: `if (${size} <= ${MOST}) {` });
    for (const [index, at] of dimensionsOf(entry).entries()) {
      const theirs = outputs[index] ?? -1;
      if (reader.parameters[theirs]?.type.spelling === entry.parameters[at]?.type.spelling)
        given.set(at, known.get(theirs) ?? '');
    }
    return;
  }
}
