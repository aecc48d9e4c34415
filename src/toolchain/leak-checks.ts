import { untrustedEnvironment } from '../host/environment.js';
import type { Log } from '../host/log.js';
import { readSetting, withFixedAddresses } from '../host/machine.js';
import { execute } from '../host/subprocess.js';

let leakChecksWork: Promise<boolean> | undefined;

/** LeakSanitizer stops the world with ptrace, which containers and debuggers can deny it. */
export function canCheckLeaks(program: string, log: Log): Promise<boolean> {
  const probe = async (): Promise<boolean> => {
    const env = { ...untrustedEnvironment(), LEVERET_PROBE_LEAKS: '1', ASAN_OPTIONS: 'detect_leaks=1:symbolize=0' };
    // The runtime answers before any constructor runs, so this limit is never the measure of a slow machine.
    const { output } = await execute([...(await withFixedAddresses()), program], {
      env,
      signal: AbortSignal.timeout(60_000),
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
