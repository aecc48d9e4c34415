import { existsSync, readFileSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import pLimit from 'p-limit';
import { LeveretError } from '../host/errors.js';
import { digest, findProgram, listFiles, packageRoot } from '../host/files.js';
import { usableCores } from '../host/machine.js';
import { execute } from '../host/subprocess.js';

const native = (...parts: string[]): string => join(packageRoot(), 'native', ...parts);

function addonFiles(): string[] {
  return [
    ...listFiles(native('engine')),
    ...listFiles(native('addon')),
    ...['protocol.h', 'sequence.h', 'scan.h', 'scan.c'].map((name) => native('runtime', name)),
    native('mutator-host/messages.h'),
  ];
}

function tracerFiles(): string[] {
  return [
    ...listFiles(native('tracer')),
    ...['basics.h', 'execution/tracer_protocol.h'].map((name) => native('engine', name)),
    ...['protocol.h', 'report_file.h'].map((name) => native('runtime', name)),
  ];
}

function hashOfSources(files: string[]): string {
  return digest(...files.flatMap((path) => [relative(native(), path), readFileSync(path)])).slice(0, 16);
}

/** The addon carries this, so that a stale one is told from a fresh one whichever compiler built it. */
export function addonSourceHash(): string {
  return hashOfSources(addonFiles());
}

export function tracerSourceHash(): string {
  return hashOfSources(tracerFiles());
}

export function localCompiler(): string {
  return process.env.LEVERET_CXX ?? findProgram('g++') ?? findProgram('clang++') ?? 'c++';
}

async function compile(command: string[]): Promise<void> {
  const { ok, output } = await execute(command);
  if (!ok)
    throw new LeveretError(
      "Leveret's engine could not be compiled for this host. Install a C++17 compiler (g++), or name one in LEVERET_CXX.",
      output,
    );
}

/** Objects are named by what went into them, so a kept `objectFolder` makes the next build incremental. */
export async function compileAddon(output: string, objectFolder: string, compiler: string): Promise<void> {
  await mkdir(objectFolder, { recursive: true });
  const includes = [native('engine'), native('runtime'), native('mutator-host')].map((folder) => `-I${folder}`);
  const flags = [
    '-O2',
    '-fPIC',
    '-fvisibility=hidden',
    '-pthread',
    ...includes,
    '-isystem',
    join(packageRoot(), 'dist/include'),
    '-DNAPI_VERSION=8',
    '-DNAPI_CPP_EXCEPTIONS',
    '-DNODE_ADDON_API_CPP_EXCEPTIONS_ALL',
  ];
  const files = addonFiles();
  const headers = digest(...files.filter((path) => path.endsWith('.h')).map((path) => readFileSync(path)));
  const limit = pLimit(usableCores());
  const compileUnit = async (sources: string[]): Promise<string> => {
    const own = sources.some((path) => path.endsWith('.c')) ? ['-x', 'c', '-std=gnu11'] : ['-x', 'c++', '-std=c++17'];
    if (sources.includes(native('addon/addon.cc'))) own.push(`-DLEVERET_SOURCE_HASH="${addonSourceHash()}"`);
    const name = digest(compiler, ...flags, ...own, headers, ...sources.map((path) => readFileSync(path)));
    const object = join(objectFolder, `${name.slice(0, 16)}.o`);
    const included = sources.flatMap((path) => ['-include', path]);
    if (!existsSync(object)) await compile([compiler, ...flags, ...own, ...included, '-c', '/dev/null', '-o', object]);
    return object;
  };
  // One unit for each folder, because the standard headers take most of the time.
  const sources = files.filter((path) => !path.endsWith('.h'));
  const objects = await Promise.all(
    [...new Set(sources.map(dirname))].map((folder) =>
      limit(
        compileUnit,
        sources.filter((path) => dirname(path) === folder),
      ),
    ),
  );
  // libstdc++ stays dynamic: linking it statically would raise the glibc that the addon needs.
  await compile([compiler, '-shared', '-pthread', '-s', ...objects, '-o', output]);
}

export async function compileTracer(output: string, compiler: string): Promise<void> {
  const sources = tracerFiles().filter((path) => path.endsWith('.cc'));
  await compile([
    ...[compiler, '-O2', '-s', '-std=c++17', `-I${native('engine')}`, `-I${native('runtime')}`],
    `-DLEVERET_SOURCE_HASH="${tracerSourceHash()}"`,
    ...sources.flatMap((path) => ['-include', path]),
    ...['-x', 'c++', '/dev/null', '-o', output],
  ]);
}
