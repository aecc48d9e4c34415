// cmin and tmin.
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { withExaminer } from '../../campaign/sources.js';
import { shortestFirst, toInputs, writeInputs } from '../../corpus/inputs.js';
import { readInput } from '../../corpus/seeds.js';
import { useTools } from '../../engine/addon.js';
import type { ShrinkGoal } from '../../engine/types.js';
import { LeveretError } from '../../host/errors.js';
import { isFolder, writeAtomically } from '../../host/files.js';
import { plural } from '../../host/log.js';
import { toProgram } from '../../toolchain/launch.js';
import { searchedBuild, type Target } from '../../toolchain/target.js';
import type { Examiner, Sighting } from '../../triage/examiner.js';
import { minimizeCrash, showSameCrash } from '../../triage/minimize.js';
import type { Invocation } from '../command.js';
import { readAll } from '../inputs.js';
import { resolveCoveredTarget, resolveSubject } from '../subject.js';

function required<T>(value: T | undefined, flag: string): T {
  if (value === undefined) throw new LeveretError(`${flag} is needed. See --help.`);
  return value;
}

async function keepPaths(
  target: Target,
  inputs: Buffer[],
  deleteOnly: boolean,
  limitMs: number,
  { context }: Invocation,
): Promise<Buffer[]> {
  const goal: ShrinkGoal = { sites: [], keepEdges: false, deleteOnly, checkLeaks: false, timeoutMs: Infinity };
  return (
    await useTools(toProgram(target, searchedBuild(target)), limitMs, context.signal, (tools) =>
      tools.shrink(inputs, goal),
    )
  ).map(({ input }) => input);
}

async function keepCrash(
  input: Buffer,
  original: Sighting,
  limitMs: number,
  { examiner, target, signal }: { examiner: Examiner; target: Target; signal: AbortSignal },
): Promise<Buffer> {
  const { build, report } = original;
  const stillFails = async (shorter: Buffer): Promise<boolean> => {
    const seen = await examiner.sight(target, shorter, signal, [build]);
    return seen !== undefined && showSameCrash(seen, original);
  };
  return (await minimizeCrash(input, { target, build, type: report.type, limitMs, signal, stillFails })).input;
}

export async function cmin(invocation: Invocation): Promise<number> {
  const { context, terminal, flags } = invocation;
  const folders = required(flags.in as string[] | undefined, '--in DIR');
  const out = resolve(required(flags.out as string | undefined, '--out DIR'));
  const found = await readAll(folders, invocation);
  if (existsSync(out) && folders.some((folder) => realpathSync(folder) === realpathSync(out)))
    throw new LeveretError('--out is also one of the --in folders, and cmin deletes nothing. Choose a new folder.');
  const inputs = shortestFirst(toInputs(found.map(({ data }) => data))).map(([, data]) => data);
  const target = await resolveCoveredTarget(invocation);
  const { chosen, statuses, edges } = await useTools(
    toProgram(target, searchedBuild(target)),
    Infinity,
    context.signal,
    (tools) => tools.selectCover(inputs),
  );
  if (statuses.length < inputs.length) throw new LeveretError('Cancelled, so nothing was written.');
  const survivors = chosen.flatMap((index) => inputs[index] ?? []);
  const kept = toInputs(flags.trim ? await keepPaths(target, survivors, true, Infinity, invocation) : survivors);
  const failing = statuses.filter((status) => status !== 'ok').length;
  if (failing > 0)
    context.log.warn(
      `Left out ${plural(failing, 'input')} that crashed, hung or ran out of memory. "leveret triage" says why.`,
    );
  if (isFolder(out) && readdirSync(out).some((name) => !kept.has(name)))
    context.log.warn(`${out} holds other files too, which are left there.`);
  writeInputs(out, kept);
  const bytes = [...kept.values()].reduce((sum, { length }) => sum + length, 0);
  terminal.result(
    { schema: 1, inputs: found.length, kept: kept.size, failing, edges, bytes },
    `Kept ${String(kept.size)} of ${plural(found.length, 'input')}, with all ${plural(edges, 'edge')}, in ${out}`,
  );
  return 0;
}

export async function tmin(invocation: Invocation): Promise<number> {
  const { context, terminal, operands, flags } = invocation;
  const out = resolve(required(flags.out as string | undefined, '--out FILE'));
  if (isFolder(out)) throw new LeveretError(`--out ${out} is a folder. Name a file.`);
  const input = await readInput(operands[1] ?? '');
  const { target } = await resolveSubject(invocation, 'replay');
  return withExaminer(context, async (examiner) => {
    const original = await examiner.sight(target, input, context.signal);
    if (!original && target.coverage === 'blind')
      throw new LeveretError(
        `The input passes, and ${target.name} has no instrumentation to show its path. Pass --binary, or build it with "leveret build".`,
      );
    const limitMs = context.budget.remaining();
    const [smallest = input] = original
      ? [await keepCrash(input, original, limitMs, { examiner, target, signal: context.signal })]
      : await keepPaths(target, [input], false, limitMs, invocation);
    await writeAtomically(out, smallest);
    const document = {
      schema: 1,
      before: input.length,
      after: smallest.length,
      kept: original?.report.type ?? 'path',
      id: terminal.json ? (await original?.examine())?.crash.site.id : undefined,
    };
    terminal.result(
      document,
      `Shrank ${plural(input.length, 'byte')} to ${String(smallest.length)}, with the same ${document.kept}, in ${out}`,
    );
    return 0;
  });
}
