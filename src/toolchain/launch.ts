// The command line and the environment that a target runs with.
import { PROTOCOLS, type Program } from '../engine/types.js';
import { untrustedEnvironment, type Environment } from '../host/environment.js';
import type { Log } from '../host/log.js';
import { readSetting, withFixedAddresses } from '../host/machine.js';
import { execute } from '../host/subprocess.js';
import type { Target, TargetBuild } from './target.js';

/** Fuzzing wants speed and no reports; a leak check needs allocation stacks; a replay wants everything. */
export type Purpose = 'fuzz' | 'leak-check' | 'replay';

const DEFAULTS: Record<string, string> = {
  ASAN: 'allocator_may_return_null=1:detect_odr_violation=0:detect_stack_use_after_return=1:max_uar_stack_size_log=16:alloc_dealloc_mismatch=0:check_malloc_usable_size=0',
  UBSAN: 'print_stacktrace=1:report_error_type=1:silence_unsigned_overflow=1',
  MSAN: 'allocator_may_return_null=1',
  TSAN: 'allocator_may_return_null=1:die_after_fork=0:report_signal_unsafe=0',
  LSAN: '',
};

// Our handlers take the signals: they are far quicker than a report that nobody reads.
const QUIET = 'handle_segv=0:handle_sigbus=0:handle_sigfpe=0:handle_abort=0:leak_check_at_exit=0:abort_on_error=1';

// Otherwise malloc returns memory to the kernel after each input, and faults it in again for the next.
const KEEP_THE_HEAP =
  'glibc.malloc.trim_threshold=67108864:glibc.malloc.mmap_threshold=4194304:glibc.malloc.tcache_count=255';

function sanitizerOptions(target: Target, build: TargetBuild, purpose: Purpose, inherited: Environment): Environment {
  const ours = build.traits.engine === 'leveret';
  const needed = [
    'symbolize=0:color=never:log_path=stderr:stack_trace_format=DEFAULT:disable_coredump=0:halt_on_error=1',
    {
      fuzz: `${QUIET}:malloc_context_size=0`,
      'leak-check': `${QUIET}:malloc_context_size=2`,
      replay: `handle_abort=${ours ? '0' : '1'}:handle_sigill=${ours ? '0' : '1'}:abort_on_error=0:malloc_context_size=30`,
    }[purpose],
  ];
  return Object.fromEntries(
    Object.entries(DEFAULTS).map(([tool, defaults]) => {
      const name = `${tool}_OPTIONS`;
      const quarantine = tool === 'ASAN' && purpose !== 'replay' ? 'quarantine_size_mb=10' : '';
      const leakOption = tool === 'ASAN' || tool === 'LSAN' ? `detect_leaks=${target.detectLeaks ? '1' : '0'}` : '';
      const own = tool === 'LSAN' ? needed.map((options) => options.replace(':halt_on_error=1', '')) : needed;
      return [
        name,
        [defaults, quarantine, inherited[name], target.values.env?.[name], ...own, leakOption]
          .filter(Boolean)
          .join(':'),
      ];
    }),
  );
}

export function launchEnvironment(target: Target, build: TargetBuild, purpose: Purpose): Environment {
  const inherited = untrustedEnvironment();
  const fuzzing = purpose !== 'replay';
  return {
    ...(fuzzing && { GLIBC_TUNABLES: KEEP_THE_HEAP }),
    ...inherited,
    ...target.values.env,
    ...sanitizerOptions(target, build, purpose, inherited),
    // Symbols are bound once in the fork server, not in each child.
    ...(fuzzing && !target.emulation ? { LD_BIND_NOW: '1' } : {}),
    ...(fuzzing && build.traits.aflPersistent ? { __AFL_PERSISTENT: '1' } : {}),
    ...(fuzzing && build.traits.aflDeferred ? { __AFL_DEFER_FORKSRV: '1' } : {}),
  };
}

export function launchCommand(target: Target, build: TargetBuild): string[] {
  return [...(target.emulation?.command ?? []), build.path, ...target.args];
}

export function toProgram(
  target: Target,
  build: TargetBuild,
  purpose: Purpose = 'fuzz',
  extra: Environment = {},
): Program {
  const [path = '', ...args] = launchCommand(target, build);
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
  };
}

let leakChecksWork: Promise<boolean> | undefined;

/** LeakSanitizer stops the world with ptrace, which containers and debuggers can deny it. */
export function canCheckLeaks(program: string, log: Log): Promise<boolean> {
  const probe = async (): Promise<boolean> => {
    const env = { ...untrustedEnvironment(), LEVERET_PROBE_LEAKS: '1', ASAN_OPTIONS: 'detect_leaks=1:symbolize=0' };
    const { output } = await execute([...(await withFixedAddresses()), program], {
      env,
      signal: AbortSignal.timeout(2000),
    });
    if (!/LeakSanitizer has encountered a fatal error|does not work under ptrace/.test(output)) return true;
    const scope = readSetting('/proc/sys/kernel/yama/ptrace_scope');
    log.warn(
      `Leaks are not looked for, because this host denies ptrace to LeakSanitizer. ${Number(scope) > 1 ? 'Lower kernel.yama.ptrace_scope to 1.' : 'In Docker, add --cap-add SYS_PTRACE.'}`,
    );
    return false;
  };
  return (leakChecksWork ??= probe());
}
