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
/** However busy the machine is, an input gets at most so many timeouts by the clock. */
const LONGEST_STRETCH = 5;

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

/** The time that an input has had: what it spent computing or asleep, and not what it spent waiting for a core. */
export class InputClock {
  private sleptMs = 0;
  private lookedAt: number;

  constructor(
    private readonly startedAt: number,
    private readonly start: Pick<Usage, 'processorMs'>,
  ) {
    this.lookedAt = startedAt;
  }

  look(time: number, { runnable, processorMs }: Omit<Usage, 'residentBytes'>): number {
    if (!runnable) this.sleptMs += time - this.lookedAt;
    this.lookedAt = time;
    const waited = time - this.startedAt;
    const spent = this.sleptMs + (processorMs - this.start.processorMs || 0);
    return Math.min(waited, Math.max(spent, waited / LONGEST_STRETCH));
  }
}

/** A process takes a signal only when its system call ends, and one that maps gigabytes is long. */
export function hasYetToTake(pid: number, signal: number): boolean {
  const status = readSetting(`/proc/${String(pid)}/status`);
  const isIn = (mask: string): boolean =>
    ((BigInt(`0x${new RegExp(`^${mask}:\\s*(\\w+)`, 'm').exec(status)?.[1] ?? '0'}`) >> BigInt(signal - 1)) & 1n) ===
    1n;
  return isIn('ShdPnd') && !isIn('SigBlk') && usage(pid).runnable;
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
    let clock: InputClock | undefined;
    let timed = 0;
    for (let seen = await this.nextLook(); seen; seen = await this.nextLook()) {
      const { inputsBegun } = this.progress();
      if (inputsBegun === 0 && performance.now() - launchedAt < START_TIMEOUT_MS) continue;
      // Each input of a sequence has the whole timeout.
      if (!clock || timed !== inputsBegun) [clock, timed] = [new InputClock(performance.now(), seen), inputsBegun];
      if (this.weigh(seen)) return 'out-of-memory';
      if (clock.look(performance.now(), seen) >= timeoutMs) return 'timeout';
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
