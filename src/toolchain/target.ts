import { existsSync } from 'node:fs';
import type { TargetValues } from '../config/options.js';
import { valuesForTarget } from '../config/settings.js';
import { useTools } from '../engine/addon.js';
import { LeveretError } from '../host/errors.js';
import { isExecutable, scratchFolder } from '../host/files.js';
import { MIB } from '../host/text.js';
import type { BuildContext } from './builder.js';
import { findCompanions, type Build } from './companions.js';
import { linkedWithLibFuzzer, notInstrumented, USE_THE_CONTRACT } from './find-targets.js';
import { FAST } from './flavour.js';
import { reportingLibrary } from './toolchain.js';
import { canCheckLeaks, toProgram } from './launch.js';
import { valuesBesideTarget } from './options-file.js';
import { prepareEmulation, type Emulation } from './qemu.js';
import { recognise, type Traits } from './recognise.js';

export interface TargetBuild extends Build {
  traits: Traits;
}

/** One fuzz target: its builds, and everything that says how to run them. */
export interface Target {
  name: string;
  /** The primary build comes first. */
  builds: [TargetBuild, ...TargetBuild[]];
  coverage: 'leveret' | 'afl' | 'qemu' | 'blind';
  emulation: Emulation | undefined;
  /** Preloaded in a replay, where nothing else would print a stack. */
  reportingLibrary: string | undefined;
  values: TargetValues;
  args: string[];
  cwd: string;
  scratch: string;
  timeoutMs: number;
  /** Zero is no limit. */
  memoryBytes: number;
  detectLeaks: boolean;
  /** It has LLVMFuzzerCustomMutator. Known once `checkTarget` has run. */
  mutatesItself?: boolean;
}

const DEFAULT_MEMORY = 2560 * MIB;

/** The build that coverage is measured on. */
export function searchedBuild(target: Target): TargetBuild {
  return target.builds.find(({ name }) => name === FAST.name) ?? target.builds[0];
}

/** The builds that say what a bug is. */
export function judgingBuilds(target: Target): TargetBuild[] {
  return target.builds.filter(({ name }) => name !== FAST.name);
}

export function buildsOfProgram(path: string): Build[] {
  if (!existsSync(path))
    throw new LeveretError(
      `The target ${path} does not exist. Give the path of a program, or of a C or C++ source file.`,
    );
  if (!isExecutable(path))
    throw new LeveretError(
      `The target ${path} is neither an executable program nor a C or C++ source file. If it is a program, chmod +x it.`,
    );
  return findCompanions(path) ?? [{ name: 'as given', path, compiler: '', flags: '' }];
}

function chooseCoverage(name: string, traits: Traits, values: TargetValues, needed: boolean): Target['coverage'] {
  if (traits.engine === 'libfuzzer') throw linkedWithLibFuzzer(name);
  if (values.qemu) return 'qemu';
  if (traits.engine !== 'none') return traits.engine;
  if (values.blind || !needed) return 'blind';
  throw notInstrumented(
    name,
    'Build it with "leveret build" or leveret-cc, or pass --qemu, or pass --blind to fuzz without coverage.',
  );
}

/** `needsCoverage` is false for the commands that only replay inputs. */
export async function describeTarget(
  name: string,
  builds: Build[],
  args: string[],
  { settings, log }: BuildContext,
  needsCoverage = true,
): Promise<Target> {
  const [primary, ...others] = builds.map((build) => ({ ...build, traits: recognise(build.path) }));
  if (!primary) throw new Error(`${name} has no build`);
  const values = valuesForTarget(settings, name, await valuesBesideTarget(primary.path, log));
  const coverage = chooseCoverage(name, primary.traits, values, needsCoverage);
  const options = [
    process.env.ASAN_OPTIONS,
    process.env.LSAN_OPTIONS,
    values.env?.ASAN_OPTIONS,
    values.env?.LSAN_OPTIONS,
  ].join(':');
  const wantsLeaks = !/detect_leaks=(0|false)/.test(options) && !values.without?.includes('leaks');
  return {
    name,
    builds: [primary, ...others],
    coverage,
    emulation: coverage === 'qemu' ? await prepareEmulation(primary.path, values['qemu-libs'] ?? [], log) : undefined,
    reportingLibrary:
      (coverage === 'afl' || coverage === 'blind') && !primary.traits.hasSanitizer
        ? await reportingLibrary()
        : undefined,
    values,
    args: args.length > 0 ? args : (values.args ?? []),
    cwd: settings.root,
    scratch: scratchFolder('target'),
    timeoutMs: values.timeout ?? Math.min(10_000, Math.max(1000, settings.timeMs / 10)),
    memoryBytes: values.memory ?? DEFAULT_MEMORY,
    detectLeaks:
      wantsLeaks && primary.traits.detectsLeaks && coverage === 'leveret' && (await canCheckLeaks(primary.path, log)),
  };
}

/** Starts the target once, so that one which cannot start or shows no coverage is refused before any fuzzing. */
export async function checkTarget(target: Target, limitMs: number, { log, signal }: BuildContext): Promise<void> {
  if (target.coverage !== 'leveret') return;
  const [primary] = target.builds;
  const probe = { ...toProgram(target, primary), timeoutMs: 100 };
  const { edgeCount, statuses, hasMutator } = await useTools(probe, limitMs, signal, (tools) =>
    tools.survey([Buffer.from('\n')]),
  );
  if (statuses.length === 0)
    throw new LeveretError(
      `${target.name} did not finish starting up in the time. Give the run more time, or make its initialisation faster.`,
    );
  if (edgeCount === 0) throw notInstrumented(target.name, USE_THE_CONTRACT);
  target.mutatesItself = hasMutator;
  if (!primary.traits.hasSanitizer && primary.flags.includes('-fsanitize=address')) {
    log.warn(
      `${target.name} was built without the sanitizer, so most memory errors will go unseen. Pass $CFLAGS or $CXXFLAGS when compiling and when linking.`,
    );
  }
}
