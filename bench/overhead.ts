// What a run spends on anything but fuzzing: how soon mutation starts, and the action's time beside the engine's.
import { spawn } from 'node:child_process';
import { text } from 'node:stream/consumers';
import { cleanUp, Project } from '../test/support/project.js';
import { GitHub } from '../test/support/runner.js';
import { corpusOf } from './large-corpus.js';
import * as bench from './workbench.js';

const ROUNDS = 5;
const [{ path: program }, seeds] = [await bench.buildWithLeveret('toml', 'address'), await corpusOf('toml', 5000)];

async function hasMutatedBy(ms: number): Promise<boolean> {
  const flags = ['--seeds', seeds, '--jobs', '1', '--json', '--out', bench.freshFolder('out')];
  const [command, ...args] = [...bench.onCore(0), ...bench.LEVERET, 'fuzz', program, ...flags];
  const printed = await text(spawn(command, args, { timeout: ms, stdio: ['ignore', 'pipe', 'ignore'] }).stdout);
  const stages = printed ? JSON.parse(printed).targets[0]?.stages : [];
  return stages?.some(({ name, executions }: any) => name === 'havoc' && executions > 0);
}

const starts: number[] = [];
for (let round = 0; round < ROUNDS; round++) {
  let ms = 300;
  while (!(await hasMutatedBy(ms))) ms += 100;
  starts.push(ms / 1000);
}

// The services are stand-ins on loopback, and the build only copies, so both cost next to nothing.
const [github, project] = [await GitHub.start(), new Project()];
project.commit();
const overheads: number[] = [];
for (let round = 0; round <= ROUNDS; round++) {
  const start = performance.now();
  const inputs = { build: bench.copyingBuild(program, 'toml'), seeds, time: '5s', runs: '', seed: '' };
  const { summary } = await github.step(project, { inputs });
  // The first round has no corpus to restore.
  if (round > 0) overheads.push((performance.now() - start) / 1000 - summary.targets[0].seconds);
}
await cleanUp();

const spread = (all: number[]) =>
  `${bench.median(all).toFixed(1)} (${Math.min(...all).toFixed(1)}–${Math.max(...all).toFixed(1)})`;
bench.printTable([
  ['With 5,000 seeds', 'Seconds'],
  ['Until mutation has started, on one core', spread(starts)],
  ["The action's main and post steps, less the engine's time", spread(overheads)],
]);
