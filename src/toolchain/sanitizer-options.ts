// The sanitizers' options for one way of running a target. Later ones win: our defaults, what is compiled into the
// target, the environment, the target's settings, and last the few that Leveret cannot work without.
import { spawnSync } from 'node:child_process';
import type { Environment } from '../host/environment.js';
import type { Traits } from './recognise.js';

/**
 * Fuzzing wants speed and no reports; a leak check needs allocation stacks; a replay wants everything; and the replay
 * of a sequence must not fill the memory with freed blocks.
 */
export type Purpose = 'fuzz' | 'leak-check' | 'replay' | 'sequence';

/** The status with which a sanitizer ends a replay. Programs seldom choose it. */
export const SANITIZER_STATUS = 113;

/** In the order in which the runtime prints them, which is also that in which AddressSanitizer reads them. */
const TOOLS = ['ASAN', 'LSAN', 'UBSAN', 'MSAN', 'TSAN'] as const;
type Tool = (typeof TOOLS)[number];

const DEFAULTS: Record<Tool, string> = {
  ASAN: 'allocator_may_return_null=1:detect_odr_violation=0:detect_stack_use_after_return=1:max_uar_stack_size_log=16:alloc_dealloc_mismatch=0:check_malloc_usable_size=0',
  LSAN: '',
  UBSAN: 'silence_unsigned_overflow=1:halt_on_error=1',
  MSAN: 'allocator_may_return_null=1',
  TSAN: 'allocator_may_return_null=1:report_signal_unsafe=0',
};

const NEEDED: Record<Tool, string> = {
  ASAN: 'halt_on_error=1:sleep_before_dying=0',
  LSAN: '',
  UBSAN: 'print_stacktrace=1:report_error_type=1',
  MSAN: 'halt_on_error=1',
  TSAN: 'halt_on_error=1:die_after_fork=0',
};

// Our handlers take the signals: they are far quicker than a report that nobody reads.
const QUIET = 'handle_segv=0:handle_sigbus=0:handle_sigfpe=0:handle_abort=0:leak_check_at_exit=0:abort_on_error=1';
// Suppressions match names, so the sanitizer must look them up. Triage still wants the module and the offset.
const WITH_NAMES = `symbolize=1:allow_addr2line=1:stack_trace_format='    #%n %p in %f %S (%m+%o)'`;

/** What `__asan_default_options` and its kin return. */
export interface CompiledSettings {
  options: string[];
  hasSuppressions: boolean;
}

const NOTHING_COMPILED: CompiledSettings = { options: [], hasSuppressions: false };
const START_ATTEMPTS = 10;
const compiled = new WeakMap<Traits, CompiledSettings>();

function askTarget(path: string, cwd: string, env: Environment): CompiledSettings {
  for (let attempt = 0; attempt < START_ATTEMPTS; attempt++) {
    const { stdout, signal, status } = spawnSync(path, {
      cwd,
      env: { ...env, LEVERET_PROBE_SETTINGS: '1' },
      stdio: ['ignore', 'pipe', 'ignore'],
      encoding: 'utf8',
      timeout: 60_000,
      killSignal: 'SIGKILL',
    });
    // Under high address randomisation an old sanitizer dies at start-up now and then.
    if (signal === 'SIGSEGV') continue;
    if (status !== 0) break;
    const texts = stdout.split('\0');
    return { options: texts.slice(0, TOOLS.length), hasSuppressions: texts.slice(TOOLS.length).some(Boolean) };
  }
  return NOTHING_COMPILED;
}

/** Asks the build once. Its runtime answers before any constructor runs. */
export function compiledSettings(
  { path, traits }: { path: string; traits: Traits },
  cwd: string,
  env: Environment,
): CompiledSettings {
  if (!traits.hasSanitizer || !traits.hasReportFile) return NOTHING_COMPILED;
  const settings = compiled.get(traits) ?? askTarget(traits.script?.path ?? path, cwd, env);
  compiled.set(traits, settings);
  return settings;
}

/** The last value that a list of options gives to a name. */
function valueOf(options: string, name: string): string | undefined {
  return [...options.matchAll(/(\w+)=(?:"([^"]*)"|'([^']*)'|([^\s,:]*))/g)]
    .findLast(([, key]) => key === name)
    ?.slice(2)
    .join('');
}

/** `environments` are the user's, weakest first. */
function usersOptions(settings: CompiledSettings, environments: Environment[]): string {
  return [...settings.options, ...TOOLS.flatMap((tool) => environments.map((env) => env[`${tool}_OPTIONS`]))].join(':');
}

export function wantsLeakChecks(settings: CompiledSettings, environments: Environment[]): boolean {
  return !/^(0|no|false)$/.test(valueOf(usersOptions(settings, environments), 'detect_leaks') ?? '');
}

export interface Launch {
  purpose: Purpose;
  /** Our runtime is in the program, and reports signals itself. */
  hasRuntime: boolean;
  detectLeaks: boolean;
}

export function sanitizerOptions(
  settings: CompiledSettings,
  environments: Environment[],
  { purpose, hasRuntime, detectLeaks }: Launch,
): Environment {
  const users = usersOptions(settings, environments);
  const suppresses =
    settings.hasSuppressions || ['suppressions', 'include', 'include_if_exists'].some((name) => valueOf(users, name));
  const foreign = hasRuntime ? '0' : '1';
  const replay = `handle_abort=${foreign}:handle_sigill=${foreign}:abort_on_error=0:leak_check_at_exit=1:malloc_context_size=30`;
  const common = [
    suppresses ? WITH_NAMES : 'symbolize=0:stack_trace_format=DEFAULT',
    `color=never:log_path=stderr:strip_path_prefix='':disable_coredump=0:exitcode=${String(SANITIZER_STATUS)}`,
    {
      fuzz: `${QUIET}:malloc_context_size=0`,
      'leak-check': `${QUIET}:malloc_context_size=${suppresses ? '30' : '5'}`,
      replay,
      sequence: replay,
    }[purpose],
  ];
  const isUnset = (option: string): boolean =>
    valueOf(settings.options.join(':'), option.replace(/=.*/, '')) === undefined;
  return Object.fromEntries(
    TOOLS.map((tool) => {
      const name = `${tool}_OPTIONS`;
      const quarantine = tool === 'ASAN' && purpose !== 'replay' ? ['quarantine_size_mb=10'] : [];
      const leaks = !detectLeaks && (tool === 'ASAN' || tool === 'LSAN') ? 'detect_leaks=0' : '';
      const defaults = [...DEFAULTS[tool].split(':'), ...quarantine].filter(isUnset);
      const options = [...defaults, ...environments.map((env) => env[name]), NEEDED[tool], ...common, leaks];
      return [name, options.filter(Boolean).join(':')];
    }),
  );
}
