// Which programs are targets, and what to say of those that cannot be.
import { basename, relative } from 'node:path';
import { Elf } from '../host/elf.js';
import { LeveretError } from '../host/errors.js';
import { isExecutable, listFiles } from '../host/files.js';
import { readScript, recognise } from './recognise.js';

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

/** OSS-Fuzz's rule for a script: a plain name, and the harness's name in its text or `_fuzzer` at the end of its own. */
function isTargetScript(path: string): boolean {
  const text = /^[\w-]+$/.test(basename(path)) ? readScript(path) : undefined;
  return text !== undefined && (text.includes('LLVMFuzzerTestOneInput') || path.endsWith('_fuzzer'));
}

/** The targets among the programs in $OUT. Others are tools that the build brought along. */
export function findTargets(out: string): { targets: Map<string, string>; others: string[] } {
  const files = listFiles(out).filter(
    (path) =>
      isExecutable(path) &&
      !/\/CMakeFiles\/|\.leveret\//.test(relative(out, path)) &&
      (Elf.open(path)?.isProgram ?? isTargetScript(path)),
  );
  const programs = files.map((path) => ({ path, ...recognise(path) }));
  const started = new Set(programs.map(({ script }) => script?.program));
  const targets = new Map<string, string>();
  const others: string[] = [];
  for (const { path, engine, hasHarness } of programs.filter((program) => !started.has(program.path))) {
    if (engine === 'leveret' || engine === 'afl') targets.set(relative(out, path).replaceAll('/', '-'), path);
    else if (engine === 'libfuzzer') throw linkedWithLibFuzzer(basename(path));
    else if (!Elf.open(path))
      throw new LeveretError(
        `${basename(path)} is a script, and Leveret cannot tell which program it starts. Build that program into $OUT, and write its name in the script.`,
      );
    else if (hasHarness) throw notInstrumented(basename(path), USE_THE_CONTRACT);
    else others.push(basename(path));
  }
  return { targets, others };
}

/**
 * The names of programs that only lie beside the real targets, because the build installs or copies everything.
 * ClusterFuzzLite's script is written for a runner that starts harnesses alone. Any other build has put a program at
 * the top of $OUT on purpose. `named` are those that the settings mention.
 */
export function findTools(
  targets: Map<string, string>,
  { isClusterFuzzLite, named }: { isClusterFuzzLite: boolean; named: (name: string) => boolean },
): string[] {
  const plain = [...targets].filter(([name, path]) => !/_fuzzer$/.test(name) && !recognise(path).isMeantForFuzzing);
  if (plain.length === targets.size) return [];
  return plain
    .filter(([name, path]) => !named(name) && (isClusterFuzzLite || name !== basename(path)))
    .map(([name]) => name);
}
