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
import { minimizeCrash } from '../../triage/minimize.js';
import { TARGET_ARGUMENTS, TARGET_OPTIONS, type CommandDefinition, type Invocation } from '../command.js';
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

export const cmin: CommandDefinition = {
  usage: 'cmin <TARGET>',
  about: 'Reduce a corpus to few inputs that keep every edge and hit-count bucket.',
  options: TARGET_OPTIONS,
  flags: {
    '--in <DIR...>': 'Folders of inputs. They are not changed.',
    '--out <DIR>': 'The folder to write to.',
    '--trim': 'Also shorten each survivor, keeping its path.',
  },
  rest: TARGET_ARGUMENTS,
  async perform(invocation) {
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
  },
};

export const tmin: CommandDefinition = {
  usage: 'tmin <TARGET> <INPUT>',
  about: 'Shrink an input while it shows the same bug or, if it passes, takes the same path.',
  options: ['time', ...TARGET_OPTIONS],
  flags: { '--out <FILE>': 'The file to write.' },
  rest: TARGET_ARGUMENTS,
  async perform(invocation) {
    const { context, terminal, operands, flags } = invocation;
    const out = resolve(required(flags.out as string | undefined, '--out FILE'));
    if (isFolder(out)) throw new LeveretError(`--out ${out} is a folder. Name a file.`);
    const input = await readInput(operands[1] ?? '');
    const { target } = await resolveSubject(invocation, 'replay');
    return withExaminer(context, async (examiner) => {
      const original = await examiner.examine(target, input, context.signal);
      if (!original && target.coverage === 'blind')
        throw new LeveretError(
          `The input passes, and ${target.name} has no instrumentation to show its path. Pass --qemu, or build it with "leveret build".`,
        );
      const limitMs = context.budget.remaining();
      const [smallest = input] = original
        ? [(await minimizeCrash(input, { examiner, target, original, limitMs, signal: context.signal })).input]
        : await keepPaths(target, [input], false, limitMs, invocation);
      await writeAtomically(out, smallest);
      const document = {
        schema: 1,
        before: input.length,
        after: smallest.length,
        kept: original?.crash.type ?? 'path',
        id: original?.crash.site.id,
      };
      terminal.result(
        document,
        `Shrank ${plural(input.length, 'byte')} to ${String(smallest.length)}, with the same ${document.kept}, in ${out}`,
      );
      return 0;
    });
  },
};
