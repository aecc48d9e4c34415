// Runs a language's own programs from inside a build.
import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import type { Environment } from '../host/environment.js';
import { LeveretError } from '../host/errors.js';
import { isExecutable } from '../host/files.js';
import { MIB } from '../host/text.js';
import type { BuildSetup } from './language.js';

export interface ToolCall {
  cwd?: string;
  /** Added to this process's own. */
  env?: Partial<Environment>;
  limitMs?: number;
}

/** On the PATH, or else where its installer puts it. `ours` is the folder of the command that stands in for it. */
export function findTool(name: string, usualFolders: string[], ours?: string): string | undefined {
  return [...(process.env.PATH ?? '').split(delimiter), ...usualFolders]
    .filter((folder) => folder.startsWith('/') && folder !== ours)
    .map((folder) => join(folder, name))
    .find(isExecutable);
}

/** Its output is the build's. Returns its exit status. */
export function runTool([program = '', ...args]: string[], { cwd, env }: ToolCall = {}): number {
  const { status, error } = spawnSync(program, args, { cwd, env: { ...process.env, ...env }, stdio: 'inherit' });
  if (error) throw new LeveretError(`Cannot run ${program}: ${error.message}`);
  return status ?? 1;
}

export function askTool(
  [program = '', ...args]: string[],
  { cwd, env, limitMs }: ToolCall = {},
): { ok: boolean; answer: string; messages: string } {
  const options = {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    timeout: limitMs,
    killSignal: 'SIGKILL',
    maxBuffer: 256 * MIB,
  } as const;
  const { status, stdout, stderr, error } = spawnSync(program, args, options);
  return error
    ? { ok: false, answer: '', messages: error.message }
    : { ok: status === 0, answer: stdout, messages: stderr };
}

/** $CFLAGS and $CXXFLAGS without the instrumentation that Leveret has added to them. */
export function usersOwnFlags({ flags }: BuildSetup): Environment {
  const own = (name: string): string => (process.env[name] ?? '').replace(flags.join(' '), '').trim();
  return { CFLAGS: own('CFLAGS'), CXXFLAGS: own('CXXFLAGS') };
}

export function say(message: string): void {
  process.stderr.write(`${message}\n`);
}
