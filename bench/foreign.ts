// Targets that Leveret did not build: against afl-fuzz on its own binary, and QEMU against a native fork server.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as bench from './workbench.js';

const SECONDS = 4;
const ROUNDS = 3;
const AFL_ENV = {
  AFL_NO_UI: '1',
  AFL_SKIP_CPUFREQ: '1',
  AFL_NO_AFFINITY: '1',
  AFL_I_DONT_CARE_ABOUT_MISSING_CRASHES: '1',
  AFL_QUIET: '1',
};

async function ourRate(program: string, target: string, ...flags: string[]): Promise<number> {
  const {
    targets: [{ executions, seconds }],
  } = await bench.leveret(
    [
      'fuzz',
      program,
      '--seeds',
      bench.seedsOf(target),
      '--time',
      String(SECONDS),
      '--jobs',
      '1',
      '--out',
      bench.freshFolder('out'),
      ...flags,
    ],
    { core: 0 },
  );
  return executions / seconds;
}

async function aflRate(program: string, target: string): Promise<number> {
  const out = bench.freshFolder('out');
  await bench.run(
    [...bench.onCore(0), 'afl-fuzz', '-V', String(SECONDS), '-i', bench.seedsOf(target), '-o', out, '--', program],
    { env: AFL_ENV },
  );
  return Number(/execs_per_sec *: (\S+)/.exec(readFileSync(join(out, 'default/fuzzer_stats'), 'utf8'))?.[1]);
}

async function medianOf(measure: () => Promise<number>): Promise<number> {
  const rates = [];
  for (let round = 0; round < ROUNDS; round++) rates.push(await measure());
  return bench.median(rates);
}

const rows = [['Target', 'afl-fuzz', 'Leveret, same binary', 'Native fork server', 'QEMU', 'QEMU slower by']];
for (const target of ['image', 'toml']) {
  const [folder, plus] = [bench.freshFolder('foreign', target), bench.isCxx(target) ? '++' : ''];
  const [persistent, native, plain] = ['persistent', 'native', 'plain'].map((name) => join(folder, name));
  const sources = ['-O2', bench.sourceOf(target), ...bench.compilerArgs(target)];
  const main = ['-x', 'c++', join(bench.ROOT, 'bench/foreign/main.cc')];
  const harness = bench.isCxx(target) ? sources : ['-x', 'c', ...sources];
  await Promise.all([
    bench.run([`afl-clang-fast${plus}`, '-fsanitize=fuzzer', ...sources, '-o', persistent], { env: AFL_ENV }),
    bench.run([`afl-clang-fast${plus}`, ...harness, ...main, '-o', native], { env: AFL_ENV }),
    bench.run([`clang${plus}`, '-s', ...harness, ...main, '-o', plain]),
  ]);
  const [theirs, ours] = [
    await medianOf(() => aflRate(persistent, target)),
    await medianOf(() => ourRate(persistent, target)),
  ];
  const [forked, emulated] = [
    await medianOf(() => ourRate(native, target)),
    await medianOf(() => ourRate(plain, target, '--qemu')),
  ];
  rows.push([
    target,
    ...[theirs, ours, forked, emulated].map((rate) => bench.grouped(rate)),
    `${(forked / emulated).toFixed(1)}x`,
  ]);
}
console.log(`Executions a second, median of ${ROUNDS} runs of ${SECONDS} s on one core. ${bench.MACHINE}.\n`);
bench.printTable(rows);
