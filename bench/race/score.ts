// One separate llvm-cov build scores every fuzzer's corpus, in branches.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as bench from '../workbench.js';
import type { Library } from './libraries.js';
import { buildWith } from './programs.js';

export interface Dated {
  path: string;
  seconds: number;
}

export async function buildScorer(library: Library): Promise<string> {
  const main = join(bench.WORK, 'programs', `score-${library.name}.o`);
  await bench.run(['clang', '-O2', '-c', join(import.meta.dirname, 'score.c'), '-o', main]);
  const flags = '-O0 -fprofile-instr-generate -fcoverage-mapping -mllvm -runtime-counter-relocation';
  return buildWith({ name: 'score', compilers: ['clang', 'clang++'], flags, engine: main }, library, []);
}

/** The branches covered at each of the times, by the files that had been written by then. */
export async function score(library: Library, files: Dated[], times: number[], core: number): Promise<number[]> {
  const [scorer, folder] = [await buildScorer(library), bench.freshFolder('score', String(core))];
  const run = (...command: string[]) =>
    bench.run([...bench.onCore(core), ...command], { cwd: folder, env: { LLVM_PROFILE_FILE: '%cpart.profraw' } });
  const branches: number[] = [];
  for (const [index, time] of times.entries()) {
    const fresh = files.filter(({ seconds }) => seconds <= time && seconds > (times[index - 1] ?? -Infinity));
    writeFileSync(join(folder, 'list'), fresh.map(({ path }) => `${path}\n`).join(''));
    await run(scorer, 'list');
    await run('llvm-profdata', 'merge', '-o', 'all.profdata', 'part.profraw', ...(index > 0 ? ['all.profdata'] : []));
    const { stdout } = await run('llvm-cov', 'export', '-summary-only', '-instr-profile=all.profdata', scorer);
    branches.push(JSON.parse(stdout).data[0].totals.branches.covered);
  }
  return branches;
}
