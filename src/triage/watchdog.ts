// Decides, from looks at a replay's process, when it has hung or taken too much memory.
import { setTimeout as sleep } from 'node:timers/promises';
import { readSetting } from '../host/machine.js';
import { KIB, MIB } from '../host/text.js';
import type { Target } from '../toolchain/target.js';
import type { Progress } from './report-file.js';

export type Overrun = 'timeout' | 'out-of-memory';

interface Usage {
  processorMs: number;
  runnable: boolean;
  residentBytes: number;
}

const LOOK_INTERVAL_MS = 10;
const START_TIMEOUT_MS = 60_000;
/** A process is growing when it has gained this much, this lately. */
const GROWTH = { bytes: 4 * MIB, withinMs: 500 };
const GRACE_MS = 2000;

/** Those of /proc/PID/stat that follow the name. */
function statusFields(pid: number): string[] {
  return readSetting(`/proc/${String(pid)}/stat`)
    .replace(/.*\) /s, '')
    .split(' ');
}

export function isInSession(pid: number, session: number | undefined): boolean {
  return Number(statusFields(pid)[3]) === session;
}

function usage(pid: number): Usage {
  const fields = statusFields(pid);
  const resident = /^VmRSS:\s*(\d+)/m.exec(readSetting(`/proc/${String(pid)}/status`))?.[1];
  return {
    processorMs: (Number(fields[11]) + Number(fields[12])) * 10,
    runnable: fields[0] === 'R',
    residentBytes: Number(resident) * KIB,
  };
}

export class Watchdog {
  private grown: { bytes: number; time: number } | undefined;

  constructor(
    private readonly progress: () => Progress,
    private readonly limits: Pick<Target, 'timeoutMs' | 'memoryBytes'>,
    private readonly ended: Promise<unknown>,
  ) {}

  /** Resolves when the process ends or overruns. One that only waits its turn on a busy machine has not hung. */
  async watch(): Promise<Overrun | undefined> {
    const { timeoutMs } = this.limits;
    const launchedAt = performance.now();
    let origin: { time: number; processorMs: number; inputsBegun: number } | undefined;
    for (let seen = await this.nextLook(); seen; seen = await this.nextLook()) {
      const { inputsBegun } = this.progress();
      if (inputsBegun === 0 && performance.now() - launchedAt < START_TIMEOUT_MS) continue;
      // Each input of a sequence has the whole timeout.
      if (origin?.inputsBegun !== inputsBegun)
        origin = { time: performance.now(), processorMs: seen.processorMs, inputsBegun };
      if (this.weigh(seen)) return 'out-of-memory';
      const waited = performance.now() - origin.time;
      const spent = !seen.runnable || seen.processorMs - origin.processorMs >= timeoutMs || waited >= 5 * timeoutMs;
      if (waited >= timeoutMs && spent) return 'timeout';
    }
    return undefined;
  }

  /**
   * Where fresh pages come slowly, as in some virtual machines, a memory blow-up meets a short timeout first.
   * Waiting a little while it grows gives it the type, and so the id, that it has elsewhere.
   */
  async growsPastLimit(): Promise<boolean> {
    const endsAt = performance.now() + GRACE_MS;
    while (this.grown && performance.now() < Math.min(endsAt, this.grown.time + GROWTH.withinMs)) {
      const seen = await this.nextLook();
      if (!seen) return false;
      if (this.weigh(seen)) return true;
    }
    return false;
  }

  /** Undefined when the process ends first. */
  private async nextLook(): Promise<Usage | undefined> {
    return (await Promise.race([this.ended.then(() => false), sleep(LOOK_INTERVAL_MS, true)]))
      ? usage(this.progress().process)
      : undefined;
  }

  /** Notes any growth. True when the process is past the memory limit. */
  private weigh({ residentBytes }: Usage): boolean {
    if (this.limits.memoryBytes === 0) return false;
    this.grown ??= { bytes: residentBytes, time: -Infinity };
    if (residentBytes - this.grown.bytes >= GROWTH.bytes)
      this.grown = { bytes: residentBytes, time: performance.now() };
    return residentBytes > this.limits.memoryBytes;
  }
}
