// What TARGET means: a program, a source file to build first, or the name of one of the project's targets.
import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import type { Context } from '../campaign/context.js';
import { buildCommand, buildProject } from '../campaign/project.js';
import type { Subject } from '../campaign/single-target.js';
import { loadEngine } from '../engine/addon.js';
import { isFolder, scratchFolder } from '../host/files.js';
import { SourceBuilder } from '../toolchain/builder.js';
import { isSource } from '../toolchain/sources.js';
import { buildsOfProgram, checkTarget, describeTarget, type Target } from '../toolchain/target.js';
import type { Invocation } from './command.js';

export type Need = 'search' | 'coverage' | 'replay';

/** A replay uses only the sanitizer builds, so the fast one is not made. */
function contextFor(context: Context, need: Need, targets?: string[]): Context {
  const { settings } = context;
  const fast = { search: {}, coverage: { 'fast-build': 'always' }, replay: { 'fast-build': 'never' } } as const;
  return {
    ...context,
    settings: { ...settings, values: { ...settings.values, ...fast[need], ...(targets && { targets }) } },
  };
}

export async function resolveSubject(
  { context: given, operands: [named = ''], rest }: Invocation,
  need: Need,
): Promise<Subject> {
  const { settings, budget, log } = given;
  await budget.excluding(() => loadEngine(log));
  const path = resolve(named);
  const isFile = existsSync(path) && !isFolder(path);
  if (
    !named.includes('/') &&
    !isSource(named) &&
    (settings.given.build !== undefined || (!isFile && buildCommand(settings) !== undefined))
  ) {
    const {
      builder,
      targets: [target],
    } = await buildProject(contextFor(given, need, [named]), scratchFolder('build'));
    if (target) return { target: { ...target, args: rest.length > 0 ? rest : target.args }, named, builder };
  }
  const context = contextFor(given, need);
  if (!isSource(named))
    return {
      target: await describeTarget(basename(path), buildsOfProgram(path), rest, context, need !== 'replay'),
      named: path,
      builder: undefined,
    };

  const name = basename(named).replace(/\.[^.]+$/, '');
  return budget.excluding(async () => {
    const builder = await SourceBuilder.create(
      { files: [path], compilerArgs: [] },
      join(scratchFolder('build'), name),
      context,
    );
    return {
      target: await describeTarget(name, (await builder.buildAll()).get(name) ?? [], rest, context),
      named: path,
      builder,
    };
  });
}

/** For the tools that need to see coverage. */
export async function resolveCoveredTarget(invocation: Invocation): Promise<Target> {
  const { target } = await resolveSubject(invocation, 'coverage');
  await checkTarget(target, Infinity, invocation.context);
  return target;
}
