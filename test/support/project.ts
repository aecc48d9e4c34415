// A scratch project, and the built dist/ run in it as a user would.
import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export const ROOT = resolve(import.meta.dirname, '../..');
export const DIST = join(ROOT, 'dist');
/** Filled by scripts/install.sh. */
export const PROGRAMS = join(ROOT, 'build/programs/bin');
/** What GitHub's runner starts the action with, or else the Node that runs the tests. */
export const NODE_24 = existsSync(join(PROGRAMS, 'node')) ? join(PROGRAMS, 'node') : process.execPath;
export const COMPILERS = ['gcc', 'clang-14', 'clang-19'];

/** Without these the AWS SDK would read the user's own profiles, and ask the machine's metadata service. */
export const NO_AWS_ACCOUNT = {
  AWS_EC2_METADATA_DISABLED: 'true',
  AWS_CONFIG_FILE: '/dev/null',
  AWS_SHARED_CREDENTIALS_FILE: '/dev/null',
};

/** Nothing of the CI that runs the tests, and nothing of its proxies, reaches what they start. */
const BASE_ENV: Record<string, string | undefined> = {
  PATH: process.env.PATH,
  HOME: process.env.HOME,
  ...NO_AWS_ACCOUNT,
  LEVERET_CACHE: join(tmpdir(), `leveret-tests-${process.getuid?.()}`),
  NODE_COMPILE_CACHE: join(tmpdir(), `leveret-tests-${process.getuid?.()}`, 'node'),
};

/** For a file of tests that are not about the search: starting clang takes longer than all of gcc's work. */
export function buildWithGcc() {
  BASE_ENV.CC = 'gcc';
}

const cleanUps: (() => unknown)[] = [];
export const atEnd = (work: () => unknown) => cleanUps.push(work);
export async function cleanUp() {
  for (const work of cleanUps.splice(0).reverse()) await work();
}

export async function listen(server: Server): Promise<string> {
  await new Promise<void>((done) => server.listen(0, '127.0.0.1', done));
  atEnd(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

export async function until(condition: () => unknown) {
  for (let tries = 0; !(await condition()); tries++) {
    if (tries > 3000) throw new Error(`never true: ${condition}`);
    await sleep(20);
  }
}

export interface Finished {
  status: number | null;
  stdout: string;
  stderr: string;
  readonly json: any;
}

export type Running = Promise<Finished> & { child: ChildProcess; printed(): string };

export function start(command: string[], cwd: string, env: object = {}): Running {
  const child = spawn(command[0], command.slice(1), {
    cwd,
    env: { ...BASE_ENV, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const text = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const)
    child[name].setEncoding('utf8').on('data', (chunk) => (text[name] += chunk));
  atEnd(() => child.kill('SIGKILL'));
  const finished = new Promise<Finished>((done, fail) =>
    child
      .on('error', fail)
      .on('close', (status) =>
        done(Object.defineProperty({ status, ...text }, 'json', { get: () => JSON.parse(text.stdout) }) as Finished),
      ),
  );
  return Object.assign(finished, { child, printed: () => text.stdout + text.stderr });
}

const INCLUDES = ['assert', 'signal', 'stdint', 'stdio', 'stdlib', 'string', 'strings', 'unistd']
  .map((name) => `#include <${name}.h>\n`)
  .join('');

/** A harness around `body`, in C or C++. `sink` keeps the optimiser from removing a bug. */
export function harness(body: string, before = ''): string {
  return `#ifndef _GNU_SOURCE\n#define _GNU_SOURCE\n#endif\n${INCLUDES}static volatile int sink __attribute__((unused));\n${before}
#ifdef __cplusplus\nextern "C"\n#endif\nint LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {\n${body}\nreturn 0;\n}\n`;
}

export const program = (text: string) => INCLUDES + text;

export const BUILD = '$CC $CFLAGS *.c $LIB_FUZZING_ENGINE -o $OUT/parse';
/** A fixed seed and a budget of executions. */
export const budget = (runs = 20_000) => ['--seed', '1', '--runs', String(runs)];

export class Project {
  readonly root: string;
  env: Record<string, string | undefined> = {};

  constructor(files: Record<string, string | Buffer> = {}, name = 'project') {
    const parent = realpathSync(
      mkdtempSync(join(tmpdir(), 'leveret-test-with-a-path-as-long-as-a-real-checkout-has-')),
    );
    atEnd(() => rmSync(parent, { recursive: true, force: true }));
    mkdirSync((this.root = join(parent, name)));
    this.write(files);
  }

  path = (...parts: string[]) => resolve(this.root, ...parts);
  has = (path: string) => existsSync(this.path(path));
  read = (path: string) => readFileSync(this.path(path), 'latin1');
  list = (path: string) => readdirSync(this.path(path)).sort();
  contents = (path: string) => this.list(path).map((name) => this.read(join(path, name)));

  write(files: Record<string, string | Buffer>) {
    for (const [path, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(path)), { recursive: true });
      writeFileSync(this.path(path), content);
    }
    return this;
  }

  leveret = (...args: string[]) => start([process.execPath, join(DIST, 'leveret.js'), ...args], this.root, this.env);

  /** The command's JSON, with its exit status and its standard error. */
  async json(command: string, ...args: string[]) {
    const { status, json, stderr } = await this.leveret(command, '--json', ...args);
    return { ...json, status, stderr };
  }

  async build(source: string, ...args: string[]) {
    const { status, stderr } = await this.leveret('build', source, '-o', source.replace(/\.\w+$/, ''), ...args);
    if (status !== 0) throw new Error(stderr);
  }

  /** With dist/'s programs on the PATH. */
  shell(script: string) {
    const bin = this.path('../bin');
    // Only once, since an earlier shell may be about to read them.
    if (mkdirSync(bin, { recursive: true })) {
      for (const name of ['leveret', 'leveret-cc', 'leveret-c++'])
        writeFileSync(join(bin, name), `#!/bin/sh\nexec '${process.execPath}' '${DIST}/${name}.js' "$@"\n`, {
          mode: 0o755,
        });
    }
    return start(['bash', '-ec', script], this.root, { PATH: `${bin}:${process.env.PATH}`, ...this.env });
  }

  git(...args: string[]) {
    const identity = [
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.invalid',
      '-c',
      'init.defaultBranch=main',
      '-c',
      'protocol.file.allow=always',
    ];
    return execFileSync('git', [...identity, ...args], { cwd: this.root, encoding: 'utf8', stdio: 'pipe' }).trim();
  }

  commit(files: Record<string, string> = {}) {
    this.write(files);
    if (!this.has('.git')) this.git('init');
    this.git('add', '-A');
    this.git('commit', '--allow-empty', '-m', 'change');
    return this.git('rev-parse', 'HEAD');
  }

  /** Live processes that were started from this folder, or of a program in it. */
  survivors(): string[] {
    return readdirSync('/proc').filter((pid) => {
      try {
        const isOurs = (link: string) => `${realpathSync(`/proc/${pid}/${link}`)}/`.startsWith(`${this.root}/`);
        return /^\d+$/.test(pid) && ['cwd', 'exe'].some(isOurs);
      } catch {
        return false;
      }
    });
  }
}

/** An error must not pass for a run that found nothing. */
export function types(summary: any): string[] {
  if (summary.verdict === 'error' && summary.findings.length === 0)
    throw new Error(`${summary.reason}\n${summary.stderr ?? ''}`);
  return summary.findings.map((finding: any) => finding.type).sort();
}

export function recordingLog() {
  const warnings: string[] = [];
  return { warnings, info: () => {}, quote: () => {}, warn: (text: string) => void warnings.push(text) };
}
