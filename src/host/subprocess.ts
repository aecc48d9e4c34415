import { spawn, type ChildProcess } from 'node:child_process';
import { untrustedEnvironment, type Environment } from './environment.js';
import { watchGroup } from './reaper.js';
import { MIB } from './text.js';

export interface Invocation {
  cwd?: string;
  env?: Environment;
  signal?: AbortSignal | undefined;
  /** Of each stream; the middle of anything longer is dropped. */
  outputLimit?: number;
}

export interface Completion {
  ok: boolean;
  status: number | null;
  stdout: Buffer;
  /** Both streams, as they were interleaved. */
  output: string;
}

/** Keeps the start and the end of a stream, however long it gets. */
export class Excerpt {
  private readonly head: Buffer[] = [];
  private readonly tail: Buffer[] = [];
  private headSize = 0;
  private tailSize = 0;
  private dropped = false;

  constructor(private readonly limit: number) {}

  add(chunk: Buffer): void {
    if (this.headSize < this.limit / 2) {
      this.head.push(chunk);
      this.headSize += chunk.length;
      return;
    }
    this.tail.push(chunk);
    this.tailSize += chunk.length;
    while (this.tailSize - (this.tail[0]?.length ?? 0) >= this.limit / 2) {
      this.tailSize -= this.tail.shift()?.length ?? 0;
      this.dropped = true;
    }
  }

  bytes(): Buffer {
    return Buffer.concat([...this.head, Buffer.from(this.dropped ? '\n[...]\n' : ''), ...this.tail]);
  }
}

const running = new Set<ChildProcess>();
process.once('exit', () => {
  running.forEach(killGroup);
});

export function killGroup(child: ChildProcess): void {
  try {
    if (child.pid) process.kill(-child.pid, 'SIGKILL');
  } catch {
    // It has gone already.
  }
}

/** Resolves when a detached child has ended, and ends what it left running, which would hold its pipes open. */
export function ending(child: ChildProcess, signal?: AbortSignal): Promise<Error | undefined> {
  const kill = (): void => {
    killGroup(child);
  };
  const closePipes = (): void => {
    for (const stream of child.stdio) stream?.destroy();
  };
  running.add(child);
  const release = watchGroup(child.pid);
  signal?.addEventListener('abort', kill);
  if (signal?.aborted) kill();
  return new Promise<Error | undefined>((resolve) => {
    let escapees: NodeJS.Timeout | undefined;
    child.once('error', resolve);
    child.once('exit', () => {
      kill();
      // After a stall the timer is due before the pipes are read, so the loop gets one more turn to read them.
      escapees = setTimeout(() => setImmediate(() => setImmediate(closePipes)), 200);
    });
    child.once('close', () => {
      clearTimeout(escapees);
      resolve(undefined);
    });
  }).finally(() => {
    running.delete(child);
    release();
    signal?.removeEventListener('abort', kill);
  });
}

/** Runs a program to its end, by default without our secrets. A program that cannot start has failed. */
export async function execute(command: readonly string[], invocation: Invocation = {}): Promise<Completion> {
  const [program = '', ...args] = command;
  const { cwd, env = untrustedEnvironment(), signal, outputLimit = MIB } = invocation;
  const child = spawn(program, args, { cwd, env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const stdout = new Excerpt(outputLimit);
  const output = new Excerpt(Math.min(outputLimit, MIB));
  child.stdout.on('data', (chunk: Buffer) => {
    stdout.add(chunk);
    output.add(chunk);
  });
  child.stderr.on('data', (chunk: Buffer) => {
    output.add(chunk);
  });
  const error = await ending(child, signal);
  return {
    ok: !error && child.exitCode === 0,
    status: child.exitCode,
    stdout: stdout.bytes(),
    output: error?.message ?? output.bytes().toString(),
  };
}
