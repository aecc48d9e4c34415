// One separate llvm-cov build scores every fuzzer's corpus, in branches.
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { digest, listFiles } from '../../src/host/files.js';
import * as bench from '../workbench.js';

async function buildScorer(target: string): Promise<string> {
  const path = join(bench.WORK, 'programs', `${target}-score`);
  if (existsSync(path)) return path;
  const flags = ['-O1', '-fprofile-instr-generate', '-fcoverage-mapping', '-mllvm', '-runtime-counter-relocation'];
  return bench.buildAround('race/score.c', target, flags, path);
}

async function profileOf(target: string, files: string[], folder: string, name: string, core: number) {
  const list = join(folder, 'list');
  writeFileSync(list, files.map((path) => `${path}\n`).join(''));
  await bench.run([...bench.onCore(core), await buildScorer(target), list], {
    env: { LLVM_PROFILE_FILE: join(folder, `%c${name}.profraw`) },
  });
  return join(folder, `${name}.profraw`);
}

async function branchesIn(target: string, profiles: string[], folder: string, core: number): Promise<number> {
  const merged = join(folder, 'merged.profdata');
  await bench.run([...bench.onCore(core), 'llvm-profdata', 'merge', '-o', merged, ...profiles]);
  const summary = ['llvm-cov', 'export', '-summary-only', `-instr-profile=${merged}`, await buildScorer(target)];
  return JSON.parse((await bench.run([...bench.onCore(core), ...summary])).stdout).data[0].totals.branches.covered;
}

/** What every trial of a target starts with. It is scored once, since that can take longer than a trial. */
export interface Start {
  target: string;
  profile: string;
  digests: Set<string>;
}

export async function scoreSeeds(target: string, seeds: string, core: number): Promise<Start> {
  const files = listFiles(seeds);
  const profile = await profileOf(target, files, bench.freshFolder('start', target), 'seeds', core);
  return { target, profile, digests: new Set(files.map((path) => digest(readFileSync(path)))) };
}

/** The branches covered at each of the times, by the seeds and the files that had been written by then. */
export async function score(
  { target, profile, digests }: Start,
  files: string[],
  startedAt: number,
  times: number[],
  folder: string,
  core: number,
): Promise<number[]> {
  const written = files
    .filter((path) => !digests.has(digest(readFileSync(path))))
    .map((path) => ({ path, seconds: (statSync(path).mtimeMs - startedAt) / 1000 }));
  const [profiles, branches] = [[profile], [] as number[]];
  for (const [index, time] of times.entries()) {
    const fresh = written
      .filter(({ seconds }) => seconds <= time && seconds > (times[index - 1] ?? -Infinity))
      .map(({ path }) => path);
    if (fresh.length > 0) profiles.push(await profileOf(target, fresh, folder, String(index), core));
    branches.push(
      fresh.length > 0 || index === 0 ? await branchesIn(target, profiles, folder, core) : branches[index - 1],
    );
  }
  return branches;
}
