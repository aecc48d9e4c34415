// Targets that Leveret did not build: against afl-fuzz, on its own binary.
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

async function ourRate(program: string, target: string): Promise<number> {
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

const rows = [['Target', 'afl-fuzz', 'Leveret, same binary']];
for (const target of ['image', 'toml']) {
  const program = join(bench.freshFolder('foreign', target), target);
  const sources = ['-O2', '-fsanitize=fuzzer', bench.sourceOf(target), ...bench.compilerArgs(target)];
  await bench.run([`afl-clang-fast${bench.isCxx(target) ? '++' : ''}`, ...sources, '-o', program], { env: AFL_ENV });
  const rates = [await medianOf(() => aflRate(program, target)), await medianOf(() => ourRate(program, target))];
  rows.push([target, ...rates.map((rate) => bench.grouped(rate))]);
}
console.log(`Executions a second, median of ${ROUNDS} runs of ${SECONDS} s on one core. ${bench.MACHINE}.\n`);
bench.printTable(rows);
