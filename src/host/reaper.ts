// Nothing of ours runs after SIGKILL, so a shell waits beside us and ends our children once its input closes.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { Socket } from 'node:net';
import type { Writable } from 'node:stream';

/**
 * Each line lists the process groups that are running, and the last one counts. A daemon has left its group, so it is
 * known by the mark in its environment. It may fork once more before it is killed.
 */
const SCRIPT = `while read -r line; do groups=$line; done
for group in $groups; do kill -s KILL -- "-$group"; done
for round in 1 2 3; do
  marked=$(grep -lsxzF "$1" /proc/[0-9]*/environ)
  [ -n "$marked" ] || break
  for file in $marked; do file=\${file#/proc/}; kill -s KILL "\${file%/*}"; done
done`;
const MARK = { name: 'LEVERET_RUN', value: randomUUID() };

const groups = new Set<number>();
let reaper: Writable | undefined;

function startReaper(): Writable {
  // In a session of its own, so that a signal to our process group leaves it to do its work.
  const shell = spawn('/bin/sh', ['-c', SCRIPT, 'reaper', `${MARK.name}=${MARK.value}`], {
    cwd: '/',
    env: { PATH: '/usr/bin:/bin' },
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  shell.on('error', () => undefined).unref();
  if (shell.stdin instanceof Socket) shell.stdin.unref();
  return shell.stdin.on('error', () => undefined);
}

function tellReaper(): void {
  (reaper ??= startReaper()).write(`${[...groups].join(' ')}\n`);
}

/** Our environment, with a mark by which all that inherit it are killed when we end. A run inside a run shares it. */
export function markedEnvironment(): NodeJS.ProcessEnv {
  if (process.env[MARK.name]) return process.env;
  reaper ??= startReaper();
  return { ...process.env, [MARK.name]: MARK.value };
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
