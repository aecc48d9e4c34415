// How soon real bugs are found, in libraries that lack Debian's fixes for them. --setting is cold or pull-request.
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { buildJudges, firstSighting } from './race/blame.js';
import { leveret, type Fuzzer } from './race/fuzzers.js';
import { ALL, type Library } from './race/libraries.js';
import { asPullRequest } from './race/pull-request.js';
import { folderOf, seedsOf } from './race/trees.js';
import { chosen, fuzzers, isPeer, options, record, recordCold, secondsOf, trialsOf } from './race/trials.js';
import * as bench from './workbench.js';

const libraries = chosen(ALL).filter(({ bugs }) => Object.keys(bugs).length > 0);
const bugs = libraries.flatMap((library) => Object.keys(library.bugs).map((bug) => ({ library, bug })));
const isCold = options.setting === 'cold';
const racers = isCold ? fuzzers : fuzzers.map((fuzzer) => (isPeer(fuzzer) ? fuzzer : asPullRequest(fuzzer)));
const WARMING_SECONDS = 30;
/** Most reverted fixes show at once, so a short trial goes first. */
const GLANCE_SECONDS = 3;

/** What a night on the default branch leaves. Every fuzzer starts from it. */
async function warmUp(library: Library, core: number): Promise<void> {
  if (existsSync(folderOf(library, 'warm'))) return;
  const trial = { library, bugs: [], seeds: seedsOf(library), seconds: WARMING_SECONDS, seed: 1, core };
  const { folder } = await record('fixed', leveret(), trial);
  cpSync(join(folder, 'out/corpus/target'), folderOf(library, 'warm'), { recursive: true });
}

async function timeReverted(library: Library, bug: string, fuzzer: Fuzzer, seed: number, core: number) {
  let time = Infinity;
  for (const seconds of [GLANCE_SECONDS, secondsOf(fuzzer)]) {
    const trial = { library, bugs: [bug], seeds: folderOf(library, 'warm'), seconds, seed, core };
    const { crashes } = await record(`reverted/${bug.replace(/\W+/g, '-')}`, fuzzer, trial);
    time = await firstSighting(library, bug, crashes, core);
    if (time < Infinity) break;
  }
  return time;
}

await bench.onEachCore(
  libraries.map((library) => async () => {
    await buildJudges(library);
    const names = Object.keys(library.bugs);
    for (const missing of isCold ? [names] : names.map((bug) => [bug]))
      for (const fuzzer of racers) await fuzzer.build(library, missing);
    if (!isCold) await leveret().build(library, []);
  }),
);
if (options['build-only']) process.exit();
if (!isCold) await bench.onEachCore(libraries.map((library) => (core) => warmUp(library, core)));

const times = bugs.map(() => racers.map((): number[] => []));
// One job for each library, because its pull requests share a checkout.
await bench.onEachCore(
  libraries.map((library) => async (core) => {
    for (const [column, fuzzer] of racers.entries()) {
      for (const seed of trialsOf(fuzzer)) {
        for (const [row, { bug }] of [...bugs.entries()].filter(([, one]) => one.library === library)) {
          const time = isCold
            ? await firstSighting(library, bug, (await recordCold(library, fuzzer, seed, core)).crashes, core)
            : await timeReverted(library, bug, fuzzer, seed, core);
          times[row][column].push(time <= secondsOf(fuzzer) ? time : Infinity);
        }
      }
    }
  }),
);

const medians = times.map((row) => row.map(bench.median));
const shown = (time: number) => (time < Infinity ? time.toFixed(1) : 'not found');
console.log(`Seconds, the median of the trials, setting ${options.setting}. ${bench.MACHINE}.\n`);
bench.printTable([
  ['Library', 'Bug', ...racers.map((fuzzer) => `${fuzzer.name}, ${secondsOf(fuzzer)} s`)],
  ...bugs.map(({ library, bug }, row) => [library.name, bug, ...medians[row].map(shown)]),
  ['Found', '', ...racers.map((_, column) => medians.filter((row) => row[column] < Infinity).length)],
]);
