import { readFileSync } from 'node:fs';
import { copyFile, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { LeveretError } from '../host/errors.js';
import { cached, digest, listFiles, packageRoot } from '../host/files.js';
import { execute } from '../host/subprocess.js';
import { shellQuote } from '../host/text.js';
import { chooseCompiler, type Compiler } from './compiler.js';
import { backendFlags, compileFlags, coverageFlags, FAST, type Flavour } from './flavour.js';

/** What a build of one flavour is handed: compilers that link our runtime, and its flags. */
export interface Toolchain {
  compiler: Compiler;
  flavour: Flavour;
  cc: string;
  cxx: string;
  flags: string[];
  runtime: string;
}

// Without -fno-builtin the compiler would turn the runtime's loops into calls that a sanitizer intercepts.
const RUNTIME_FLAGS = [
  '-std=gnu11',
  '-D_GNU_SOURCE',
  '-O2',
  '-fPIC',
  '-fno-builtin',
  '-fno-omit-frame-pointer',
  '-U_FORTIFY_SOURCE',
];

/** Compiles some of our own C with the user's compiler. */
export async function compileShipped(command: string[], cwd: string): Promise<void> {
  const { ok, output } = await execute(command, { cwd });
  if (!ok)
    throw new LeveretError(
      `Leveret's own C code did not build with ${command[0] ?? ''}. Install the C library's headers and binutils (build-essential).`,
      output,
    );
}

/** What each archive has beside the common objects: functions of libc, which a sanitizer must be left to replace. */
const ARCHIVES = {
  'libleveret.a': [],
  'libleveret-interposing.a': ['interpose.o'],
  'libleveret-metering.a': ['meter.o'],
} satisfies Record<string, string[]>;

function archiveFor({ name, sanitizers, coverage }: Flavour): keyof typeof ARCHIVES {
  if (name === FAST.name) return 'libleveret-metering.a';
  const intercepted = sanitizers.some((sanitizer) => ['address', 'memory', 'thread'].includes(sanitizer));
  return coverage === 'compares' && !intercepted ? 'libleveret-interposing.a' : 'libleveret.a';
}

const runtimes = new Map<string, Promise<string>>();

function compileRuntime(compiler: Compiler): Promise<string> {
  const files = listFiles(join(packageRoot(), 'native/runtime'));
  const name = `runtime-${digest(...compiler.cc, compiler.description, ...RUNTIME_FLAGS, ...files.map((path) => readFileSync(path))).slice(0, 16)}`;
  const compiling =
    runtimes.get(name) ??
    cached(name, async (folder) => {
      const sources = files.filter((path) => path.endsWith('.c'));
      const halves = [0, 1].map((half) => sources.filter((_, index) => index % 2 === half));
      await Promise.all(
        halves.map((half) => compileShipped([...compiler.cc, ...RUNTIME_FLAGS, '-c', ...half], folder)),
      );
      const extras = Object.values(ARCHIVES).flat();
      const objects = sources.map((path) => `${basename(path, '.c')}.o`).filter((object) => !extras.includes(object));
      for (const [archive, extra] of Object.entries(ARCHIVES))
        await compileShipped(['ar', 'rcs', archive, ...objects, ...extra], folder);
      await copyFile(join(packageRoot(), 'native/runtime/exports.list'), join(folder, 'exports.list'));
    });
  runtimes.set(name, compiling);
  return compiling;
}

let reporting: Promise<string | undefined> | undefined;

/** The runtime as a library to preload, which gives a stack to a program that has neither it nor a sanitizer. */
export function reportingLibrary(): Promise<string | undefined> {
  const build = async (): Promise<string> => {
    const compiler = await chooseCompiler([]);
    const runtime = await compileRuntime(compiler);
    const link = [
      ...compiler.cc,
      '-shared',
      '-Wl,-u,leveret_runtime,--exclude-libs,ALL',
      join(runtime, 'libleveret.a'),
      '-o',
      'libleveret-report.so',
    ];
    return join(
      await cached(`report-${basename(runtime)}`, (folder) => compileShipped(link, folder)),
      'libleveret-report.so',
    );
  };
  // Without a compiler such a program's findings have no stack, and are found all the same.
  return (reporting ??= build().catch(() => undefined));
}

export async function prepareToolchain(compiler: Compiler, flavour: Flavour): Promise<Toolchain> {
  const runtimeFolder = await compileRuntime(compiler);
  const runtime = join(runtimeFolder, archiveFor(flavour));
  const body = readFileSync(join(packageRoot(), 'native/compiler.sh'), 'utf8');
  const script = (command: string[]): string => {
    const variables = {
      compiler: command.join(' '),
      coverage_flags: coverageFlags(compiler, flavour).join(' '),
      backend_flags: backendFlags(compiler, flavour).join(' '),
      runtime,
      exports: join(runtimeFolder, 'exports.list'),
      link_sanitizer: compiler.family === 'clang' ? '-fsanitize-link-runtime' : '',
    };
    return [
      '#!/bin/sh',
      ...Object.entries(variables).map(([name, value]) => `${name}=${shellQuote(value)}`),
      body,
    ].join('\n');
  };
  // Build scripts tell compilers apart by name.
  const [cc, cxx] = compiler.family === 'clang' ? ['leveret-clang', 'leveret-clang++'] : ['leveret-gcc', 'leveret-g++'];
  const folder = await cached(
    `compilers-${digest(script(compiler.cc), script(compiler.cxx)).slice(0, 16)}`,
    async (into) => {
      await writeFile(join(into, cc), script(compiler.cc), { mode: 0o755 });
      await writeFile(join(into, cxx), script(compiler.cxx), { mode: 0o755 });
    },
  );
  return {
    compiler,
    flavour,
    cc: join(folder, cc),
    cxx: join(folder, cxx),
    flags: compileFlags(compiler, flavour),
    runtime,
  };
}
