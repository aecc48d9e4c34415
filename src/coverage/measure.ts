// Replays inputs on a build that counts lines, and reads the counts with the compiler's own tools.
import { copyFileSync, existsSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import * as z from 'zod';
import type { SourceMap } from '../debug-info/source-map.js';
import { LeveretError } from '../host/errors.js';
import { findProgram, listFiles, scratchFolder } from '../host/files.js';
import { withInputPath } from '../host/input-argument.js';
import { linkedLibraries } from '../host/libraries.js';
import { execute } from '../host/subprocess.js';
import { MIB } from '../host/text.js';
import { buildSystemOf } from '../languages/all.js';
import type { Compiler } from '../toolchain/compiler.js';
import { launchEnvironment } from '../toolchain/launch.js';
import type { Target } from '../toolchain/target.js';
import { measureWithBreakpoints } from './breakpoints.js';
import { locateSource } from './locate.js';
import type { Coverage } from './model.js';

const INPUTS_PER_PROCESS = 256;

const GcovReport = z.object({
  current_working_directory: z.string().default('/'),
  files: z.array(
    z.object({
      file: z.string(),
      functions: z.array(z.object({ name: z.string(), start_line: z.number(), execution_count: z.number() })),
      lines: z.array(
        z.object({
          line_number: z.number(),
          count: z.number(),
          branches: z.array(z.object({ count: z.number(), throw: z.boolean() })),
        }),
      ),
    }),
  ),
});

/** The counts' format changes with the compiler, so the tool of the same version is preferred. */
async function runTool(name: string, { major, family }: Compiler, args: string[]): Promise<string> {
  const tool = findProgram(`${name}-${String(major)}`) ?? findProgram(name);
  if (!tool)
    throw new LeveretError(
      `Coverage with ${family} needs ${name}. Install ${family === 'clang' ? 'llvm' : 'gcc'}-${String(major)}.`,
    );
  const { ok, stdout, output } = await execute([tool, ...args], { outputLimit: 1000 * MIB });
  if (!ok)
    throw new LeveretError(
      `${tool} could not read the counts. Check that it is of the same version as the compiler.`,
      output,
    );
  return stdout.toString();
}

/** Returns how many inputs failed. A process that dies writes no counts, so its inputs are tried in halves. */
async function replayAll(target: Target, files: string[], counts: string, signal: AbortSignal): Promise<number> {
  const [build] = target.builds;
  const env = {
    ...launchEnvironment(target, build, 'replay'),
    LLVM_PROFILE_FILE: join(counts, '%m.profraw'),
    GCOV_PREFIX: counts,
  };
  const program = build.traits.script?.path ?? build.path;
  const replay = async (group: string[]): Promise<number> => {
    const [first = ''] = group;
    const command = build.traits.hasHarness
      ? [program, ...group, ...target.args.filter((arg) => arg.startsWith('-'))]
      : ['sh', '-c', 'exec "$@" < "$0"', first, program, ...withInputPath(target.args, first)];
    const { ok, status } = await execute(command, {
      cwd: target.cwd,
      env,
      signal: AbortSignal.any([signal, AbortSignal.timeout(Math.round(target.timeoutMs))]),
    });
    if (signal.aborted) throw new LeveretError('Cancelled.');
    if (ok || (status !== null && !build.traits.hasHarness)) return 0;
    return group.length === 1
      ? 1
      : (await replay(group.slice(0, group.length >> 1))) + (await replay(group.slice(group.length >> 1)));
  };
  let failed = 0;
  const step = build.traits.hasHarness ? INPUTS_PER_PROCESS : 1;
  for (let start = 0; start < files.length; start += step) failed += await replay(files.slice(start, start + step));
  return failed;
}

async function readGcov(
  compiler: Compiler,
  counts: string,
  coverage: Coverage,
  locate: (path: string) => string | undefined,
): Promise<void> {
  for (const data of listFiles(counts, true).filter((path) => path.endsWith('.gcda'))) {
    const notes = data.replace(/gcda$/, 'gcno');
    if (!existsSync(notes.slice(counts.length))) continue;
    copyFileSync(notes.slice(counts.length), notes);
    const report = GcovReport.parse(
      JSON.parse(await runTool('gcov', compiler, ['--json-format', '--stdout', '--branch-probabilities', data])),
    );
    for (const { file, functions, lines } of report.files) {
      const path = locate(resolve(report.current_working_directory, file));
      if (path === undefined) continue;
      for (const { name, start_line: line, execution_count: count } of functions)
        coverage.addFunction(path, name, line, count);
      for (const { line_number: line, count, branches } of lines) {
        coverage.addLine(path, line, count);
        for (const [index, branch] of branches.entries())
          if (!branch.throw) coverage.addBranch(path, [line, 0, index].join(), branch.count);
      }
    }
  }
}

export interface Measurement {
  target: Target;
  compiler: Compiler;
  inputs: Buffer[];
  /** Files that are not the project's are left out. */
  sources: SourceMap;
}

/** Adds to `coverage`, and returns how many inputs were left out because they fail. */
export async function measure(
  { target, compiler, inputs, sources }: Measurement,
  coverage: Coverage,
  signal: AbortSignal,
): Promise<number> {
  if (buildSystemOf(target.builds[0].path))
    return measureWithBreakpoints(target, inputs, sources.tree.folder, coverage, signal);
  const [folder, counts] = [scratchFolder('inputs'), scratchFolder('counts')];
  const files = inputs.map((input, index) => {
    writeFileSync(join(folder, String(index)), input);
    return join(folder, String(index));
  });
  const failed = await replayAll(target, files, counts, signal);
  const locate = (path: string): string | undefined => locateSource(sources, target.builds[0], path);
  if (compiler.family === 'gcc') {
    await readGcov(compiler, counts, coverage, locate);
  } else if (failed < inputs.length) {
    const [merged, program] = [join(folder, 'merged.profdata'), target.builds[0].path];
    const libraries = (await linkedLibraries(program))
      .filter((path) => !/^\/(usr\/)?lib/.test(path))
      .flatMap((path) => ['-object', path]);
    await runTool('llvm-profdata', compiler, ['merge', '-sparse', ...listFiles(counts), '-o', merged]);
    coverage.addLcov(
      await runTool('llvm-cov', compiler, [
        'export',
        '-format=lcov',
        `-instr-profile=${merged}`,
        program,
        ...libraries,
      ]),
      locate,
    );
  }
  return failed;
}
