// Puts native/build's launcher in front of the compilers of one build.
import { existsSync, readdirSync, readFileSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { basename, delimiter, join } from 'node:path';
import { cached, cacheFolder, digest, findProgram, isFolder, listFiles, packageRoot } from '../host/files.js';
import { linkedLibraries } from '../host/libraries.js';
import { execute } from '../host/subprocess.js';
import { MIB, shellQuote } from '../host/text.js';
import type { Compiler } from './compiler.js';
import { pathsOf } from './stage.js';
import { compileShipped, type Toolchain } from './toolchain.js';

export interface LauncherSetup {
  stage: string;
  objectFolders: string[];
  /** As in OSS-Fuzz's image: `clang` is $CC, and C++ is C++17. */
  likeImage: boolean;
  /** Requests for libc++ get libstdc++. */
  libstdcxxOnly: boolean;
  /** Another build is running, so this one must write nothing outside its stage. */
  confined: boolean;
}

const PRELOADED = 'image_paths.c';
/** The rest spends its time in libc, and optimising it would take longer than a build gains. */
const OPTIMIZED = /(blake2b|image_paths)\.c$/;
const COMPILER_NAME = /^(\w+-linux-gnu-)?(cc|c\+\+|gcc|g\+\+|clang|clang\+\+)(-\d+)?$/;
const LARGEST_HASHED = 4 * MIB;

const once = new Map<string, Promise<unknown>>();

function remembered<T>(key: string[], make: () => Promise<T>): Promise<T> {
  const value = (once.get(key.join()) as Promise<T> | undefined) ?? make();
  once.set(key.join(), value);
  return value;
}

function compileOwn(
  compiler: Compiler,
  output: string,
  flags: string[],
  wanted: (name: string) => boolean,
): Promise<string> {
  return remembered([output, ...compiler.cc], async () => {
    const files = listFiles(join(packageRoot(), 'native/build')).filter((path) => wanted(basename(path)));
    const name = `${output}-${digest(process.arch, ...files.map((path) => readFileSync(path))).slice(0, 16)}`;
    const command = [...compiler.cc, '-std=gnu11', '-D_GNU_SOURCE', '-O1', '-xc', 'all.c', ...flags, '-o', output];
    const folder = await cached(name, async (into) => {
      // As one unit, since starting the compiler takes longer than any of the files.
      const sources = files.filter((path) => path.endsWith('.c'));
      const lines = sources.map(
        (path) => `${OPTIMIZED.test(path) ? '' : '#pragma clang optimize off\n'}#include "${path}"\n`,
      );
      await writeFile(join(into, 'all.c'), lines.join('#pragma clang optimize on\n'));
      await compileShipped(command, into);
    });
    return join(folder, output);
  });
}

export const compileLauncher = (compiler: Compiler): Promise<string> =>
  compileOwn(compiler, 'launcher', [], (name) => name !== PRELOADED);

/** The library that gives a build its own /src, /out and /work. */
export const compileImagePaths = (compiler: Compiler): Promise<string> =>
  compileOwn(compiler, 'image-paths.so', ['-fno-builtin', '-shared', '-fPIC', '-ldl'], (name) => name === PRELOADED);

export function hasLibcxx({ family, cxx }: Compiler): Promise<boolean> {
  return remembered(['libc++', ...cxx], async () => {
    const probe = ['-stdlib=libc++', '-include', '__config', '-shared', '-xc++', '/dev/null', '-o', '/dev/null'];
    return family === 'clang' && (await execute([...cxx, ...probe])).ok;
  });
}

function describeFile(path: string): string {
  const { size, mtimeMs } = statSync(path);
  return size > LARGEST_HASHED ? `${String(size)} ${String(mtimeMs)}` : digest(readFileSync(path));
}

/** The compiler's include folders, and a hash that changes when it is replaced, even by one of the same version. */
export function examineCompiler({ cc, cxx }: Compiler): Promise<{ identity: string; system: string[] }> {
  return remembered(['identity', ...cc, ...cxx], async () => {
    const env = { PATH: process.env.PATH ?? '', LC_ALL: 'C' };
    const runs = [
      [...cc, '-xc'],
      [...cxx, '-xc++'],
    ].map((words) => execute([...words, '-E', '-v', '/dev/null'], { env }));
    const said = (await Promise.all(runs)).map(({ output }) => output).join('\n');
    const lists = [...said.matchAll(/search starts here:\n((?: .*\n)+)/g)].flatMap((match) => match[1] ?? []);
    const proper = [...said.matchAll(/^ "?(\/\S+?)"? -(?:cc1|E) /gm)].flatMap((match) => match[1] ?? []);
    const named = [...cc, ...cxx].map((word) => (word.includes('/') ? word : findProgram(word)));
    const programs = [...named, ...proper].filter(
      (path) => path && statSync(path, { throwIfNoEntry: false })?.isFile(),
    );
    const libraries = proper[0] ? (await linkedLibraries(proper[0])).filter((path) => /clang|LLVM/.test(path)) : [];
    const files = new Set([...(programs as string[]), ...libraries].map((path) => realpathSync(path)));
    return {
      identity: digest(
        ...(said.match(/^(.* version \d.*|Target: .*)$/gm) ?? []),
        ...lists,
        ...[...files].map(describeFile),
      ),
      system: [...new Set(lists.flatMap((list) => list.trim().split(/\n /)))],
    };
  });
}

/** A Makefile may name its compiler instead of using $CC. */
function compilersOnPath(): Map<string, string> {
  const found = (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => folder.startsWith('/') && isFolder(folder))
    .flatMap((folder) =>
      readdirSync(folder)
        .filter((name) => COMPILER_NAME.test(name))
        .map((name): [string, string] => [name, join(folder, name)]),
    );
  return new Map(found.reverse());
}

/** The launcher's settings for the cache. `parts` are whatever else decides an object. */
async function cacheSettings(compiler: Compiler, objectFolders: string[], parts: string[]): Promise<string[][]> {
  const [launcher, examined] = await Promise.all([
    compileLauncher(compiler),
    objectFolders.length > 0 ? examineCompiler(compiler) : { identity: '', system: [] },
  ]);
  return [
    ['identity', digest(launcher.replace(cacheFolder(), ''), examined.identity, ...parts)],
    ...objectFolders.map((folder) => ['cache', folder]),
    ...examined.system.map((folder) => ['system', folder]),
  ];
}

async function writeSettings(stage: string, settings: string[][]): Promise<string> {
  await writeFile(join(stage, 'launcher'), `${[['stage', stage], ...settings].flat().join('\0')}\0`);
  return join(stage, 'launcher');
}

/** In one go: a process that is started while a script is open for writing makes it busy. */
export function writeCommand(path: string, words: string[]): void {
  writeFileSync(path, `#!/bin/sh\nexec ${words.map(shellQuote).join(' ')} "$@"\n`, { mode: 0o755 });
}

/** The C compiler behind the cache, for our own runtime, which every job on a new machine would compile again. */
export async function cachingCompiler(compiler: Compiler, folder: string, objectFolders: string[]): Promise<string[]> {
  if (objectFolders.length === 0) return compiler.cc;
  const stage = realpathSync(folder);
  const settings = [...(await cacheSettings(compiler, objectFolders, compiler.cc)), ['from', stage, 'to', '/leveret']];
  await mkdir(join(stage, 'tmp'));
  writeCommand(join(stage, 'cc'), compiler.cc);
  return [await compileLauncher(compiler), await writeSettings(stage, settings), 'c', join(stage, 'cc')];
}

/** Writes the compilers into the stage's `bin`, and returns $CC and $CXX. */
export async function installLauncher(toolchain: Toolchain, setup: LauncherSetup): Promise<[string, string]> {
  const { compiler } = toolchain;
  const { stage, objectFolders, likeImage } = setup;
  const wrappers = [toolchain.cc, toolchain.cxx].map((path) =>
    readFileSync(path, 'utf8').replaceAll(cacheFolder(), ''),
  );
  const isClang = compiler.family === 'clang';
  const switches = { clang: isClang, 'libstdc++': setup.libstdcxxOnly, confined: setup.confined };
  const settings = await writeSettings(stage, [
    ...(await cacheSettings(compiler, objectFolders, wrappers)),
    ['out', realpathSync(join(stage, 'out'))],
    ...(likeImage && isClang && compiler.major < 16 ? [['standard', '-std=gnu++17']] : []),
    ...pathsOf(stage).map(([actual, recorded]) => ['from', actual, 'to', recorded]),
    ...Object.entries(switches).flatMap(([name, on]) => (on ? [[name, '']] : [])),
  ]);

  const programs = new Map([...compilersOnPath()].map(([name, path]) => [name, ['other', path]]));
  const [cc, cxx] = [basename(toolchain.cc), basename(toolchain.cxx)];
  for (const name of likeImage ? [cc, 'clang'] : [cc]) programs.set(name, ['c', toolchain.cc]);
  for (const name of likeImage ? [cxx, 'clang++'] : [cxx]) programs.set(name, ['c++', toolchain.cxx]);
  const launcher = await compileLauncher(compiler);
  for (const [name, words] of programs) writeCommand(join(stage, 'bin', name), [launcher, settings, ...words]);
  return [join(stage, 'bin', cc), join(stage, 'bin', cxx)];
}

/** How many of a build's objects came from the cache, and how long compiling them once took. */
export function cacheHits(stage: string): { count: number; savedMs: number } {
  const path = join(stage, 'hits');
  const times = existsSync(path) ? readFileSync(path, 'utf8').trim().split('\n').map(Number) : [];
  return { count: times.length, savedMs: times.reduce((sum, time) => sum + time, 0) };
}
