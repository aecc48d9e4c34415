import { readFileSync, writeFileSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { LeveretError } from '../host/errors.js';
import { cached, digest, isFolder, listFiles, packageRoot } from '../host/files.js';
import { execute } from '../host/subprocess.js';
import { shellQuote } from '../host/text.js';
import { chooseCompiler, type Compiler } from './compiler.js';
import { backendFlags, compileFlags, coverageFlags, FAST, overridingFlags, type Flavour } from './flavour.js';

/** What a build of one flavour is handed: compilers that link our runtime, and its flags. */
export interface Toolchain {
  compiler: Compiler;
  flavour: Flavour;
  cc: string;
  cxx: string;
  flags: string[];
  runtime: string;
}

/** Compiles some of our own C with the user's compiler. */
export async function compileShipped(command: string[], cwd: string, compiler = command[0] ?? ''): Promise<void> {
  const { ok, output } = await execute(command, { cwd });
  if (!ok)
    throw new LeveretError(
      `Leveret's own C code did not build with ${compiler}. Install the C library's headers and binutils (build-essential).`,
      output,
    );
}

/** native/runtime/build.sh makes these. They differ in which functions of libc they replace. */
function archiveFor({ name, sanitizers, coverage }: Flavour): string {
  if (name === FAST.name) return 'libleveret-metering.a';
  const intercepted = sanitizers.some((sanitizer) => ['address', 'memory', 'thread'].includes(sanitizer));
  return coverage === 'compares' && !intercepted ? 'libleveret-interposing.a' : 'libleveret.a';
}

/** What the wrapper needs of native/, and its name in the runtime's folder. The sources serve a 32-bit build. */
const SHIPPED = { runtime: 'source', include: 'include', 'response-files.awk': 'response-files.awk' };

const native = (name: string): string => join(packageRoot(), 'native', name);
const runtimes = new Map<string, Promise<string>>();

/** Gives the command that compiles C in a folder, in the place of the compiler's own. */
type Launch = (folder: string) => Promise<string[]>;

function compileRuntime(compiler: Compiler, launch?: Launch): Promise<string> {
  const files = Object.keys(SHIPPED)
    .map(native)
    .flatMap((path) => (isFolder(path) ? listFiles(path) : [path]));
  const name = `runtime-${digest(...compiler.cc, compiler.description, ...files.map((path) => readFileSync(path))).slice(0, 16)}`;
  const compiling =
    runtimes.get(name) ??
    cached(name, async (folder) => {
      for (const [from, to] of Object.entries(SHIPPED)) await cp(native(from), join(folder, to), { recursive: true });
      await compileShipped(
        ['sh', 'source/build.sh', ...((await launch?.(folder)) ?? compiler.cc)],
        folder,
        compiler.cc[0],
      );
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

export async function prepareToolchain(compiler: Compiler, flavour: Flavour, launch?: Launch): Promise<Toolchain> {
  const runtimeFolder = await compileRuntime(compiler, launch);
  const runtime = join(runtimeFolder, archiveFor(flavour));
  const body = readFileSync(native('compiler.sh'), 'utf8');
  const coverage = coverageFlags(compiler, flavour).join(' ');
  const script = (command: string[]): string => {
    const variables = {
      compiler: command.join(' '),
      c_compiler: compiler.cc.join(' '),
      coverage_flags: coverage,
      coverage_link_flags: flavour.coverage === 'source' ? coverage : '',
      backend_flags: backendFlags(compiler, flavour).join(' '),
      overriding_flags: overridingFlags(flavour).join(' '),
      link_sanitizer: compiler.family === 'clang' ? '-fsanitize-link-runtime' : '',
      cxx_library: command === compiler.cc ? '-Wl,--push-state,--as-needed,-lstdc++,--pop-state' : '',
      folder: runtimeFolder,
      archive: basename(runtime),
    };
    return [
      '#!/bin/sh',
      ...Object.entries(variables).map(([name, value]) => `${name}=${shellQuote(value)}`),
      body,
    ].join('\n');
  };
  // Build scripts tell compilers apart by name.
  const [cc, cxx] = compiler.family === 'clang' ? ['leveret-clang', 'leveret-clang++'] : ['leveret-gcc', 'leveret-g++'];
  const folder = await cached(`compilers-${digest(script(compiler.cc), script(compiler.cxx)).slice(0, 16)}`, (into) => {
    // In one go: a process that is started while a script is open for writing makes it busy, and it cannot be run.
    writeFileSync(join(into, cc), script(compiler.cc), { mode: 0o755 });
    writeFileSync(join(into, cxx), script(compiler.cxx), { mode: 0o755 });
    return Promise.resolve();
  });
  return {
    compiler,
    flavour,
    cc: join(folder, cc),
    cxx: join(folder, cxx),
    flags: compileFlags(compiler, flavour),
    runtime,
  };
}
