// Which programs are targets, and what to say of those that cannot be.
import { basename, relative } from 'node:path';
import { Elf } from '../host/elf.js';
import { LeveretError } from '../host/errors.js';
import { isExecutable, listFiles } from '../host/files.js';
import { recognise } from './recognise.js';

export function linkedWithLibFuzzer(name: string): LeveretError {
  return new LeveretError(
    `${name} is linked with libFuzzer, which Leveret cannot drive. Build it again with "leveret build", or with $CC, $CFLAGS and $LIB_FUZZING_ENGINE in the build command, or with CC=leveret-cc.`,
  );
}

export function notInstrumented(name: string, mend: string): LeveretError {
  return new LeveretError(`${name} has no instrumentation, so fuzzing it would see no coverage. ${mend}`);
}

export const USE_THE_CONTRACT =
  'Compile it with $CC $CFLAGS (or $CXX $CXXFLAGS) and link it with $LIB_FUZZING_ENGINE; remove objects of an earlier build first.';

/** The targets among the programs in $OUT. Others are tools that the build brought along. */
export function findTargets(out: string): { targets: Map<string, string>; others: string[] } {
  const programs = listFiles(out).filter(
    (path) =>
      isExecutable(path) && Elf.open(path)?.isProgram && !/\/CMakeFiles\/|\.leveret\//.test(relative(out, path)),
  );
  const targets = new Map<string, string>();
  const others: string[] = [];
  for (const path of programs) {
    const { engine, hasHarness } = recognise(path);
    if (engine === 'leveret' || engine === 'afl') targets.set(relative(out, path).replaceAll('/', '-'), path);
    else if (engine === 'libfuzzer') throw linkedWithLibFuzzer(basename(path));
    else if (hasHarness) throw notInstrumented(basename(path), USE_THE_CONTRACT);
    else others.push(basename(path));
  }
  return { targets, others };
}
