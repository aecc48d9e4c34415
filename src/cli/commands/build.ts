import { basename } from 'node:path';
import { buildProject } from '../../campaign/project.js';
import { loadEngine } from '../../engine/addon.js';
import { LeveretError } from '../../host/errors.js';
import { prepareOutFolder } from '../../report/out-folder.js';
import type { Build } from '../../toolchain/companions.js';
import { SourceBuilder } from '../../toolchain/source-builder.js';
import { checkTarget } from '../../toolchain/check-target.js';
import type { Invocation } from '../command.js';

async function buildSources({
  context,
  operands: files,
  rest: compilerArgs,
  flags,
}: Invocation): Promise<[string, Build[]][]> {
  const output = (flags.output as string | undefined) ?? basename(files[0] ?? '').replace(/\.[^.]+$/, '');
  return [...(await (await SourceBuilder.create({ files, compilerArgs }, output, context)).buildAll())];
}

async function buildWholeProject({ context, rest, flags }: Invocation): Promise<[string, Build[]][]> {
  if (rest.length > 0 || flags.output)
    throw new LeveretError(
      '-o and compiler arguments go with source files. Name the sources, as in "leveret build parse.c -o parse".',
    );
  prepareOutFolder(context.settings.out, false);
  await loadEngine(context.log);
  const { targets } = await buildProject(context);
  for (const target of targets) await checkTarget(target, Infinity, context);
  return targets.map(({ name, builds }) => [name, builds]);
}

export async function build(invocation: Invocation): Promise<number> {
  const built = await (invocation.operands.length > 0 ? buildSources(invocation) : buildWholeProject(invocation));
  const targets = built.map(([name, builds]) => ({
    name,
    path: builds[0]?.path,
    builds: builds.map((one) => ({ name: one.name, path: one.path, compiler: one.compiler })),
  }));
  invocation.terminal.result({ schema: 1, targets }, targets.map(({ path }) => path).join('\n'));
  return 0;
}
