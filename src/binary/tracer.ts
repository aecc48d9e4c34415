// Readies a program to run natively under native/tracer, with coverage from breakpoints.
import { realpathSync } from 'node:fs';
import { basename, join } from 'node:path';
import { compileTracer, localCompiler, tracerSourceHash } from '../engine/compile.js';
import { Elf } from '../host/elf.js';
import { LeveretError } from '../host/errors.js';
import { cached, packageRoot } from '../host/files.js';
import { plural, type Log } from '../host/log.js';
import { execute } from '../host/subprocess.js';
import { Untraceable } from './image.js';
import { findLibraries } from './libraries.js';
import { planBreakpoints, type Plan } from './plan.js';
import { tryBreakpoints, type Trial } from './trial.js';

/** What goes before the program on its command line. */
export interface Tracing {
  serve: string[];
  replay: string[];
}

export interface Attempt {
  /** Undefined when breakpoints cannot work at all. */
  tracing?: Tracing;
  /** Why QEMU would do better, as a clause. */
  obstacle?: string;
}

const X86_64 = 62;
/** Compiled code with its unwind tables is understood but for the padding between functions. */
const LEAST_UNDERSTOOD = 0.4;

export const prebuiltTracerPath = (): string => join(packageRoot(), 'dist', 'prebuilt', 'linux-x64', 'leveret-tracer');

/** The hash of the sources that it was built from. Undefined if it does not start. */
export async function askTracer(path: string): Promise<string | undefined> {
  return /Leveret's tracer, (\w+)/.exec((await execute([path])).output)?.[1];
}

async function findTracer(log: Log): Promise<string> {
  if (await askTracer(prebuiltTracerPath())) return prebuiltTracerPath();
  const folder = await cached(`tracer-${tracerSourceHash()}`, async (into) => {
    log.info('The prebuilt tracer does not start here. Compiling it, once.');
    await compileTracer(join(into, 'leveret-tracer'), localCompiler()).catch(() => {
      throw new Untraceable('the prebuilt tracer does not start here, and no C++17 compiler (g++) could build another');
    });
  });
  return join(folder, 'leveret-tracer');
}

function openModule(path: string): Elf {
  const elf = Elf.open(path);
  if (!elf)
    throw new LeveretError(
      `--binary needs an ELF program, which ${path} is not. If it is a script, name the program that it starts, or pass --blind.`,
    );
  if (elf.machine !== X86_64 || !elf.wide) throw new Untraceable(`${basename(path)} is not x86-64 code`);
  if (process.arch !== 'x64') throw new Untraceable('this is not an x86-64 machine');
  return elf;
}

async function prepare(trial: Trial, libraries: string[], log: Log): Promise<Attempt> {
  const program = openModule(realpathSync(trial.program)).path;
  const tracer = await findTracer(log);
  const plans: Plan[] = [];
  for (const path of new Set([program, ...(await findLibraries(libraries, trial))]))
    plans.push(await planBreakpoints(openModule(path), tracer));
  const covered = [...plans.flatMap(({ module, path }) => [module, path]), '--'];
  await tryBreakpoints([tracer, 'try', ...covered], trial);

  const tracing = { serve: [tracer, 'serve', ...covered], replay: [tracer, 'replay'] };
  const obscure = plans.find(({ understood }) => understood < LEAST_UNDERSTOOD);
  if (obscure) {
    const share = String(Math.round(100 * obscure.understood));
    return { tracing, obstacle: `only ${share}% of ${basename(obscure.module)}'s code can be told from data` };
  }
  const counts = plans.map(({ module, blocks }) => `${plural(blocks, 'block')} of ${basename(module)}`);
  log.info(`Breakpoints cover ${counts.join(', ')}.`);
  return { tracing };
}

export function attemptTracing(trial: Trial, libraries: string[], log: Log): Promise<Attempt> {
  return prepare(trial, libraries, log).catch((error: unknown) => {
    if (error instanceof Untraceable) return { obstacle: error.message };
    throw error;
  });
}
