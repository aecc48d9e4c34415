import { Elf } from './elf.js';
import { execute } from './subprocess.js';

/** The shared libraries that a program loads at start. */
export async function linkedLibraries(program: string): Promise<string[]> {
  const interpreter = Elf.open(program)?.interpreter;
  const listed = interpreter ? (await execute([interpreter, '--list', program])).output : '';
  return [...listed.matchAll(/(?:=> |^\s*)(\/.*) \(0x[0-9a-f]+\)$/gm)].flatMap((match) => match[1] ?? []);
}
