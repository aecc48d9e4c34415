// --binary: breakpoints where they work, and otherwise QEMU.
import { basename } from 'node:path';
import type { Tracing } from '../binary/tracer.js';
import type { Trial } from '../binary/trial.js';
import { describeError, LeveretError } from '../host/errors.js';
import type { Log } from '../host/log.js';
import { prepareEmulation, type Emulation } from './qemu.js';

export type BinaryCoverage = { coverage: 'binary'; tracing: Tracing } | { coverage: 'qemu'; emulation: Emulation };

export async function coverBinary(trial: Trial, libraries: string[], log: Log): Promise<BinaryCoverage> {
  // The disassembler is loaded only for this.
  const { attemptTracing } = await import('../binary/tracer.js');
  const { tracing, obstacle = '' } = await attemptTracing(trial, libraries, log);
  if (tracing && !obstacle) return { coverage: 'binary', tracing };
  const cause = `Breakpoints will not do for ${basename(trial.program)}: ${obstacle}.`;
  try {
    const names = libraries.map((library) => basename(library));
    const emulation = await prepareEmulation(trial.program, names, log);
    log.warn(`${cause} It runs under QEMU, which is slower.`);
    return { coverage: 'qemu', emulation };
  } catch (error) {
    if (!(error instanceof LeveretError)) throw error;
    if (!tracing) throw new LeveretError(`${cause} QEMU would take their place, but ${error.message}`, error.detail);
    log.warn(`Coverage is partial, because ${obstacle}. QEMU would see the rest, but ${describeError(error)}`);
    return { coverage: 'binary', tracing };
  }
}
