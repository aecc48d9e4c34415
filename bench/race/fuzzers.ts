// How each fuzzer is built and run.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isFolder, listFiles } from '../../src/host/files.js';
import * as bench from '../workbench.js';

export interface Trial {
  program: string;
  seeds: string;
  /** An empty folder. */
  folder: string;
  seconds: number;
  seed: number;
  core: number;
}

export interface Fuzzer {
  name: string;
  /** The program, and how long it took to compile. */
  build(target: string, asan: boolean, core?: number): Promise<{ path: string; seconds: number }>;
  /** Resolves to the files of its corpus, each dated when it was found. */
  fuzz(trial: Trial): Promise<string[]>;
}

async function compile(
  tag: string,
  target: string,
  asan: boolean,
  compilers: string[],
  variants: { flags: string[]; env?: object; suffix?: string }[],
) {
  const path = join(bench.WORK, 'programs', `${target}-${tag.replace(/\W/g, '')}-${asan ? 'address' : 'none'}`);
  if (!existsSync(`${path}.seconds`)) {
    let seconds = 0;
    for (const { flags, env, suffix = '' } of variants) {
      const command = [
        compilers[Number(bench.isCxx(target))],
        '-O2',
        '-gline-tables-only',
        ...(asan ? ['-fsanitize=address'] : []),
        bench.sourceOf(target),
        ...flags,
      ];
      seconds += (
        await bench.run([...command, ...bench.compilerArgs(target), '-o', path + suffix], {
          env: { AFL_QUIET: '1', ...env },
        })
      ).seconds;
    }
    writeFileSync(`${path}.seconds`, String(seconds));
  }
  return { path, seconds: Number(readFileSync(`${path}.seconds`, 'utf8')) };
}

const filesIn = (...folders: string[]) => folders.filter(isFolder).flatMap((folder) => listFiles(folder));

export function ours(name = 'Leveret', extra: string[] = []): Fuzzer {
  return {
    name,
    async build(target, asan, core) {
      const { path, seconds } = await bench.buildWithLeveret(target, asan ? 'address' : 'none', core);
      if (seconds) writeFileSync(`${path}.seconds`, String(seconds));
      return { path, seconds: existsSync(`${path}.seconds`) ? Number(readFileSync(`${path}.seconds`, 'utf8')) : NaN };
    },
    // The corpus in --out is written only at the end, but a sync folder gets the finds of each second.
    async fuzz({ program, seeds, folder, seconds, seed, core }) {
      await bench.leveret(
        [
          'fuzz',
          program,
          '--seeds',
          seeds,
          '--time',
          String(seconds),
          '--seed',
          String(seed),
          '--jobs',
          '1',
          '--out',
          join(folder, 'out'),
          '--sync-dir',
          join(folder, 'sync'),
          ...extra,
        ],
        { core, cwd: folder },
      );
      return filesIn(join(folder, 'sync/leveret/queue'), join(folder, 'sync/leveret/crashes'));
    },
  };
}

export function libFuzzer(valueProfile: boolean): Fuzzer {
  return {
    name: valueProfile ? 'libFuzzer, value profile' : 'libFuzzer',
    build: (target, asan) =>
      compile('libfuzzer', target, asan, ['clang', 'clang++'], [{ flags: ['-fsanitize=fuzzer'] }]),
    async fuzz({ program, seeds, folder, seconds, seed, core }) {
      // It deletes an input that it has found a shorter form of, which would move that coverage later in time.
      const keeper = join(bench.WORK, 'programs', `keep-${core}.so`);
      if (!existsSync(keeper))
        await bench.run(['clang', '-shared', '-fPIC', join(bench.ROOT, 'bench/race/keep.c'), '-o', keeper]);
      const env = { LD_PRELOAD: keeper, ASAN_OPTIONS: 'symbolize=0:allocator_may_return_null=1:quarantine_size_mb=10' };
      const corpus = bench.freshFolder(folder.slice(bench.WORK.length), 'corpus');
      const endsAt = performance.now() + seconds * 1000;
      for (let start = 0; performance.now() < endsAt - 50; start++) {
        const flags = [
          `-seed=${seed * 1000 + start}`,
          `-use_value_profile=${Number(valueProfile)}`,
          '-timeout=1',
          '-rss_limit_mb=2560',
          '-verbosity=0',
        ];
        await bench.attempt([...bench.onCore(core), program, ...flags, corpus, seeds], {
          cwd: folder,
          env,
          seconds: (endsAt - performance.now()) / 1000,
        });
      }
      return [...filesIn(corpus), ...listFiles(folder).filter((path) => /\/crash-/.test(path))];
    },
  };
}

