// The race: branches over time, one core each, on an outside clock that includes start-up.
// Finished trials are kept and all are reported, so a race can be continued. --again runs Leveret's anew.
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { findProgram, listFiles } from '../src/host/files.js';
import { aflPlusPlus, honggfuzz, libFuzzer, ours, type Fuzzer } from './race/fuzzers.js';
import { plot } from './race/plot.js';
import { score, scoreSeeds, type Start } from './race/score.js';
import * as bench from './workbench.js';

const { values } = parseArgs({
  options: {
    setting: { type: 'string', default: 'asan' }, // asan, none or warm
    targets: { type: 'string', default: [...bench.TUNED, ...bench.HELD_OUT].join() },
    trials: { type: 'string', default: '5' },
    seconds: { type: 'string', default: '60' },
    peer: { type: 'string', multiple: true, default: [] }, // the path of another afl-fuzz or honggfuzz
    only: { type: 'string', default: '' }, // a pattern for the fuzzers' names
    without: { type: 'string', multiple: true, default: [] }, // also race Leveret without these techniques
    again: { type: 'boolean', default: false },
    plot: { type: 'string' },
  },
});
const [seconds, targets, asan] = [Number(values.seconds), values.targets.split(','), values.setting !== 'none'];
const SIXTIETHS = [1, 2, 3, 4, 6, 8, 12, 16, 20, 30, 45, 60];
const times = SIXTIETHS.map((part) => Math.round((10 * seconds * part) / 60) / 10);
const [EARLY, LAST] = [12, 60].map((part) => SIXTIETHS.indexOf(part));

const peers = [findProgram('afl-fuzz') ?? [], ...values.peer]
  .flat()
  .map((path) => (basename(path) === 'honggfuzz' ? honggfuzz(path) : aflPlusPlus(path)));
const variants = values.without.map((techniques) => ours(`Leveret without ${techniques}`, ['--without', techniques]));
const fuzzers = [ours(), ...variants, libFuzzer(false), libFuzzer(true), ...(await Promise.all(peers))].filter(
  ({ name }) => new RegExp(values.only).test(name),
);

/** The warm setting starts from what libFuzzer had at the end of its first cold trial. */
function seedsFor(target: string): string {
  if (values.setting !== 'warm') return bench.seedsOf(target);
  const corpus = join(bench.WORK, 'peer-corpus', target);
  if (!existsSync(corpus)) throw new Error(`No corpus for ${target} yet. Run --setting asan first.`);
  return corpus;
}

const resultPath = (target: string, fuzzer: Fuzzer, trial: number) =>
  join(
    bench.WORK,
    'race',
    `${values.setting}-${seconds}`,
    `${target}-${fuzzer.name.replace(/\W+/g, '_')}-${trial}.json`,
  );

async function runTrial(start: Start, fuzzer: Fuzzer, trial: number, core: number): Promise<void> {
  const { target } = start;
  const path = resultPath(target, fuzzer, trial);
  if (existsSync(path) && !(values.again && fuzzer.name.startsWith('Leveret'))) return;
  const [{ path: program }, seeds, folder] = [
    await fuzzer.build(target, asan),
    seedsFor(target),
    bench.freshFolder('trial', String(core)),
  ];
  // The first fuzzer to start must not be the one that waits for the disk.
  for (const seed of listFiles(seeds)) readFileSync(seed);
  const startedAt = Date.now();
  const files = await fuzzer.fuzz({ program, seeds, folder, seconds, seed: trial, core });
  if (values.setting === 'asan' && fuzzer.name === 'libFuzzer' && trial === 1)
    cpSync(join(folder, 'corpus'), bench.freshFolder('peer-corpus', target), { recursive: true });
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, JSON.stringify(await score(start, files, startedAt, times, folder, core)));
}

const compileSeconds = new Map<string, number>();
const starts: Start[] = [];
await bench.onEachCore(
  targets.map((target, index) => async (core) => {
    for (const fuzzer of fuzzers)
      compileSeconds.set(target + fuzzer.name, (await fuzzer.build(target, asan, core)).seconds);
    starts[index] = await scoreSeeds(target, seedsFor(target), core);
  }),
);
const trials = bench.upTo(Number(values.trials));
await bench.onEachCore(
  trials.flatMap((trial) =>
    starts.flatMap((start) => fuzzers.map((fuzzer) => (core: number) => runTrial(start, fuzzer, trial, core))),
  ),
);

function results(target: string, fuzzer: Fuzzer): number[][] {
  const all: number[][] = [];
  while (existsSync(resultPath(target, fuzzer, all.length + 1)))
    all.push(JSON.parse(readFileSync(resultPath(target, fuzzer, all.length + 1), 'utf8')));
  return all;
}
const curve = (target: string, fuzzer: Fuzzer) =>
  times.map((_, at) => bench.median(results(target, fuzzer).map((branches) => branches[at])));
function spread(target: string, fuzzer: Fuzzer, at: number): string {
  const branches = results(target, fuzzer).map((all) => all[at]);
  const range = ` (${bench.grouped(Math.min(...branches))}–${bench.grouped(Math.max(...branches))})`;
  return bench.grouped(bench.median(branches)) + (branches.length > 1 ? range : '');
}
/** When the first fuzzer's median has what the best peer's has at the end. */
function catchesUp(target: string): number {
  const ends = fuzzers.filter(({ name }) => !name.startsWith('Leveret')).map((peer) => curve(target, peer)[LAST]);
  return times[curve(target, fuzzers[0]).findIndex((branches) => branches >= Math.max(...ends))] ?? Infinity;
}

const counts = fuzzers.map((fuzzer) => Math.min(...targets.map((target) => results(target, fuzzer).length)));
const meanTime = Math.exp(targets.reduce((sum, target) => sum + Math.log(catchesUp(target)), 0) / targets.length);
const shown = (time: number) => (Number.isFinite(time) ? `${Number(time.toFixed(1))} s` : 'never');
console.log(`Branches after ${seconds} s: median (least–most), setting ${values.setting}. ${bench.MACHINE}.\n`);
bench.printTable([
  ['Target', `${fuzzers[0].name} at ${times[EARLY]} s`, ...fuzzers.map(({ name }) => name), 'Has the best peer by'],
  ...targets.map((target) => [
    target,
    spread(target, fuzzers[0], EARLY),
    ...fuzzers.map((fuzzer) => spread(target, fuzzer, LAST)),
    shown(catchesUp(target)),
  ]),
  ['Trials', counts[0], ...counts, `geometric mean ${shown(meanTime)}`],
]);
bench.printTable([
  ['Compiling, s', ...targets],
  ...fuzzers.map(({ name }) => [name, ...targets.map((target) => compileSeconds.get(target + name)?.toFixed(0) ?? '')]),
]);
if (values.plot)
  writeFileSync(
    values.plot,
    plot(
      times,
      new Map(
        targets.map((target) => [target, new Map(fuzzers.map((fuzzer) => [fuzzer.name, curve(target, fuzzer)]))]),
      ),
    ),
  );
