// Several inputs in one buffer, which a target runs in order in one process. To everything that stores, files or
// replays a reproducer it is an input like any other. native/runtime/sequence.h has the same format.

/** An input, and how often in a row it is run. */
export interface Step {
  input: Buffer;
  repeats: number;
}

const MAGIC = Buffer.from('\x89LVRSEQ\n', 'latin1');
const VERSION = 1;
const HEADER_BYTES = 16;
const RECORD_BYTES = 8;

/** FNV-1a. */
function checksum(records: Buffer): number {
  return records.reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193), 0x811c9dc5) >>> 0;
}

function twoWords(first: number, second: number): Buffer {
  const bytes = Buffer.allocUnsafe(RECORD_BYTES);
  bytes.writeUInt32LE(first);
  bytes.writeUInt32LE(second, 4);
  return bytes;
}

export function encodeSequence(steps: Step[]): Buffer {
  const merged: Step[] = [];
  for (const step of steps) {
    const last = merged.at(-1);
    if (last?.input.equals(step.input)) last.repeats += step.repeats;
    else merged.push({ ...step });
  }
  const records = Buffer.concat(merged.flatMap(({ input, repeats }) => [twoWords(repeats, input.length), input]));
  return Buffer.concat([MAGIC, twoWords(VERSION, checksum(records)), records]);
}

export function isSequence(bytes: Buffer): boolean {
  return (
    bytes.length >= HEADER_BYTES &&
    bytes.subarray(0, MAGIC.length).equals(MAGIC) &&
    bytes.readUInt32LE(12) === checksum(bytes.subarray(HEADER_BYTES))
  );
}

/** Undefined for an ordinary input, and for a sequence of a later version. */
export function decodeSequence(bytes: Buffer): Step[] | undefined {
  if (!isSequence(bytes) || bytes.readUInt32LE(MAGIC.length) !== VERSION) return undefined;
  const steps: Step[] = [];
  for (let at = HEADER_BYTES; at + RECORD_BYTES <= bytes.length;) {
    const end = at + RECORD_BYTES + bytes.readUInt32LE(at + 4);
    if (end > bytes.length) break;
    steps.push({ input: bytes.subarray(at + RECORD_BYTES, end), repeats: bytes.readUInt32LE(at) });
    at = end;
  }
  return steps;
}

/** A sentence for whoever reads the finding, or nothing for an ordinary input. */
export function describeSequence(bytes: Buffer): string | undefined {
  const count = decodeSequence(bytes)?.reduce((sum, { repeats }) => sum + repeats, 0);
  return count === undefined
    ? undefined
    : `No single input shows this. The reproducer holds ${String(count)} inputs, which the target runs in order in one process.`;
}
