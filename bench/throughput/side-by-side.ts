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
  folder: join(bench.WORK, 'side-by-side', String(index)),
}));

// The loop of throughput.ts, from each side's own engine.
for (const { root, folder } of sides)
  await bench.run(['make', '-s', '-j2', '-C', join(root, 'test/native'), `OUT=${folder}`, 'loop']);

const rows = [['Target', 'The other', 'This one', 'Ratio']];
for (const target of targets) {
  const files = listFiles(await bench.warmCorpus(target, 100_000));
  const commands: string[][] = [];
  for (const { root, folder } of sides) {
    const program = join(folder, target);
    const build = ['build', bench.sourceOf(target), '-o', program, '--', ...bench.compilerArgs(target)];
    await bench.run([process.execPath, join(root, 'dist/leveret.js'), ...build]);
    const scratch = bench.freshFolder('scratch');
    commands.push([join(folder, 'optimised/loop'), `${program}.leveret/fast`, scratch, SECONDS, ...files]);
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
