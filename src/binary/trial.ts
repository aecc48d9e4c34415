// Runs a program with every breakpoint and with no tracer at all, to see that it does the same.
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { engine } from '../engine/addon.js';
import type { Environment } from '../host/environment.js';
import { LeveretError } from '../host/errors.js';
import { scratchFolder } from '../host/files.js';
import { readsStandardInput, withInputPath } from '../host/input-argument.js';
import { execute, type Completion } from '../host/subprocess.js';
import { Untraceable } from './image.js';

export interface Trial {
  program: string;
  args: string[];
  cwd: string;
  env: Environment;
}

const PROBE = 'probe\n';
/** A program that takes longer is given the benefit of the doubt. */
const PATIENCE_MS = { native: 1000, traced: 10_000 };
/** Chance may make a program differ once. */
const ROUNDS = 3;

/** Undefined when it takes too long. */
async function runOn(input: string, launcher: string[], trial: Trial): Promise<Completion | undefined> {
  const onStdin = readsStandardInput(trial.args);
  const command = [...launcher, trial.program, ...withInputPath(trial.args, input)];
  const redirection = ['/bin/sh', '-c', 'exec "$@" <"$0"', onStdin ? input : '/dev/null'];
  const env = { ...trial.env, LEVERET_INPUT_FILE: input, ...(onStdin && { LEVERET_INPUT_ON_STDIN: '1' }) };
  const signal = AbortSignal.timeout(launcher.length > 0 ? PATIENCE_MS.traced : PATIENCE_MS.native);
  writeFileSync(input, PROBE);
  const ran = await engine().withTargetSettings(() =>
    execute([...redirection, ...command], { cwd: trial.cwd, env, signal }),
  );
  return signal.aborted ? undefined : ran;
}

/** What the tracer wrote beside the input: see `try_once` in native/tracer/main.cc. */
function heedTracer(input: string, { program }: Trial, traced: Completion | undefined): void {
  const said = existsSync(`${input}.tried`) ? readFileSync(`${input}.tried`, 'utf8') : '';
  rmSync(`${input}.tried`, { force: true });
  if (said.startsWith('error ')) throw new Untraceable(said.slice('error '.length));
  if (said === 'unread')
    throw new LeveretError(
      `${program} ends without reading its input. Give its arguments after --, with @@ where it takes a file.`,
      traced?.output,
    );
}

/** `tracing` is what goes before the program on its command line. Throws Untraceable if breakpoints will not do. */
export async function tryBreakpoints(tracing: string[], trial: Trial): Promise<void> {
  const input = join(scratchFolder('trial'), 'input-of-trial');
  for (let round = 0; round < ROUNDS; round++) {
    const before = await runOn(input, [], trial);
    if (!before) return;
    const traced = await runOn(input, tracing, trial);
    heedTracer(input, trial, traced);
    if (traced?.status === before.status && traced.stdout.equals(before.stdout)) return;
    // What differs between two runs of its own, such as the time, says nothing.
    const after = await runOn(input, [], trial);
    if (after?.status !== before.status || (traced?.status === before.status && !after.stdout.equals(before.stdout)))
      return;
  }
  throw new Untraceable(
    'it behaves differently with breakpoints, as a program does that reads its own code or uses ptrace',
  );
}
