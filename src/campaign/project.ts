// From the settings to a project's built targets.
import { basename, join } from 'node:path';
import picomatch from 'picomatch';
import type { Settings } from '../config/settings.js';
import { suggest } from '../config/values.js';
import { LeveretError } from '../host/errors.js';
import { findBuildScript, type Project } from '../toolchain/contract.js';
import { ProjectBuilder } from '../toolchain/project-builder.js';
import { describeTarget, type Target } from '../toolchain/target.js';
import type { Context } from './context.js';

export interface BuiltProject {
  project: Project;
  builder: ProjectBuilder;
  /** Those that `targets` selects, by name. */
  targets: Target[];
  allNames: string[];
}

export function buildCommand({ values, root }: Settings): string | undefined {
  return values.build ?? findBuildScript(root);
}

export function describeProject(settings: Settings): Project {
  const command = buildCommand(settings);
  if (!command)
    throw new LeveretError(
      'There is nothing to build. Give a build command (the build input, --build, or build in leveret.yml), or run "leveret init".',
    );
  const names = [process.env.GITHUB_REPOSITORY, process.env.CI_PROJECT_NAME].flatMap((name) =>
    name ? [basename(name)] : [],
  );
  const { store } = settings.values;
  return {
    root: settings.root,
    command,
    names,
    excluded: [
      ...(settings.out === settings.root ? [] : [settings.out]),
      join(settings.out, '.build'),
      ...(store?.startsWith('/') ? [store] : []),
    ],
  };
}

export function selectTargets(names: string[], { values, file }: Settings, log: Context['log']): string[] {
  const matching = (pattern: string): string[] =>
    names.filter((name) => name === pattern || picomatch.isMatch(name, pattern));
  for (const name of file.targets.keys()) {
    if (!names.includes(name))
      log.warn(`leveret.yml has settings for "${name}", but the build made no such target. ${suggest(name, names)}`);
  }
  const unmatched = values.targets?.find((pattern) => matching(pattern).length === 0);
  if (unmatched)
    throw new LeveretError(`targets: the build made no target "${unmatched}". ${suggest(unmatched, names)}`);
  return values.targets?.length
    ? names.filter((name) => values.targets?.some((pattern) => matching(pattern).includes(name)))
    : names;
}

export async function buildProject(
  context: Context,
  folder = join(context.settings.out, '.build'),
): Promise<BuiltProject> {
  const project = describeProject(context.settings);
  const [builder, builds] = await context.budget.excluding(async () => {
    const created = await ProjectBuilder.create(project, folder, context);
    return [created, await created.buildAll()] as const;
  });
  const allNames = [...builds.keys()];
  const targets: Target[] = [];
  for (const name of selectTargets(allNames, context.settings, context.log))
    targets.push(await describeTarget(name, builds.get(name) ?? [], [], context));
  return { project, builder, targets, allNames };
}
