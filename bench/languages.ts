// Races Leveret against "go test -fuzz", and against libFuzzer on Rust: npx tsx bench/languages.ts [build|race|score]... [--unminimised]
// The two run side by side, on a core each. A third build, which neither has fuzzed, scores both corpora.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles } from '../src/host/files.js';
import { attempt, freshFolder, leveret, MACHINE, onCore, ROOT, run, WORK } from './workbench.js';

/** With one worker, Go spends most of a short run minimising the inputs that it keeps. This round switches that off. */
const UNMINIMISED = process.argv.includes('--unminimised');
const [EARLY, FULL] = UNMINIMISED ? [4, 20] : [12, 60];
const HOME = join(WORK, 'languages');
const TRIPLE = 'x86_64-unknown-linux-gnu';
const CRATES = '/usr/share/cargo/registry';
const LIBFUZZER = '/usr/lib/llvm-19/lib/clang/19/lib/linux/libclang_rt.fuzzer-x86_64.a';
const env = {
  PATH: `${join(ROOT, 'build/go/bin')}:${process.env.PATH}`,
  CARGO_HOME: join(HOME, 'cargo'),
  CARGO_NET_OFFLINE: 'true',
  GOPROXY: 'off',
};

interface Entry {
  language: 'go' | 'rust';
  target: string;
  library: string;
}

const ALL_ENTRIES: Entry[] = [
  { language: 'go', target: 'FuzzParser', library: 'go/parser' },
  { language: 'go', target: 'FuzzRegexp', library: 'regexp/syntax' },
  { language: 'go', target: 'FuzzXML', library: 'encoding/xml' },
  { language: 'rust', target: 'markdown', library: 'pulldown-cmark' },
  { language: 'rust', target: 'regex', library: 'regex-syntax' },
  { language: 'rust', target: 'xml', library: 'roxmltree' },
];

const ENTRIES = ALL_ENTRIES.filter(({ language }) => language === 'go' || !UNMINIMISED);

const sancov = (...kinds: string[]) => [
  '-Cpasses=sancov-module',
  ...kinds.map((kind) => `-Cllvm-args=-sanitizer-coverage-${kind}`),
];
/** The rival has the flags of "cargo fuzz build -O --sanitizer none". */
const RUST_FLAGS = {
  rival: [
    ...sancov('level=4', 'inline-8bit-counters', 'pc-table', 'trace-compares', 'stack-depth'),
    '-Cllvm-args=-simplifycfg-branch-fold-threshold=0',
  ],
  neutral: [...sancov('level=3', 'inline-8bit-counters', 'pc-table'), '-Copt-level=1'],
};

async function buildGo() {
  const cwd = join(HOME, 'go');
  const libraries = ENTRIES.filter(({ language }) => language === 'go').map(({ library }) => library);
  await leveret(['build'], { cwd, env });
  await run(['go', 'test', '-c', '-vet=off', '-fuzz=.', '-o', '../go-rival'], { cwd, env });
  await run(['go', 'test', '-c', '-vet=off', `-coverpkg=${libraries.join()}`, '-o', '../go-neutral'], { cwd, env });
}

async function buildRust() {
  const [cwd, crates] = [join(HOME, 'rust'), join(HOME, 'crates')];
  cpSync(CRATES, crates, { recursive: true, dereference: true });
  cpSync(join(ROOT, 'test/support/libfuzzer-sys'), join(crates, 'libfuzzer-sys'), { recursive: true });
  writeFileSync(join(crates, 'libfuzzer-sys/.cargo-checksum.json'), '{"files":{},"package":null}');
  mkdirSync(env.CARGO_HOME);
  writeFileSync(
    join(env.CARGO_HOME, 'config.toml'),
    `[source.crates-io]\nreplace-with = "here"\n[source.here]\ndirectory = "${crates}"\n`,
  );
  await leveret(['build', '--build', 'cargo fuzz build -O', '--fast-build', 'always'], { cwd, env });
  for (const [name, flags] of Object.entries(RUST_FLAGS)) {
    const RUSTFLAGS = [...flags, '--cfg fuzzing -Ccodegen-units=1 -lstdc++'].join(' ');
    const command = ['cargo', 'build', '--release', '--target', TRIPLE, '--target-dir', `../rust-${name}`];
    await run(command, { cwd, env: { ...env, RUSTFLAGS, CUSTOM_LIBFUZZER_PATH: LIBFUZZER } });
  }
}

const resultOf = ({ target }: Entry, name: string) => join(HOME, 'results', target, name);
const rustProgram = (build: string, target: string) => join(HOME, `rust-${build}`, TRIPLE, 'release', target);

async function runLeveret(entry: Entry, seconds: number, core: number) {
  const program = join(HOME, entry.language, '.leveret/out/.build/none/out', entry.target);
  const out = freshFolder('languages/results', entry.target, `leveret-${seconds}`);
  const args = ['fuzz', program, '--time', `${seconds}s`, '--jobs', '1', '--templates', 'none', '--out', out];
  const { targets, findings } = await leveret(args, { core, cwd: HOME });
  writeFileSync(join(out, 'totals'), `${targets[0].executions} executions, ${findings.length} findings`);
}

