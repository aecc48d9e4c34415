// Resident memory over a long run, of Leveret and of the target's processes. Usage: endurance.ts [MINUTES]
import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { readSetting } from '../src/host/machine.js';
import * as bench from './workbench.js';

const minutes = Number(process.argv[2] ?? 20);
const { path } = await bench.buildWithLeveret('toml', 'address');
const [node, ...args] = [
  ...bench.LEVERET,
  'fuzz',
  path,
  '--seeds',
  bench.seedsOf('toml'),
  '--time',
  `${minutes + 0.1}m`,
  '--out',
  bench.freshFolder('endurance'),
];
const run = spawn(node, args, { stdio: 'ignore' }).on('exit', (status) => {
  if (rows[0].length <= 10) throw new Error(`Leveret ended early, with status ${status}: ${args.join(' ')}`);
});

const megabytes = (process: unknown) =>
  Number(/VmRSS:\s*(\d+)/.exec(readSetting(`/proc/${process}/status`))?.[1] ?? 0) / 1024;
const rows: (string | number)[][] = [['Minute'], ['Leveret, MB'], ["Target's processes, MB"]];
for (let sample = 1; sample <= 10; sample++) {
  await sleep(minutes * 6000);
  const targets = (await bench.attempt(['pgrep', '-f', `^${path}`])).stdout.split('\n').filter(Boolean);
  [(sample * minutes) / 10, megabytes(run.pid), targets.reduce((sum, child) => sum + megabytes(child), 0)].forEach(
    (value, row) => rows[row].push(bench.grouped(value)),
  );
}
bench.printTable(rows);
run.kill();
