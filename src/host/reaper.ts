// Nothing of ours runs after SIGKILL, so a shell waits beside us and ends our children once its input closes.
import { spawn } from 'node:child_process';
import type { Socket } from 'node:net';

/** Each line lists the process groups that are running. The last one counts. */
const SCRIPT = 'while read -r line; do groups=$line; done; for group in $groups; do kill -s KILL -- "-$group"; done';

const groups = new Set<number>();
let reaper: Socket | undefined;

function startReaper(): Socket {
  // In a session of its own, so that a signal to our process group leaves it to do its work.
  const shell = spawn('/bin/sh', ['-c', SCRIPT], {
    cwd: '/',
    env: {},
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  shell.on('error', () => undefined).unref();
  return (shell.stdin as Socket).on('error', () => undefined).unref();
}

function tellReaper(): void {
  (reaper ??= startReaper()).write(`${[...groups].join(' ')}\n`);
}

/** Has a process group killed if we die first. Returns the function to call once the group has ended. */
export function watchGroup(leader: number | undefined): () => void {
  if (leader === undefined) return () => undefined;
  groups.add(leader);
  tellReaper();
  return () => {
    groups.delete(leader);
    tellReaper();
  };
}
