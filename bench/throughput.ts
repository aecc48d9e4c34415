// The engine's loop against a bare one, its memory, and how it scales to two jobs.
import { join } from 'node:path';
import { listFiles } from '../src/host/files.js';
import { identifyCompiler } from '../src/toolchain/compiler.js';
import { backendFlags, compileFlags, FAST } from '../src/toolchain/flavour.js';
import * as bench from './workbench.js';

const ROUNDS = 5;
const SECONDS = '1';
const targets = process.argv.length > 2 ? process.argv.slice(2) : bench.TUNED;

async function buildBare(target: string): Promise<string> {
  const compiler = await identifyCompiler(['clang']);
  const flags = [...compileFlags(compiler, FAST), ...backendFlags(compiler, FAST)];
  return bench.buildAround('throughput/bare.c', target, flags, join(bench.WORK, 'programs', `${target}-bare`));
}

async function fuzz(program: string, corpus: string, jobs: number): Promise<{ rate: number; megabytes: number }> {
  const flags = [
    '--seeds',
    corpus,
    '--time',
    '6',
    '--jobs',
    String(jobs),
    '--schedule',
    'explore',
    '--out',
    bench.freshFolder('out'),
  ];
  const [result] = (await bench.leveret(['fuzz', program, ...flags], { env: bench.PEAK_PROBE })).targets;
  return { rate: result.executions / result.seconds, megabytes: bench.peakMegabytes() };
}

await bench.run(['make', '-s', '-j2', '-C', join(bench.ROOT, 'test/native'), 'loop']);
const rows = [['Target', 'Bare loop', "Engine's loop", 'Ratio', 'Fuzzing, one job', 'Two jobs', 'Peak resident']];
for (const target of targets) {
  const [{ path }, bare, corpus] = [
    await bench.buildWithLeveret(target, 'address'),
    await buildBare(target),
    await bench.warmCorpus(target),
  ];
  const files = listFiles(corpus);
  const commands = [
    [bare, SECONDS, ...files],
    [
      join(bench.ROOT, 'build/native/optimised/loop'),
      `${path}.leveret/fast`,
      bench.freshFolder('scratch'),
      SECONDS,
      ...files,
    ],
  ];
  const rates: number[][] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, command] of commands.entries())
      rates[index].push(Number((await bench.run([...bench.onCore(0), ...command])).stdout));
  }
  const [bareRate, engineRate] = rates.map(bench.median);
  const [one, two] = [await fuzz(path, corpus, 1), await fuzz(path, corpus, 2)];
  rows.push([
    target,
    bench.grouped(bareRate),
    bench.grouped(engineRate),
    `${bench.grouped((100 * engineRate) / bareRate)}%`,
    bench.grouped(one.rate),
    `${(two.rate / one.rate).toFixed(2)}x`,
    `${bench.grouped(two.megabytes)} MB`,
  ]);
}
console.log(`Executions a second. ${bench.MACHINE}.\n`);
bench.printTable(rows);
