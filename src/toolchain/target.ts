import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Tracing } from '../binary/tracer.js';
import type { TargetValues } from '../config/options.js';
import { valuesForTarget } from '../config/settings.js';
import type { Sharing } from '../engine/types.js';
import { untrustedEnvironment } from '../host/environment.js';
import { LeveretError } from '../host/errors.js';
import { isExecutable, scratchFolder } from '../host/files.js';
import { MIB } from '../host/text.js';
import { coverBinary } from './binary.js';
import type { BuildContext } from './builder.js';
import { findCompanions, type Build } from './companions.js';
import { linkedWithLibFuzzer, notInstrumented } from './find-targets.js';
import { FAST } from './flavour.js';
import { reportingLibrary } from './toolchain.js';
import { canCheckLeaks } from './leak-checks.js';
import { trustworthyBuilds } from './memory-sanitizer.js';
import { valuesBesideTarget, warnOfStrayFiles } from './options-file.js';
import { prepareEmulation, type Emulation } from './qemu.js';
import { recognise, type Traits } from './recognise.js';
import { compiledSettings, wantsLeakChecks } from './sanitizer-options.js';

export interface TargetBuild extends Build {
  traits: Traits;
}

/** One fuzz target: its builds, and everything that says how to run them. */
export interface Target {
  name: string;
  /** The primary build comes first. */
  builds: [TargetBuild, ...TargetBuild[]];
  coverage: 'leveret' | 'afl' | 'binary' | 'qemu' | 'blind';
  emulation: Emulation | undefined;
  tracing?: Tracing;
  /** Preloaded in a replay, where nothing else would print a stack. */
  reportingLibrary: string | undefined;
  values: TargetValues;
  args: string[];
  cwd: string;
  scratch: string;
  timeoutMs: number;
  /** Zero is no limit. */
  memoryBytes: number;
  /** The largest single allocation. Zero is no limit. */
  allocationBytes: number;
  onlyAscii: boolean;
  detectLeaks: boolean;
  /** Known once `checkTarget` has run. */
  sharing: Sharing;
  lockFiles: string[];
  /** It has LLVMFuzzerCustomMutator. Known once `checkTarget` has run. */
  mutatesItself?: boolean;
}

const DEFAULT_MEMORY = 2560 * MIB;

/** The build that coverage is measured on. */
export function searchedBuild(target: Target): TargetBuild {
  return target.builds.find(({ name }) => name === FAST.name) ?? target.builds[0];
}

/** The builds that say what a bug is. */
export function confirmingBuilds(target: Target): TargetBuild[] {
  return target.builds.filter(({ name }) => name !== FAST.name);
}

export function withOptions(target: Target, tool: 'ASAN' | 'LSAN', options: string): Target {
  const [{ env }, name] = [target.values, `${tool}_OPTIONS`];
  return { ...target, values: { ...target.values, env: { ...env, [name]: `${env?.[name] ?? ''}:${options}` } } };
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
  if (values.binary) return 'binary';
  if (values.blind || !needed) return 'blind';
  throw notInstrumented(
    name,
    'Build it with "leveret build" or leveret-cc, or pass --binary, or pass --blind to fuzz without coverage.',
  );
}

/** A script starts the target, but its code and its line tables are the program's. */
export function recogniseBuild(build: Build): TargetBuild {
  const traits = recognise(build.path);
  return { ...build, path: traits.script?.program ?? build.path, traits };
}

/** `needsCoverage` is false for the commands that only replay inputs. */
export async function describeTarget(
  name: string,
  builds: Build[],
  args: string[],
  { settings, log }: BuildContext,
  needsCoverage = true,
): Promise<Target> {
  const [primary, ...others] = (await trustworthyBuilds(name, builds, log)).map(recogniseBuild);
  if (!primary) throw new Error(`${name} has no build`);
  const entry = primary.traits.script?.path ?? primary.path;
  const beside = await valuesBesideTarget(entry, log);
  if (needsCoverage) warnOfStrayFiles(dirname(entry), log);
  const values = valuesForTarget(settings, name, beside);
  const coverage = chooseCoverage(name, primary.traits, values, needsCoverage);
  const environments = [untrustedEnvironment(), values.env ?? {}];
  const compiled = compiledSettings(primary, settings.root, { ...untrustedEnvironment(), ...values.env });
  const wantsLeaks = wantsLeakChecks(compiled, environments) && !values.without?.includes('leaks');
  const libraries = [...(values['binary-libs'] ?? []), ...(values['qemu-libs'] ?? [])];
  const target: Target = {
    name,
    builds: [primary, ...others],
    coverage,
    emulation: coverage === 'qemu' ? await prepareEmulation(primary.path, libraries, log) : undefined,
    reportingLibrary:
      (coverage === 'afl' || coverage === 'blind') && !primary.traits.hasSanitizer
        ? await reportingLibrary()
        : undefined,
    values,
    args: args.length > 0 ? args : (values.args ?? []),
    cwd: settings.root,
    scratch: scratchFolder('target'),
    timeoutMs: values.timeout ?? Math.min(10_000, Math.max(1000, Math.round(settings.timeMs / 10))),
    memoryBytes: values.memory ?? DEFAULT_MEMORY,
    allocationBytes: beside.allocationBytes ?? values.memory ?? DEFAULT_MEMORY,
    onlyAscii: beside.onlyAscii ?? false,
    sharing: 'freely',
    lockFiles: [],
    detectLeaks:
      wantsLeaks && primary.traits.detectsLeaks && coverage === 'leveret' && (await canCheckLeaks(entry, log)),
  };
  if (coverage !== 'binary') return target;
  // The leak checker needs ptrace for itself.
  const env = { ...untrustedEnvironment(), ...values.env, LSAN_OPTIONS: 'detect_leaks=0' };
  const trial = { program: primary.path, args: target.args, cwd: target.cwd, env };
  return { ...target, ...(await coverBinary(trial, libraries, log)) };
}
