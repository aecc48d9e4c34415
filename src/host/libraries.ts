import { resolve } from 'node:path';
import { Elf } from './elf.js';
import { execute, type Invocation } from './subprocess.js';

/** The shared libraries that a program loads at start. */
export async function linkedLibraries(program: string, invocation?: Invocation): Promise<string[]> {
  const interpreter = Elf.open(program)?.interpreter;
  const listed = interpreter ? (await execute([interpreter, '--list', program], invocation)).output : '';
  return [...listed.matchAll(/^\s*(?:.* => )?(.*\/.*) \(0x[0-9a-f]+\)$/gm)].map(([, path = '']) =>
    resolve(invocation?.cwd ?? '', path),
  );
}
