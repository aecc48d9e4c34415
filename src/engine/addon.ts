import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeError, LeveretError } from '../host/errors.js';
import { cached, packageRoot, scratchFolder } from '../host/files.js';
import type { Log } from '../host/log.js';
import { requireLinux } from '../host/machine.js';
import { addonSourceHash, compileAddon, localCompiler } from './compile.js';
import type { Addon, Program, Tools } from './types.js';

let loaded: Addon | undefined;

export function prebuiltAddonPath(): string {
  return join(packageRoot(), 'dist', 'prebuilt', `linux-${process.arch}`, 'leveret.node');
}

export function openAddon(path: string): Addon {
  // The loader maps a truncated library without complaint, and the process dies when it reads the rest.
  const bytes = readFileSync(path);
  if (bytes.length < 64 || bytes.readBigUInt64LE(40) > bytes.length) throw new Error(`${path} is damaged`);
  const module = { exports: {} };
  process.dlopen(module, path);
  return module.exports as Addon;
}

/** Loads the prebuilt engine, or else compiles the shipped source once. */
export async function loadEngine(log: Log): Promise<Addon> {
  requireLinux();
  try {
    return (loaded ??= openAddon(prebuiltAddonPath()));
  } catch (error) {
    const folder = await cached(`engine-${process.arch}-${addonSourceHash()}`, async (into) => {
      log.info(`The prebuilt engine does not load here (${describeError(error)}). Compiling it, once.`);
      await compileAddon(join(into, 'leveret.node'), scratchFolder('engine'), localCompiler());
    });
    return (loaded = openAddon(join(folder, 'leveret.node')));
  }
}

export function engine(): Addon {
  if (!loaded) throw new Error('loadEngine must come first');
  return loaded;
}

/** The engine's errors are a sentence about "the target", and then whatever that printed. */
export function engineError(name: string, error: unknown): LeveretError {
  const [sentence = '', ...printed] = describeError(error).split('\n');
  return new LeveretError(`${name}: ${sentence}`, printed.join('\n'));
}

/** Runs one of the tools, which stops early at the time limit or on the signal. */
export async function useTools<T>(
  program: Program,
  limitMs: number,
  signal: AbortSignal | undefined,
  use: (tools: Tools) => Promise<T>,
): Promise<T> {
  const tools = new (engine().Tools)(program, limitMs);
  const cancel = (): void => {
    tools.cancel();
  };
  signal?.addEventListener('abort', cancel);
  if (signal?.aborted) cancel();
  try {
    return await use(tools);
  } catch (error) {
    throw engineError(program.path, error);
  } finally {
    signal?.removeEventListener('abort', cancel);
  }
}