/** Either rival stops at its first failure, and is then started again on the corpus that it has. */
async function runRival(entry: Entry, core: number) {
  const { language, target } = entry;
  const folder = freshFolder('languages/results', target, 'rival');
  const corpus = join(folder, target);
  mkdirSync(corpus);
  if (language === 'rust') cpSync(join(HOME, 'rust/seeds', target), corpus, { recursive: true });
  writeFileSync(join(folder, 'start'), '');
  let [left, executions, stops] = [FULL, 0, 0];
  while (left >= 1) {
    const time = Math.round(left);
    const command =
      language === 'go'
        ? [
            join(HOME, 'go-rival'),
            '-test.run=^$',
            `-test.fuzz=^${target}$`,
            `-test.fuzztime=${time}s`,
            '-test.parallel=1',
            ...(UNMINIMISED ? ['-test.fuzzminimizetime=0'] : []),
            `-test.fuzzcachedir=${folder}`,
          ]
        : [rustProgram('rival', target), corpus, `-max_total_time=${time}`, '-timeout=6', '-print_final_stats=1'];
    const { stdout, stderr, status, seconds } = await attempt([...onCore(core), ...command], {
      cwd: freshFolder('languages/results', target, 'crashes'),
    });
    executions += Number(
      [...(stdout + stderr).matchAll(/(?:execs|number_of_executed_units): +(\d+)/g)].at(-1)?.[1] ?? 0,
    );
    [left, stops] = [left - seconds, stops + Number(status !== 0)];
  }
  writeFileSync(join(folder, 'totals'), `${executions} executions, ${stops} stops`);
}

async function race() {
  for (const [index, entry] of ENTRIES.entries())
    await Promise.all([runLeveret(entry, FULL, index % 2), runRival(entry, 1 - (index % 2))]);
  // Leveret writes its corpus only at the end, so the early one takes a run of its own.
  for (let index = 0; index < ENTRIES.length; index += 2)
    await Promise.all(ENTRIES.slice(index, index + 2).map((entry, core) => runLeveret(entry, EARLY, core)));
}

const inGoFormat = (input: Buffer) =>
  input.includes('go test fuzz v1\n')
    ? input
    : `go test fuzz v1\n[]byte("${input.toString('hex').replace(/../g, '\\x$&')}")\n`;

/** Go: the library's blocks of statements that ran. Rust: the edges that ran. */
async function score({ language, target, library }: Entry, files: string[]): Promise<number> {
  const cwd = freshFolder('languages/score');
  const folder = join(cwd, 'testdata/fuzz', target);
  mkdirSync(folder, { recursive: true });
  for (const [index, input] of files.map((file) => readFileSync(file)).entries())
    writeFileSync(join(folder, String(index)), language === 'go' ? inGoFormat(input) : input);
  if (language === 'rust') {
    const { stderr } = await run([rustProgram('neutral', target), '-runs=0', '-max_len=1048576', folder], { cwd });
    return Number(/INITED cov: (\d+)/.exec(stderr)?.[1]);
  }
  await run([join(HOME, 'go-neutral'), `-test.run=^${target}$`, '-test.coverprofile=profile'], { cwd });
  const blocks = readFileSync(join(cwd, 'profile'), 'utf8').split('\n');
  return blocks.filter((block) => block.startsWith(`${library}/`) && !block.endsWith(' 0')).length;
}

async function report() {
  console.log(
    `${MACHINE}\n| Library | Rival, ${EARLY} s | Rival, ${FULL} s | Leveret, ${EARLY} s | Leveret, ${FULL} s | Rival | Leveret |`,
  );
  for (const entry of ENTRIES) {
    const rival = resultOf(entry, 'rival');
    const start = statSync(join(rival, 'start')).mtimeMs;
    const found = readdirSync(join(rival, entry.target)).map((name) => join(rival, entry.target, name));
    const corpora = [
      found.filter((file) => statSync(file).mtimeMs <= start + EARLY * 1000),
      found,
      ...[EARLY, FULL].map((seconds) => listFiles(join(resultOf(entry, `leveret-${seconds}`), 'corpus'))),
    ];
    const scores: number[] = [];
    for (const files of corpora) scores.push(await score(entry, files));
    const totals = ['rival', `leveret-${FULL}`].map((name) =>
      readFileSync(join(resultOf(entry, name), 'totals'), 'utf8'),
    );
    console.log(`| ${[entry.library, ...scores, ...totals].join(' | ')} |`);
  }
}

const named = process.argv.slice(2).filter((word) => !word.startsWith('--'));
const steps = named.length > 0 ? named : ['build', 'race', 'score'];
if (steps.includes('build')) {
  if (!existsSync(LIBFUZZER))
    throw new Error('Install libclang-rt-19-dev, and the librust-*-dev packages of bench/languages/rust.');
  cpSync(join(ROOT, 'bench/languages'), freshFolder('languages'), { recursive: true });
  await buildGo();
  await buildRust();
}
if (steps.includes('race')) await race();
if (steps.includes('score')) await report();
