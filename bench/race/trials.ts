// A trial is run once and kept, so the peers are recorded once for each machine, and a race can be continued.
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { listFiles } from '../../src/host/files.js';
import * as bench from '../workbench.js';
import { aflPlusPlus, leveret, libFuzzer, type Fuzzer, type Trial } from './fuzzers.js';
import { ALL, type Library } from './libraries.js';
import type { Dated } from './score.js';
import { seedsOf } from './trees.js';

export interface Recorded {
  folder: string;
  corpus: Dated[];
  crashes: Dated[];
}

export const { values: options } = parseArgs({
  options: {
    setting: { type: 'string', default: 'cold' },
    libraries: { type: 'string' },
    trials: { type: 'string', default: '1' },
    seconds: { type: 'string', default: '60' },
    'peer-trials': { type: 'string', default: '1' },
    'peer-seconds': { type: 'string' },
    'final-seconds': { type: 'string' }, // the best peer on each library then gets a run this long
    afl: { type: 'string' }, // the path of afl-fuzz
    only: { type: 'string', default: '' }, // a pattern for the fuzzers' names
    without: { type: 'string', multiple: true, default: [] }, // also race Leveret without these techniques
    'build-only': { type: 'boolean', default: false },
    plot: { type: 'string' },
  },
});

export const isPeer = ({ name }: Fuzzer) => !name.startsWith('Leveret');
export const secondsOf = (fuzzer: Fuzzer) => Number((isPeer(fuzzer) && options['peer-seconds']) || options.seconds);
export const trialsOf = (fuzzer: Fuzzer) =>
  bench.upTo(Number(isPeer(fuzzer) ? options['peer-trials'] : options.trials));

export const fuzzers = [
  leveret(),
  ...options.without.map((techniques) => leveret(`Leveret without ${techniques}`, ['--without', techniques])),
  libFuzzer(false),
  libFuzzer(true),
  ...(options.afl ? [await aflPlusPlus(options.afl)] : []),
].filter(({ name }) => new RegExp(options.only).test(name));

export const chosen = (usual: Library[]) =>
  options.libraries ? ALL.filter(({ name }) => options.libraries?.split(',').includes(name)) : usual;

/** The clock is an outside one, and includes start-up. A recorded trial that was at least as long will do. */
export async function record(setting: string, fuzzer: Fuzzer, trial: Omit<Trial, 'folder'>): Promise<Recorded> {
  const place = ['trials', setting, trial.library.name, `${fuzzer.name.replace(/\W+/g, '-')}-${trial.seed}`];
  const path = join(bench.WORK, ...place, 'record.json');
  const kept = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined;
  if (kept?.seconds >= trial.seconds) return kept;
  const folder = bench.freshFolder(...place);
  // The first fuzzer to start must not be the one that waits for the disk.
  const seeds = listFiles(trial.seeds);
  for (const file of [...seeds, ...(await fuzzer.build(trial.library, trial.bugs))]) readFileSync(file);
  const calledAt = Date.now();
  const { corpus, crashes, startedAt = calledAt } = await fuzzer.fuzz({ ...trial, folder });
  // libFuzzer writes the same crash again after each restart, and AFL++ links to its seeds.
  const dated = (file: string) => ({ path: file, seconds: Math.max(0, statSync(file).birthtimeMs - startedAt) / 1000 });
  const recorded = { folder, corpus: [...seeds, ...corpus].map(dated), crashes: crashes.map(dated) };
  writeFileSync(path, JSON.stringify({ ...recorded, seconds: trial.seconds }));
  return recorded;
}

/** From one small seed, with every bug in. The races of coverage and of bugs share these trials. */
export const recordCold = (library: Library, fuzzer: Fuzzer, seed: number, core: number, seconds = secondsOf(fuzzer)) =>
  record('cold', fuzzer, { library, bugs: Object.keys(library.bugs), seeds: seedsOf(library), seconds, seed, core });
