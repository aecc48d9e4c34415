// The executions of an ordinary harness under this checkout and under another, in alternating rounds on one core.
// Usage: side-by-side.ts OTHER_CHECKOUT [TARGET]...   Both need their dist/.
import { join, resolve } from 'node:path';
import { listFiles } from '../../src/host/files.js';
import * as bench from '../workbench.js';

const ROUNDS = 9;
const SECONDS = '0.7';
const [other, ...named] = process.argv.slice(2);
if (!other) throw new Error('Name the checkout to compare with.');
const targets = named.length > 0 ? named : ['image', 'script', 'mesh'];
const sides = [resolve(other), bench.ROOT].map((root, index) => ({
  root,
  folder: bench.freshFolder('side-by-side', String(index)),
}));

/** The loop of throughput.ts, from one side's own engine. As one unit it compiles several times faster. */
async function buildLoop({ root, folder }: (typeof sides)[number]): Promise<void> {
  const includes = ['engine', 'runtime', 'mutator-host'].map((name) => `-I${join(root, 'native', name)}`);
  const engine = listFiles(join(root, 'native/engine')).flatMap((path) =>
    path.endsWith('.cc') ? ['-include', path] : [],
  );
  const [scan, loop] = [join(folder, 'scan.o'), join(root, 'bench/throughput/loop.cc')];
  await bench.run(['gcc', '-O2', '-c', join(root, 'native/runtime/scan.c'), '-o', scan]);
  await bench.run([
    'g++',
    '-std=c++17',
    '-O2',
    '-pthread',
    ...includes,
    ...engine,
    loop,
    scan,
    '-o',
    join(folder, 'loop'),
  ]);
}

await Promise.all(sides.map(buildLoop));
const rows = [['Target', 'The other', 'This one', 'Ratio']];
for (const target of targets) {
  const files = listFiles(await bench.warmCorpus(target, 100_000));
  const commands: string[][] = [];
  for (const { root, folder } of sides) {
    const program = join(folder, target);
    const build = ['build', bench.sourceOf(target), '-o', program, '--', ...bench.compilerArgs(target)];
    await bench.run([process.execPath, join(root, 'dist/leveret.js'), ...build]);
    const scratch = bench.freshFolder('scratch');
    commands.push([join(folder, 'loop'), `${program}.leveret/fast`, scratch, SECONDS, ...files]);
  }
  const rates: number[][] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    for (const side of round % 2 ? [0, 1] : [1, 0])
      rates[side].push(Number((await bench.run([...bench.onCore(0), ...commands[side]])).stdout));
  }
  const ratio = bench.median(rates[1].map((rate, round) => rate / rates[0][round]));
  rows.push([target, ...rates.map((side) => bench.grouped(bench.median(side))), `${(100 * ratio).toFixed(1)}%`]);
}
console.log(`Executions a second in the engine's loop. ${bench.MACHINE}.\n`);
bench.printTable(rows);
