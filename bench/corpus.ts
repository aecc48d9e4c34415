// How a run scales with a large corpus.
import { corpusOf } from './large-corpus.js';
import * as bench from './workbench.js';

const TARGET = 'toml';
const { path: program } = await bench.buildWithLeveret(TARGET, 'address');

const scale: (string | number)[][] = [['Stored inputs', 'Replay and minimise', 'Peak resident', 'Saved']];
for (const count of [1000, 10_000, 100_000]) {
  const root = bench.freshFolder('large', 'project');
  await bench.leveret(['corpus', 'push', await corpusOf(TARGET, count), '--targets', TARGET], { cwd: root });
  const build = bench.copyingBuild(program, TARGET);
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
    bench.grouped(count),
    `${wallSeconds.toFixed(1)} s`,
    `${bench.grouped(bench.peakMegabytes())} MB`,
    bench.grouped(targets[0].corpus.saved),
  ]);
}
bench.printTable(scale);
