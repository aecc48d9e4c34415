// Runs one input in a fresh process, with full sanitizer options, and says what went wrong.
import { spawn, type ChildProcess } from 'node:child_process';
import { closeSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { engine } from '../engine/addon.js';
import { describeError, LeveretError } from '../host/errors.js';
import { uniqueSuffix } from '../host/files.js';
import { readsStandardInput, withInputPath } from '../host/input-argument.js';
import { ending, Excerpt, killGroup } from '../host/subprocess.js';
import { formatBytes, MIB } from '../host/text.js';
import { launchCommand, launchEnvironment } from '../toolchain/launch.js';
import { readEmulatedStack } from '../toolchain/qemu.js';
import { inTurn } from '../toolchain/sharing.js';
import type { Target, TargetBuild } from '../toolchain/target.js';
import { GROWTH } from './crash.js';
import { readEnding } from './ending.js';
import { ReportFile, type Progress } from './report-file.js';
import { parseSamples, type RawFrame, type Report } from './report.js';
import { isSequence } from './sequence.js';
import { hasYetToTake, isInSession, Watchdog, type Overrun } from './watchdog.js';

export interface Failure {
  report: Report;
  /** For a hang or a memory blow-up: the stack at several moments. */
  samples: RawFrame[][];
  /** How far a sequence of inputs got. */
  inputsBegun?: number;
}

const REPORT_BYTES = MIB;
const SAMPLES = 12;
const LONGEST_SAMPLING_MS = 1000;
/** Under high address randomisation an old sanitizer dies at start-up now and then. That is no finding. */
const START_ATTEMPTS = 10;

/** The runtime weighs a sequence between its inputs, and can say what holds the memory. It must get there first. */
const SEQUENCE_HEADROOM = 1.5;

interface Run {
  printed: string;
  /** Undefined for a program that does not use the report file. */
  reported: string | undefined;
  progress: Progress;
  overrun: Overrun | undefined;
  child: ChildProcess;
}

interface Files {
  input: string;
  isSequence: boolean;
  report: ReportFile;
}

function launch(target: Target, build: TargetBuild, { input, isSequence, report }: Files): ChildProcess {
  const { engine: builtFor, hasHarness } = build.traits;
  const onStdin = readsStandardInput(target.args);
  const [program = '', ...args] = withInputPath(launchCommand(target, build, 'replay'), input);
  // AFL++'s driver reads standard input only under a fuzzer.
  if (builtFor === 'afl' && hasHarness && onStdin) args.push(input);
  const env = {
    ...launchEnvironment(target, build, isSequence ? 'sequence' : 'replay'),
    // All that the runtime of Leveret's first release looks for.
    LEVERET_REPLAY: String(target.allocationBytes),
    LEVERET_REPORT_FILE: report.path,
    LEVERET_INPUT_FILE: input,
    ...(onStdin && { LEVERET_INPUT_ON_STDIN: '1' }),
    ...(target.reportingLibrary && { LD_PRELOAD: target.reportingLibrary }),
  };
  const stdin = openSync(onStdin ? input : '/dev/null', 'r');
  try {
    return engine().withTargetSettings(() =>
      spawn(program, args, { cwd: target.cwd, env, detached: true, stdio: [stdin, 'ignore', 'pipe'] }),
    );
  } catch (error) {
    throw new LeveretError(`Cannot run ${build.path}: ${describeError(error)}`);
  } finally {
    closeSync(stdin);
  }
}

async function sampleStacks(pid: number): Promise<void> {
  const endsAt = performance.now() + LONGEST_SAMPLING_MS;
  for (let sample = 0; sample < SAMPLES && pid > 0; sample++) {
    try {
      process.kill(pid, 'SIGXCPU');
    } catch {
      return;
    }
    // Uneven, so that the samples do not fall in step with a loop.
    await sleep(3 + (sample % 4));
    while (hasYetToTake(pid, constants.signals.SIGXCPU) && performance.now() < endsAt) await sleep(5);
  }
}

async function runOnce(target: Target, build: TargetBuild, files: Files, signal: AbortSignal): Promise<Run> {
  const child = launch(target, build, files);
  const output = new Excerpt(REPORT_BYTES);
  child.stderr?.on('data', (chunk: Buffer) => {
    output.add(chunk);
  });
  const progress = (): Progress => {
    const told = files.report.progress();
    const announces = target.tracing ?? (build.traits.hasReportFile && !target.emulation);
    const isLaunched = target.tracing ?? build.traits.script;
    // The target can write to the file too, and must not get us to signal a stranger.
    const pid = isLaunched && isInSession(told.process, child.pid) ? told.process : (child.pid ?? 0);
    return { ...told, process: pid, inputsBegun: announces ? told.inputsBegun : 1 };
  };
  const ended = ending(child, signal);
  const memoryBytes = target.memoryBytes * (files.isSequence ? SEQUENCE_HEADROOM : 1);
  const watchdog = new Watchdog(progress, { timeoutMs: target.timeoutMs, memoryBytes }, ended);
  let overrun = await watchdog.watch();
  if (overrun) {
    if (!target.emulation) await sampleStacks(progress().process);
    if (overrun === 'timeout' && (await watchdog.growsPastLimit())) overrun = 'out-of-memory';
    killGroup(child);
  }
  const error = await ended;
  if (error) throw new LeveretError(`Cannot run ${build.path}: ${error.message}`);
  const told = files.report.progress();
  return {
    printed: output.bytes().toString(),
    reported: told.process === 0 ? undefined : files.report.text(),
    progress: { ...told, inputsBegun: progress().inputsBegun },
    overrun,
    child,
  };
}

function interpret(run: Run, target: Target, build: TargetBuild): Failure | undefined {
  const { printed, reported, progress, overrun, child } = run;
  const { inputsBegun, failedProcess } = progress;
  // A process that the program forked counts only if the program then gives up.
  const flagged = failedProcess !== 0 && (failedProcess === progress.process || child.exitCode !== 0);
  const how = { status: child.exitCode, signal: child.signalCode, hasHarness: build.traits.hasHarness };
  const report = readEnding({ ...how, printed, reported, flagged });
  if (overrun && (!report?.stacks.length || child.signalCode === 'SIGKILL')) {
    const message =
      overrun === 'timeout'
        ? `the input took more than ${String(target.timeoutMs / 1000)} s`
        : `${GROWTH} ${formatBytes(target.memoryBytes)}`;
    return {
      report: { type: overrun, message, stacks: [], text: `ERROR: Leveret: ${overrun}: ${message}` },
      samples: parseSamples(reported ?? printed),
      inputsBegun,
    };
  }
  return report && { report, samples: [], inputsBegun };
}

/** Undefined when the input passes. Rejects with the signal's reason when that cuts the replay short. */
export async function replay(
  target: Target,
  build: TargetBuild,
  input: Buffer,
  signal: AbortSignal,
): Promise<Failure | undefined> {
  const file = join(target.scratch, `replay-${uniqueSuffix()}`);
  for (let attempt = 1; ; attempt++) {
    signal.throwIfAborted();
    const files = { input: file, isSequence: isSequence(input), report: new ReportFile(`${file}.report`, target) };
    try {
      writeFileSync(file, input);
      const run = await inTurn(target, signal, () => runOnce(target, build, files, signal));
      if (!run.overrun) signal.throwIfAborted();
      if (run.progress.inputsBegun > 0) {
        const failure = interpret(run, target, build);
        const frames =
          failure && target.emulation ? readEmulatedStack(`${file}.stack`, build.path, target.emulation) : [];
        if (frames.length > 0) failure?.report.stacks.unshift({ role: 'fault', frames });
        return failure;
      }
      if (attempt === START_ATTEMPTS || run.child.signalCode !== 'SIGSEGV') {
        throw new LeveretError(
          `${target.name} failed at start-up, before its input. Run it by hand, and see "leveret doctor".`,
          run.printed,
        );
      }
    } finally {
      files.report.remove();
      for (const path of [file, `${file}.stack`]) rmSync(path, { force: true });
    }
  }
}
