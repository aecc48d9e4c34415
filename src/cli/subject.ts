// What TARGET means: a program, a source file to build first, or the name of one of the project's targets.
import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import type { Context } from '../campaign/context.js';
import type { Assignment } from '../campaign/gather.js';
import type { Values } from '../config/options.js';
import { loadEngine } from '../engine/addon.js';
import { isFolder, scratchFolder } from '../host/files.js';
import type { Builder } from '../toolchain/builder.js';
import { isSource } from '../toolchain/sources.js';
import { checkTarget } from '../toolchain/check-target.js';
import { buildsOfProgram, describeTarget, type Target } from '../toolchain/target.js';
import type { Invocation } from './command.js';

/** A target, and how the user named it. */
export interface Subject {
  target: Target;
  named: string;
  builder: Builder | undefined;
}

export type Need = 'search' | 'coverage' | 'replay';

/** A replay uses only the sanitizer builds, so the fast one is not made. Coverage is measured with no check for leaks. */
function contextFor(context: Context, need: Need, targets?: string[]): Context {
  const { settings } = context;
  const fast = { search: {}, coverage: { 'fast-build': 'always' }, replay: { 'fast-build': 'never' } } as const;
  const given: Values = { ...settings.given, ...(need === 'coverage' && { without: ['leaks'] }) };
  const values: Values = { ...settings.values, ...fast[need], ...(targets && { targets }) };
  return { ...context, settings: { ...settings, given, values } };
}

async function prepareSubject(
  { context: given, operands: [named = ''], rest }: Invocation,
  need: Need,
): Promise<Subject> {
  const { settings, log } = given;
  await loadEngine(log);
  const path = resolve(named);
  const isFile = existsSync(path) && !isFolder(path);
  // The code that builds is loaded only for a name, so that a tool starts quickly on a program.
  const project = named.includes('/') || isSource(named) ? undefined : await import('../campaign/project.js');
  if (project && (settings.given.build !== undefined || (!isFile && project.buildCommand(settings) !== undefined))) {
    const { builder, targets } = await project.buildProject(contextFor(given, need, [named]), {
      folder: scratchFolder('build'),
    });
    if (targets[0])
      return { target: { ...targets[0], args: rest.length > 0 ? rest : targets[0].args }, named, builder };
  }
  const context = contextFor(given, need);
  if (!isSource(named)) {
    const target = await describeTarget(basename(path), buildsOfProgram(path), rest, context, need !== 'replay');
    return { target, named: path, builder: undefined };
  }
  const name = basename(named).replace(/\.[^.]+$/, '');
  const { SourceBuilder } = await import('../toolchain/source-builder.js');
  const builder = await SourceBuilder.create(
    { files: [path], compilerArgs: [] },
    join(scratchFolder('build'), name),
    context,
  );
  const builds = (await builder.buildAll()).get(name) ?? [];
  return { target: await describeTarget(name, builds, rest, context), named: path, builder };
}

/** Any of this may compile something, so none of it counts against the time. */
export function resolveSubject(invocation: Invocation, need: Need): Promise<Subject> {
  return invocation.context.budget.compiling(() => prepareSubject(invocation, need));
}

/** To fuzz the command's target or, with `inputs`, to replay them on it. */
export function assignmentFor(invocation: Invocation, inputs?: Buffer[]): Assignment {
  return {
    inputs,
    async build() {
      const { target, named, builder } = await resolveSubject(invocation, inputs ? 'replay' : 'search');
      return { targets: [target], allNames: [target.name], builder, named };
    },
  };
}

/** For the tools that need to see coverage. */
export async function resolveCoveredTarget(invocation: Invocation): Promise<Target> {
  const { target } = await resolveSubject(invocation, 'coverage');
  await checkTarget(target, Infinity, invocation.context);
  return target;
}
