// libFuzzer is one process and Leveret is several, which a harness with a fixed scratch file or a lock cannot bear.
import { normalize } from 'node:path';
import { engine } from '../engine/addon.js';
import type { Footprint, Sharing } from '../engine/types.js';

export interface Conflict {
  sharing: Exclude<Sharing, 'freely'>;
  /** A path, or an address such as "port 8080". */
  over: string;
}

const DEVICE = /^\/(proc|sys|dev(?!\/shm))\//;

/**
 * What processes of a target would fight over, given the footprints of several. A name that differs between them is
 * each one's own, and a file that nothing reads back can mislead nobody.
 */
export function findConflict(footprints: Footprint[], ourFolder: string): Conflict | undefined {
  const inAll = (kind: keyof Footprint): string[] =>
    footprints
      .map((footprint) => footprint[kind].map(normalize))
      .reduce((common, names) => common.filter((name) => names.includes(name)))
      .filter((name) => !DEVICE.test(name) && !name.startsWith(`${ourFolder}/`));
  const [lock] = inAll('held');
  if (lock !== undefined) return { sharing: 'never', over: lock };
  const read = new Set(inAll('read'));
  const scratch = inAll('written').find((name) => read.has(name));
  return scratch === undefined ? undefined : { sharing: 'in-turns', over: scratch };
}

export function describeConflict(name: string, { sharing, over }: Conflict): string {
  const habit = sharing === 'never' ? `keeps ${over} to itself` : `writes and reads ${over}`;
  return `${name} ${habit}, so it is fuzzed by one process at a time, which is slower. To use every core, give each process its own, with mkstemp, mkdtemp or its process id.`;
}

/** Waiting takes a thread of Node's small pool, so only the first in line waits there. */
let line: Promise<unknown> = Promise.resolve();

/** Does work that starts a process of a target, at a moment when the engine has none that would be in its way. */
export function inTurn<T>(sharing: Sharing, signal: AbortSignal, work: () => Promise<T>): Promise<T> {
  if (sharing === 'freely') return work();
  const done = line.then(async () => {
    signal.throwIfAborted();
    const turn = new (engine().Turn)();
    const cancel = (): void => {
      turn.cancel();
    };
    signal.addEventListener('abort', cancel);
    try {
      await turn.take();
      signal.throwIfAborted();
      return await work();
    } finally {
      signal.removeEventListener('abort', cancel);
      turn.end();
    }
  });
  line = done.catch(() => undefined);
  return done;
}
