// The command line and the environment that a target runs with.
import { resolve } from 'node:path';
import type { Tracing } from '../binary/tracer.js';
import { PROTOCOLS, SHARINGS, type Program } from '../engine/types.js';
import { untrustedEnvironment, type Environment } from '../host/environment.js';
import { FAST } from './flavour.js';
import { compiledSettings, sanitizerOptions, type Purpose } from './sanitizer-options.js';
import type { Target, TargetBuild } from './target.js';

// Otherwise malloc returns memory to the kernel after each input, and faults it in again for the next.
const KEEP_THE_HEAP =
  'glibc.malloc.trim_threshold=67108864:glibc.malloc.mmap_threshold=4194304:glibc.malloc.tcache_count=255';

export function launchEnvironment(target: Target, build: TargetBuild, purpose: Purpose): Environment {
  const inherited = untrustedEnvironment();
  const own = target.values.env ?? {};
  const fuzzing = purpose === 'fuzz' || purpose === 'leak-check';
  const launch = { purpose, hasRuntime: build.traits.engine === 'leveret', detectLeaks: target.detectLeaks };
  return {
    ...(fuzzing && { GLIBC_TUNABLES: KEEP_THE_HEAP }),
    // Symbols are bound once in the fork server, not in each child.
    ...(fuzzing && !target.emulation ? { LD_BIND_NOW: '1' } : {}),
    ...inherited,
    ...own,
    ...sanitizerOptions(compiledSettings(build, target.cwd, { ...inherited, ...own }), [inherited, own], launch),
    ...(fuzzing && build.traits.aflPersistent ? { __AFL_PERSISTENT: '1' } : {}),
    ...(fuzzing && build.traits.aflDeferred ? { __AFL_DEFER_FORKSRV: '1' } : {}),
  };
}

export function launchCommand(target: Target, build: TargetBuild, job: keyof Tracing): string[] {
  return [
    ...(target.emulation?.command ?? target.tracing?.[job] ?? []),
    build.traits.script?.path ?? build.path,
    ...target.args,
  ];
}

export function toProgram(
  target: Target,
  build: TargetBuild,
  purpose: Purpose = 'fuzz',
  extra: Environment = {},
): Program {
  const [path = '', ...args] = launchCommand(target, build, 'serve');
  return {
    path,
    args,
    env: Object.entries({ ...launchEnvironment(target, build, purpose), ...extra }).map(
      ([name, value]) => `${name}=${value}`,
    ),
    cwd: target.cwd,
    protocol: PROTOCOLS.indexOf(target.coverage === 'qemu' ? 'afl' : target.coverage),
    scratchDirectory: target.scratch,
    timeoutMs: target.timeoutMs,
    memoryBytes: target.memoryBytes,
    // The fast build stops only what a build with an allocator of its own will then confirm.
    allocationBytes: build.name !== FAST.name || target.builds[0].traits.detectsLeaks ? target.allocationBytes : 0,
    sharing: SHARINGS.indexOf(target.sharing),
    onlyAscii: target.onlyAscii,
    lockFiles: target.lockFiles.map((file) => resolve(target.cwd, file)),
  };
}
