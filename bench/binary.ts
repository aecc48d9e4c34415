// --binary against a build by Leveret, against QEMU and against no coverage at all, on one core each.
// Usage: binary.ts [ROUNDS]
import { join } from 'node:path';
import * as bench from './workbench.js';

const SECONDS = { rate: 5, coverage: 10 };
const ROUNDS = Number(process.argv[2] ?? 1);
/** From Debian's libtiff-tools, libxml2-utils and libarchive-tools. */
const PROGRAMS = [
  { command: ['/usr/bin/tiffinfo', '-D', '@@'], library: 'libtiff', seeds: 'tiff' },
  { command: ['/usr/bin/xmllint', '--noout', '--nonet', '@@'], library: 'libxml2', seeds: 'libxml2' },
  { command: ['/usr/bin/bsdtar', '-xOf', '@@'], library: 'libarchive', seeds: 'libarchive' },
];
type Program = (typeof PROGRAMS)[number];

async function fuzz(program: string, flags: string[], core: number) {
  const out = bench.freshFolder('binary', `out-${core}`);
  const { targets } = await bench.leveret(['fuzz', program, '--jobs', '1', '--out', out, ...flags], { core });
  return { ...targets[0], corpus: join(out, 'corpus', targets[0].name) };
}

async function medianOf(measure: (round: number) => Promise<number>): Promise<number> {
  const values = [];
  for (const round of bench.upTo(ROUNDS)) values.push(await measure(round));
  return bench.median(values);
}

async function compareRates(target: string, core: number): Promise<string[]> {
  const [built, plain] = ['built', 'plain'].map((name) => join(bench.freshFolder('binary', target, name), target));
  const main = `${plain}.o`;

  const sources = ['-O2', bench.sourceOf(target), main, ...bench.compilerArgs(target)];
  await bench.run(['clang++', '-O2', '-c', join(bench.ROOT, 'bench/foreign/main.cc'), '-o', main]);
  await bench.run([bench.clangFor(target), '-s', ...sources, '-o', plain]);
  const wrapper = join(bench.ROOT, 'dist', bench.isCxx(target) ? 'leveret-c++.js' : 'leveret-cc.js');
  await bench.run([wrapper, ...sources, '-o', built], { env: { LEVERET_SANITIZERS: 'none' } });
  const rate = (program: string, ...flags: string[]) =>
    medianOf(async () => {
      const run = await fuzz(program, ['--seeds', bench.seedsOf(target), '--time', `${SECONDS.rate}`, ...flags], core);
      return run.executions / run.seconds;
    });
  const rates = [await rate(built), await rate(plain, '--binary'), await rate(plain, '--qemu')];
  return [target, ...rates.map((one) => bench.grouped(one)), (rates[1] / rates[0]).toFixed(2)];
}

/** A blind run keeps nothing, so a program that saves its inputs is given as many. */
async function inputsOfBlindRun(flags: string[], executions: number, core: number): Promise<string> {
  const [recorder, folder] = [
    join(bench.WORK, 'programs', `record-${core}`),
    bench.freshFolder('binary', `all-${core}`),
  ];
  await bench.run(['clang', '-O2', join(bench.ROOT, 'bench/foreign/record.c'), '-o', recorder]);
  await fuzz(recorder, [...flags, '--blind', '--runs', `${executions}`, '--', folder], core);
  return folder;
}

async function compareCoverage({ command: [program, ...args], library, seeds }: Program, core: number) {
  const start = (round: number) => ['--seeds', join(bench.ROOT, 'bench/race/seeds', seeds), '--seed', `${round}`];
  const ways = [['--binary', '--binary-libs', library], ['--qemu', '--qemu-libs', library], ['--blind']];
  const row = [program.replace(/.*\//, '')];
  for (const way of ways) {
    const blocks = await medianOf(async (round) => {
      const run = await fuzz(program, [...start(round), ...way, '--time', `${SECONDS.coverage}`, '--', ...args], core);
      const inputs = way[0] === '--blind' ? await inputsOfBlindRun(start(round), run.executions, core) : run.corpus;
      const judge = [...bench.onCore(core), ...bench.LEVERET, 'showmap', program, inputs, ...ways[0], '--', ...args];
      return (await bench.attempt(judge)).stdout.trim().split('\n').length;
    });
    row.push(bench.grouped(blocks));
  }
  return row;
}

const [rates, coverage]: string[][][] = [[], []];
await bench.onEachCore([
  ...PROGRAMS.map((program) => async (core: number) => coverage.push(await compareCoverage(program, core))),
  ...['image', 'toml'].map((target) => async (core: number) => rates.push(await compareRates(target, core))),
]);
console.log(`Rounds: ${ROUNDS}, of which each figure is the median. ${bench.MACHINE}.\n`);
bench.printTable([['Executions a second', 'Built by Leveret', '--binary', '--qemu', '--binary, as a share'], ...rates]);
bench.printTable([[`Blocks in ${SECONDS.coverage} s`, '--binary', '--qemu', '--blind'], ...coverage]);
