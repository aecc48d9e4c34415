import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { LeveretError } from './errors.js';
import { execute } from './subprocess.js';

/** A file of /proc or /sys, or nothing. */
export function readSetting(path: string): string {
  try {
    return readFileSync(path, 'utf8').trim();
  } catch {
    return '';
  }
}

export function requireLinux(platform: string = process.platform): void {
  if (platform === 'linux') return;
  throw new LeveretError(
    `Leveret runs only on Linux, not on ${platform === 'darwin' ? 'macOS' : platform === 'win32' ? 'Windows' : platform}: use a Linux runner, container or WSL.`,
  );
}

/** The tightest CPU quota of our cgroup and its ancestors, in cores. */
export function cgroupCores(root = '/sys/fs/cgroup', membership = readSetting('/proc/self/cgroup')): number {
  const quotas = [
    Number(readSetting(join(root, 'cpu/cpu.cfs_quota_us'))) / Number(readSetting(join(root, 'cpu/cpu.cfs_period_us'))),
  ];
  for (let group = /^0::(\/.*)$/m.exec(membership)?.[1] ?? '/'; ; group = dirname(group)) {
    const [quota, period] = readSetting(join(root, group, 'cpu.max')).split(' ');
    quotas.push(Number(quota) / Number(period));
    if (group === '/') return Math.min(...quotas.filter((cores) => cores > 0));
  }
}

export function usableCores(): number {
  return Math.max(1, Math.min(availableParallelism(), Math.floor(cgroupCores())));
}

const prefixes = new Map<string, Promise<string[]>>();

/** The words to put before a command, or none where that tool is missing or forbidden. */
function prefixIfItWorks(...words: string[]): Promise<string[]> {
  const prefix = prefixes.get(words.join()) ?? execute([...words, 'true']).then(({ ok }) => (ok ? words : []));
  prefixes.set(words.join(), prefix);
  return prefix;
}

/** Older sanitizers cannot start under the address randomisation of newer kernels. */
export function withFixedAddresses(): Promise<string[]> {
  return prefixIfItWorks('setarch', process.arch === 'arm64' ? 'aarch64' : 'x86_64', '-R');
}

/** A piped core_pattern ignores a limit of 0, but takes 1 to mean "no dump". */
export function withoutCoreDumps(): Promise<string[]> {
  return prefixIfItWorks('prlimit', '--core=1');
}
