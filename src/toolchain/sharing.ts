// libFuzzer is one process and Leveret is several, which a harness with a fixed scratch file or a lock cannot bear.
import { existsSync, lstatSync, rmdirSync, unlinkSync } from 'node:fs';
import { normalize, relative, resolve } from 'node:path';
import { engine } from '../engine/addon.js';
import type { Footprint, Sharing, Survey } from '../engine/types.js';
import { isInside } from '../host/files.js';

export interface Conflict {
  sharing: Exclude<Sharing, 'freely'>;
  /** A path, or an address such as "port 8080". */
  over: string;
  lockFiles?: string[];
}

/** What `inTurn` needs of a target. */
export interface Habits {
  sharing: Sharing;
  /** Files and folders that it makes at start-up, and that stop it from starting again. Relative to `cwd`. */
  lockFiles: string[];
  cwd: string;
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

/** A folder is removed only when it is empty. */
function removeLockFiles(paths: string[]): void {
  for (const path of paths) {
    try {
      (lstatSync(path).isDirectory() ? rmdirSync : unlinkSync)(path);
    } catch {
      // The target removed it, or has put something of its own there.
    }
  }
}

/** Takes a second look at a target only when the first, `first`, shows something that may be fought over. */
export async function observeConflict(
  first: Survey,
  survey: () => Promise<Survey>,
  { cwd, scratch }: { cwd: string; scratch: string },
): Promise<Conflict | undefined> {
  // Inner paths first, so that a folder is empty when its turn comes.
  const leftOver = ({ footprint }: Survey): string[] => footprint.created.filter(existsSync).reverse();
  if (leftOver(first).length === 0 && !findConflict([first.footprint], scratch)) return undefined;
  const second = await survey().catch(() => undefined);
  if (second && second.statuses[0] === first.statuses[0])
    return findConflict([first.footprint, second.footprint], scratch);

  removeLockFiles(leftOver(first));
  const third = await survey();
  const locks = leftOver(third).filter((path) => first.footprint.created.includes(path));
  removeLockFiles(locks);
  if (locks[0] === undefined) return findConflict([first.footprint, third.footprint], scratch);
  // Another revision of the target runs in another folder.
  const lockFiles = locks.map((path) => (isInside(cwd, path) ? relative(cwd, path) : path));
  return { sharing: 'never', over: locks[0], lockFiles };
}

export function describeConflict(name: string, { sharing, over }: Conflict): string {
  const habit = sharing === 'never' ? `keeps ${over} to itself` : `writes and reads ${over}`;
  return `${name} ${habit}, so it is fuzzed by one process at a time, which is slower. To use every core, give each process its own, with mkstemp, mkdtemp or its process id.`;
}

/** Waiting takes a thread of Node's small pool, so only the first in line waits there. */
let line: Promise<unknown> = Promise.resolve();

/** Does work that starts a process of a target, at a moment when the engine has none that would be in its way. */
export function inTurn<T>(
  { sharing, lockFiles, cwd }: Habits,
  signal: AbortSignal,
  work: () => Promise<T>,
): Promise<T> {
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
      return await work().finally(() => {
        removeLockFiles(lockFiles.map((file) => resolve(cwd, file)));
      });
    } finally {
      signal.removeEventListener('abort', cancel);
      turn.end();
    }
  });
  line = done.catch(() => undefined);
  return done;
}
