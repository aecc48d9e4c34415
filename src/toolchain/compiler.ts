import { writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { LeveretError } from '../host/errors.js';
import { cached, digest, findProgram } from '../host/files.js';
import type { Log } from '../host/log.js';
import { execute } from '../host/subprocess.js';

export interface Compiler {
  family: 'clang' | 'gcc';
  /** Commands, which may have several words, like `ccache gcc`. */
  cc: string[];
  cxx: string[];
  major: number;
  /** Such as "clang 14.0.6". */
  description: string;
}

const C_TO_CXX: [string, string][] = [
  ['clang', 'clang++'],
  ['gcc', 'g++'],
  ['cc', 'c++'],
];

function counterpart(command: string[], toCxx: boolean): string[] {
  return command.map((word) => {
    for (const pair of C_TO_CXX) {
      const [from, to] = toCxx ? pair : [pair[1], pair[0]];
      const name = new RegExp(`(^|-)${from.replaceAll('+', '\\+')}(?=$|-\\d)`);
      if (!word.startsWith('-') && name.test(basename(word))) {
        return (word.includes('/') ? `${dirname(word)}/` : '') + basename(word).replace(name, `$1${to}`);
      }
    }
    return word;
  });
}

/** CC is often leveret-cc itself, which must not be asked to call itself. */
function fromEnvironment(name: 'CC' | 'CXX'): string[] | undefined {
  const values = [process.env[`LEVERET_${name}`], process.env[name]];
  return values
    .find((command) => command?.trim() && !/leveret-(cc|c\+\+|clang|gcc|g\+\+)[^/]*$/.test(command))
    ?.trim()
    .split(/\s+/);
}

export async function identifyCompiler(cc: string[], cxx: string[] = counterpart(cc, true)): Promise<Compiler> {
  const { ok, output } = await execute([...cc, '-dM', '-E', '-x', 'c', '/dev/null']);
  const macro = (name: string): string | undefined => new RegExp(`^#define ${name} (\\d+)`, 'm').exec(output)?.[1];
  const family = macro('__clang_major__') ? 'clang' : 'gcc';
  const version = (
    family === 'clang'
      ? ['__clang_major__', '__clang_minor__', '__clang_patchlevel__']
      : ['__GNUC__', '__GNUC_MINOR__', '__GNUC_PATCHLEVEL__']
  ).map(macro);
  if (!ok || !version[0]) {
    throw new LeveretError(
      `The compiler "${cc.join(' ')}" does not run, or is neither clang nor gcc. Install it, or set CC to another.`,
      ok ? '' : output,
    );
  }
  return { family, cc, cxx, major: Number(version[0]), description: `${family} ${version.join('.')}` };
}

/** Throws, naming the package, when a sanitizer's runtime is missing. */
export async function requireSanitizer(compiler: Compiler, sanitizer: string): Promise<void> {
  if (sanitizer === 'none') return;
  if (sanitizer === 'memory' && compiler.family === 'gcc')
    throw new LeveretError('gcc has no MemorySanitizer. Set CC=clang, or take memory out of sanitizers.');
  await cached(`links-${digest(...compiler.cc, compiler.description, sanitizer).slice(0, 16)}`, async (folder) => {
    await writeFile(join(folder, 'probe.c'), 'int main(void) { return 0; }\n');
    const { ok, output } = await execute([...compiler.cc, `-fsanitize=${sanitizer}`, 'probe.c', '-o', 'probe'], {
      cwd: folder,
    });
    const runtime =
      compiler.family === 'clang'
        ? `libclang-rt-${String(compiler.major)}-dev`
        : `libgcc-${String(compiler.major)}-dev`;
    if (!ok)
      throw new LeveretError(
        `${compiler.description} cannot link with -fsanitize=${sanitizer}. Install its runtime (${runtime} on Debian and Ubuntu), or set CC to another compiler.`,
        output,
      );
  });
}

/** $CC and $CXX, else clang, else gcc. A clang that lacks its sanitizer runtimes gives way to gcc. */
export async function chooseCompiler(sanitizers: readonly string[], log?: Log): Promise<Compiler> {
  const cxx = fromEnvironment('CXX');
  const named = fromEnvironment('CC') ?? (cxx && counterpart(cxx, false));
  const found = ['clang', 'gcc'].flatMap((name) => findProgram(name) ?? []).map((path) => [path]);
  let failure: Error | undefined;
  for (const cc of named ? [named] : found) {
    try {
      const compiler = await identifyCompiler(cc, cxx);
      for (const sanitizer of sanitizers) await requireSanitizer(compiler, sanitizer);
      if (failure) log?.info(`${failure.message} Using ${compiler.description} instead.`);
      return compiler;
    } catch (error) {
      if (!(error instanceof LeveretError)) throw error;
      failure ??= error;
    }
  }
  throw failure ?? new LeveretError('There is no C compiler on the PATH. Install clang or gcc, or set CC.');
}
