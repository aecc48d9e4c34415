// One separate llvm-cov build scores every fuzzer's corpus, in branches.
import { existsSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as bench from '../workbench.js';

export async function buildScorer(target: string): Promise<string> {
  const path = join(bench.WORK, 'programs', `${target}-score`);
  if (existsSync(path)) return path;
  const flags = ['-O1', '-fprofile-instr-generate', '-fcoverage-mapping', '-mllvm', '-runtime-counter-relocation'];
  return bench.buildAround('race/score.c', target, flags, path);
}

/** The branches covered at each of the times, by the files that had been written by then. */
export async function score(
  target: string,
  files: string[],
  startedAt: number,
  times: number[],
  folder: string,
  core: number,
): Promise<number[]> {
  const scorer = await buildScorer(target);
  const [list, merged] = [join(folder, 'list'), join(folder, 'merged.profdata')];
  const written = files.map((path) => ({ path, seconds: (statSync(path).mtimeMs - startedAt) / 1000 }));
  const branches: number[] = [];
  for (const [index, time] of times.entries()) {
    writeFileSync(
      list,
      written
        .filter(({ seconds }) => seconds <= time && seconds > (times[index - 1] ?? -Infinity))
        .map(({ path }) => `${path}\n`)
        .join(''),
    );
    await bench.run([...bench.onCore(core), scorer, list], {
      env: { LLVM_PROFILE_FILE: join(folder, `%c${index}.profraw`) },
    });
    await bench.run([
      ...bench.onCore(core),
      'llvm-profdata',
      'merge',
      '-o',
      merged,
      ...times.slice(0, index + 1).map((_, earlier) => join(folder, `${earlier}.profraw`)),
    ]);
    const { stdout } = await bench.run([
      ...bench.onCore(core),
      'llvm-cov',
      'export',
      '-summary-only',
      `-instr-profile=${merged}`,
      scorer,
    ]);
    branches.push(JSON.parse(stdout).data[0].totals.branches.covered);
  }
  return branches;
}
