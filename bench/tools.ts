// cmin and tmin against their peers, on one core.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles } from '../src/host/files.js';
import { corpusOf } from './large-corpus.js';
import { plantedCrashes, tomlTable, type ShrinkJob } from './tools/crashes.js';
import * as bench from './workbench.js';

const TARGET = 'toml';
const ROUNDS = 5;

async function buildPeer(compiler: string): Promise<string> {
  const path = join(bench.WORK, 'programs', `${TARGET}-${compiler}`);
  const flags = ['-O2', '-fsanitize=fuzzer', ...bench.compilerArgs(TARGET)];
  if (!existsSync(path)) await bench.run([compiler, bench.sourceOf(TARGET), ...flags, '-o', path]);
  return path;
}

const [fast, afl, peer, inputs] = [
  `${(await bench.buildWithLeveret(TARGET, 'address')).path}.leveret/fast`,
  await buildPeer('afl-clang-fast++'),
  await buildPeer('clang++'),
  await corpusOf(TARGET, 5000),
];

/** Each command is given a path to write to. */
async function compare(title: string, commands: Record<string, (to: string) => string[]>) {
  const rows = [[title, 'Seconds', 'Result']];
  for (const [name, command] of Object.entries(commands)) {
    const [seconds, to] = [[] as number[], join(bench.WORK, 'large/result')];
    for (let round = 0; round < ROUNDS; round++) {
      const words = [...bench.onCore(0), ...command(bench.freshFolder('large/result'))];
      seconds.push((await bench.run(words, { env: { AFL_ALLOW_TMP: '1' } })).seconds);
    }
    const files = listFiles(to).map((path) => readFileSync(path));
    const result =
      files.length === 1 ? `${bench.grouped(files[0].length)} bytes` : `${bench.grouped(files.length)} files`;
    const [least, usual, most] = [Math.min(...seconds), bench.median(seconds), Math.max(...seconds)];
    rows.push([name, `${usual.toFixed(2)} (${least.toFixed(2)}–${most.toFixed(2)})`, result]);
  }
  bench.printTable(rows);
}

await compare('5,000 inputs', {
  'leveret cmin': (to) => [...bench.LEVERET, 'cmin', fast, '--in', inputs, '--out', to],
  "leveret cmin, on AFL++'s binary": (to) => [...bench.LEVERET, 'cmin', afl, '--in', inputs, '--out', to],
  'afl-cmin': (to) => ['afl-cmin', '-i', inputs, '-o', to, '--', afl],
  'libFuzzer -merge=1': (to) => [peer, '-merge=1', to, inputs],
});

async function buildPlanted(): Promise<{ ours: string; theirs: string }> {
  const [source, folder] = [join(bench.ROOT, 'bench/tools/crash.c'), bench.freshFolder('large/crash')];
  await bench.leveret(['build', source, '-o', join(folder, 'ours'), '--sanitizers', 'none']);
  await bench.run(['afl-clang-fast', '-fsanitize=fuzzer', source, '-o', join(folder, 'afl')]);
  return { ours: join(folder, 'ours'), theirs: join(folder, 'afl') };
}

const plain = { ours: fast, theirs: afl };
const jobs: ShrinkJob[] = [
  ...(await plantedCrashes()),
  // Every line adds to the hit counts, so little can go.
  { name: 'A table of 150 lines', input: tomlTable(150), ...plain },
  // The parser stops at the error, so most can.
  { name: 'An error in line 11 of 1,500', input: `${tomlTable(10)}key = [1, 2 3]\n${tomlTable(1489)}`, ...plain },
  { name: 'A crash that needs three of 1,500 lines', input: tomlTable(1500), ...(await buildPlanted()) },
];
for (const { name, input, ours, theirs } of jobs) {
  const long = join(bench.freshFolder('large/shrink'), 'long');
  writeFileSync(long, input);
  await compare(`${name}, ${bench.grouped(input.length)} bytes`, {
    'leveret tmin': (to) => [...bench.LEVERET, 'tmin', ours, long, '--out', join(to, 'short')],
    'afl-tmin': (to) => ['afl-tmin', '-i', long, '-o', join(to, 'short'), '--', theirs],
  });
}
