// Runs one input in a fresh process, with full sanitizer options, and says what went wrong.
import { spawn, type ChildProcess } from 'node:child_process';
import { closeSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { LeveretError } from '../host/errors.js';
import { uniqueSuffix } from '../host/files.js';
import { withFixedAddresses, withoutCoreDumps } from '../host/machine.js';
import { ending, Excerpt, killGroup } from '../host/subprocess.js';
import { formatBytes, MIB } from '../host/text.js';
import { launchCommand, launchEnvironment } from '../toolchain/launch.js';
import { readEmulatedStack } from '../toolchain/qemu.js';
import type { Target, TargetBuild } from '../toolchain/target.js';
import { parseReport, parseSamples, reportOfSilence, type RawFrame, type Report } from './report.js';
import { Watchdog, type Overrun } from './watchdog.js';

export interface Failure {
  report: Report;
  /** For a hang or a memory blow-up: the stack at several moments. */
  samples: RawFrame[][];
}

const REPORT_BYTES = MIB;
const SAMPLES = 12;
/** Under high address randomisation an old sanitizer dies at start-up now and then. That is no finding. */
const START_ATTEMPTS = 10;

interface Run {
  output: string;
  started: boolean;
  overrun: Overrun | undefined;
  child: ChildProcess;
}

async function commandFor(
  target: Target,
  build: TargetBuild,
  file: string,
): Promise<{ command: string[]; announces: boolean }> {
  const { engine, hasHarness } = build.traits;
  const command = launchCommand(target, build).map((word) => word.replace('@@', () => file));
  // AFL++'s driver reads standard input only under a fuzzer.
  if (engine === 'afl' && hasHarness && !target.args.join().includes('@@')) command.push(file);
  const library = target.reportingLibrary;
  const variables = [
    `LEVERET_REPLAY=${String(target.memoryBytes)}`,
    `LEVERET_INPUT_FILE=${file}`,
    ...(library ? [`LD_PRELOAD=${library}`] : []),
  ];
  // The last step sets the variables, so that the steps before it do not act on them.
  const launcher = [
    '/bin/sh',
    '-c',
    `${variables.map((_, index) => `export "$${String(index + 1)}";`).join(' ')} shift ${String(variables.length)}; exec "$@"`,
    'sh',
  ];
  return {
    command: [...(await withFixedAddresses()), ...(await withoutCoreDumps()), ...launcher, ...variables, ...command],
    announces: engine === 'leveret' && !target.emulation,
  };
}

async function runOnce(target: Target, build: TargetBuild, file: string, signal: AbortSignal): Promise<Run> {
  const {
    command: [program = '', ...args],
    announces,
  } = await commandFor(target, build, file);
  const stdin = openSync(target.args.join().includes('@@') ? '/dev/null' : file, 'r');
  const child = spawn(program, args, {
    cwd: target.cwd,
    env: launchEnvironment(target, build, 'replay'),
    detached: true,
    stdio: [stdin, 'ignore', 'pipe', 'pipe'],
  });
  closeSync(stdin);
  const output = new Excerpt(REPORT_BYTES);
  let started = !announces;
  child.stderr?.on('data', (chunk: Buffer) => {
    output.add(chunk);
  });
  child.stdio[3]?.on('data', () => (started = true));
  const ended = ending(child, signal);
  const watchdog = new Watchdog(child.pid, target, ended);
  let overrun = await watchdog.watch(() => started);
  if (overrun) {
    for (let sample = 0; sample < SAMPLES && !target.emulation; sample++) {
      child.kill('SIGXCPU');
      // Uneven, so that the samples do not fall in step with a loop.
      await sleep(3 + (sample % 4));
    }
    if (overrun === 'timeout' && (await watchdog.growsPastLimit())) overrun = 'out-of-memory';
    killGroup(child);
  }
  const error = await ended;
  if (error) throw new LeveretError(`Cannot run ${build.path}: ${error.message}`);
  return { output: output.bytes().toString(), started, overrun, child };
}

function interpret({ output, overrun, child }: Run, target: Target, build: TargetBuild): Failure | undefined {
  const report = child.exitCode === 0 && !output.includes(': runtime error: ') ? undefined : parseReport(output);
  if (overrun && (!report || child.signalCode === 'SIGKILL')) {
    const message =
      overrun === 'timeout'
        ? `the input took more than ${String(target.timeoutMs / 1000)} s`
        : `the target used more than ${formatBytes(target.memoryBytes)}`;
    return {
      report: { type: overrun, message, stacks: [], text: `ERROR: Leveret: ${overrun}: ${message}` },
      samples: parseSamples(output),
    };
  }
  if (report) return { report, samples: [] };
  // A program with its own main may exit as it likes.
  const failed = child.signalCode !== null || (child.exitCode !== 0 && build.traits.hasHarness);
  return failed ? { report: reportOfSilence(output, child.signalCode, child.exitCode), samples: [] } : undefined;
}

/** Undefined when the input passes. Rejects with the signal's reason when that cuts the replay short. */
export async function replay(
  target: Target,
  build: TargetBuild,
  input: Buffer,
  signal: AbortSignal,
): Promise<Failure | undefined> {
  const file = join(target.scratch, `replay-${uniqueSuffix()}`);
  try {
    for (let attempt = 1; ; attempt++) {
      signal.throwIfAborted();
      writeFileSync(file, input);
      const run = await runOnce(target, build, file, signal);
      if (!run.overrun) signal.throwIfAborted();
      if (run.started) {
        const failure = interpret(run, target, build);
        const frames =
          failure && target.emulation ? readEmulatedStack(`${file}.stack`, build.path, target.emulation) : [];
        if (frames.length > 0) failure?.report.stacks.unshift({ role: 'fault', frames });
        return failure;
      }
      if (attempt === START_ATTEMPTS || run.child.signalCode !== 'SIGSEGV') {
        throw new LeveretError(
          `${target.name} failed at start-up, before its input. Run it by hand, and see "leveret doctor".`,
          run.output,
        );
      }
    }
  } finally {
    for (const path of [file, `${file}.stack`]) rmSync(path, { force: true });
  }
}
