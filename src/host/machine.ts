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

let fixedAddresses: Promise<string[]> | undefined;

/**
 * Older sanitizers cannot start under the address randomisation of newer kernels. These are the words to put before a
 * command, or none where that tool is missing or forbidden.
 */
export function withFixedAddresses(): Promise<string[]> {
  const words = ['setarch', process.arch === 'arm64' ? 'aarch64' : 'x86_64', '-R'];
  return (fixedAddresses ??= execute([...words, 'true']).then(({ ok }) => (ok ? words : [])));
}
