// Leveret as a pull request runs it: on a checkout whose last commit takes a fix out, aimed at that change.
import { renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles } from '../../src/host/files.js';
import * as bench from '../workbench.js';
import { dictionariesOf, type Fuzzer } from './fuzzers.js';
import type { Library } from './libraries.js';
import { checkOut, folderOf, MAKE } from './trees.js';

/** Each build ends by leaving a file. The same command for every bug lets the cache of objects serve them all. */
function buildFlags(library: Library): string[] {
  const [folder, header] = [folderOf(library, 'witness'), join(import.meta.dirname, 'witness.h')];
  const witness = `race/harness.c.o: CFLAGS += -include ${header} -DWITNESS=\\"${folder}/crashes\\"`;
  return ['--build', `${MAKE} --eval '${witness}' && mktemp -p ${folder}/builds`, '--fast-build', 'always'];
}

function clearWitness(library: Library): string[] {
  return ['builds', 'crashes'].map((name) => bench.freshFolder('libraries', library.name, 'witness', name));
}

export function asPullRequest({ name, flags = [] }: Fuzzer): Fuzzer {
  return {
    name,
    async build(library, bugs) {
      clearWitness(library);
      await bench.leveret(['build', ...buildFlags(library)], { cwd: await checkOut(library, 'leveret', bugs) });
      return [];
    },
    async fuzz({ library, bugs, seeds, folder, seconds, seed, core }) {
      const options = { base: 'fixed', seeds, time: seconds, seed, jobs: 1, store: 'none', out: join(folder, 'out') };
      const args = Object.entries(options).flatMap(([option, value]) => [`--${option}`, String(value)]);
      const dictionaries = dictionariesOf(library).flatMap((path) => ['--dict', path]);
      const [builds, crashes] = clearWitness(library);
      const cwd = await checkOut(library, 'leveret', bugs);
      await bench.leveret(['run', ...buildFlags(library), ...args, ...dictionaries, ...flags], { core, cwd });
      // The first two builds are those that are fuzzed. The base's comes after a crash.
      const ends = listFiles(builds).map((path) => statSync(path).mtimeMs);
      const kept = join(folder, 'crashes');
      renameSync(crashes, kept);
      return { corpus: [], crashes: listFiles(kept), startedAt: ends.sort((one, other) => one - other)[1] };
    },
  };
}
