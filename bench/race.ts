// The race: branches over time on large libraries, one core each. --setting is cold or warm.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { leveret, type Fuzzer } from './race/fuzzers.js';
import { HELD_OUT, TUNED, type Library } from './race/libraries.js';
import { plot, type Point } from './race/plot.js';
import { buildScorer, score } from './race/score.js';
import { chosen, fuzzers, isPeer, options, record, recordCold, secondsOf, trialsOf } from './race/trials.js';
import * as bench from './workbench.js';

const libraries = chosen([...TUNED, ...HELD_OUT]);
const isWarm = options.setting === 'warm';
const COLD_SECONDS = 60;
const MOMENTS = [0, 2, 3, 4, 6, 10, 20, 30, 60, 120, 180, 300, 600];
const FINAL_SECONDS = Number(options['final-seconds'] ?? 0);
const momentsUpTo = (end: number) => [...MOMENTS.filter((time) => time < end), end];
const timesOf = (fuzzer: Fuzzer) => momentsUpTo(secondsOf(fuzzer));

/** Every fuzzer starts from the corpus that Leveret's first cold trial saved, and Leveret from what that trial learned. */
async function recordWarm(library: Library, fuzzer: Fuzzer, seed: number, core: number) {
  const { folder: earlier } = await recordCold(library, leveret(), 1, core, COLD_SECONDS);
  const seeds = join(earlier, 'out/corpus/target');
  const bugs = Object.keys(library.bugs);
  return record('warm', fuzzer, { library, bugs, seeds, earlier, seconds: secondsOf(fuzzer), seed, core });
}

await bench.onEachCore(
  libraries.map((library) => async () => {
    await buildScorer(library);
    for (const fuzzer of fuzzers) await fuzzer.build(library, Object.keys(library.bugs));
  }),
);
if (options['build-only']) process.exit();

const results: { library: Library; fuzzer: Fuzzer; branches: number[] }[] = [];
await bench.onEachCore(
  fuzzers.flatMap((fuzzer) =>
    trialsOf(fuzzer).flatMap((seed) =>
      libraries.map((library) => async (core: number) => {
        const { corpus, crashes } = await (isWarm ? recordWarm : recordCold)(library, fuzzer, seed, core);
        results.push({
          library,
          fuzzer,
          branches: await score(library, [...corpus, ...crashes], timesOf(fuzzer), core),
        });
      }),
    ),
  ),
);

const samples = (library: Library, fuzzer: Fuzzer, time: number) =>
  results
    .filter((result) => result.library === library && result.fuzzer === fuzzer)
    .map(({ branches }) => branches[timesOf(fuzzer).indexOf(time)]);
const at = (library: Library, fuzzer: Fuzzer, time: number) => bench.median(samples(library, fuzzer, time));
function spread(library: Library, fuzzer: Fuzzer, time: number): string {
  const all = samples(library, fuzzer, time);
  const range = ` (${bench.grouped(Math.min(...all))}–${bench.grouped(Math.max(...all))})`;
  return bench.grouped(Math.round(bench.median(all))) + (all.length > 1 ? range : '');
}

const [ours, peers] = [fuzzers[0], fuzzers.filter(isPeer)];
const atEnd = (library: Library, fuzzer: Fuzzer) => at(library, fuzzer, secondsOf(fuzzer));
const bestPeer = (library: Library) => peers.toSorted((one, other) => atEnd(library, other) - atEnd(library, one))[0];

const finals = new Map<Library, Point[]>();
await bench.onEachCore(
  (FINAL_SECONDS > 0 ? libraries : []).map((library) => async (core: number) => {
    const { corpus, crashes } = await recordCold(library, bestPeer(library), 1, core, FINAL_SECONDS);
    const times = momentsUpTo(FINAL_SECONDS);
    const branches = await score(library, [...corpus, ...crashes], times, core);
    finals.set(library, times.map((seconds, index) => ({ seconds, branches: branches[index] })).slice(1));
  }),
);

const early = isWarm ? 0 : 6;
function lead(library: Library): string[] {
  if (peers.length === 0) return ['', ''];
  const final = finals.get(library)?.at(-1)?.branches;
  const best = Math.max(final ?? 0, atEnd(library, bestPeer(library)));
  const time = timesOf(ours).find((moment) => at(library, ours, moment) >= best);
  return [
    ...(final === undefined ? [] : [bench.grouped(final)]),
    (atEnd(library, ours) / best).toFixed(2),
    time === undefined ? 'never' : `${time} s`,
  ];
}

console.log(`Branches: median (least–most), setting ${options.setting}. ${bench.MACHINE}.\n`);
bench.printTable([
  [
    'Library',
    isWarm ? 'The corpus' : `${ours.name}, ${early} s`,
    ...fuzzers.map((fuzzer) => `${fuzzer.name}, ${secondsOf(fuzzer)} s`),
    ...(FINAL_SECONDS > 0 ? [`The best of them, ${FINAL_SECONDS} s`] : []),
    'Against the best peer',
    "Has the best peer's by",
  ],
  ...libraries.map((library) => [
    library.name,
    spread(library, ours, early),
    ...fuzzers.map((fuzzer) => spread(library, fuzzer, secondsOf(fuzzer))),
    ...lead(library),
  ]),
]);
if (options.plot) {
  const curve = (library: Library, fuzzer: Fuzzer) =>
    (fuzzer === bestPeer(library) ? finals.get(library) : undefined) ??
    timesOf(fuzzer)
      .slice(1)
      .map((seconds) => ({ seconds, branches: at(library, fuzzer, seconds) }));
  const charts = libraries.map(
    (library) => [library.name, new Map(fuzzers.map((fuzzer) => [fuzzer.name, curve(library, fuzzer)]))] as const,
  );
  writeFileSync(options.plot, plot(new Map(charts)));
}
