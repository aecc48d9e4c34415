import { resolve } from 'node:path';
import { readInputs, type NamedInput } from '../corpus/seeds.js';
import { LeveretError } from '../host/errors.js';
import type { Invocation } from './command.js';

/** The inputs that a command's operands name. None at all is a mistake. */
export async function readAll(paths: string[], { context }: Invocation, aflParts?: string[]): Promise<NamedInput[]> {
  const lists: NamedInput[][] = [];
  for (const path of paths) lists.push(await readInputs(resolve(path), context.log, aflParts));
  if (lists.every(({ length }) => length === 0))
    throw new LeveretError(`There are no inputs in ${paths.join(', ')}. Check the path.`);
  return lists.flat();
}
