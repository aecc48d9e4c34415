// What the benchmarks share: the targets, a folder for builds, and running and timing programs.
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { cpus } from 'node:os';
import { join, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '..');
export const WORK = process.env.LEVERET_BENCH ?? join(ROOT, 'build/bench');
mkdirSync(join(WORK, 'programs'), { recursive: true });
export const LEVERET = [process.execPath, process.env.LEVERET_UNDER_TEST ?? join(ROOT, 'dist/leveret.js')];
export const MACHINE = `${cpus()[0]?.model}, ${cpus().length} cores`;

const CORES = Number(process.env.LEVERET_BENCH_CORES ?? cpus().length);

export const TUNED = ['image', 'json', 'toml', 'script', 'mesh'];

export interface Ran {
  status: number;
  stdout: string;
  stderr: string;
  seconds: number;
}

export function attempt(
  command: string[],
  options: { cwd?: string; env?: object; seconds?: number } = {},
): Promise<Ran> {
  const start = performance.now();
  const env = { ...process.env, ...options.env };
  return new Promise((done) => {
    const child = execFile(
      command[0],
      command.slice(1),
      { cwd: options.cwd, env, maxBuffer: 2 ** 30, timeout: Math.ceil((options.seconds ?? 0) * 1000) },
      (error, stdout, stderr) =>
        done({
          status: error ? Number(error.code ?? 128) : 0,
          stdout,
          stderr,
          seconds: (performance.now() - start) / 1000,
        }),
    );
    child.stdin?.end();
  });
}

export async function run(command: string[], options: Parameters<typeof attempt>[1] = {}): Promise<Ran> {
  const ran = await attempt(command, options);
  if (ran.status !== 0)
    throw new Error(`${command.join(' ')} failed:\n${ran.stderr.slice(-3000)}${ran.stdout.slice(-1000)}`);
  return ran;
}

/** Leveret's JSON. A finding is no failure here. */
export async function leveret(
  args: string[],
  options: Parameters<typeof attempt>[1] & { core?: number } = {},
): Promise<any> {
  const ran = await attempt([...onCore(options.core), ...LEVERET, args[0], '--json', ...args.slice(1)], options);
  if (ran.status > 1) throw new Error(`leveret ${args.join(' ')} failed:\n${ran.stderr.slice(-3000)}`);
  return { ...JSON.parse(ran.stdout), wallSeconds: ran.seconds };
}

export const onCore = (core?: number) => (core === undefined ? [] : ['taskset', '-c', String(core)]);

export function freshFolder(...parts: string[]): string {
  const folder = join(WORK, ...parts);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  return folder;
}

export const seedsOf = (target: string) => join(ROOT, 'bench/targets/seeds', target);
export const sourceOf = (target: string) =>
  ['c', 'cc'].map((ending) => join(ROOT, `bench/targets/${target}.${ending}`)).find(existsSync) ?? target;
export const isCxx = (target: string) => sourceOf(target).endsWith('.cc');

export const clangFor = (target: string) => (isCxx(target) ? 'clang++' : 'clang');

/** llvm-cov leaves system headers out, so the libraries are reached through links. */
export function compilerArgs(target: string): string[] {
  const folder = join(WORK, 'include');
  mkdirSync(folder, { recursive: true });
  for (const name of ['stb', 'nlohmann', 'toml++', 'tiny_obj_loader.h', 'tiny_gltf.h', 'rapidjson', 'fmt']) {
    if (!existsSync(join(folder, name)) && existsSync(`/usr/include/${name}`))
      symlinkSync(`/usr/include/${name}`, join(folder, name));
  }
  return [`-I${folder}`, '-w', ...(isCxx(target) ? ['-std=c++17'] : []), '-lm'];
}

/** Builds the target with clang around a main of the benchmark's own, which gets none of the flags. */
export async function buildAround(main: string, target: string, flags: string[], path: string): Promise<string> {
  await run(['clang', '-O2', '-c', join(ROOT, 'bench', main), '-o', `${path}.o`]);
  await run([clangFor(target), ...flags, sourceOf(target), `${path}.o`, ...compilerArgs(target), '-o', path]);
  return path;
}

/** A build command that hands over a program that is built already. */
export const copyingBuild = (program: string, name: string) =>
  `cp ${program}$([ $SANITIZER = address ] || echo .leveret/fast) $OUT/${name}`;

/** Built again when the runtime has changed. */
export async function buildWithLeveret(
  target: string,
  sanitizers: string,
  core?: number,
): Promise<{ path: string; seconds?: number }> {
  const path = join(WORK, 'programs', `${target}-leveret-${sanitizers}`);
  const newest = Math.max(
    ...(await run(['git', 'ls-files', 'native/runtime', 'src/toolchain/flavour.ts'], { cwd: ROOT })).stdout
      .trim()
      .split('\n')
      .map((file) => statSync(join(ROOT, file)).mtimeMs),
  );
  if (existsSync(path) && statSync(path).mtimeMs > newest) return { path };
  return {
    path,
    seconds: (
      await run([
        ...onCore(core),
        ...LEVERET,
        'build',
        sourceOf(target),
        '-o',
        path,
        '--sanitizers',
        sanitizers,
        '--',
        ...compilerArgs(target),
      ])
    ).seconds,
  };
}

/** A corpus that is the same on every machine. */
export async function warmCorpus(target: string, executions = 1_000_000): Promise<string> {
  const out = join(WORK, 'warm', `${target}-${executions}`);
  if (!existsSync(join(out, 'summary.json'))) {
    const { path } = await buildWithLeveret(target, 'address');
    await leveret([
      'fuzz',
      path,
      '--seeds',
      seedsOf(target),
      '--seed',
      '1',
      '--runs',
      String(executions),
      '--timeout',
      '200ms',
      '--max-len',
      '4096',
      '--out',
      out,
    ]);
  }
  return join(out, 'corpus', JSON.parse(readFileSync(join(out, 'summary.json'), 'utf8')).targets[0].name);
}

export function median(values: number[]): number {
  const sorted = [...values].sort((one, other) => one - other);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export const upTo = (last: number) => Array.from({ length: last }, (_, index) => index + 1);

export { grouped } from '../src/host/log.js';

export function printTable(rows: (string | number)[][]): void {
  const [header, ...body] = rows;
  console.log([header, header.map(() => '---'), ...body].map((cells) => `| ${cells.join(' | ')} |`).join('\n') + '\n');
}

/** Runs the jobs, each on a core of its own. */
export async function onEachCore(jobs: ((core: number) => Promise<unknown>)[], cores = CORES): Promise<void> {
  const waiting = [...jobs];
  await Promise.all(
    Array.from({ length: cores }, async (_, core) => {
      for (let job = waiting.shift(); job; job = waiting.shift()) await job(core);
    }),
  );
}

/** Node and the engine are one process. In its environment, this makes it leave its peak memory behind. */
const PEAK_FILE = join(WORK, 'last-status');
const PEAK_SCRIPT = `import fs from 'fs'; process.on('exit', () => fs.writeFileSync('${PEAK_FILE}', fs.readFileSync('/proc/self/status')));`;
export const PEAK_PROBE = { NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(PEAK_SCRIPT)}` };
export const peakMegabytes = () => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(PEAK_FILE, 'utf8'))?.[1]) / 1024;
