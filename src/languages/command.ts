// The process behind each command that a build is given for its language, such as `cargo fuzz`.
import { readFileSync } from 'node:fs';
import { describeError, LeveretError } from '../host/errors.js';
import { buildSystems } from './all.js';
import type { BuildSetup } from './language.js';

export async function performBuildCommand([file = '', name = '', ...args]: string[]): Promise<number> {
  try {
    const system = buildSystems().find(({ commands }) => commands.includes(name));
    if (!system) throw new LeveretError(`Leveret gives a build no command "${name}".`);
    return await system.perform(name, args, JSON.parse(readFileSync(file, 'utf8')) as BuildSetup);
  } catch (error) {
    const detail = error instanceof LeveretError && error.detail ? `${error.detail.trimEnd()}\n` : '';
    process.stderr.write(`${detail}error: ${describeError(error)}\n`);
    return 1;
  }
}
