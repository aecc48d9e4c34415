// showmap, analyze and explore.
import { join } from 'node:path';
import { withExaminer } from '../../campaign/sources.js';
import { toInputs, writeInputs } from '../../corpus/inputs.js';
import { readInput } from '../../corpus/seeds.js';
import { useTools } from '../../engine/addon.js';
import { BYTE_CLASSES, type ByteClass } from '../../engine/types.js';
import { LeveretError } from '../../host/errors.js';
import { defuse, plural } from '../../host/log.js';
import { hexDump } from '../../report/hex-dump.js';
import { prepareOutFolder } from '../../report/out-folder.js';
import { columns } from '../../report/columns.js';
import { toProgram } from '../../toolchain/launch.js';
import { searchedBuild } from '../../toolchain/target.js';
import type { Examination } from '../../triage/examination.js';
import { describeLocation } from '../../triage/finding.js';
import type { Invocation } from '../command.js';
import { readAll } from '../inputs.js';
import { resolveCoveredTarget, resolveSubject } from '../subject.js';

export async function showmap(invocation: Invocation): Promise<number> {
  const { context, terminal, operands } = invocation;
  const inputs = (await readAll(operands.slice(1), invocation)).map(({ data }) => data);
  const target = await resolveCoveredTarget(invocation);
  const { features, statuses } = await useTools(
    toProgram(target, searchedBuild(target)),
    Infinity,
    context.signal,
    (tools) => tools.survey(inputs),
  );
  if (statuses.length < inputs.length) throw new LeveretError('Cancelled.');
  const failing = statuses.filter((status) => status !== 'ok').length;
  if (failing > 0) context.log.warn(`${plural(failing, 'input')} failed; the map has what they reached until then.`);
  const map = features.map((feature) => ({ edge: feature >> 3, bucket: (feature & 7) + 1 }));
  // Padded, so that the lines are in order for sort and comm too.
  const width = Math.max(6, String(map.at(-1)?.edge).length);
  terminal.result(
    { schema: 1, inputs: inputs.length, failing, map },
    map.map(({ edge, bucket }) => `${String(edge).padStart(width, '0')}:${String(bucket)}`).join('\n'),
  );
  return 0;
}

const CLASS_LOOKS: Record<ByteClass, { colour: string; meaning: string }> = {
  'no-op': { colour: '90', meaning: 'no-op block' },
  superficial: { colour: '37', meaning: 'superficial content' },
  critical: { colour: '30;46', meaning: 'critical stream' },
  magic: { colour: '30;45', meaning: 'magic value section' },
  length: { colour: '30;42', meaning: 'suspected length field' },
  checksum: { colour: '30;43', meaning: 'suspected checksum or magic integer' },
  checksummed: { colour: '30;41', meaning: 'suspected checksummed block' },
};

export async function analyze(invocation: Invocation): Promise<number> {
  const { context, terminal, operands } = invocation;
  const input = await readInput(operands[1] ?? '');
  const target = await resolveCoveredTarget(invocation);
  const indexes = await useTools(
    toProgram(target, searchedBuild(target)),
    context.budget.remaining(),
    context.signal,
    (tools) => tools.analyze(input),
  );
  if (indexes.length < input.length)
    context.log.warn(
      `The time ran out after ${plural(indexes.length, 'byte')}. Raise --time, or shrink the input with tmin.`,
    );
  const classes = indexes.map((index) => BYTE_CLASSES[index] ?? 'no-op');
  const runs: { offset: number; length: number; class: ByteClass }[] = [];
  for (const [offset, kind] of classes.entries()) {
    const last = runs.at(-1);
    if (last?.class === kind) last.length++;
    else runs.push({ offset, length: 1, class: kind });
  }
  const paint = (text: string, kind: ByteClass = 'no-op'): string =>
    terminal.colours ? `\u001b[${CLASS_LOOKS[kind].colour}m${text}\u001b[0m` : text;
  const dump = hexDump(input, classes.length, (text, offset) => paint(text, classes[offset]));
  const list = runs.map(
    ({ offset, length, class: kind }) =>
      `${offset.toString(16).padStart(8, '0')}  ${plural(length, 'byte').padStart(11)}  ${paint(CLASS_LOOKS[kind].meaning, kind)}`,
  );
  // In colour an escape stands between any two bytes, so they cannot spell a command.
  terminal.result(
    { schema: 1, size: input.length, runs },
    [terminal.colours ? dump : defuse(dump), '', ...list].join('\n'),
    true,
  );
  return 0;
}

const EXPLORE_MS = 30_000;

const TRAITS: Record<string, (seen: Examination) => string | undefined> = {
  type: ({ report }) => report.type,
  location: ({ crash: { location } }) => location && `${location.function} ${describeLocation(location)}`,
  access: ({ report }) => report.access,
  size: ({ report }) => report.size?.toString(),
  address: ({ report }) => report.address,
  position: ({ report }) => report.position,
};

export async function explore(invocation: Invocation): Promise<number> {
  const { context, terminal, operands } = invocation;
  const {
    settings: { values, out },
    signal,
    budget,
  } = context;
  const input = await readInput(operands[1] ?? '');
  prepareOutFolder(out, false);
  const { target } = await resolveSubject(invocation, 'replay');
  return withExaminer(context, async (examiner) => {
    const first = await examiner.examine(target, input, signal);
    if (!first)
      throw new LeveretError(
        `${operands[1] ?? ''} does not crash ${target.name}, so there is nothing to explore. Give a crashing input.`,
      );
    const endsAt =
      performance.now() + (values.time === undefined && values.runs === undefined ? EXPLORE_MS : budget.remaining());
    // The rest of the time goes to replaying what is found.
    const found = await useTools(
      { ...toProgram(target, first.build), timeoutMs: Math.min(250, target.timeoutMs) },
      (endsAt - performance.now()) * 0.6,
      signal,
      (tools) => tools.explore(input, context.seed, values.runs ?? Infinity),
    );
    const [crashes, inputs] = [[first], [input]];
    for (const variant of toInputs(found.crashes.filter((other) => !other.equals(input))).values()) {
      const crash =
        performance.now() < endsAt && !signal.aborted
          ? await examiner.examine(target, variant, new AbortController().signal, [first.build])
          : undefined;
      if (crash) crashes.push(crash);
      if (crash) inputs.push(variant);
    }
    const folder = join(out, 'explored');
    writeInputs(folder, toInputs(inputs));
    const traits = Object.entries(TRAITS).map(
      ([name, read]) =>
        [
          name,
          [...new Set(crashes.flatMap((crash) => read(crash) ?? []))].sort((one, other) =>
            one.localeCompare(other, 'en', { numeric: true }),
          ),
        ] as const,
    );
    const rows = traits
      .filter(([, seen]) => seen.length > 0)
      .map(([name, seen]) => [
        name,
        seen.length > 1 ? 'varies' : 'fixed',
        seen.length > 4
          ? `${String(seen.length)} values, from ${seen[0] ?? ''} to ${seen.at(-1) ?? ''}`
          : seen.join('; '),
      ]);
    const document = {
      schema: 1,
      executions: found.executions,
      crashes: crashes.length,
      folder,
      varies: traits.filter(([, seen]) => seen.length > 1).map(([name]) => name),
      values: Object.fromEntries(traits),
    };
    terminal.result(
      document,
      [
        `${plural(crashes.length, 'crashing input')} from ${plural(found.executions, 'execution')}, in ${folder}`,
        ...columns(rows, [1, 2]),
      ].join('\n'),
    );
    return 0;
  });
}
