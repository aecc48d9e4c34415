// How soon a regression deep in a library is exposed, from a warm corpus: aimed, unaimed, and by libFuzzer.
// The clock runs from the end of compiling until a build with AddressSanitizer first makes the bad access.
import { existsSync, rmSync, statSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { copyLibrary, plantAfter } from './libraries.js';
import * as bench from './workbench.js';

const { values } = parseArgs({
  options: { trials: { type: 'string', default: '3' }, seconds: { type: 'string', default: '20' } },
});

/** The target, the line to plant after, and when the planted line overflows. */
const REGRESSIONS = [
  [
    'image',
    'z->restart_interval = stbi__get16be(z->s);',
    'z->restart_interval % 251 == 77 && z->restart_interval > 40000',
  ],
  ['image', 'L -= (sixteen ? 129 : 65);', 't == 3 && z->dequant[3][0] + z->dequant[3][1] == 301'],
  ['image', 'pal_len = c.length / 3;', 'pal_len == 37 && s->img_y % 16 == 11'],
  ['image', 'has_trans = 1;', 's->img_x * s->img_y == 91'],
  ['image', 'g->transparent = -1;', 'g->w - g->h == 19 && g->bgindex == 2 * g->ratio + 1 && g->ratio > 40'],
  [
    'image',
    'int tga_inverted = stbi__get8(s);',
    'tga_indexed && tga_palette_len == 3 * tga_width + 1 && tga_width > 20',
  ],
  ['toml', 'const auto day = digits[1] + digits[0] * 10u;', 'month == 11 && day == 23 && year % 100 == 87'],
  ['toml', 'const auto minute = digits[1] + digits[0] * 10u;', 'hour == 17 && minute == 43'],
  ['toml', 'const auto minute = digits[1] + digits[0] * 10;', 'hour * 60 + minute == 825'],
  ['mesh', 'material.illum = parseInt(&token);', 'material.illum % 1000 == 731 && material.dissolve != 1'],
];

const planted = (condition: string, marker: string) => `
if (${condition}) {
  volatile char planted[8];
  volatile int past = 8;
#if __has_feature(address_sanitizer)
  close(open("${marker}", O_CREAT | O_EXCL, 0600));
#endif
  planted[past] = planted[0] = 0;
}`;

/** A repository whose last commit plants the regression. Its build compiles each kind once, for all trials. */
async function plant(index: number): Promise<{ root: string; compile: string }> {
  const [target, anchor, condition] = REGRESSIONS[index];
  const root = bench.freshFolder('aim', String(index));
  const git = (...args: string[]) =>
    bench.run(['git', '-c', 'user.name=bench', '-c', 'user.email=bench@example.invalid', ...args], { cwd: root });
  const source = copyLibrary(target, root);
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'base']]) await git(...args);
  plantAfter(target, root, anchor, planted(condition, `${root}.exposed`));
  await git('commit', '-am', 'regression');
  return {
    root,
    compile: `-w -I. -include fcntl.h -include unistd.h ${bench.isCxx(target) ? '-std=c++17' : ''} ${source} -lm`,
  };
}

const seconds = Number(values.seconds);
const times = REGRESSIONS.map((): number[][] => [[], [], []]);

async function measure(index: number, core: number): Promise<void> {
  const [target] = REGRESSIONS[index];
  const [{ root, compile }, corpus] = [await plant(index), await bench.warmCorpus(target)];
  const [marker, built, cache] = [`${root}.exposed`, `${root}.built`, bench.freshFolder('aim', `${index}-built`)];
  const [compiler, clang] = [bench.isCxx(target) ? '$CXX $CXXFLAGS' : '$CC $CFLAGS', bench.clangFor(target)];
  // Only the two builds that are fuzzed are made: what comes after a finding is not measured.
  const build = `test ! -e ${marker}; test -e ${cache}/$SANITIZER || ${compiler} ${compile} $LIB_FUZZING_ENGINE -o ${cache}/$SANITIZER; cp ${cache}/$SANITIZER $OUT/t; touch ${built}`;
  await bench.run(
    [...bench.onCore(core), 'sh', '-c', `${clang} -O2 -fsanitize=address,fuzzer ${compile} -o ${cache}/libfuzzer`],
    { cwd: root },
  );

  /** Lets the fuzzer run until the marker appears or the time is up. */
  const timeUntilExposed = async (command: string[]) => {
    for (const path of [marker, built]) rmSync(path, { force: true });
    const watch = `"$@" >/dev/null 2>&1 & while kill -0 $! && [ ! -e ${marker} ]; do sleep 0.05; done; kill $!; wait`;
    await bench.attempt([...bench.onCore(core), 'bash', '-c', watch, 'watch', ...command], { cwd: root });
    return existsSync(marker) ? (statSync(marker).mtimeMs - statSync(built).mtimeMs) / 1000 : seconds;
  };
  for (let trial = 1; trial <= Number(values.trials); trial++) {
    const ours = [
      ...bench.LEVERET,
      'run',
      '--base',
      'HEAD~1',
      '--build',
      build,
      '--seeds',
      corpus,
      '--store',
      'none',
      '--fast-build',
      'always',
      '--time',
      values.seconds,
      '--seed',
      String(trial),
    ];
    const restarted = `touch ${built}; exec timeout ${seconds} sh -c 'while :; do ${cache}/libfuzzer -timeout=1 -artifact_prefix=${cache}/ ${bench.freshFolder('aim', `${index}-corpus`)} ${corpus}; done'`;
    for (const [column, command] of [ours, [...ours, '--without', 'aim'], ['sh', '-c', restarted]].entries())
      times[index][column].push(await timeUntilExposed(command));
  }
}

for (const target of new Set(REGRESSIONS.map(([target]) => target))) await bench.warmCorpus(target);
await bench.onEachCore(REGRESSIONS.map((_, index) => (core) => measure(index, core)));
const medians = times.map((columns) => columns.map(bench.median));
const shown = (time: number) => (time >= seconds ? `over ${seconds}` : time.toFixed(2));
console.log(`Seconds, median of ${values.trials} trials. ${bench.MACHINE}.\n`);
bench.printTable([
  ['Regression', 'Aimed', 'Unaimed', 'libFuzzer'],
  ...medians.map((row, index) => [`${REGRESSIONS[index][0]} ${index + 1}`, ...row.map(shown)]),
  ['Median', ...[0, 1, 2].map((column) => shown(bench.median(medians.map((row) => row[column]))))],
]);
