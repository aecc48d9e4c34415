import { existsSync, readFileSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { LeveretError } from '../host/errors.js';
import { scratchFolder } from '../host/files.js';
import { execute } from '../host/subprocess.js';
import type { Toolchain } from './toolchain.js';

const isC = (path: string): boolean => path.endsWith('.c');
const isCxx = (path: string): boolean => /\.(cc|cpp|cxx|c\+\+|C)$/.test(path);
export const isSource = (path: string): boolean => isC(path) || isCxx(path);

export interface Sources {
  files: string[];
  compilerArgs: string[];
}

/** Asking for the engine's main costs a program that has its own a second link. */
function mayHaveHarness(words: string[]): boolean {
  return words.some((word) =>
    isSource(word) && existsSync(word)
      ? readFileSync(word).includes('LLVMFuzzerTestOneInput')
      : /^-l(?!m$)|\.(a|o|so)$/.test(word),
  );
}

/** Compiles and links source files into one program. */
export async function compileSources(
  { files, compilerArgs }: Sources,
  toolchain: Toolchain,
  output: string,
  signal?: AbortSignal,
): Promise<void> {
  const missing = files.find((file) => !existsSync(file));
  if (missing) throw new LeveretError(`The source file ${missing} does not exist. Check the path.`);
  const compile = async (command: string[]): Promise<void> => {
    const { ok, output: printed } = await execute(command, { signal });
    if (!ok)
      throw new LeveretError(
        signal?.aborted
          ? 'The run was cancelled during the build.'
          : 'The build failed. Mend the error that the compiler shows.',
        printed,
      );
  };
  const cxx = [...files, ...compilerArgs].some(isCxx);
  const inputs: string[] = [];
  for (const file of files) {
    if (!cxx || !isC(file)) {
      inputs.push(file);
      continue;
    }
    // The C++ driver would compile it as C++.
    const object = join(scratchFolder('object'), 'c.o');
    await compile([
      toolchain.cc,
      ...toolchain.flags,
      ...compilerArgs.filter((arg) => !/^-std=\w+\+\+|\.(a|o|so)$/.test(arg) && !isSource(arg)),
      '-c',
      file,
      '-o',
      object,
    ]);
    inputs.push(object);
  }
  // Before 16, clang's default is C++14; every other supported compiler's is at least C++17.
  const standard =
    cxx && toolchain.compiler.family === 'clang' && toolchain.compiler.major < 16 ? ['-std=gnu++17'] : [];
  await mkdir(dirname(output), { recursive: true });
  await compile([
    cxx ? toolchain.cxx : toolchain.cc,
    ...standard,
    ...toolchain.flags,
    ...inputs,
    ...compilerArgs,
    ...(mayHaveHarness([...files, ...compilerArgs]) ? [toolchain.runtime] : []),
    '-pthread',
    '-lm',
    '-o',
    output,
  ]);
}
