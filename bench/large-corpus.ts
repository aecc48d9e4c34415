import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles } from '../src/host/files.js';
import * as bench from './workbench.js';

/** A folder of distinct inputs, each the head of one warm input and the tail of another. */
export async function corpusOf(target: string, count: number): Promise<string> {
  const warm = listFiles(await bench.warmCorpus(target)).map((path) => readFileSync(path));
  const folder = bench.freshFolder('large', String(count));
  for (let index = 0; index < count; index++) {
    const [head, tail] = [
      warm[index % warm.length],
      warm[(index * 7919 + Math.floor(index / warm.length)) % warm.length],
    ];
    writeFileSync(
      join(folder, String(index)),
      Buffer.concat([head.subarray(0, 1 + (index % 97)), tail.subarray(index % 13), Buffer.from(`#${index}`)]),
    );
  }
  return folder;
}
