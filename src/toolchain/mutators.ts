import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Command } from '../engine/types.js';
import { untrustedEnvironment } from '../host/environment.js';
import { LeveretError } from '../host/errors.js';
import { cached, digest, findProgram, packageRoot } from '../host/files.js';
import type { Log } from '../host/log.js';
import { chooseCompiler } from './compiler.js';
import { compileShipped } from './toolchain.js';
import type { Target } from './target.js';

const shipped = (name: string): string => join(packageRoot(), 'native/mutator-host', name);

async function libraryHost(library: string, log: Log): Promise<string[]> {
  const folder = await cached(
    `mutator-host-${digest(readFileSync(shipped('host.c')), readFileSync(shipped('messages.h'))).slice(0, 16)}`,
    async (into) => {
      await compileShipped(
        [...(await chooseCompiler([], log)).cc, '-O2', shipped('host.c'), '-ldl', '-o', 'host'],
        into,
      );
    },
  );
  return [join(folder, 'host'), library];
}

function pythonHost(module: string): string[] {
  const python = findProgram('python3');
  if (!python) throw new LeveretError(`The custom mutator ${module} needs python3 on the PATH. Install it.`);
  return [python, shipped('host.py'), module];
}

/** A process for each AFL++ custom mutator: from the option, or else from AFL++'s own variables. */
export async function mutatorHosts(target: Target, log: Log): Promise<Command[]> {
  const env = { ...untrustedEnvironment(), ...target.values.env };
  const files =
    target.values.mutator ??
    (env.AFL_CUSTOM_MUTATOR_LIBRARY?.split(/[;:,]/) ?? []).filter(Boolean).map((path) => resolve(target.cwd, path));
  const commands: string[][] = [];
  for (const file of files) {
    if (!existsSync(file)) throw new LeveretError(`The custom mutator ${file} does not exist. Check the path.`);
    commands.push(file.endsWith('.py') ? pythonHost(file) : await libraryHost(file, log));
  }
  if (!target.values.mutator && env.AFL_PYTHON_MODULE) commands.push(pythonHost(env.AFL_PYTHON_MODULE));
  return commands.map(([path = '', ...args]) => ({
    path,
    args,
    env: Object.entries(env).map((pair) => pair.join('=')),
    cwd: target.cwd,
  }));
}
