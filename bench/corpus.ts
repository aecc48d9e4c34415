// Large corpora: how a run scales with one, and cmin and tmin against their peers.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles } from '../src/host/files.js';
import { aflPlusPlus, libFuzzer } from './race/fuzzers.js';
import * as bench from './workbench.js';

const TARGET = 'toml';
const [{ path: program }, warm] = [
  await bench.buildWithLeveret(TARGET, 'address'),
  listFiles(await bench.warmCorpus(TARGET)).map((path) => readFileSync(path)),
];

/** Distinct inputs, each the head of one warm input and the tail of another. */
function corpusOf(count: number): string {
  const folder = bench.freshFolder('large', String(count));
  for (let index = 0; index < count; index++) {
    const [head, tail] = [
      warm[index % warm.length],
      warm[(index * 7919 + Math.floor(index / warm.length)) % warm.length],
    ];
    writeFileSync(
      join(folder, String(index)),
      Buffer.concat([head.subarray(0, 1 + (index % 97)), tail.subarray(index % 13), Buffer.from(`#${index}`)]),
    );
  }
  return folder;
}

const scale: (string | number)[][] = [['Stored inputs', 'Replay and minimise', 'Peak resident', 'Saved']];
for (const count of [1000, 10_000, 100_000]) {
  const root = bench.freshFolder('large', 'project');
  await bench.leveret(['corpus', 'push', corpusOf(count), '--targets', TARGET], { cwd: root });
  const build = `cp ${program}$([ $SANITIZER = address ] || echo .leveret/fast) $OUT/${TARGET}`;
  const { wallSeconds, targets } = await bench.leveret(
    [
      'run',
      '--build',
      build,
      '--runs',
      String(Math.round(count * 1.5)),
      '--jobs',
      '1',
      '--without',
      'havoc,splice,compares,deterministic,trim,sanitizer-havoc,value-profile',
    ],
    { cwd: root, env: bench.PEAK_PROBE },
  );
  scale.push([
    bench.whole(count),
    `${wallSeconds.toFixed(1)} s`,
    `${bench.whole(bench.peakMegabytes())} MB`,
    bench.whole(targets[0].corpus.saved),
  ]);
}
bench.printTable(scale);

// No tool has a sanitizer to pay for.
const [inputs, { path: afl }, { path: peer }] = [
  corpusOf(5000),
  await (await aflPlusPlus('/usr/bin/afl-fuzz')).build(TARGET, false),
  await libFuzzer(false).build(TARGET, false),
];
const out = (name: string) => bench.freshFolder('large', name);
const env = { AFL_ALLOW_TMP: '1' };
const rows: (string | number)[][] = [['Tool', 'Seconds', 'Result']];
for (const [name, command] of Object.entries({
  'leveret cmin': (to: string) => [...bench.LEVERET, 'cmin', `${program}.leveret/fast`, '--in', inputs, '--out', to],
  "leveret cmin, AFL++'s binary": (to: string) => [...bench.LEVERET, 'cmin', afl, '--in', inputs, '--out', to],
  'afl-cmin': (to: string) => ['afl-cmin', '-i', inputs, '-o', to, '--', afl],
  'libFuzzer -merge=1': (to: string) => [peer, '-merge=1', to, inputs],
})) {
  const to = out('few');
  rows.push([
    name,
    (await bench.run([...bench.onCore(0), ...command(to)], { env })).seconds.toFixed(2),
    `${listFiles(to).length} files`,
  ]);
}

const [long, short] = [join(out('shrink'), 'long'), join(bench.WORK, 'large/shrink/short')];
writeFileSync(
  long,
  Array.from({ length: 150 }, (_, line) => `key_${line} = [${line * 37}, "value ${line}"] # a comment\n`).join(''),
);
for (const [name, command] of Object.entries({
  'leveret tmin': [...bench.LEVERET, 'tmin', `${program}.leveret/fast`, long, '--out', short],
  'afl-tmin': ['afl-tmin', '-i', long, '-o', short, '--', afl],
})) {
  rows.push([
    name,
    (await bench.run([...bench.onCore(0), ...command], { env })).seconds.toFixed(2),
    `${readFileSync(short).length} of ${readFileSync(long).length} bytes`,
  ]);
}
bench.printTable(rows);