/** With CMPLOG, and the settings of its authors' own benchmark entry. */
export async function aflPlusPlus(aflFuzz: string): Promise<Fuzzer> {
  const version = /afl-fuzz\+\+([\w.]+)/.exec((await bench.attempt([aflFuzz, '--version'])).stdout)?.[1];
  const compilers = ['afl-clang-fast', 'afl-clang-fast++'].map((name) => join(dirname(aflFuzz), name));
  const name = `AFL++ ${version}`;
  return {
    name,
    build(target, asan) {
      const dictionary = join(
        bench.WORK,
        'programs',
        `${target}-${name.replace(/\W/g, '')}-${asan ? 'address' : 'none'}.dict`,
      );
      const flags = ['-fsanitize=fuzzer'];
      return compile(name, target, asan, compilers, [
        { flags, env: { AFL_LLVM_DICT2FILE: dictionary } },
        { flags: [...flags, '-fno-sanitize=address'], env: { AFL_LLVM_CMPLOG: '1' }, suffix: '.cmplog' },
      ]);
    },
    async fuzz({ program, seeds, folder, seconds, seed, core }) {
      const switches = [
        'NO_UI',
        'SKIP_CPUFREQ',
        'NO_AFFINITY',
        'I_DONT_CARE_ABOUT_MISSING_CRASHES',
        'SKIP_CRASHES',
        'DISABLE_TRIM',
        'FAST_CAL',
        'CMPLOG_ONLY_NEW',
        'IGNORE_UNKNOWN_ENVS',
        'IGNORE_SEED_PROBLEMS',
      ];
      const dictionary =
        existsSync(`${program}.dict`) && readFileSync(`${program}.dict`).length > 0 ? ['-x', `${program}.dict`] : [];
      const command = [
        aflFuzz,
        '-i',
        seeds,
        '-o',
        folder,
        '-s',
        String(seed),
        '-m',
        'none',
        '-t',
        '1000+',
        '-c',
        `${program}.cmplog`,
        ...dictionary,
        '--',
        program,
      ];
      const ran = await bench.attempt([...bench.onCore(core), ...command], {
        env: Object.fromEntries(switches.map((variable) => [`AFL_${variable}`, '1'])),
        seconds,
      });
      if (ran.seconds < seconds - 1) throw new Error(`${name} stopped early:\n${ran.stdout.slice(-2000)}`);
      return filesIn(join(folder, 'default/queue'), join(folder, 'default/crashes'));
    },
  };
}

export function honggfuzz(path: string): Fuzzer {
  return {
    name: 'honggfuzz',
    build: (target, asan) =>
      compile(
        'honggfuzz',
        target,
        asan,
        ['hfuzz-clang', 'hfuzz-clang++'].map((name) => join(dirname(path), 'hfuzz_cc', name)),
        [{ flags: [] }],
      ),
    async fuzz({ program, seeds, folder, seconds, core }) {
      const corpus = join(folder, 'corpus');
      await bench.attempt(
        [
          ...bench.onCore(core),
          path,
          '--persistent',
          '--quiet',
          '-n',
          '1',
          '-t',
          '1',
          '-i',
          seeds,
          '-o',
          corpus,
          '-W',
          folder,
          '--',
          program,
        ],
        { cwd: folder, seconds },
      );
      return filesIn(corpus);
    },
  };
}
