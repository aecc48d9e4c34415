import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Inputs by the SHA-1 of their content, which is also how libFuzzer names its files. */
export type Inputs = Map<string, Buffer>;

export const INPUT_NAME = /^[0-9a-f]{40}$/;

export function nameOf(input: Buffer): string {
  return createHash('sha1').update(input).digest('hex');
}

export function toInputs(buffers: Iterable<Buffer>): Inputs {
  return new Map(Array.from(buffers, (input) => [nameOf(input), input]));
}

/** Shortest first, and the same order on every host. */
export function shortestFirst(inputs: Iterable<[string, Buffer]>): [string, Buffer][] {
  return [...inputs].sort(
    ([oneName, one], [otherName, other]) => one.length - other.length || (oneName < otherName ? -1 : 1),
  );
}

/** Adds the inputs to a folder, and only then removes the `stale` ones that are not among them. */
export function writeInputs(folder: string, inputs: Inputs, stale: Iterable<string> = []): void {
  mkdirSync(folder, { recursive: true });
  const present = new Set(readdirSync(folder));
  const partial = join(folder, `.partial-${String(process.pid)}`);
  try {
    for (const [name, input] of inputs) {
      if (present.has(name)) continue;
      writeFileSync(partial, input);
      renameSync(partial, join(folder, name));
    }
  } finally {
    rmSync(partial, { force: true });
  }
  for (const name of stale) if (present.has(name) && !inputs.has(name)) rmSync(join(folder, name), { force: true });
}
