// How each fuzzer is built and run.
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isFolder, listFiles } from '../../src/host/files.js';
import * as bench from '../workbench.js';
import type { Library } from './libraries.js';
import { buildWith, buildWithLeveret, type Toolchain } from './programs.js';
import { folderOf } from './trees.js';

export interface Trial {
  library: Library;
  /** The library lacks the fixes for these. */
  bugs: string[];
  seeds: string;
  /** The folder of the trial of Leveret that grew those seeds. */
  earlier?: string;
  /** An empty folder. */
  folder: string;
  seconds: number;
  seed: number;
  core: number;
}

/** Paths of files, each dated when it was found. */
export interface Finds {
  corpus: string[];
  crashes: string[];
  /** When the clock starts, for a fuzzer that compiles first. */
  startedAt?: number;
}

export interface Fuzzer {
  name: string;
  flags?: string[];
  build(library: Library, bugs: string[]): Promise<string[]>;
  fuzz(trial: Trial): Promise<Finds>;
}

const filesIn = (folder: string, start = '') =>
  isFolder(folder) ? listFiles(folder).filter((path) => path.startsWith(join(folder, start))) : [];

export const dictionariesOf = (library: Library) =>
  library.dictionary ? [folderOf(library, 'source', library.dictionary)] : [];

export function leveret(name = 'Leveret', flags: string[] = []): Fuzzer {
  return {
    name,
    flags,
    build: async (library, bugs) => [await buildWithLeveret(library, bugs)],
    // The corpus in --out is written only at the end, but a sync folder gets the finds of each second.
    async fuzz({ library, bugs, seeds, earlier, folder, seconds, seed, core }) {
      if (earlier) cpSync(join(earlier, 'out/.lessons'), join(folder, 'out/.lessons'), { recursive: true });
      const options = { seeds, time: seconds, seed, jobs: 1, templates: 'none', out: 'out', 'sync-dir': 'sync' };
      const args = Object.entries(options).flatMap(([option, value]) => [`--${option}`, String(value)]);
      const dictionaries = dictionariesOf(library).flatMap((path) => ['--dict', path]);
      const [program] = await this.build(library, bugs);
      await bench.leveret(['fuzz', program, ...args, ...dictionaries, ...flags], { core, cwd: folder });
      const own = join(folder, 'sync/leveret');
      return { corpus: filesIn(join(own, 'queue')), crashes: filesIn(join(own, 'crashes')) };
    },
  };
}

export const LIBFUZZER: Toolchain = {
  name: 'libfuzzer',
  compilers: ['clang-19', 'clang++-19'],
  flags: '-O2 -fsanitize=address,fuzzer-no-link',
  engine: '-fsanitize=fuzzer',
};

/** It is started again after a crash. */
export function libFuzzer(valueProfile: boolean): Fuzzer {
  return {
    name: valueProfile ? 'libFuzzer 19, value profile' : 'libFuzzer 19',
    build: async (library, bugs) => [await buildWith(LIBFUZZER, library, bugs)],
    async fuzz({ library, bugs, seeds, folder, seconds, seed, core }) {
      // It deletes an input that it has found a shorter form of, which would move that coverage later in time.
      const keeper = join(bench.WORK, 'programs', `keep-${core}.so`);
      if (!existsSync(keeper))
        await bench.run(['clang', '-shared', '-fPIC', join(import.meta.dirname, 'keep.c'), '-o', keeper]);
      const env = { LD_PRELOAD: keeper, ASAN_OPTIONS: 'symbolize=0:allocator_may_return_null=1:quarantine_size_mb=10' };
      const [program] = await this.build(library, bugs);
      const corpus = bench.freshFolder(folder.slice(bench.WORK.length), 'corpus');
      const endsAt = performance.now() + seconds * 1000;
      for (let start = 0; performance.now() < endsAt - 50; start++) {
        const flags = [
          `-seed=${seed * 1000 + start} -use_value_profile=${Number(valueProfile)}`.split(' '),
          '-timeout=1 -rss_limit_mb=2560 -verbosity=0 -detect_leaks=0'.split(' '),
          dictionariesOf(library).map((path) => `-dict=${path}`),
        ].flat();
        await bench.attempt([...bench.onCore(core), program, ...flags, corpus, seeds], {
          cwd: folder,
          env,
          seconds: (endsAt - performance.now()) / 1000,
        });
      }
      return { corpus: filesIn(corpus), crashes: filesIn(folder, 'crash-') };
    },
  };
}

const AFL_SWITCHES =
  'QUIET NO_UI SKIP_CPUFREQ NO_AFFINITY I_DONT_CARE_ABOUT_MISSING_CRASHES CRASHING_SEEDS_AS_NEW_CRASH DISABLE_TRIM FAST_CAL CMPLOG_ONLY_NEW IGNORE_UNKNOWN_ENVS IGNORE_SEED_PROBLEMS';

/**
 * With CMPLOG, the compiler's dictionary and the settings of its authors' own benchmark entry. It has no sanitizer,
 * because Debian's 5.02c crashes when it is given a second build with -w. Its whole queue counts as crashes instead.
 */
export async function aflPlusPlus(aflFuzz: string): Promise<Fuzzer> {
  const version = /afl-fuzz\+\+([\w.]+)/.exec((await bench.attempt([aflFuzz, '--version'])).stdout)?.[1];
  const switches = Object.fromEntries(AFL_SWITCHES.split(' ').map((variable) => [`AFL_${variable}`, '1']));
  const tokensOf = (library: Library) => folderOf(library, `afl-${version}.dict`);
  const toolchain = (kind: string, env: Record<string, string>): Toolchain => ({
    name: `afl-${version}-${kind}`,
    compilers: [join(dirname(aflFuzz), 'afl-clang-fast'), join(dirname(aflFuzz), 'afl-clang-fast++')],
    flags: '-O2',
    engine: '-fsanitize=fuzzer',
    env: { ...switches, ...env },
  });
  const fuzzer: Fuzzer = {
    name: `AFL++ ${version}`,
    build: async (library, bugs) => [
      await buildWith(toolchain('plain', { AFL_LLVM_DICT2FILE: tokensOf(library) }), library, bugs),
      await buildWith(toolchain('cmplog', { AFL_LLVM_CMPLOG: '1' }), library, bugs),
    ],
    async fuzz({ library, bugs, seeds, folder, seconds, seed, core }) {
      const [plain, cmplog] = await this.build(library, bugs);
      const dictionaries = [tokensOf(library), ...dictionariesOf(library)]
        .filter((path) => existsSync(path) && readFileSync(path).length > 0)
        .flatMap((path) => ['-x', path]);
      const options = ['-i', seeds, '-o', folder, '-s', String(seed), '-m', 'none', '-t', '1000+', ...dictionaries];
      const ran = await bench.attempt([...bench.onCore(core), aflFuzz, ...options, '-c', cmplog, '--', plain], {
        env: switches,
        seconds,
      });
      if (ran.seconds < seconds - 1) throw new Error(`${this.name} stopped early:\n${ran.stdout.slice(-2000)}`);
      const own = join(folder, 'default');
      const queue = filesIn(join(own, 'queue'), 'id:');
      return { corpus: [], crashes: [...queue, ...filesIn(join(own, 'crashes'), 'id:')] };
    },
  };
  return fuzzer;
}
