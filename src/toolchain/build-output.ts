// Runs a build's command, and shows what it prints as it goes.
import { spawn } from 'node:child_process';
import { StringDecoder } from 'node:string_decoder';
import type { Environment } from '../host/environment.js';
import { findProgram } from '../host/files.js';
import { withFixedAddresses } from '../host/machine.js';
import { ending, Excerpt } from '../host/subprocess.js';
import { KIB, MIB } from '../host/text.js';

export interface Shell {
  cwd: string;
  env: Environment;
  signal: AbortSignal | undefined;
  /** Takes whole lines. */
  show: ((text: string) => void) | undefined;
}

const SHOWN_IN_FULL = MIB;
const LONGEST_LINE = 16 * KIB;
const SIGN_OF_LIFE_MS = 1000;

/** Past its limit it shows one line a second, so that a log is not flooded and a build is not silent. */
class Lines {
  private readonly decoder = new StringDecoder();
  private pending = '';
  private shown = 0;
  private shownAt = 0;

  constructor(private readonly show: (text: string) => void) {}

  add(chunk: Buffer): void {
    this.pending += this.decoder.write(chunk);
    const end = Math.max(this.pending.lastIndexOf('\n'), this.pending.lastIndexOf('\r', this.pending.length - 2)) + 1;
    this.flush(this.pending.length - end > LONGEST_LINE ? this.pending.length : end);
  }

  flush(end = this.pending.length): void {
    const text = this.pending.slice(0, end);
    this.pending = this.pending.slice(end);
    if (this.shown < SHOWN_IN_FULL) {
      this.show(text);
      this.shown += text.length;
    } else if (text && performance.now() - this.shownAt > SIGN_OF_LIFE_MS) {
      this.show(`[...]\n${text.trimEnd().split('\n').at(-1)?.slice(0, 200) ?? ''}`);
      this.shownAt = performance.now();
    }
  }
}

export async function runShell(
  command: string,
  { cwd, env, signal, show }: Shell,
): Promise<{ status: number | null; output: string }> {
  const [program, ...args] = [
    ...(await withFixedAddresses()),
    // One pipe keeps the two streams in their order.
    ...['sh', '-c', 'exec "$@" 2>&1', 'sh'],
    ...(findProgram('bash') ? ['bash', '-eo', 'pipefail'] : ['sh', '-e']),
    ...['-c', command.replace(/\r\n/g, '\n')],
  ];
  const child = spawn(program ?? '', args, { cwd, env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const [output, lines] = [new Excerpt(MIB), show && new Lines(show)];
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk: Buffer) => {
      output.add(chunk);
      lines?.add(chunk);
    });
  }
  const error = await ending(child, signal);
  lines?.flush();
  return { status: child.exitCode, output: error?.message ?? output.bytes().toString() };
}
